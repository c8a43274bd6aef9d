import { messageOf, wordQuoting } from "../lint/finding";
import { inLanguage } from "../rules/rule";
import type { RuleDefinition, RuleFixer, RuleVisitor } from "@eslint/core";
import { SCRIPT_RULES } from "../rules";
import type { RuleInfo } from "../rules/rule";
import { invalidSuppression, unusedSuppression } from "../rules/suppressions";
import type { Fix } from "../source/edits";
import type { AitSourceCode, ScriptNode } from "./source-code";

type AitRule = RuleDefinition<{
  LangOptions: Record<string, never>;
  Code: AitSourceCode;
  RuleOptions: [];
  Visitor: RuleVisitor;
  Node: ScriptNode;
  MessageIds: never;
  ExtRuleDocs: unknown;
}>;

/** ESLint is given scripts only, so the rules about other files have no place here. */
export const PLUGIN_RULES: readonly RuleInfo[] = [...SCRIPT_RULES, invalidSuppression, unusedSuppression];

function fixerOf({ edits }: Fix): RuleFixer {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}

export function eslintRule(rule: RuleInfo): AitRule {
  return {
    meta: {
      type: "problem",
      languages: ["ait/ait"],
      docs: { description: inLanguage(rule.summary, "en"), recommended: rule.level !== "off" },
      ...(rule.fixable && { fixable: "code" }),
      hasSuggestions: true,
      schema: [],
    },
    create(context) {
      const { sourceCode } = context;
      sourceCode.switchOn(rule);
      return {
        Script() {
          for (const finding of sourceCode.findingsOf(rule)) {
            const { line, column, endLine, endColumn } = finding;
            const { fix, suggestion } = sourceCode.fixable ? finding : {};
            context.report({
              message: messageOf(finding, "en"),
              loc: { start: { line, column }, end: { line: endLine, column: endColumn } },
              fix: fix && fixerOf(fix),
              suggest: suggestion && [{ desc: wordQuoting(suggestion.description, "en"), fix: fixerOf(suggestion) }],
            });
          }
        },
      };
    },
  };
}
