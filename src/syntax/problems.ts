import type { MessageData } from "../messages/message";
import type { Fix } from "../source/edits";
import type { Span } from "../source/source-text";

/** Each kind is the id of a message in exactly one rule. */
export const PROBLEM_KINDS = [
  "expected-symbol",
  "expected-value",
  "expected-variable",
  "expected-label",
  "expected-argument-end",
  "missing-semicolon",
  "missing-semicolon-after-do",
  "unclosed-block",
  "unclosed-else-if",
  "unclosed-section",
  "wrong-closer",
  "missing-section-name",
  "missing-type",
  "not-a-statement",
  "foreign-statement",
  "field-form",
  "stray",
  "extra-semicolon",
  "without-opener",
  "second-else",
  "before-first-case",
  "outside-section",
  "unknown-section",
  "misplaced-declaration",
  "declaration-in-for",
  "statement-in-define",
  "unknown-type",
  "foreign-type",
  "invalid-target",
  "operator-after-condition",
  "malformed-number",
  "braces",
  "else-if",
  "then",
  "return",
  "foreign-closer",
  "bare-end",
  "foreign-operator",
  "compound-assignment",
  "loop-while",
  "word-after-closer",
  "single-quotes",
  "doubled-quote",
  "unquoted-key",
  "case-else",
  "case-list",
  "do-while",
  "until",
  "late-const",
  "foreign-comment",
  "increment",
  "plus-plus",
  "minus-minus",
  "empty-statement",
  "backslash-quote",
  "apostrophe-at-line-end",
  "multiline-string",
  "unclosed-string",
  "escaped-closing-quote",
  "unknown-character",
  "line-continuation",
  "question-mark",
  "bit-operator",
  "square-bracket",
  "foreign-quote",
  "japanese-full-stop",
  "comparison-sign",
  "full-width-character",
  "full-width-space",
  "special-space",
  "curly-quote",
  "unclosed-comment",
  "rest-is-comment",
  "expression-too-deep",
  "blocks-too-deep",
] as const;

export type ProblemKind = (typeof PROBLEM_KINDS)[number];

export interface ProblemDetails {
  readonly data?: MessageData;
  readonly fix?: Fix;
  readonly suggestion?: Fix;
  /** The keyword that the author may have meant. */
  readonly meant?: string;
}

export interface SyntaxProblem extends Span, ProblemDetails {
  readonly kind: ProblemKind;
}

/** The character's code as Unicode writes it, such as "U+3000". */
export function codePointOf(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
