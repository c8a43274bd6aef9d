import type { MessageData } from "../messages/message";
import { codePointOf, type ProblemKind } from "./problems";

const KINDS: readonly (readonly [characters: string, kind: ProblemKind, operator?: string])[] = [
  ["?", "question-mark"],
  ["^~", "bit-operator"],
  ["[]", "square-bracket"],
  ["「」『』‘’", "foreign-quote"],
  ["。", "japanese-full-stop"],
  ["≠", "comparison-sign", "!="],
  ["≦≤", "comparison-sign", "<="],
  ["≧≥", "comparison-sign", ">="],
];

/** The problem with text that begins with a character that belongs to no token. Its kind decides the advice. */
export function problemWithCharacter(found: string): { kind: ProblemKind; data: MessageData } {
  const character = String.fromCodePoint(found.codePointAt(0) ?? 0);
  const data = { character, code: codePointOf(character) };
  if (found === "_") return { kind: "line-continuation", data };
  const [, kind = "unknown-character", operator] = KINDS.find(([characters]) => characters.includes(character)) ?? [];
  return { kind, data: operator === undefined ? data : { ...data, operator } };
}
