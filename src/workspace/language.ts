import path from "node:path";
import { inValueOf, languageNamed, parseLanguage } from "../lint/choices";
import type { Language } from "../messages/message";
import { peekJson } from "../source/json-text";
import { readText } from "./file-system";
import { nearestSettingsFile } from "./settings";

export interface LanguageRequest {
  readonly cwd: string;
  /** The settings file, in place of the nearest. */
  readonly config?: string;
  /** What is to be checked or run. The settings of the first are asked, and then those of `cwd`. */
  readonly paths?: readonly string[];
}

/** A mistake in the file is left to whoever uses the settings, who can then report it in this language. */
function languageIn(settingsFile: string | undefined): Language | undefined {
  try {
    return settingsFile === undefined ? undefined : languageNamed(peekJson(readText(settingsFile), "language"));
  } catch {
    return undefined;
  }
}

export function environmentLanguage(): Language | undefined {
  // In cmd, "set AITLINT_LANG=ja && aitlint" leaves a space at the end.
  const value = process.env.AITLINT_LANG?.trim();
  return value ? inValueOf("AITLINT_LANG", () => parseLanguage(value)) : undefined;
}

/**
 * The language that AITLINT_LANG or else the settings choose, if any. Ask only when the caller's own option is not set.
 * A wrong AITLINT_LANG is a UserError.
 */
export function chosenLanguage({ cwd, config, paths: [first] = [] }: LanguageRequest): Language | undefined {
  const fromEnvironment = environmentLanguage();
  if (fromEnvironment) return fromEnvironment;
  if (config !== undefined) return languageIn(path.resolve(cwd, config));
  const nearest = nearestSettingsFile(path.resolve(cwd, first ?? "."));
  const around = first === undefined ? nearest : nearestSettingsFile(path.resolve(cwd));
  return languageIn(nearest) ?? (around === nearest ? undefined : languageIn(around));
}

/** Follows the variables of POSIX and gettext. Windows seldom sets them, and tells its locale through Intl. */
export function systemLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG, LANGUAGE = "" } = process.env;
  const locale = [LC_ALL, LC_MESSAGES, LANG].find(Boolean);
  if (locale === undefined && process.platform === "win32") {
    return languageNamed(new Intl.PluralRules().resolvedOptions().locale) ?? "en";
  }
  if (locale === undefined || /^(C|POSIX)\b/.test(locale)) return "en";
  return [...LANGUAGE.split(":"), locale].map(languageNamed).find(Boolean) ?? "en";
}
