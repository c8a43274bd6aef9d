import { SourceText } from "../source/source-text";
import { isUserError, UserError } from "../source/user-error";

type JsonParser = typeof import("jsonc-parser");

/** Only mistakes need positions. The package's main file cannot be bundled, so its ES module is named. */
function positioningParser(): JsonParser {
  return require("jsonc-parser/lib/esm/main.js") as JsonParser;
}

const SYNTAX_ADVICE: Readonly<Partial<Record<ReturnType<JsonParser["printParseErrorCode"]>, string>>> = {
  CloseBraceExpected: 'A "}" is missing.',
  CloseBracketExpected: 'A "]" is missing.',
  ColonExpected: 'A ":" is missing before this.',
  CommaExpected: 'A "," is missing before this.',
  EndOfFileExpected: 'Nothing may follow the closing "}".',
  InvalidCommentToken: "JSON has no comments.",
  InvalidEscapeCharacter: 'Write "/" or "\\\\" for a backslash.',
  InvalidSymbol: "Names and text go in half-width double quotes, and spaces and punctuation must be half-width.",
  InvalidUnicode: 'Write "/" or "\\\\" for a backslash.',
  PropertyNameExpected: 'A name in double quotes is expected here. No "," may follow the last entry.',
  UnexpectedEndOfString: "The closing quote is missing.",
  ValueExpected: 'A value is expected here. No "," may follow the last entry.',
};

interface JsonDocument {
  readonly name: string;
  readonly text: string;
}

function errorAt({ name, text }: JsonDocument, offset: number, message: string): UserError {
  const { line, column } = new SourceText(text).positionAt(offset);
  return new UserError(`${name}:${line}:${column}: ${message}`);
}

function syntaxError(document: JsonDocument): UserError {
  if (document.text.trim() === "") return errorAt(document, 0, "The file is empty. It must hold at least {}.");
  const { visit, printParseErrorCode } = positioningParser();
  let first: UserError | undefined;
  const onError: import("jsonc-parser").JSONVisitor["onError"] = (code, offset) => {
    const advice = SYNTAX_ADVICE[printParseErrorCode(code)] ?? "";
    first ??= errorAt(document, offset, `This is not valid JSON. ${advice}`.trimEnd());
  };
  visit(document.text, { onError }, { disallowComments: true });
  return first ?? errorAt(document, 0, "This is not valid JSON.");
}

/** `JSON.parse` would silently keep only the last. The document must be valid JSON. */
function refuseRepeatedNames(document: JsonDocument): void {
  const objects: Set<string>[] = [];
  for (const { 0: token, 1: name = "", index } of document.text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")\s*:?|[{}]/g)) {
    if (token === "{") objects.push(new Set());
    if (token === "}") objects.pop();
    if (!token.endsWith(":")) continue;
    const names = objects.at(-1);
    if (names?.has(name)) throw errorAt(document, index, `${name} is given twice. Join the two, or remove one.`);
    names?.add(name);
  }
}

/** JSON reads "old\new" as two lines. */
export function refuseSingleBackslash(path: string): void {
  if (/[\b\f\n\r\t]/.test(path))
    throw new UserError(`${JSON.stringify(path)} has a single backslash. Write "\\\\" for it.`);
}

/** A value in a JSON file that knows its place, so that a complaint about it can begin `file:line:column:`. */
export class JsonField {
  private constructor(
    private readonly document: JsonDocument,
    private readonly keys: readonly (string | number)[],
    readonly value: unknown,
  ) {}

  static parse(text: string, name: string): JsonField {
    const document = { name, text };
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      throw syntaxError(document);
    }
    refuseRepeatedNames(document);
    return new JsonField(document, [], value);
  }

  get #label(): string {
    const key = this.keys.findLast((candidate) => typeof candidate === "string");
    if (key === undefined) return "The file";
    return key === this.keys.at(-1) ? `"${key}"` : `Each entry of "${key}"`;
  }

  refuse(requirement: string): never {
    throw this.#error(`${this.#label} ${requirement}`, "value");
  }

  /** Runs `read`, and puts the place of this field's key or value before its complaint. */
  at<T>(part: "key" | "value", read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw isUserError(error) ? this.#error(error.message, part) : error;
    }
  }

  entries(): [key: string, field: JsonField][] {
    const { value } = this;
    if (typeof value !== "object" || value === null || Array.isArray(value)) this.refuse("must be an object, in { }.");
    return Object.entries(value).map(([key, entry]) => [key, this.#child(key, entry)]);
  }

  items(): JsonField[] {
    if (!Array.isArray(this.value)) this.refuse("must be a list, in [ ].");
    return this.value.map((item, index) => this.#child(index, item));
  }

  text(): string {
    if (typeof this.value !== "string") this.refuse("must be text, in double quotes.");
    return this.value;
  }

  /** Its value is undefined if this field has no such key or index. */
  get(key: string): JsonField {
    const { value } = this;
    const entry: unknown = typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
    return this.#child(Array.isArray(value) ? Number(key) : key, entry);
  }

  #child(key: string | number, value: unknown): JsonField {
    return new JsonField(this.document, [...this.keys, key], value);
  }

  #error(message: string, part: "key" | "value"): UserError {
    const { parseTree, findNodeAtLocation } = positioningParser();
    const tree = parseTree(this.document.text);
    const node = tree && findNodeAtLocation(tree, [...this.keys]);
    return errorAt(this.document, (part === "key" ? node?.parent : node)?.offset ?? 0, message);
  }
}
