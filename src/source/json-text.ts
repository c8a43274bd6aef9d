// Reads JSON that may have comments, and a comma after a last entry.
// The package's main file cannot be bundled, so its ES module is named.
import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from "jsonc-parser/lib/esm/main.js";
import { jsonMessages as messages } from "../messages/json";
import { sentences, type Message } from "../messages/message";
import { SourceText } from "./source-text";
import { UserError } from "./user-error";

export interface JsonDocument {
  /** As messages name the file. */
  readonly name: string;
  readonly text: string;
}

export type JsonPath = readonly (string | number)[];

const DEEPEST = 100;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|[{}[\]:]/g;

/** A comma before a closing bracket. The group keeps texts, and a comma that follows no entry, as in "[,]". */
const LAST_COMMA = /("[^"\\]*(?:\\.[^"\\]*)*"?|[{[,]\s*,)|,(?=\s*[}\]])/g;

function adviceFor(problem: ReturnType<typeof printParseErrorCode>): Message | undefined {
  const advice: Partial<Record<typeof problem, Message>> = {
    CloseBraceExpected: messages.missing({ token: "}" }),
    CloseBracketExpected: messages.missing({ token: "]" }),
    ColonExpected: messages.missingBefore({ token: ":" }),
    CommaExpected: messages.missingBefore({ token: "," }),
    EndOfFileExpected: messages.afterEnd(),
    InvalidEscapeCharacter: messages.escape(),
    InvalidSymbol: messages.symbol(),
    InvalidUnicode: messages.escape(),
    PropertyNameExpected: messages.nameExpected(),
    UnexpectedEndOfComment: messages.missing({ token: "*/" }),
    UnexpectedEndOfString: messages.unclosedString(),
    ValueExpected: messages.valueExpected(),
  };
  return advice[problem];
}

function errorAtOffset({ name, text }: JsonDocument, offset: number, mistake: Message): UserError {
  const { line, column } = new SourceText(text).positionAt(offset);
  return new UserError(messages.at({ file: name, line, column, mistake }));
}

export function errorAt(document: JsonDocument, path: JsonPath, part: "key" | "value", mistake: Message): UserError {
  const tree = parseTree(document.text);
  const node = tree && findNodeAtLocation(tree, [...path]);
  return errorAtOffset(document, (part === "key" ? node?.parent : node)?.offset ?? 0, mistake);
}

function syntaxError(document: JsonDocument): UserError {
  const conflict = document.text.search(/^<{7} /m);
  if (conflict >= 0) return errorAtOffset(document, conflict, messages.conflict());
  let first: UserError | undefined;
  visit(
    document.text,
    {
      onError: (code, offset) => {
        first ??= errorAtOffset(document, offset, sentences(messages.invalid(), adviceFor(printParseErrorCode(code))));
      },
    },
    { allowTrailingComma: true },
  );
  return first ?? errorAtOffset(document, 0, messages.invalid());
}

/** Also finds a name that is given twice, of which `JSON.parse` would silently keep the last. */
function withoutComments(document: JsonDocument): { plain: string; repeated: UserError | undefined } {
  const open: Set<string>[] = [];
  let last = { name: "", offset: 0 };
  let repeated: UserError | undefined;
  const plain = document.text.replace(TOKEN, (token: string, offset: number) => {
    if (token.startsWith("//") || /^\/\*[^]*\*\/$/.test(token)) return " ";
    if (token.startsWith('"')) last = { name: token.slice(1, -1), offset };
    else if (token === "}" || token === "]") open.pop();
    else if (token === ":") {
      if (open.at(-1)?.has(last.name)) repeated ??= errorAtOffset(document, last.offset, messages.repeated(last));
      open.at(-1)?.add(last.name);
    } else if (open.push(new Set()) > DEEPEST) {
      throw errorAtOffset(document, offset, messages.tooDeep({ limit: DEEPEST }));
    }
    return token;
  });
  return { plain, repeated };
}

/** Throws a UserError that names the place of the first mistake. */
export function parseJson(document: JsonDocument): unknown {
  const { plain, repeated } = withoutComments(document);
  if (plain.trim() === "") throw errorAtOffset(document, 0, messages.empty());
  let value: unknown;
  try {
    value = JSON.parse(plain.replace(LAST_COMMA, "$1"));
  } catch {
    throw syntaxError(document);
  }
  if (repeated) throw repeated;
  return value;
}

/** One key of the outermost object, even if there are mistakes elsewhere in the text. */
export function peekJson(text: string, key: string): unknown {
  if (!text.includes(`"${key}"`)) return undefined;
  try {
    const tree = parseTree(text);
    return tree && findNodeAtLocation(tree, [key])?.value;
  } catch {
    // Nested too deep for the stack, which `parseJson` reports.
    return undefined;
  }
}
