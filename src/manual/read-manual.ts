import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { compareText } from "../lint/finding";
import { fileMessages, fileReasons } from "../messages/files";
import { manualMessages } from "../messages/manual";
import { UserError } from "../source/user-error";
import { reading } from "../workspace/file-errors";
import { pagesOfEpub } from "./epub";
import { Allowance } from "./limits";
import { isPageName, type Page } from "./page";

const isEpubName = (name: string): boolean => /\.(?:epub|zip)$/i.test(name);

export const isManualName = (name: string): boolean => isPageName(name) || isEpubName(name);

/** A page that cannot be read ends the import, since it may hold more overloads of a function. */
function pagesOfFile(file: string, allowance: Allowance): Page[] {
  const stats = reading(file, () => statSync(file));
  if (!stats.isFile()) throw new UserError(fileMessages.cannotRead({ path: file, reason: fileReasons.device() }));
  if (isEpubName(file)) allowance.checkManual(file, stats.size);
  else if (isPageName(file)) allowance.countPage(file, stats.size);
  else throw new UserError(manualMessages.notManual({ path: file }));
  const bytes = reading(file, () => readFileSync(file));
  return isEpubName(file) ? pagesOfEpub(file, bytes, allowance) : [{ name: file, bytes }];
}

/** Links to folders are not followed, so there can be no loop. */
function* pagesOfFolder(folder: string, allowance: Allowance): Generator<Page> {
  const entries = reading(folder, () => readdirSync(folder, { withFileTypes: true }));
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
  const isFolder = reading(manual, () => statSync(manual)).isDirectory();
  return isFolder ? pagesOfFolder(manual, allowance) : pagesOfFile(manual, allowance);
}
