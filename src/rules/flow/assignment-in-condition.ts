import { truthValues } from "../../analysis/truth-values";
import { commonMessages } from "../../messages/common";
import { insert } from "../../source/edits";
import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const when = (condition: string): string => main(`if (${condition})`, "    AIT_Sleep(1.0);", "endif;");

export const assignmentInCondition = defineRule({
  name: "assignment-in-condition",
  level: "warning",
  summary: () => ({
    en: "A condition assigns with = where == was probably meant.",
    ja: "条件式で、== ではなく = を使っています。",
  }),
  explanation: () => ({
    en: "`if (step = 1)` sets `step` and is always true. An assignment inside a comparison is fine, and so is the result of a call assigned in parentheses of its own.",
    ja: "`if (step = 1)` は `step` に代入するため、常に真になります。比較の中の代入と、括弧で囲んだ戻り値の代入は指摘しません。",
  }),
  supersedes: ["lossy-conversion", "undocumented-construct", "dead-branch", "constant-condition"],
  messages: () => ({
    assignment: {
      en: [
        'This condition changes "{{name}}" instead of comparing it.',
        'Write "==" to compare, or make the assignment a statement of its own.',
      ],
      ja: [
        "この条件は「{{name}}」を比較せず、値を変更します。",
        "比較であれば「==」と書き、代入であれば独立した文にしてください。",
      ],
    },
  }),
  examples: () => ({
    bad: define("integer step = 0;") + when("step = 1"),
    good: define("integer step = 0;") + when("step == 1"),
  }),
  check({ analysis, source, report }) {
    for (const tested of analysis.derive(truthValues)) {
      const inner = withoutParentheses(tested);
      if (inner.kind !== "Assignment" || source.text[inner.operatorStart] !== "=") continue;
      if (inner !== tested && withoutParentheses(inner.value).kind === "Call") continue;
      const suggestion = {
        description: commonMessages.write({ text: "==" }),
        edits: [insert(inner.operatorStart, "=")],
      };
      report(inner, "assignment", { name: inner.target.text }, { suggestion });
    }
  },
});
