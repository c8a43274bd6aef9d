import { inLanguage } from "../rules/rule";
import { parseRule } from "../lint/choices";
import { rulePage } from "../report/rule-page";
import { RULES } from "../rules";
import { UserError } from "../source/user-error";

const PAGE_WIDTH = 80;

export function listRules(words: readonly string[]): string {
  if (words.length > 0) throw new UserError('"rules" takes no arguments. For one rule, use "aitlint explain RULE".');
  const rows = [
    ["RULE", "DEFAULT", "VENDOR CODE", "FIX", "SUMMARY"],
    ...RULES.map((rule) => [
      rule.name,
      rule.level,
      rule.code ?? "-",
      rule.fixable ? "yes" : "-",
      inLanguage(rule.summary, "en"),
    ]),
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join("  "));
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

function wrap(line: string): string {
  const hang = line.startsWith("- ") ? "  " : "";
  const rows = line.match(new RegExp(`\\S.{0,${PAGE_WIDTH - hang.length - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return rows.join(`\n${hang}`);
}

/** Enough of Markdown for the pages of rules. */
function forTerminal(markdown: string): string {
  let inCode = false;
  const lines = markdown.split("\n").flatMap((line) => {
    if (line.startsWith("```")) {
      inCode = !inCode;
      return [];
    }
    if (inCode) return `    ${line}`.trimEnd();
    return wrap(line.replace(/^#+ /, "").replace(/(`[^`]*`)|\\([!-/:-@[-`{-~])/g, "$1$2"));
  });
  return lines.join("\n");
}

export function explainRule([name, ...others]: readonly string[]): string {
  if (name === undefined || others.length > 0) {
    throw new UserError('Name one rule, as in "aitlint explain unsafe-bool". "aitlint rules" lists them all.');
  }
  return forTerminal(rulePage(parseRule(name)));
}
