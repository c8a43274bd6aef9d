import type { SourceText, Span } from "../../source/source-text";

export interface Field extends Span {
  readonly text: string;
}

/** One line of PPDEFAIT.DMP, which describes one product. */
export interface Entry {
  readonly line: Field;
  /** Without the spaces round them. Text after the last ";" is a field too. */
  readonly fields: readonly Field[];
  /** Whether the line ends with ";". */
  readonly closed: boolean;
}

/** The fields that repeat PACKAGE_INFO, by their place in a line. */
export const PACKAGE_COLUMNS = [
  { index: 1, label: "package ID", name: "PackageID" },
  { index: 2, label: "version", name: "Version" },
  { index: 3, label: "package name", name: "Product" },
] as const;

export const SCRIPT_COLUMN = 4;
export const LEAST_FIELDS = 6;
export const FULL_PATH = /^[a-z]:[\\/]/i;

/** No line within the limit on length has more. */
const MOST_FIELDS = 500;

function fieldAt(start: number, raw: string): Field {
  const text = raw.trim();
  const from = text === "" ? start : start + raw.length - raw.trimStart().length;
  return { text, start: from, end: from + text.length };
}

export function* entriesOf(source: SourceText): Generator<Entry> {
  for (let number = 1; number <= source.lineStarts.length; number++) {
    const { start, end } = source.lineSpan(number);
    const endsWithCtrlZ = end === source.text.length && source.text.endsWith("\x1a");
    const line = fieldAt(start, source.text.slice(start, endsWithCtrlZ ? end - 1 : end));
    if (line.text === "") continue;
    const closed = line.text.endsWith(";");
    let offset = line.start;
    const fields = (closed ? line.text.slice(0, -1) : line.text).split(";", MOST_FIELDS).map((raw) => {
      const field = fieldAt(offset, raw);
      offset += raw.length + 1;
      return field;
    });
    yield { line, fields, closed };
  }
}

export function looksLikeComment({ line }: Entry): boolean {
  return /^(#|\/\/|;|'|rem\s)/i.test(line.text);
}

/** The script's path, if it stands where it should. If not, the other fields cannot be told apart either. */
export function scriptOf(entry: Entry): Field | undefined {
  const script = entry.fields[SCRIPT_COLUMN];
  return script && FULL_PATH.test(script.text) && !looksLikeComment(entry) ? script : undefined;
}
