// Checks a JSON file against its schema, for settings, baselines and scenarios alike.
// A library would not do: each either compiles with eval, or gives finished English text.
import { jsonMessages as messages } from "../messages/json";
import type { Message } from "../messages/message";
import { unknownChoice, type Unknown } from "./choose";
import { isJsonObject, type JsonField } from "./json-field";

/** The keywords of JSON Schema, draft 7, that are obeyed. A test compares the verdicts on our schemas with Ajv's. */
export interface Schema {
  readonly description?: string;
  readonly default?: unknown;
  /** The first is shown when `pattern` does not match. */
  readonly examples?: readonly unknown[];
  readonly definitions?: Readonly<Record<string, Schema>>;
  /** Only "#/definitions/NAME". */
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  /** Only 1. */
  readonly minLength?: number;
  readonly pattern?: string;
  readonly items?: Schema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, Schema | undefined>>;
  readonly additionalProperties?: Schema | boolean;
  readonly required?: readonly string[];
  readonly allOf?: readonly Schema[];
  /** The alternatives must differ in `type`, which chooses among them. */
  readonly anyOf?: readonly Schema[];
  /** Only `type` is tested. */
  readonly if?: Schema;
  readonly then?: Schema;
  readonly else?: Schema;
}

export interface Wordings {
  /** For a key that the schema does not have. */
  readonly unknownKey?: Unknown;
  /** By the part of the schema that it stands in for: a check that knows more spellings, or has better words. */
  readonly ownChecks?: ReadonlyMap<Schema, (field: JsonField) => unknown>;
}

function hasType(value: unknown, type: string): boolean {
  if (type === "integer") return Number.isInteger(value);
  return type === (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
}

function typeName(type: string): Message | string {
  const { object, array, string, number, integer, boolean } = messages;
  return new Map(Object.entries({ object, array, string, number, integer, boolean })).get(type)?.() ?? type;
}

function numberMistake(value: number, schema: Schema, field: Message): Message | undefined {
  const { minimum = -Infinity, exclusiveMinimum, maximum = Infinity } = schema;
  if (value < minimum) return messages.tooSmall({ field, limit: minimum });
  if (value > maximum) return messages.tooLarge({ field, limit: maximum });
  if (exclusiveMinimum === undefined || value > exclusiveMinimum) return undefined;
  return messages.notAbove({ field, limit: exclusiveMinimum });
}

function textMistake(value: string, { minLength, pattern, examples }: Schema, field: Message): Message | undefined {
  if (minLength && value === "") return messages.emptyText({ field });
  if (pattern === undefined || new RegExp(pattern, "u").test(value)) return undefined;
  const example = examples?.[0];
  if (typeof example === "string") return messages.unlikeExample({ field, example });
  return messages.unlikePattern({ field, pattern });
}

function listMistake({ length }: readonly unknown[], schema: Schema, field: Message): Message | undefined {
  const { minItems = 0, maxItems = Infinity } = schema;
  if (length < minItems) return messages.tooFew({ field, limit: minItems });
  return length > maxItems ? messages.tooMany({ field, limit: maxItems }) : undefined;
}

/** What is wrong with the value itself, apart from its type and what it holds. */
function limitMistake({ value, label }: JsonField, schema: Schema): Message | undefined {
  if (typeof value === "number") return numberMistake(value, schema, label);
  if (typeof value === "string") return textMistake(value, schema, label);
  if (Array.isArray(value)) return listMistake(value, schema, label);
  const key = isJsonObject(value) ? schema.required?.find((name) => !Object.hasOwn(value, name)) : undefined;
  return key === undefined ? undefined : messages.needsKey({ field: label, key });
}

class Validator {
  constructor(
    private readonly root: Schema,
    private readonly wordings: Wordings,
  ) {}

  check(field: JsonField, given: Schema): void {
    const schema = this.#resolve(given);
    const own = this.wordings.ownChecks?.get(schema);
    if (own) {
      own(field);
      return;
    }
    if (!this.#fitsType(field, schema)) {
      field.refuse(messages.wrongType({ field: field.label, types: this.#typesOf(schema).map(typeName) }));
    }
    this.#checkChoice(field, "const" in schema ? [schema.const] : schema.enum);
    // A misspelled key comes before the required one that it leaves missing.
    for (const [key, entry] of field.entries()) this.#checkEntry(key, entry, schema);
    const mistake = limitMistake(field, schema);
    if (mistake) field.refuse(mistake);
    if (schema.items) for (const item of field.items()) this.check(item, schema.items);

    const alternative = schema.anyOf?.find((candidate) => this.#fitsType(field, candidate));
    const branch = schema.if && (this.#fitsType(field, schema.if) ? schema.then : schema.else);
    for (const part of [...(schema.allOf ?? []), alternative, branch]) if (part) this.check(field, part);
  }

  #resolve(schema: Schema): Schema {
    if (schema.$ref === undefined) return schema;
    const definition = this.root.definitions?.[schema.$ref.replace("#/definitions/", "")];
    if (definition === undefined) throw new Error(`The schema has no ${schema.$ref}.`);
    return this.#resolve(definition);
  }

  /** None means any. */
  #typesOf(given: Schema): readonly string[] {
    const { type, anyOf = [] } = this.#resolve(given);
    if (type !== undefined) return [type].flat();
    const alternatives = anyOf.map((alternative) => this.#typesOf(alternative));
    return alternatives.some((types) => types.length === 0) ? [] : alternatives.flat();
  }

  #fitsType({ value }: JsonField, schema: Schema): boolean {
    const types = this.#typesOf(schema);
    return types.length === 0 || types.some((type) => hasType(value, type));
  }

  #checkChoice(field: JsonField, choices: readonly unknown[] | undefined): void {
    if (choices === undefined || choices.includes(field.value)) return;
    const unknown: Unknown = ({ value }) => messages.noValue({ field: field.label, value });
    field.refuse(unknownChoice(field.value, choices.map(String), unknown).reason);
  }

  #checkEntry(key: string, entry: JsonField, { properties = {}, additionalProperties = true }: Schema): void {
    const schema = (Object.hasOwn(properties, key) ? properties[key] : undefined) ?? additionalProperties;
    if (typeof schema === "object") this.check(entry, schema);
    else if (!schema) {
      entry.at("key", () => {
        throw unknownChoice(key, Object.keys(properties), this.wordings.unknownKey ?? messages.noKey);
      });
    }
  }
}

/** Throws a UserError that names the place of the first mistake. */
export function validate(root: JsonField, schema: Schema, wordings: Wordings = {}): void {
  new Validator(schema, wordings).check(root, schema);
}
