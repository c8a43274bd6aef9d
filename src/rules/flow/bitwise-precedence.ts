import { binariesWith } from "../../analysis/outline";
import { isComparison } from "../../analysis/paths/survey";
import { flowFixes } from "../../messages/flow";
import { insert } from "../../source/edits";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const when = (condition: string): string => main(`if (${condition})`, "    AIT_Sleep(1.0);", "endif;");

export const bitwisePrecedence = defineRule({
  name: "bitwise-precedence",
  level: "warning",
  summary: () => ({ en: "A comparison beside & or | is done first.", ja: "& や | より先に比較が実行されます。" }),
  explanation: () => ({
    en: "`flags & 4 == 4` means `flags & (4 == 4)`, as in C. Parentheses say which was meant.",
    ja: "C 言語と同じく、`flags & 4 == 4` は `flags & (4 == 4)` と解釈されます。意図を括弧で示してください。",
  }),
  supersedes: ["unsafe-type-mix", "dead-branch", "constant-condition"],
  messages: () => ({
    precedence: {
      en: [
        '"{{comparison}}" is worked out before "{{operator}}", so its true or false is what "{{operator}}" gets.',
        'Put the "{{operator}}" and its two values in parentheses.',
      ],
      ja: [
        "「{{comparison}}」が先に評価されるため、「{{operator}}」には比較結果の真偽値が渡ります。",
        "「{{operator}}」と両側の値を括弧で囲んでください。",
      ],
    },
  }),
  examples: () => ({
    bad: define("integer flags = 6;") + when("flags & 4 == 4"),
    good: define("integer flags = 6;") + when("(flags & 4) == 4"),
  }),
  check({ analysis, report }) {
    for (const binary of binariesWith(analysis.outline, "&", "|")) {
      const { operator, left, right } = binary;
      if (isComparison(left) === isComparison(right)) continue;
      const comparison = [left, right].find(isComparison);
      if (comparison === undefined || analysis.typeOf(comparison === left ? right : left) !== "integer") continue;
      const [first, last] = comparison === left ? [comparison.right, right] : [left, comparison.left];
      const suggestion = {
        description: flowFixes.parenthesise(),
        edits: [insert(first.start, "("), insert(last.end, ")")],
      };
      report(binary, "precedence", { operator, comparison: comparison.operator }, { suggestion });
    }
  },
});
