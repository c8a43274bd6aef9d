import type { SourceText, Span } from "../../source/source-text";

/** A field of a line, or the whole line. */
export interface Cell extends Span {
  readonly text: string;
}

/** One line of PPDEFAIT.DMP, which describes one product. */
export interface ProductLine {
  readonly whole: Cell;
  /** Without the spaces around them. Text after the last ";" is a field too. */
  readonly fields: readonly Cell[];
  /** Whether the line ends with ";". */
  readonly closed: boolean;
}

/** The fields that repeat PACKAGE_INFO, by their place in a line. */
export const PACKAGE_COLUMNS = [
  { index: 1, name: "PackageID" },
  { index: 2, name: "Version" },
  { index: 3, name: "Product" },
] as const;

export const SCRIPT_COLUMN = 4;
export const LEAST_FIELDS = 6;
export const FULL_PATH = /^[a-z]:[\\/]/i;

/** No line within the limit on length has more. */
const MOST_FIELDS = 500;

function cellAt(start: number, raw: string): Cell {
  const text = raw.trim();
  const from = text === "" ? start : start + raw.length - raw.trimStart().length;
  return { text, start: from, end: from + text.length };
}

export function* linesOf(source: SourceText): Generator<ProductLine> {
  for (let number = 1; number <= source.lineStarts.length; number++) {
    const { start, end } = source.lineSpan(number);
    const endsWithCtrlZ = end === source.text.length && source.text.endsWith("\x1a");
    const whole = cellAt(start, source.text.slice(start, endsWithCtrlZ ? end - 1 : end));
    if (whole.text === "") continue;
    const closed = whole.text.endsWith(";");
    let offset = whole.start;
    const fields = (closed ? whole.text.slice(0, -1) : whole.text).split(";", MOST_FIELDS).map((raw) => {
      const field = cellAt(offset, raw);
      offset += raw.length + 1;
      return field;
    });
    yield { whole, fields, closed };
  }
}

export function looksLikeComment({ whole }: ProductLine): boolean {
  return /^(#|\/\/|;|'|rem\s)/i.test(whole.text);
}

/** The script's path, if it stands where it should. If not, the other fields cannot be told apart either. */
export function scriptOf(line: ProductLine): Cell | undefined {
  const script = line.fields[SCRIPT_COLUMN];
  return script && FULL_PATH.test(script.text) && !looksLikeComment(line) ? script : undefined;
}
