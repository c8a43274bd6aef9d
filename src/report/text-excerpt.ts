import type { Finding } from "../lint/finding";
import type { SourceText } from "../source/source-text";
import { printable } from "../source/printable";

const TAB_STOP = 4;
/** In UTF-16 units: the most that is shown of a line, and how much of that comes before a finding far into it. */
const WINDOW = 160;
const LEAD_IN = 40;
const ELLIPSIS = "...";

const widths = new Map<string, number>();

function widthOf(character: string): number {
  if (character < "\x7f") return 1;
  let width = widths.get(character);
  if (width === undefined) {
    width = (require("string-width") as typeof import("string-width")).default(character);
    widths.set(character, width);
  }
  return width;
}

/** Expands tabs to spaces, so that the marks line up whatever the terminal's tab stops are. */
function layOut(text: string, startColumn: number): { shown: string; endColumn: number } {
  if (/^[ -~]*$/.test(text)) return { shown: text, endColumn: startColumn + text.length };
  let [shown, column] = ["", startColumn];
  for (const character of printable(text)) {
    const width = character === "\t" ? TAB_STOP - (column % TAB_STOP) : widthOf(character);
    shown += character === "\t" ? " ".repeat(width) : character;
    column += width;
  }
  return { shown, endColumn: column };
}

/** In terminal columns. */
export function displayWidth(text: string): number {
  return layOut(text, 0).endColumn;
}

function characterStart(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

export interface Excerpt {
  readonly text: string;
  /** In terminal columns: the room before the marks, and their length. */
  readonly indent: number;
  readonly width: number;
}

/** The first line of a finding, or of a long line the part around it. */
export function excerptOf(source: SourceText, { line, column, endLine, endColumn }: Finding): Excerpt {
  const span = source.lineSpan(line);
  const start = Math.min(span.start + column - 1, span.end);
  const fits = span.end - span.start <= WINDOW || start - span.start <= WINDOW - LEAD_IN;
  const from = fits ? span.start : characterStart(source.text, start - LEAD_IN);
  const to = characterStart(source.text, Math.min(span.end, from + WINDOW));
  const end = endLine > line ? to : Math.min(span.start + endColumn - 1, to);

  const before = layOut((from > span.start ? ELLIPSIS : "") + source.text.slice(from, start), 0);
  const marked = layOut(source.text.slice(start, end), before.endColumn);
  const after = layOut(source.text.slice(end, to) + (to < span.end ? ELLIPSIS : ""), marked.endColumn);
  return {
    text: before.shown + marked.shown + after.shown,
    indent: before.endColumn,
    width: Math.max(1, marked.endColumn - before.endColumn),
  };
}
