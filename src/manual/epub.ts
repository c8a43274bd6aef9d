import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { manualMessages } from "../messages/manual";
import { isUserError, UserError } from "../source/user-error";
import type { Allowance } from "./limits";
import { isPageName, type Page } from "./page";

/** Deflate expands at most 1,032 times, so one step unpacks to little more than 4 MiB. */
const STEP = 4096;

function unpack(name: string, archive: Uint8Array, allowance: Allowance): Page[] {
  const missing = new Set<string>();
  unzipSync(archive, {
    filter(file) {
      allowance.countFile();
      if (isPageName(file.name)) missing.add(file.name);
      return false;
    },
  });

  // The sizes that an archive states may be false, so it is streamed and what comes out is counted.
  const pages: Page[] = [];
  const stream = new Unzip((file) => {
    if (!missing.has(file.name)) return;
    const pageName = `${name}/${file.name}`;
    const chunks: Uint8Array[] = [];
    let size = 0;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      allowance.countPage(pageName, size, chunk.length);
      chunks.push(chunk);
      if (final && missing.delete(file.name)) pages.push({ name: pageName, bytes: Buffer.concat(chunks) });
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let offset = 0; offset < archive.length; offset += STEP)
    stream.push(archive.subarray(offset, offset + STEP), offset + STEP >= archive.length);
  if (missing.size > 0) throw new Error("A listed page is absent.");
  return pages;
}

/** The HTML files of an EPUB, which is a ZIP archive. Nothing is written to disk. */
export function pagesOfEpub(name: string, archive: Uint8Array, allowance: Allowance): Page[] {
  try {
    return unpack(name, archive, allowance);
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new UserError(manualMessages.cannotUnpack({ path: name }), { cause: error });
  }
}
