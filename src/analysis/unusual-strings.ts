import type { Literal } from "../syntax/tree";
import type { Analysis } from "./analysis";

export type StringLiteral = Literal & { readonly value: string };

export interface UnusualStrings {
  /** With a backslash, an apostrophe, a tab or a line break in the value. */
  readonly escaped: StringLiteral[];
  readonly notAscii: StringLiteral[];
}

/** The few strings that rules about characters need to read. Use through `analysis.derive`. */
export function unusualStrings({ outline }: Analysis): UnusualStrings {
  const found: UnusualStrings = { escaped: [], notAscii: [] };
  for (const literal of outline.expressions.Literal) {
    if (!isString(literal) || !/[\\'\t\r\n\x80-\uffff]/.test(literal.value)) continue;
    if (/[\\'\t\r\n]/.test(literal.value)) found.escaped.push(literal);
    if (/[\x80-\uffff]/.test(literal.value)) found.notAscii.push(literal);
  }
  return found;
}

export function isString(literal: Literal): literal is StringLiteral {
  return typeof literal.value === "string";
}
