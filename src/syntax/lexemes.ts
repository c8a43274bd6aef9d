import type { Span } from "../source/source-text";
import { parse as runGrammar } from "./generated/parser";

/** A symbol is one character. A string or comment may be unclosed. */
export interface Lexeme extends Span {
  readonly kind: "word" | "number" | "string" | "comment" | "symbol";
}

/** All but the white space of a text, in order. Unlike the tree, it leaves out nothing where the syntax is broken. */
export function findLexemes(text: string): Lexeme[] {
  return runGrammar(text, { startRule: "Lexemes" }) as Lexeme[];
}
