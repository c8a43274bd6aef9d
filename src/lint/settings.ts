import { BUILT_IN_CATALOGUE, extendCatalogue, type Catalogue } from "../language/catalogue";
import { jsonMessages } from "../messages/json";
import type { Language } from "../messages/message";
import { settingsMessages as messages } from "../messages/settings";
import { JsonField, refuseSingleBackslash } from "../source/json-field";
import { validate, type Schema } from "../source/json-schema";
import { parseDeclarations } from "../syntax/declarations";
import { parseEncoding, parseLanguage, parseLevel, parseProduct, parseRule } from "./choices";
import type { LintOptions } from "./options";
import { patternTest, withSlashes, type PathTest } from "./patterns";
import { ENGINE_VERSION, LANGUAGE, OPTIONS, PATTERN, SETTINGS_SCHEMA } from "./settings-schema";

export const SETTINGS_NAME = "aitlint.json";

export interface NamedText {
  /** As messages name the file. */
  readonly name: string;
  readonly text: string;
}

/** Gives the declarations file at a path from the settings file, which has "/". Throws a UserError if it cannot. */
export type DeclarationsReader = (path: string) => NamedText;

/** One aitlint.json. Paths have "/", and start at its folder. */
export interface Settings {
  readonly language: Language | undefined;
  readonly baseline: string | undefined;
  readonly excludes: PathTest;
  /** A script that has no such path, because it lies elsewhere, takes no overrides. */
  optionsFor(path: string | undefined): LintOptions;
}

export function mergeOptions(base: LintOptions, over: LintOptions): LintOptions {
  return { ...base, ...over, levels: { ...base.levels, ...over.levels } };
}

function placed<T>(parse: (value: unknown) => T): (field: JsonField) => T {
  return (field) => field.at("value", () => parse(field.value));
}

const encodingOf = placed(parseEncoding);
const productOf = placed(parseProduct);
const languageOf = placed(parseLanguage);
const levelOf = placed(parseLevel);

function engineVersionOf(field: JsonField): string {
  if (!ENGINE_VERSION.test(field.text())) field.refuse(messages.engineVersion({ field: field.label }));
  return field.text();
}

function pathOf(field: JsonField): string {
  const text = field.text();
  if (text === "") field.refuse(jsonMessages.emptyText({ field: field.label }));
  field.at("value", () => {
    refuseSingleBackslash(text);
  });
  return withSlashes(text);
}

function patternOf(field: JsonField): string {
  const pattern = pathOf(field);
  if (pattern.startsWith("!")) field.refuse(messages.negatedPattern({ field: field.label }));
  if (/^(\.\.|[a-z]:)(\/|$)/i.test(pattern)) field.refuse(messages.patternOutside({ field: field.label }));
  return pattern;
}

/** These accept more spellings than a schema can list, such as "CP932", or explain a mistake better. */
const OWN_CHECKS = new Map<Schema, (field: JsonField) => unknown>([
  [OPTIONS.encoding, encodingOf],
  [OPTIONS.product, productOf],
  [OPTIONS.engineVersion, engineVersionOf],
  [LANGUAGE, languageOf],
  [PATTERN, patternOf],
]);

function optional<T>(object: JsonField, key: string, read: (field: JsonField) => T): T | undefined {
  const field = object.get(key);
  return field.value === undefined ? undefined : read(field);
}

function levelsOf(rules: JsonField): LintOptions["levels"] {
  const levels = rules.entries().map(([name, field]) => {
    return [field.at("key", () => parseRule(name).name), levelOf(field)] as const;
  });
  return Object.fromEntries(levels);
}

function optionsOf(object: JsonField): LintOptions {
  const encoding = optional(object, "encoding", encodingOf);
  const product = optional(object, "product", productOf);
  const engineVersion = optional(object, "engineVersion", engineVersionOf);
  return {
    levels: levelsOf(object.get("rules")),
    ...(encoding && { encoding }),
    ...(product && { product }),
    ...(engineVersion && { engineVersion }),
  };
}

function patternsOf(list: JsonField): PathTest {
  return patternTest(list.items().map(patternOf));
}

function catalogueOf(list: JsonField, read: DeclarationsReader): Catalogue {
  return list.items().reduce((catalogue, field) => {
    const path = pathOf(field);
    const { name, text } = field.at("value", () => read(path));
    return extendCatalogue(catalogue, parseDeclarations(text, name));
  }, BUILT_IN_CATALOGUE);
}

/** Throws a UserError that names the place of the first mistake. */
export function parseSettings({ name, text }: NamedText, readDeclarations: DeclarationsReader): Settings {
  const root = JsonField.parse(text, name);
  validate(root, SETTINGS_SCHEMA, { unknownKey: messages.noSetting, ownChecks: OWN_CHECKS });
  const own = optionsOf(root);
  const overrides = root
    .get("overrides")
    .items()
    .map((override) => ({ covers: patternsOf(override.get("files")), options: optionsOf(override) }));
  const catalogue = optional(root, "declarations", (list) => catalogueOf(list, readDeclarations));
  const base = { ...own, ...(catalogue && { catalogue }) };
  return {
    language: optional(root, "language", languageOf),
    baseline: optional(root, "baseline", pathOf),
    excludes: patternsOf(root.get("exclude")),
    optionsFor: (path) =>
      overrides
        .filter(({ covers }) => path !== undefined && covers(path))
        .reduce((merged, { options }) => mergeOptions(merged, options), base),
  };
}
