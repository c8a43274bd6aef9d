import { defineRule } from "../rule";
import { jumpExamples } from "./examples";
import { misplacedJumps } from "./jumps";

export const misplacedContinue = defineRule({
  name: "misplaced-continue",
  level: "error",
  vendor: true,
  summary: () => ({ en: "A continue statement is not inside a loop.", ja: "continue 文がループの外にあります。" }),
  explanation: () => ({
    en: "`continue` acts on a loop around it. An `if` alone is not enough.",
    ja: "`continue` は、それを囲むループに作用します。`if` の中にあるだけでは使えません。",
  }),
  messages: () => ({
    misplaced: {
      en: ['This "continue" is not inside a loop.', 'Remove it, or use "goto" with a label.'],
      ja: ["この continue 文はループの外にあります。", "削除するか、goto 文とラベルを使ってください。"],
    },
  }),
  examples: () => jumpExamples("continue"),
  check({ analysis, report }) {
    for (const jump of misplacedJumps(analysis, "continue")) report(jump, "misplaced");
  },
});
