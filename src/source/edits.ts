import type { Message } from "../messages/message";
import type { Span } from "./source-text";

/** Replaces a span of the decoded text. An empty span inserts. */
export interface Edit extends Span {
  readonly text: string;
}

/** Edits that belong together. They are in order and do not overlap. */
export interface Fix {
  readonly description: Message;
  readonly edits: readonly Edit[];
}

export function replace(span: Span, text: string): Edit {
  return { start: span.start, end: span.end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** The edits must be in order and must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
