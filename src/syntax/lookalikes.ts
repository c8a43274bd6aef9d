import { applyEdits, replace, type Edit } from "../source/edits";
import type { Span } from "../source/source-text";
import { parse as runGrammar } from "./generated/parser";
import { codePointOf, type SyntaxProblem } from "./problems";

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

function describe(found: string, ascii: string): { found: string; wanted: string } {
  if (ascii.trim() === "")
    return { found: found.includes("\u3000") ? "A full-width space" : "A special space", wanted: "an ordinary space" };
  if (ascii === '"') return { found: `The quote ${found}`, wanted: 'the plain double quote "' };
  return { found: `The full-width "${found}"`, wanted: `the half-width "${ascii}"` };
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
    const original = text.slice(first.start, first.end);
    const words = describe(original, toAscii(original));
    const data = { ...words, code: codePointOf(original.replace(/^\//, "")) };
    allEdits.push(...edits);
    problems.push({
      kind: "lookalike",
      start: first.start,
      end: first.end,
      data,
      fix: { description: `Write ${words.wanted}`, edits },
    });
  };

  const lookalikes = {
    run: (span: Span): void => {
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
