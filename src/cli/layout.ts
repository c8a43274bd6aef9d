// Lays text out by display width, in which a Japanese character takes two columns.
import { displayWidth } from "../report/text-excerpt";

/** One less than a console's 80, where a full line would be followed by an empty one. */
export const PAGE_WIDTH = 79;

const OPENING = "[「『（(]*";
const CLOSING = "[。、」』）・：ーぁぃぅぇぉっゃゅょ々),.:]*";
/** What a line never breaks within: a Latin or katakana word, or one other character, with its punctuation. */
const UNBREAKABLE = new RegExp(` *${OPENING}(?:[!-~]+|[ァ-ヶー]+|[^ ])${CLOSING}`, "gu");

export function padded(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - displayWidth(text)));
}

/** Fills lines of at most `width` columns. A word that is longer has a line to itself. */
export function wrap(text: string, width: number = PAGE_WIDTH): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    let [line, used] = ["", 0];
    for (const [unit] of paragraph.matchAll(UNBREAKABLE)) {
      if (used > 0 && used + displayWidth(unit) > width) {
        lines.push(line);
        [line, used] = ["", 0];
      }
      const shown = used === 0 ? unit.trimStart() : unit;
      [line, used] = [line + shown, used + displayWidth(shown)];
    }
    return [...lines, line];
  });
}

/** `text` follows `lead`, and its further lines are indented as far. */
export function hanging(lead: string, text: string): string[] {
  const indent = " ".repeat(displayWidth(lead));
  return wrap(text, PAGE_WIDTH - indent.length).map((line, index) => ((index === 0 ? lead : indent) + line).trimEnd());
}

/** A line for each row, with the columns aligned and nothing wrapped. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, displayWidth(cell));
  }
  const lineOf = (row: readonly string[]): string => row.map((cell, at) => padded(cell, widths[at] ?? 0)).join("  ");
  return rows.map((row) => lineOf(row).trimEnd());
}
