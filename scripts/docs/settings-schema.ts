import { LEVELS } from "../../src/lint/choices";
import { SETTINGS_SCHEMA } from "../../src/lint/settings-schema";
import { RULES } from "../../src/rules";
import type { Schema } from "../../src/source/json-schema";

const DESCRIPTIONS = new Map(
  Object.entries({
    rules: "The level of each rule, by its name or vendor code.",
    encoding: "The encoding of scripts that have no byte order mark. The default is to detect it.",
    product: "The JP1 product that will run the scripts.",
    engineVersion: "The oldest script engine on your PCs, to compare with ScriptFileVersion.",
    language: "The language of messages.",
    $schema: "This schema, for editors.",
    exclude: "Files and folders that are not checked, even when named.",
    overrides: "Settings for some of the files. A later entry wins.",
    files: "The files that these settings apply to.",
    declarations: "Files of API prototypes, relative to this file.",
    baseline: "The file of known findings that are not reported, relative to this file.",
  }),
);

function described(schema: Schema): Schema {
  const { properties, items } = schema;
  const entries = Object.entries(properties ?? {}).map(([key, property = {}]): [string, Schema] => {
    return [key, { description: DESCRIPTIONS.get(key), ...described(property) }];
  });
  return { ...schema, properties: properties && Object.fromEntries(entries), items: items && described(items) };
}

function ruleProperties(): Record<string, Schema> {
  return Object.fromEntries(
    RULES.flatMap(({ name, code, summary, level }): [string, Schema][] => {
      const schema = { description: summary.en, default: level, enum: LEVELS };
      return code === undefined ? [[name, schema]] : [name, code].map((key) => [key, schema]);
    }),
  );
}

/** The text of schemas/aitlint.schema.json. */
export function settingsSchema(): string {
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "aitlint settings",
    ...described(SETTINGS_SCHEMA),
    definitions: { rules: { type: "object", properties: ruleProperties(), additionalProperties: false } },
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}
