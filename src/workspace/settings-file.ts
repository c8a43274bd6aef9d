import path from "node:path";
import { BUILT_IN_CATALOGUE, extendCatalogue, type Catalogue } from "../language/catalogue";
import { PRODUCTS } from "../language/products";
import { decode } from "../source/encoding";
import { UserError } from "../source/user-error";
import { parseDeclarations } from "../syntax/declarations";
import { parseChoice, parseEncoding, parseLevel, parseRule } from "../lint/choices";
import { readRegularFile, reasonFor, shownPath } from "./file-system";
import { patternTest, withSlashes, type PathTest } from "./globs";
import { JsonField, refuseSingleBackslash } from "./json-field";
import type { LintOptions } from "../lint/options";

const OPTION_KEYS = ["rules", "encoding", "product", "engineVersion"] as const;
export const OVERRIDE_KEYS = ["files", ...OPTION_KEYS] as const;
export const SETTINGS_KEYS = ["$schema", ...OPTION_KEYS, "exclude", "overrides", "declarations"] as const;
export const ENGINE_VERSION = /^\d+(\.\d+)*$/;

type Fields<Key extends string> = Partial<Record<Key, JsonField>>;

/** One aitlint.json. Its tests take paths below `folder`. */
export interface SettingsFile {
  readonly folder: string;
  readonly options: LintOptions;
  readonly excludes: PathTest;
  readonly overrides: readonly { readonly covers: PathTest; readonly options: LintOptions }[];
}

function readText(file: string, cwd: string): string {
  try {
    const bytes = readRegularFile(file);
    if (bytes === undefined) throw new UserError("it is too large");
    return decode(bytes).text;
  } catch (error) {
    throw new UserError(`Cannot read ${shownPath(cwd, file)}: ${reasonFor(error)}.`);
  }
}

function fieldsOf<Key extends string>(object: JsonField, keys: readonly Key[]): Fields<Key> {
  const fields: Fields<Key> = {};
  for (const [key, field] of object.entries()) fields[field.at("key", () => parseChoice("setting", key, keys))] = field;
  return fields;
}

function levelsOf(rules: JsonField): LintOptions["levels"] {
  return Object.fromEntries(
    rules
      .entries()
      .map(([name, field]) => [
        field.at("key", () => parseRule(name).name),
        field.at("value", () => parseLevel(field.value)),
      ]),
  );
}

function engineVersionOf(field: JsonField): string {
  if (!ENGINE_VERSION.test(field.text())) field.refuse('must be numbers with dots between them, as in "1.0".');
  return field.text();
}

function optionsOf({ rules, encoding, product, engineVersion }: Fields<(typeof OPTION_KEYS)[number]>): LintOptions {
  return {
    ...(rules && { levels: levelsOf(rules) }),
    ...(encoding && { encoding: encoding.at("value", () => parseEncoding(encoding.value)) }),
    ...(product && { product: product.at("value", () => parseChoice("product", product.value, PRODUCTS)) }),
    ...(engineVersion && { engineVersion: engineVersionOf(engineVersion) }),
  };
}

function pathOf(field: JsonField): string {
  const text = field.text();
  if (text === "") field.refuse("must not be empty.");
  field.at("value", () => {
    refuseSingleBackslash(text);
  });
  return withSlashes(text);
}

function patternsOf(list: JsonField | undefined): PathTest {
  const patterns = (list?.items() ?? []).map((field) => {
    const pattern = pathOf(field);
    if (pattern.startsWith("!")) field.refuse('must name what it covers: "!" is not supported.');
    if (/^(\.\.|[a-z]:)(\/|$)/i.test(pattern)) field.refuse("must be a path below the folder of this file.");
    return pattern;
  });
  return patternTest(patterns);
}

function overrideOf(object: JsonField): SettingsFile["overrides"][number] {
  const fields = fieldsOf(object, OVERRIDE_KEYS);
  if (!fields.files?.items().length) object.refuse('needs "files", a list of the patterns that it applies to.');
  return { covers: patternsOf(fields.files), options: optionsOf(fields) };
}

function catalogueOf(list: JsonField, folder: string, cwd: string): Catalogue {
  return list.items().reduce((catalogue, field) => {
    const file = path.resolve(folder, pathOf(field));
    const text = field.at("value", () => readText(file, cwd));
    return extendCatalogue(catalogue, parseDeclarations(text, shownPath(cwd, file)));
  }, BUILT_IN_CATALOGUE);
}

/** Throws a UserError that names the place of the first mistake. */
export function loadSettingsFile(file: string, cwd: string): SettingsFile {
  const folder = path.dirname(file);
  const fields = fieldsOf(JsonField.parse(readText(file, cwd), shownPath(cwd, file)), SETTINGS_KEYS);
  const { exclude, overrides, declarations } = fields;
  return {
    folder,
    options: { ...optionsOf(fields), ...(declarations && { catalogue: catalogueOf(declarations, folder, cwd) }) },
    excludes: patternsOf(exclude),
    overrides: overrides?.items().map(overrideOf) ?? [],
  };
}
