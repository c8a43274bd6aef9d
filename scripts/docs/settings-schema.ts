import { LEVELS } from "../../src/lint/choices";
import { SETTINGS_SCHEMA } from "../../src/lint/settings-schema";
import { RULES } from "../../src/rules";
import type { Schema } from "../../src/source/json-schema";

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
    ...SETTINGS_SCHEMA,
    definitions: { rules: { type: "object", properties: ruleProperties(), additionalProperties: false } },
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}
