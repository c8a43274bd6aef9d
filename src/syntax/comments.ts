import type { Span } from "../source/source-text";
import { parse as runGrammar } from "./generated/parser";
import type { Comment } from "./tree";

export function findComments(text: string): Comment[] {
  return (runGrammar(text, { startRule: "Comments" }) as Span[]).map(({ start, end }) => ({
    start,
    end,
    text: text.slice(start + "//".length, text.startsWith("/*", start) ? end - "*/".length : end),
  }));
}
