import { CompletionItemKind as Kind, type CompletionItem, type CompletionParams } from "vscode-languageserver";
import { macrosFor } from "../language/catalogue";
import { formatSignature, type ApiFunction, type Parameter } from "../language/functions";
import { KEY_NAMES } from "../language/key-notation";
import { KEYWORDS } from "../language/keywords";
import type { Macro } from "../language/macros";
import { PACKAGE_FIELDS } from "../language/package-fields";
import { evidenceMessages } from "../messages/editor";
import { SCRIPT_RULES } from "../rules";
import type { Span } from "../source/source-text";
import { TYPE_NAMES } from "../syntax/foreign-words";
import { SECTION_NAMES, type Section } from "../syntax/tree";
import { callAround, isInKeys, keyOf, lexemeAround, lexemesBefore, sectionAt, wordAt, type OpenCall } from "./cursor";
import { declarationOfMacro, declarationOfVariable, describeFunction } from "./descriptions";
import type { OpenScript } from "./open-script";
import { offsetAt, rangeOf } from "./ranges";

export const COMPLETION_TRIGGERS = ["{"];

const DECLARATION_WORDS = ["const", ...TYPE_NAMES];
const FIELD_NAMES = PACKAGE_FIELDS.map(({ name }) => name);
const BOOLS = ["true", "false"];
const NOT_IN_STATEMENTS = [...DECLARATION_WORDS, ...SECTION_NAMES.map((name) => name.toLowerCase())];
const STATEMENT_WORDS = [...KEYWORDS].filter((word) => !NOT_IN_STATEMENTS.includes(word));

function plain(labels: readonly string[], kind: Kind): CompletionItem[] {
  return labels.map((label) => ({ label, kind }));
}

/** Editors sort by `sortText`, so each group stays above the next. */
function inOrder(...groups: readonly CompletionItem[][]): CompletionItem[] {
  return groups.flatMap((items, rank) => items.map((item) => ({ ...item, sortText: `${rank}${item.label}` })));
}

/** Completes `{EN` to `{ENTER}`, and writes whichever of the two braces is not yet there. */
function keyNames({ source }: OpenScript, string: Span, offset: number): CompletionItem[] {
  const typed = /\{([\w+]*)$/.exec(source.text.slice(Math.max(string.start, offset - 40), offset))?.[1];
  const rest = typed === undefined ? undefined : /^[\w+ ]*\}/.exec(source.text.slice(offset, string.end))?.[0];
  const range = rangeOf(source, { start: offset - (typed?.length ?? 0), end: offset + (rest?.length ?? 0) });
  return [...KEY_NAMES, "REPEAT 2", "END_REPEAT"].map((label) => ({
    label,
    kind: Kind.Constant,
    textEdit: { range, newText: `${typed === undefined ? "{" : ""}${label}}` },
  }));
}

function ruleNames({ source, language }: OpenScript, comment: Span, offset: number): CompletionItem[] {
  const before = source.text.slice(comment.start, offset);
  if (!/aitlint-(?:dis|en)able[\w-]*\s/i.test(before) || /\s--/.test(before)) return [];
  const typed = /[\w-]*$/.exec(before.slice(-80))?.[0] ?? "";
  const range = rangeOf(source, { start: offset - typed.length, end: offset });
  return SCRIPT_RULES.map(({ name, summary }) => ({
    label: name,
    kind: Kind.Value,
    documentation: summary[language],
    textEdit: { range, newText: name },
  }));
}

function labelsIn({ analysis }: OpenScript, section: Section): CompletionItem[] {
  const labels = analysis.outline.statements.Label.filter((place) => place.section === section);
  return plain(
    labels.map(({ statement }) => statement.name.text),
    Kind.Reference,
  );
}

/** A built-in function takes no built-in macro for a count or an ID. What a declared one takes is not known. */
function mayFit({ family }: Macro, { evidence }: ApiFunction, { type, output, handle }: Parameter): boolean {
  if (type !== "integer" || output) return false;
  return family === undefined || evidence === "declared" || (handle === "window" && family === "window handle");
}

/** `fit` says that the parameter is meant for these very macros. Outside an argument, any macro may stand. */
function macrosAt({ catalogue }: OpenScript, call: OpenCall | undefined): { macros: Macro[]; fit: boolean } {
  const [all, parameters] = [[...catalogue.macros.values()], call?.parameters ?? []];
  if (call === undefined || parameters.length === 0) return { macros: all, fit: false };
  const names = new Set(parameters.flatMap((parameter) => macrosFor(parameter, catalogue)));
  if (names.size > 0) return { macros: all.filter(({ name }) => names.has(name)), fit: true };
  return { macros: all.filter((macro) => parameters.some((one) => mayFit(macro, call.api, one))), fit: false };
}

function namesInCode(script: OpenScript, offset: number): CompletionItem[] {
  const call = callAround(script, offset);
  const { macros, fit } = macrosAt(script, call);
  const macroItems = macros.map((macro) => ({
    label: macro.name,
    kind: Kind.EnumMember,
    detail: declarationOfMacro(macro),
    documentation: script.word(evidenceMessages[macro.evidence]()),
  }));
  const variables = Array.from(script.analysis.variables.values(), (variable) => ({
    label: variable.name,
    kind: variable.declaration?.constant ? Kind.Constant : Kind.Variable,
    detail: declarationOfVariable(script, variable),
  }));
  const functions = Array.from(script.catalogue.functions.values(), (api) => ({
    label: api.name,
    kind: Kind.Function,
    detail: api.forms[0] && formatSignature(api.name, api.forms[0]),
    documentation: describeFunction(script, api),
  }));
  const keywords = plain(call ? BOOLS : [...STATEMENT_WORDS, ...BOOLS], Kind.Keyword);
  return fit ? inOrder(macroItems, variables, functions) : inOrder(variables, keywords, functions, macroItems);
}

/** After a type or a comma the user makes up a name, and Enter must not turn "in" into "integer". */
function wordsInDefine(previous: string): readonly string[] {
  if (previous === "=") return BOOLS;
  if (previous === "const") return TYPE_NAMES;
  return previous === "," || DECLARATION_WORDS.includes(previous) ? [] : DECLARATION_WORDS;
}

export function completions(script: OpenScript, { position, context }: CompletionParams): CompletionItem[] {
  const offset = offsetAt(script.source, position);
  const around = lexemeAround(script, offset);
  if (around?.kind === "comment") return ruleNames(script, around, offset);
  if (around) return isInKeys(script, offset) ? keyNames(script, around, offset) : [];
  // The "{" of a section asks for nothing.
  if (context?.triggerCharacter === "{") return [];
  // Typing "1.0" or "0x1F" must not end in a name.
  const typed = lexemesBefore(script, offset).next().value;
  if (typed?.kind === "number" && typed.end >= offset) return [];

  const section = sectionAt(script, offset);
  if (section === undefined) return plain(SECTION_NAMES, Kind.Keyword);
  const lexeme = lexemesBefore(script, wordAt(script, offset)?.start ?? offset).next().value;
  const previous = lexeme ? keyOf(script, lexeme) : "";
  if (section.name === "PACKAGE_INFO") return previous === "=" ? [] : plain(FIELD_NAMES, Kind.Field);
  if (section.name === "DEFINE") return plain(wordsInDefine(previous), Kind.Keyword);
  return previous === "goto" ? labelsIn(script, section) : namesInCode(script, offset);
}
