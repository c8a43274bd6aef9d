import type { RuleDefinition, RuleFixer, RuleVisitor } from "@eslint/core";
import { inValueOf, parseLanguage } from "../lint/choices";
import { messageOf, wordQuoting } from "../lint/finding";
import { word, type Language, type Message } from "../messages/message";
import { SCRIPT_RULES } from "../rules";
import type { RuleInfo } from "../rules/rule";
import { invalidSuppression, unusedSuppression } from "../rules/suppressions";
import type { Fix } from "../source/edits";
import { reasonOf } from "../source/user-error";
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

function configuredLanguage({ aitlint }: Record<string, unknown>): { language?: Language; mistake?: Message } {
  const given = typeof aitlint === "object" && aitlint !== null && "language" in aitlint ? aitlint.language : undefined;
  try {
    return given === undefined ? {} : { language: inValueOf("settings.aitlint.language", () => parseLanguage(given)) };
  } catch (error) {
    return { mistake: reasonOf(error) };
  }
}

export function eslintRule(rule: RuleInfo): AitRule {
  return {
    meta: {
      type: "problem",
      languages: ["ait/ait"],
      docs: { description: rule.summary.en, recommended: rule.level !== "off" },
      ...(rule.fixable && { fixable: "code" }),
      hasSuggestions: true,
      schema: [],
    },
    create(context) {
      const { sourceCode } = context;
      sourceCode.switchOn(rule);
      return {
        Script() {
          const { language = sourceCode.language, mistake } = configuredLanguage(context.settings);
          if (mistake && sourceCode.isFirstOn(rule)) {
            context.report({ message: word(mistake, language), loc: { line: 1, column: 1 } });
          }
          for (const finding of sourceCode.findingsOf(rule)) {
            const { line, column, endLine, endColumn } = finding;
            const { fix, suggestion } = sourceCode.fixable ? finding : {};
            context.report({
              message: messageOf(finding, language),
              loc: { start: { line, column }, end: { line: endLine, column: endColumn } },
              fix: fix && fixerOf(fix),
              suggest: suggestion && [
                { desc: wordQuoting(suggestion.description, language), fix: fixerOf(suggestion) },
              ],
            });
          }
        },
      };
    },
  };
}
