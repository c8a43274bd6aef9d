import { MarkupKind, type Position } from "vscode-languageserver";
import type { VariableSymbol } from "../analysis/symbols";
import { packageField } from "../language/package-fields";
import { evidenceMessages, hoverMessages } from "../messages/editor";
import { functionPage } from "../report/function-page";
import { keysPage } from "../report/keys-page";
import { escapeMarkdown, fenced } from "../report/markdown";
import { ruleDescription } from "../report/rule-page";
import { findRule } from "../rules";
import type { RuleInfo } from "../rules/rule";
import { isInKeys, keyOf, lexemeAround, wordAt } from "./cursor";
import { declarationOfMacro, declarationOfVariable } from "./descriptions";
import type { MarkdownHover } from "./older-clients";
import type { OpenScript } from "./open-script";
import { offsetAt, rangeOf, rangeOfRegion, touches } from "./ranges";

function aboutVariable(script: OpenScript, variable: VariableSymbol): string {
  const declaration = fenced(declarationOfVariable(script, variable), "ait");
  if (variable.declaration !== undefined) return declaration;
  const meaning = packageField(variable.name) ? hoverMessages.packageField() : hoverMessages.installPoint();
  return `${declaration}\n\n${escapeMarkdown(script.word(meaning))}`;
}

function aboutName(script: OpenScript, key: string): string | undefined {
  const variable = script.analysis.variables.get(key);
  if (variable) return aboutVariable(script, variable);
  const macro = script.catalogue.macros.get(key);
  if (macro) return `${fenced(declarationOfMacro(macro), "ait")}\n\n${script.word(evidenceMessages[macro.evidence]())}`;
  const api = script.catalogue.functions.get(key);
  return api && functionPage(api, script.catalogue, script.language);
}

/** The rules of the findings at the position, and the one that a suppression comment names there. */
function rulesAt(script: OpenScript, position: Position): RuleInfo[] {
  const here = { start: position, end: position };
  const names = script.findings.filter((finding) => touches(rangeOfRegion(finding), here)).map(({ rule }) => rule);
  const offset = offsetAt(script.source, position);
  const comment = lexemeAround(script, offset);
  const text = comment?.kind === "comment" ? script.source.slice(comment) : "";
  for (const { 0: name, index } of /aitlint-/i.test(text) ? text.matchAll(/[\w-]+/g) : []) {
    const start = (comment?.start ?? 0) + index;
    if (start <= offset && offset <= start + name.length) names.push(name);
  }
  return [...new Set(names)].flatMap((name) => findRule(name) ?? []);
}

/** The pages are written for a whole screen, and their headings would fill a hover. */
function withSmallHeadings(page: string): string {
  return page.replace(/^#{1,2} /gm, "#### ");
}

export function hover(script: OpenScript, position: Position): MarkdownHover | undefined {
  const offset = offsetAt(script.source, position);
  const word = wordAt(script, offset);
  const parts = [
    word && aboutName(script, keyOf(script, word)),
    isInKeys(script, offset) ? keysPage(script.language) : undefined,
    ...rulesAt(script, position).map((rule) => ruleDescription(rule, script.language)),
  ].filter((part) => part !== undefined);
  if (parts.length === 0) return undefined;
  const value = parts.map(withSmallHeadings).join("\n\n---\n\n");
  return { contents: { kind: MarkupKind.Markdown, value }, range: word && rangeOf(script.source, word) };
}
