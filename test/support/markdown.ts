import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./cli";

export interface FencedBlock {
  /** The first word after the opening fence. */
  language: string;
  /** Ends with a line break. */
  code: string;
  /** The nearest heading above, without its "#". */
  heading: string;
  /** The paragraph just before. */
  intro: string;
}

/** `page` is a path from the repository's root. */
export function readPage(page: string): string {
  return readFileSync(path.join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
}

export function fencedBlocks(page: string): FencedBlock[] {
  const text = readPage(page);
  let heading = "";
  return [...text.matchAll(/^#+ (.*)$|^(`{3,})(\S*).*\n([^]*?)^\2$/gm)].flatMap((match) => {
    if (match[1] !== undefined) heading = match[1];
    if (match[2] === undefined) return [];
    const intro = text.slice(0, match.index).trimEnd().split("\n\n").at(-1) ?? "";
    return { language: match[3], code: match[4], heading, intro };
  });
}

/** The names in the first column of the first table under a heading. */
export function namesUnder(page: string, heading: string): string[] {
  const [table] = /(?:^\|.*\n)+/m.exec(readPage(page).split(`# ${heading}\n`)[1]);
  return [...table.matchAll(/^\| `([^` ]+)/gm)].map(([, name]) => name).sort();
}
