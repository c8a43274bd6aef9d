import type { Message } from "./message";
import { defineMessages } from "./message";

export const typeMessages = defineMessages("types", () => ({
  integer: { en: "an integer", ja: "integer 型" },
  float: { en: "a float", ja: "float 型" },
  bool: { en: "a bool", ja: "bool 型" },
  string: { en: "a string", ja: "string 型" },
  void: { en: "a void", ja: "void 型" },
  unknown: { en: "an unknown", ja: "不明な型" },
}));

/** For a slot. In Japanese it starts with a Latin word and ends in a kanji, so a space goes only before the slot. */
export function typeName(type: keyof typeof typeMessages): Message {
  return typeMessages[type]();
}

export const countMessages = defineMessages("argumentCounts", () => ({
  none: { en: "no arguments", ja: "0 個" },
  exactly: { en: "{{count}} {{count|argument|arguments}}", ja: "{{count}} 個" },
  either: { en: "{{fewest}} or {{most}} arguments", ja: "{{fewest}} 個または {{most}} 個" },
  range: { en: "{{fewest}} to {{most}} arguments", ja: "{{fewest}} 個から {{most}} 個" },
  atLeast: { en: "at least {{fewest}} {{fewest|argument|arguments}}", ja: "{{fewest}} 個以上" },
}));
