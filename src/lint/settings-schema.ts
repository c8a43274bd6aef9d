// The shape of aitlint.json. schemas/aitlint.schema.json is this, with the names of the rules added for editors.
import { PRODUCTS } from "../language/products";
import { LANGUAGES } from "../messages/message";
import { ENCODINGS } from "../source/encoding";
import type { Schema } from "../source/json-schema";

const PATH: Schema = { type: "string", minLength: 1 };
export const PATTERN: Schema = { type: "string", pattern: "^[^!]" };
export const ENGINE_VERSION = /^\d+(\.\d+)*$/;

/** What an override may set too. */
export const OPTIONS = {
  rules: {
    description: "The level of each rule, by its name or vendor code.",
    allOf: [{ $ref: "#/definitions/rules" }],
  },
  encoding: {
    description: "The encoding of scripts that have no byte order mark. The default is to detect it.",
    enum: [
      ...ENCODINGS,
      "Shift_JIS",
      "cp932",
      "CP932",
      "sjis",
      "UTF-8",
      "GBK",
      "cp936",
      "gb2312",
      "CP949",
      "euc-kr",
      "cp950",
    ],
  },
  product: { description: "The JP1 product that will run the scripts.", enum: [...PRODUCTS, "ITDM2"] },
  engineVersion: {
    description: "The oldest script engine on your PCs, to compare with ScriptFileVersion.",
    type: "string",
    pattern: ENGINE_VERSION.source,
  },
} satisfies Record<string, Schema>;

export const LANGUAGE: Schema = { description: "The language of messages.", enum: LANGUAGES };

export const SETTINGS_SCHEMA: Schema = {
  type: "object",
  properties: {
    $schema: { description: "This schema, for editors.", type: "string" },
    ...OPTIONS,
    exclude: { description: "Files and folders that are not checked, even when named.", type: "array", items: PATTERN },
    overrides: {
      description: "Settings for some of the files. A later entry wins.",
      type: "array",
      items: {
        type: "object",
        properties: {
          files: { description: "The files that these settings apply to.", type: "array", items: PATTERN, minItems: 1 },
          ...OPTIONS,
        },
        additionalProperties: false,
        required: ["files"],
      },
    },
    declarations: { description: "Files of API prototypes, relative to this file.", type: "array", items: PATH },
    language: LANGUAGE,
    baseline: { description: "The file of known findings that are not reported, relative to this file.", ...PATH },
  },
  additionalProperties: false,
  definitions: { rules: { type: "object" } },
};
