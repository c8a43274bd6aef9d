import type { Span } from "../source/source-text";

/** A backslash, an apostrophe or a line continuation in a string. Its span counts from the opening quote. */
export interface Escape extends Span {
  /** "stray": a backslash or apostrophe that escapes nothing, which we keep as it is (inferred). */
  readonly kind: "control" | "quoted" | "continuation" | "stray";
  readonly text: string;
}

const ESCAPE = /\\[nrt]?|'[\\"']?|_(?:\r\n|\r|\n)/g;
const CONTROLS = new Map(Object.entries({ "\\n": "\n", "\\r": "\r", "\\t": "\t" }));

function kindOf(escape: string): Escape["kind"] {
  if (escape.length === 1) return "stray";
  if (escape.startsWith("_")) return "continuation";
  return escape.startsWith("'") ? "quoted" : "control";
}

/** `literal` is a string as written, with its quotes. */
export function escapesOf(literal: string): Escape[] {
  const escapes: Escape[] = [];
  const text = literal.slice(0, -1);
  // Not matchAll, which copies the pattern for each call. The last, failing search rewinds it.
  for (let match = ESCAPE.exec(text); match !== null; match = ESCAPE.exec(text))
    escapes.push({ kind: kindOf(match[0]), text: match[0], start: match.index, end: ESCAPE.lastIndex });
  return escapes;
}

export function stringValue(literal: string): string {
  let value = "";
  let copied = 1;
  for (const { kind, text, start, end } of escapesOf(literal)) {
    if (kind === "stray") continue;
    value += literal.slice(copied, start) + (kind === "continuation" ? "" : (CONTROLS.get(text) ?? text.charAt(1)));
    copied = end;
  }
  return value + literal.slice(copied, -1);
}
