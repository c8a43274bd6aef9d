// Definition, references and rename. A script has one set of names, so a name's uses are all the words spelled like it
// in any letter case, also in statements that have a syntax error. Only MAIN and ERROR may each have a label of one name.
import { LSPErrorCodes, ResponseError, type Location, type Range, type WorkspaceEdit } from "vscode-languageserver";
import { RESERVED_WORDS } from "../language/keywords";
import { VENDOR_LIMITS } from "../language/limits";
import { renameMessages } from "../messages/editor";
import type { Message } from "../messages/message";
import type { Span } from "../source/source-text";
import { keyOf, sectionAt, wordAt } from "./cursor";
import type { OpenScript } from "./open-script";
import { rangeOf } from "./ranges";

interface Named {
  readonly word: Span;
  readonly key: string;
  /** Absent for a name that the script does not declare. */
  readonly definition: Span | undefined;
  /** The definition included. */
  readonly mentions: readonly Span[];
}

function mentionsOf(script: OpenScript, key: string): Span[] {
  return script.lexemes.filter(
    (lexeme) => lexeme.kind === "word" && lexeme.end - lexeme.start === key.length && keyOf(script, lexeme) === key,
  );
}

function namedAt(script: OpenScript, offset: number): Named | undefined {
  const word = wordAt(script, offset);
  if (word === undefined) return undefined;
  const key = keyOf(script, word);
  const { variables, labels, script: tree } = script.analysis;
  const mentions = mentionsOf(script, key);
  const namesakes = labels.get(key) ?? [];
  if (namesakes.length > 1) {
    const section = sectionAt(script, word.start);
    const definition = namesakes.find((label) => label.section === section)?.statement.name;
    return { word, key, definition, mentions: mentions.filter(({ start }) => sectionAt(script, start) === section) };
  }
  const field = tree.fields.find(({ name }) => name.key === key);
  const definition = variables.get(key)?.declaration?.name ?? namesakes[0]?.statement.name ?? field?.name;
  return definition === undefined && RESERVED_WORDS.has(key) && !variables.has(key)
    ? undefined
    : { word, key, definition, mentions };
}

function locationOf({ uri, source }: OpenScript, span: Span): Location {
  return { uri, range: rangeOf(source, span) };
}

export function definitionAt(script: OpenScript, offset: number): Location | undefined {
  const definition = namedAt(script, offset)?.definition;
  return definition && locationOf(script, definition);
}

export function referencesAt(script: OpenScript, offset: number, includeDeclaration: boolean): Location[] {
  const { mentions = [], definition } = namedAt(script, offset) ?? {};
  return mentions
    .filter(({ start }) => includeDeclaration || start !== definition?.start)
    .map((span) => locationOf(script, span));
}

function refusal(script: OpenScript, reason: Message): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, script.word(reason));
}

/** A keyword may have been declared by mistake, but renaming it would also rename each `next;`. */
function renamable(script: OpenScript, offset: number): Named {
  const named = namedAt(script, offset);
  if (named?.definition === undefined || RESERVED_WORDS.has(named.key))
    throw refusal(script, renameMessages.notOwnName());
  return named;
}

export function renamableRange(script: OpenScript, offset: number): Range {
  return rangeOf(script.source, renamable(script, offset).word);
}

function objectionTo(script: OpenScript, name: string, oldKey: string): Message | undefined {
  const [key, limit] = [name.toLowerCase(), VENDOR_LIMITS.identifierLength];
  if (!/^[A-Za-z]\w*$/.test(name) || name.length > limit) return renameMessages.malformed({ name, limit });
  if (key === oldKey) return undefined;
  const { functions, macros } = script.catalogue;
  const variable = script.analysis.variables.get(key);
  const isPredefined = variable !== undefined && variable.declaration === undefined;
  if (RESERVED_WORDS.has(key) || isPredefined || functions.has(key) || macros.has(key))
    return renameMessages.reserved({ name });
  return mentionsOf(script, key).length > 0 ? renameMessages.taken({ name }) : undefined;
}

export function rename(script: OpenScript, offset: number, newText: string): WorkspaceEdit {
  const { key, mentions } = renamable(script, offset);
  const objection = objectionTo(script, newText, key);
  if (objection) throw refusal(script, objection);
  return { changes: { [script.uri]: mentions.map((span) => ({ range: rangeOf(script.source, span), newText })) } };
}
