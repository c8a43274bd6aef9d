import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { reasonFor } from "../workspace/file-system";
import { compareText } from "../lint/finding";
import { UserError } from "../source/user-error";
import { pagesOfEpub } from "./epub";
import { Allowance } from "./limits";
import { isPageName, type Page } from "./page";

const isEpubName = (name: string): boolean => /\.(?:epub|zip)$/i.test(name);

export const isManualName = (name: string): boolean => isPageName(name) || isEpubName(name);

/** A page that cannot be read ends the import, since it may hold more overloads of a function. */
function attempt<T>(file: string, read: (file: string) => T): T {
  try {
    return read(file);
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${reasonFor(error)}.`);
  }
}

function pagesOfFile(file: string, allowance: Allowance): Page[] {
  const stats = attempt(file, (name) => statSync(name));
  if (!stats.isFile()) throw new UserError(`Cannot read ${file}: it is no ordinary file.`);
  if (isEpubName(file)) allowance.checkArchive(file, stats.size);
  else if (isPageName(file)) allowance.countPage(file, stats.size);
  else throw new UserError(`${file} is no HTML page or EPUB. Name a .htm or .epub file, or the folder of the pages.`);
  const bytes = attempt(file, (name) => readFileSync(name));
  return isEpubName(file) ? pagesOfEpub(file, bytes, allowance) : [{ name: file, bytes }];
}

/** Links to folders are not followed, so there can be no loop. */
function* pagesOfFolder(folder: string, allowance: Allowance): Generator<Page> {
  const entries = attempt(folder, (name) => readdirSync(name, { withFileTypes: true }));
  for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
    const file = path.join(folder, entry.name);
    allowance.countFile();
    if (entry.isDirectory()) yield* pagesOfFolder(file, allowance);
    else if (isPageName(file) || /\.epub$/i.test(file)) yield* pagesOfFile(file, allowance);
  }
}

/** The pages of a folder, of an EPUB, or the one page that `manual` is. Throws a UserError. */
export function readManual(manual: string): Iterable<Page> {
  const allowance = new Allowance(manual);
  const isFolder = attempt(manual, (name) => statSync(name)).isDirectory();
  return isFolder ? pagesOfFolder(manual, allowance) : pagesOfFile(manual, allowance);
}
