import type { Message } from "../messages/message";
import { syntaxFixMessages } from "../messages/syntax";
import { applyEdits, replace, type Edit } from "../source/edits";
import type { Span } from "../source/source-text";
import { parse as runGrammar } from "./generated/parser";
import { codePointOf, type ProblemKind, type SyntaxProblem } from "./problems";

const FULL_WIDTH_OFFSET = 0xfee0;
const OTHERS: Readonly<Record<string, string>> = { "、": ",", ー: "-", "−": "-", "“": '"', "”": '"' };

function asciiFor(character: string): string {
  const code = character.charCodeAt(0);
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULL_WIDTH_OFFSET);
  return code < 0x80 ? character : (OTHERS[character] ?? " ");
}

function toAscii(text: string): string {
  return text.replace(/[^]/g, asciiFor);
}

function classify(found: string, ascii: string): { kind: ProblemKind; description: Message } {
  if (ascii.trim() === "") {
    const kind = found.includes("\u3000") ? "full-width-space" : "special-space";
    return { kind, description: syntaxFixMessages.writeSpace() };
  }
  if (ascii === '"') return { kind: "curly-quote", description: syntaxFixMessages.writeQuote() };
  return { kind: "full-width-character", description: syntaxFixMessages.writeHalfWidth({ text: ascii }) };
}

export interface Lookalikes {
  /** The text with ASCII in their place. Every offset stays as it was. */
  readonly corrected: string;
  readonly problems: readonly SyntaxProblem[];
}

/** Finds the full-width characters and curly quotes that stand outside strings and comments. */
export function findLookalikes(text: string): Lookalikes {
  const problems: SyntaxProblem[] = [];
  const allEdits: Edit[] = [];

  const add = (spans: readonly Span[]): void => {
    const [first] = spans;
    if (first === undefined) return;
    const edits = spans.map((span) => replace(span, toAscii(text.slice(span.start, span.end))));
    const found = text.slice(first.start, first.end);
    const wanted = toAscii(found);
    const { kind, description } = classify(found, wanted);
    // In the comment mark /／ it is the second character that is wrong.
    const data = { found, wanted, code: codePointOf(found.replace(/^\//, "")) };
    allEdits.push(...edits);
    problems.push({ kind, start: first.start, end: first.end, data, fix: { description, edits } });
  };

  const lookalikes = {
    characters: (span: Span): void => {
      add([span]);
    },
    quotes: ({ start, end }: Span): void => {
      add(
        [start, end - 1].filter((offset) => text[offset] !== '"').map((offset) => ({ start: offset, end: offset + 1 })),
      );
    },
  };
  runGrammar(text, { startRule: "Lookalikes", lookalikes });
  return { corrected: applyEdits(text, allEdits), problems };
}
