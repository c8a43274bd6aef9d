import type { Passage } from "./headings";
import type { Line } from "./page-text";

/** What a page says about one function. */
export interface FunctionEntry {
  /** The name above it. The page that explains the notation has the same headings, and none. */
  readonly title: string | undefined;
  readonly format: Line[];
  readonly parameters: Line[];
  readonly results: Line[];
}

/** Between a title and its Description there may be a line such as "Organization of this page". */
const LINES_AFTER_TITLE = 3;

function namesFunction({ lines }: Passage): boolean {
  return lines.some(({ text }, index) => /\bAIT_\w+\s*\(/i.test(`${text} ${lines[index + 1]?.text.charAt(0) ?? ""}`));
}

function append(target: Line[], lines: readonly Line[]): void {
  for (const line of lines) target.push(line);
}

/** Tells the real headings from the lines that only read like one, by where they stand. */
export function entriesOf(passages: readonly Passage[]): FunctionEntry[] {
  const entries = new Set<FunctionEntry>();
  let entry: FunctionEntry | undefined;
  let part: "parameters" | "results" | undefined;
  let mayTakeFormat = false;

  const begin = (title?: string): FunctionEntry => {
    part = undefined;
    mayTakeFormat = true;
    return { title, format: [], parameters: [], results: [] };
  };
  const opensEntry = (index: number): boolean => {
    const next = passages[index + 1];
    if (next === undefined || (passages[index]?.lines.length ?? 0) > LINES_AFTER_TITLE) return false;
    // A link at the end of a description stands before Format too.
    if (next.kind === "format") return namesFunction(next) && (entry?.title === undefined || entry.format.length > 0);
    return next.kind === "description" && passages.slice(index + 2, index + 12).some(({ kind }) => kind === "format");
  };

  passages.forEach((passage, index) => {
    const { kind, heading, lines } = passage;
    if (kind === "title" && opensEntry(index)) {
      entry = begin(heading);
    } else if (kind === "format" && namesFunction(passage)) {
      if (entry === undefined || !mayTakeFormat) entry = begin();
      append(entry.format, lines);
    } else if (entry && (kind === "parameters" || kind === "results") && entry.format.length > 0) {
      if (part !== "results") part = kind;
      mayTakeFormat = false;
      append(entry[part], lines);
    } else if (part === "results" && (kind === "other" || kind === "macros")) {
      // Samples and the next chapter have constants of their own, which are no macros.
      entry = undefined;
    } else if (entry && part) {
      append(entry[part], [{ text: heading, wrapped: false }, ...lines]);
    } else if (entry && kind === "other" && entry.format.length > 0) {
      append(entry.format, lines);
    }
    if (entry && kind === "format") entries.add(entry);
  });
  return [...entries];
}
