// The names that users choose among, in flags, Action inputs and settings alike. A wrong one is a UserError.
import { PRODUCTS, type Product } from "../language/products";
import { didYouMean } from "../messages/common";
import { LANGUAGES, sentences, type Language } from "../messages/message";
import { settingsMessages as messages } from "../messages/settings";
import { findRule, nearestRuleName } from "../rules";
import type { Level, RuleInfo } from "../rules/rule";
import { choose, unknownChoice, type Unknown } from "../source/choose";
import { encodingNamed, ENCODINGS, type Encoding } from "../source/encoding";
import { isUserError, UserError } from "../source/user-error";

export const LEVELS: readonly Level[] = ["off", "notice", "warning", "error"];

export function chooseInAnyCase<T extends string>(value: unknown, choices: readonly T[], unknown: Unknown): T {
  const key = typeof value === "string" ? value.toLowerCase() : undefined;
  return choices.find((choice) => choice === key) ?? choose(value, choices, unknown);
}

export function parseLevel(value: unknown): Level {
  return chooseInAnyCase(value, LEVELS, messages.noLevel);
}

export function parseProduct(value: unknown): Product {
  return chooseInAnyCase(value, PRODUCTS, messages.noProduct);
}

export function parseEncoding(value: unknown): Encoding {
  const encoding = typeof value === "string" ? encodingNamed(value) : undefined;
  if (encoding === undefined) throw unknownChoice(value, ENCODINGS, messages.noEncoding);
  return encoding;
}

/** The language of a tag or a locale, such as "ja", "ja-JP" or "ja_JP.UTF-8", if we speak it. */
export function languageNamed(tag: unknown): Language | undefined {
  const key = typeof tag === "string" ? tag.toLowerCase().split(/[-_.@]/)[0] : undefined;
  return LANGUAGES.find((language) => language === key);
}

export function parseLanguage(value: unknown): Language {
  return languageNamed(value) ?? choose(value, LANGUAGES, messages.noLanguage);
}

export function parseRule(nameOrCode: string): RuleInfo {
  const rule = findRule(nameOrCode);
  if (rule) return rule;
  const hint = didYouMean(nearestRuleName(nameOrCode));
  throw new UserError(sentences(messages.noRule({ value: nameOrCode }), hint, messages.seeRules()));
}

/** Reads "NAME=LEVEL". A vendor code serves as a name. */
export function parseRuleLevel(text: string): [ruleName: string, level: Level] {
  const equals = text.indexOf("=");
  if (equals < 0) throw new UserError(messages.notRuleLevel({ text }));
  return [parseRule(text.slice(0, equals).trim()).name, parseLevel(text.slice(equals + 1).trim())];
}

/** Runs `read`, and puts the name of the option, input or variable before its complaint. */
export function inValueOf<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw isUserError(error) ? new UserError(messages.inValueOf({ name, mistake: error.reason })) : error;
  }
}
