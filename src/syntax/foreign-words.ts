// What the author probably meant by a word that AIT does not have. Every word here is in lower case.
import { KEYWORDS } from "../language/keywords";
import type { ValueType } from "../language/types";
import type { Message } from "../messages/message";
import { habitMessages } from "../messages/syntax";
import { nearest } from "../source/nearest";
import type { BlockKind } from "./items";
import type { Identifier } from "./tree";

export const TYPE_NAMES: readonly string[] = ["integer", "float", "bool", "string"] satisfies ValueType[];

// prettier-ignore
const FOREIGN_TYPES: ReadonlyMap<string, ValueType> = new Map([
  ["int", "integer"], ["long", "integer"], ["short", "integer"], ["dword", "integer"], ["hwnd", "integer"],
  ["double", "float"], ["real", "float"], ["boolean", "bool"], ["char", "string"], ["str", "string"],
]);

// prettier-ignore
const BLOCKS_BY_CLOSER: ReadonlyMap<string, BlockKind> = new Map([
  ["endif", "if"], ["loop", "while"], ["next", "for"], ["endswitch", "switch"],
  ["fi", "if"], ["wend", "while"], ["endwhile", "while"], ["endloop", "while"], ["endfor", "for"],
  ["endselect", "switch"],
]);

const ADVICE_BY_WORD: ReadonlyMap<string, () => Message> = new Map([
  ["rem", habitMessages.rem],
  ["call", habitMessages.call],
  ["dim", habitMessages.dim],
  ["select", habitMessages.select],
]);

export function blockClosedBy(word: string): BlockKind | undefined {
  return BLOCKS_BY_CLOSER.get(word) ?? BLOCKS_BY_CLOSER.get(nearest(word, ["endif", "endswitch", "loop"], 1) ?? "");
}

export function typeMeantBy(word: string): string | undefined {
  return FOREIGN_TYPES.get(word) ?? nearest(word, TYPE_NAMES);
}

export function keywordMeantBy(word: string): string | undefined {
  return word.length > 1 ? nearest(word, KEYWORDS, 1) : undefined;
}

/** For a name with more text after it, as in `rem wait here` or `AIT_Sleep 1.0`. */
export function adviceOnFirstWord({ key, text }: Identifier): Message | undefined {
  return key.startsWith("ait_") ? habitMessages.noParentheses({ name: text }) : ADVICE_BY_WORD.get(key)?.();
}
