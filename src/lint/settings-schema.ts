// The shape of aitlint.json. schemas/aitlint.schema.json is this, with descriptions and the names of the rules for editors.
import { PRODUCTS } from "../language/products";
import { LANGUAGES } from "../messages/message";
import { ENCODINGS } from "../source/encoding";
import type { Schema } from "../source/json-schema";

const PATH: Schema = { type: "string", minLength: 1 };
export const PATTERN: Schema = { type: "string", pattern: "^[^!]" };
export const ENGINE_VERSION = /^\d+(\.\d+)*$/;

/** So that an editor does not mark them. `parseEncoding` takes more. */
const USUAL_SPELLINGS = ["Shift_JIS", "cp932", "CP932", "sjis", "UTF-8", "GBK", "cp936", "CP949", "euc-kr", "cp950"];

/** What an override may set too. */
export const OPTIONS = {
  rules: { allOf: [{ $ref: "#/definitions/rules" }] },
  encoding: { enum: [...ENCODINGS, ...USUAL_SPELLINGS] },
  product: { enum: [...PRODUCTS, "ITDM2"] },
  engineVersion: {
    type: "string",
    pattern: ENGINE_VERSION.source,
  },
} satisfies Record<string, Schema>;

export const LANGUAGE: Schema = { enum: LANGUAGES };

export const SETTINGS_SCHEMA: Schema = {
  type: "object",
  properties: {
    $schema: {},
    ...OPTIONS,
    exclude: { type: "array", items: PATTERN },
    overrides: {
      type: "array",
      items: {
        type: "object",
        properties: {
          files: { type: "array", items: PATTERN, minItems: 1 },
          ...OPTIONS,
        },
        additionalProperties: false,
        required: ["files"],
      },
    },
    declarations: { type: "array", items: PATH },
    language: LANGUAGE,
    baseline: PATH,
  },
  additionalProperties: false,
  definitions: { rules: { type: "object" } },
};
