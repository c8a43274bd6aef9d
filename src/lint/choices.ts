// The names that users choose among, in flags, Action inputs and settings alike. A wrong one is a UserError.
import { findRule, nearestRuleName } from "../rules";
import { didYouMean } from "../messages/common";
import { sentences, word } from "../messages/message";
import type { Level, RuleInfo } from "../rules/rule";
import { encodingNamed, ENCODINGS, type Encoding } from "../source/encoding";
import { nearest } from "../source/nearest";
import { UserError } from "../source/user-error";

export const LEVELS: readonly Level[] = ["off", "notice", "warning", "error"];

/** The choice that a word may be a misspelling, a beginning or a longer form of. */
export function nearestChoice(word: string, choices: readonly string[]): string | undefined {
  const key = word.toLowerCase();
  const alike = (choice: string): boolean => choice.toLowerCase().startsWith(key) || key.startsWith(choice);
  return nearest(word, choices, word.length > 4 ? 2 : 1) ?? (key.length > 2 ? choices.find(alike) : undefined);
}

function unknown(what: string, value: unknown, choices: readonly string[]): UserError {
  const hint = didYouMean(typeof value === "string" ? nearestChoice(value, choices) : undefined);
  const listing = choices.length === 0 ? "There are none." : `The choices are ${choices.join(", ")}.`;
  return new UserError(
    `There is no ${what} ${JSON.stringify(value)}. ${hint ? `${word(sentences(hint), "en")} ` : ""}${listing}`,
  );
}

export function parseChoice<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw unknown(what, value, choices);
  return choice;
}

export function parseLevel(value: unknown): Level {
  return parseChoice("level", value, LEVELS);
}

export function parseEncoding(value: unknown): Encoding {
  const encoding = typeof value === "string" ? encodingNamed(value) : undefined;
  if (encoding === undefined) throw unknown("encoding", value, ENCODINGS);
  return encoding;
}

export function parseRule(nameOrCode: string): RuleInfo {
  const rule = findRule(nameOrCode);
  if (rule) return rule;
  const hint = didYouMean(nearestRuleName(nameOrCode));
  throw new UserError(
    `There is no rule ${JSON.stringify(nameOrCode)}. ${hint ? `${word(sentences(hint), "en")} ` : ""}"aitlint rules" lists them all.`,
  );
}

/** Reads "NAME=LEVEL". A vendor code serves as a name. */
export function parseRuleLevel(text: string): [ruleName: string, level: Level] {
  const equals = text.indexOf("=");
  if (equals < 0) throw new UserError(`${JSON.stringify(text)} is not NAME=LEVEL, as in "unsafe-bool=off".`);
  return [parseRule(text.slice(0, equals).trim()).name, parseLevel(text.slice(equals + 1).trim())];
}
