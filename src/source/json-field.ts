import { jsonMessages as messages } from "../messages/json";
import type { Message } from "../messages/message";
import { errorAt, parseJson, type JsonDocument, type JsonPath } from "./json-text";
import { isUserError, UserError } from "./user-error";

/** JSON reads "old\new" as two lines. */
export function refuseSingleBackslash(path: string): void {
  if (/[\b\f\n\r\t]/.test(path)) throw new UserError(messages.singleBackslash({ path: JSON.stringify(path) }));
}

export function isJsonObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A value in a JSON file that knows its place, so that a complaint about it can begin `file:line:column:`. */
export class JsonField {
  private constructor(
    private readonly document: JsonDocument,
    private readonly path: JsonPath,
    readonly value: unknown,
  ) {}

  /** Comments are allowed. Throws a UserError if the text is not JSON. */
  static parse(text: string, fileName: string): JsonField {
    const document = { name: fileName, text };
    return new JsonField(document, [], parseJson(document));
  }

  /** What a message calls this field, such as `Each entry of "exclude"`. */
  get label(): Message {
    const key = this.path.findLast((step) => typeof step === "string");
    if (key === undefined) return messages.theFile();
    return key === this.path.at(-1) ? messages.key({ key }) : messages.eachEntry({ key });
  }

  refuse(mistake: Message): never {
    throw errorAt(this.document, this.path, "value", mistake);
  }

  /** Runs `read`, and puts the place of this field's key or value before its complaint. */
  at<T>(part: "key" | "value", read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw isUserError(error) ? errorAt(this.document, this.path, part, error.reason) : error;
    }
  }

  /** None, unless this is an object. */
  entries(): [key: string, field: JsonField][] {
    if (!isJsonObject(this.value)) return [];
    return Object.entries(this.value).map(([key, entry]) => [key, this.#child(key, entry)]);
  }

  /** None, unless this is a list. */
  items(): JsonField[] {
    return Array.isArray(this.value) ? this.value.map((item, index) => this.#child(index, item)) : [];
  }

  text(): string {
    if (typeof this.value === "string") return this.value;
    return this.refuse(messages.wrongType({ field: this.label, types: messages.string() }));
  }

  /** Its value is undefined if this is no object with such a key. */
  get(key: string): JsonField {
    return this.#child(key, isJsonObject(this.value) && Object.hasOwn(this.value, key) ? this.value[key] : undefined);
  }

  #child(step: string | number, value: unknown): JsonField {
    return new JsonField(this.document, [...this.path, step], value);
  }
}
