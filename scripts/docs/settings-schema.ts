import { PRODUCTS } from "../../src/language/products";
import { LEVELS } from "../../src/lint/choices";
import { ENGINE_VERSION, type OVERRIDE_KEYS, type SETTINGS_KEYS } from "../../src/workspace/settings-file";
import { RULES } from "../../src/rules";
import { ENCODINGS } from "../../src/source/encoding";

type Schema = Readonly<Record<string, unknown>>;

/** Draft 7 ignores what stands beside a `$ref`. */
function described(description: string, definition: string): Schema {
  return { description, allOf: [{ $ref: `#/definitions/${definition}` }] };
}

function closedObject(properties: Readonly<Record<string, Schema>>): Schema {
  return { type: "object", properties, additionalProperties: false };
}

function ruleProperties(): Record<string, Schema> {
  return Object.fromEntries(
    RULES.flatMap(({ name, code, summary, level }): [string, Schema][] => {
      const schema = { description: summary, default: level, enum: LEVELS };
      return code === undefined ? [[name, schema]] : [name, code].map((key) => [key, schema]);
    }),
  );
}

const options = {
  rules: described("The level of each rule, by its name or vendor code.", "rules"),
  encoding: {
    description: "The encoding of scripts that have no byte order mark. The default is to detect it.",
    enum: [...ENCODINGS, "Shift_JIS", "cp932", "sjis", "UTF-8"],
  },
  product: { description: "The JP1 product that will run the scripts.", enum: PRODUCTS },
  engineVersion: {
    description: "The oldest script engine on your PCs, to compare with ScriptFileVersion.",
    type: "string",
    pattern: ENGINE_VERSION.source,
  },
};

const override: Record<(typeof OVERRIDE_KEYS)[number], Schema> = {
  files: { ...described("The files that these settings apply to.", "patterns"), type: "array", minItems: 1 },
  ...options,
};

const settings: Record<(typeof SETTINGS_KEYS)[number], Schema> = {
  $schema: { description: "This schema, for editors.", type: "string" },
  ...options,
  exclude: described("Files and folders that are not checked, even when named.", "patterns"),
  overrides: {
    description: "Settings for some of the files. A later entry wins.",
    type: "array",
    items: { ...closedObject(override), required: ["files"] },
  },
  declarations: {
    description: "Files of API prototypes, relative to this file.",
    type: "array",
    items: { type: "string", minLength: 1 },
  },
};

/** The text of schemas/aitlint.schema.json. */
export function settingsSchema(): string {
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "aitlint settings",
    ...closedObject(settings),
    definitions: {
      patterns: { type: "array", items: { type: "string", pattern: "^[^!]" } },
      rules: closedObject(ruleProperties()),
    },
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}
