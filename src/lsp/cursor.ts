// What stands at the cursor. This goes by lexemes and not by the tree, which drops a statement that is half typed.
import type { ApiFunction, Parameter, Signature } from "../language/functions";
import type { Type } from "../language/types";
import { firstFrom } from "../source/spans";
import type { Lexeme } from "../syntax/lexemes";
import type { Section } from "../syntax/tree";
import type { OpenScript } from "./open-script";

export function keyOf(script: OpenScript, lexeme: Lexeme): string {
  return script.source.slice(lexeme).toLowerCase();
}

/** The word that the cursor is in, or at either end of. */
export function wordAt({ lexemes }: OpenScript, offset: number): Lexeme | undefined {
  const next = firstFrom(lexemes, offset);
  return [lexemes[next], lexemes[next - 1]].find(
    (lexeme) => lexeme?.kind === "word" && lexeme.start <= offset && offset <= lexeme.end,
  );
}

const CLOSED = /^\/\*[^]*\*\/$|^"(?:[^']|'[\\"']|'(?![\\"']))*"$/;

/** The string or comment that a character typed here would become part of. */
export function lexemeAround({ lexemes, source }: OpenScript, offset: number): Lexeme | undefined {
  const lexeme = lexemes[firstFrom(lexemes, offset) - 1];
  if (lexeme?.kind !== "string" && lexeme?.kind !== "comment") return undefined;
  return offset < lexeme.end || (offset === lexeme.end && !CLOSED.test(source.slice(lexeme))) ? lexeme : undefined;
}

/** The lexemes that begin before the offset, nearest first, without comments. */
export function* lexemesBefore({ lexemes }: OpenScript, offset: number): Generator<Lexeme, undefined> {
  for (let index = firstFrom(lexemes, offset) - 1; index >= 0; index--) {
    const lexeme = lexemes[index];
    if (lexeme !== undefined && lexeme.kind !== "comment") yield lexeme;
  }
}

export function sectionAt(script: OpenScript, offset: number): Section | undefined {
  const section = script.analysis.script.sections.findLast(({ end }) => end < offset);
  const isClosed = section !== undefined && section.close.end > section.close.start;
  return isClosed && offset > section.close.start ? undefined : section;
}

export interface OpenCall {
  readonly api: ApiFunction;
  /** Which argument the cursor is in, from 0. */
  readonly index: number;
  /** The function's forms that have such a parameter and suit the arguments before it. */
  readonly forms: readonly Signature[];
  /** What the argument may be, in each of those forms. */
  readonly parameters: readonly Parameter[];
}

function typeOfLexeme(script: OpenScript, lexeme: Lexeme): Type {
  const key = keyOf(script, lexeme);
  if (lexeme.kind === "string") return "string";
  if (lexeme.kind === "number") return /^\d+$|^0x/.test(key) ? "integer" : "float";
  return script.analysis.variables.get(key)?.type ?? (script.catalogue.macros.has(key) ? "integer" : "unknown");
}

function openCall(script: OpenScript, api: ApiFunction, earlierArguments: readonly (Lexeme | undefined)[]): OpenCall {
  const types = earlierArguments.map((first) => (first ? typeOfLexeme(script, first) : "unknown"));
  const index = types.length;
  const longEnough = api.forms.filter(({ parameters, openEnded }) => parameters.length > index || openEnded);
  const suitable = longEnough.filter(({ parameters }) =>
    types.every((type, position) => type === "unknown" || type === (parameters[position]?.type ?? type)),
  );
  const forms = suitable.length > 0 ? suitable : longEnough;
  return { api, index, forms, parameters: forms.flatMap(({ parameters }) => parameters[index] ?? []) };
}

/** The innermost call of a known function whose parentheses are open at the offset. */
export function callAround(script: OpenScript, offset: number): OpenCall | undefined {
  // The first lexeme of each argument, from the cursor's own back to the first. Its type stands for the argument's.
  let firsts: (Lexeme | undefined)[] = [undefined];
  let depth = 0;
  for (const lexeme of lexemesBefore(script, offset)) {
    const symbol = lexeme.kind === "symbol" ? script.source.slice(lexeme) : "";
    if (symbol === ";" || symbol === "{" || symbol === "}") return undefined;
    if (symbol === "(" && depth === 0) {
      const callee = lexemesBefore(script, lexeme.start).next().value;
      const api = callee && script.catalogue.functions.get(keyOf(script, callee));
      if (api) return openCall(script, api, firsts.slice(1).reverse());
      firsts = [undefined];
    } else if (symbol === "," && depth === 0) {
      firsts.push(undefined);
    } else {
      depth += Number(symbol === ")") - Number(symbol === "(");
      firsts[firsts.length - 1] = lexeme;
    }
  }
  return undefined;
}

export function isInKeys(script: OpenScript, offset: number): boolean {
  const call = lexemeAround(script, offset)?.kind === "string" ? callAround(script, offset) : undefined;
  return call?.parameters.some(({ role }) => role === "keys") ?? false;
}
