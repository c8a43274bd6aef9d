import type { Line } from "./page-text";

/** What the Parameters section says about one name. */
export interface ParameterNote {
  readonly name: string;
  readonly output: boolean;
  readonly optional: boolean;
  /** The description, with its tables. */
  readonly lines: readonly Line[];
}

const LONGEST_LABEL = 200;
/** "name (input, optional)", after a bullet or number. Several names may share one label. */
const LABEL = /^\P{L}*([a-z]\w*(?: *, *[a-z]\w*)*) *[:#※*]?\d? *\( *((?:input|output|入力|出力|入出力)[^()]*)\)/iu;

/** A label may be split over lines or cells: its name in one and its parenthesis, or part of that, in the next. */
function labelAt(
  lines: readonly Line[],
  index: number,
): { names: string[]; usage: string; rest: string; length: number } | undefined {
  let text = "";
  for (let length = 1; length <= 3; length++) {
    const next = lines[index + length - 1]?.text;
    if (next === undefined || (length > 1 && !text.includes("(") && !next.startsWith("("))) return undefined;
    text += ` ${next}`;
    const [label, names, usage] = LABEL.exec(text.slice(0, LONGEST_LABEL)) ?? [];
    if (label && names && usage)
      return { names: names.split(/[ ,]+/), usage, rest: text.slice(label.length).trim(), length };
  }
  return undefined;
}

export function readParameterNotes(lines: readonly Line[]): ParameterNote[] {
  const notes: ParameterNote[] = [];
  let description: Line[] = [];
  for (let index = 0; index < lines.length;) {
    const label = labelAt(lines, index);
    if (label === undefined) {
      description.push(...lines.slice(index, ++index));
      continue;
    }
    const [output, optional] = [/output|出力/i.test(label.usage), /optional|省略可/i.test(label.usage)];
    description = [{ text: label.rest, wrapped: true }];
    for (const name of label.names) notes.push({ name, output, optional, lines: description });
    index += label.length;
  }
  return notes;
}
