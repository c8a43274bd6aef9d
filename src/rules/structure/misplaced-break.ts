import { defineRule } from "../rule";
import { jumpExamples } from "./examples";
import { misplacedJumps } from "./jumps";

export const misplacedBreak = defineRule({
  name: "misplaced-break",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A break statement is not inside a loop or a switch.",
    ja: "break 文がループや switch 文の外にあります。",
  }),
  explanation: () => ({
    en: "`break` acts on a loop or a switch around it. An `if` alone is not enough.",
    ja: "`break` は、それを囲むループや switch 文に作用します。`if` の中にあるだけでは使えません。",
  }),
  messages: () => ({
    misplaced: {
      en: ['This "break" is not inside a loop or a switch.', 'Remove it, or use "goto" with a label.'],
      ja: ["この break 文はループや switch 文の外にあります。", "削除するか、goto 文とラベルを使ってください。"],
    },
  }),
  examples: () => jumpExamples("break"),
  check({ analysis, report }) {
    for (const jump of misplacedJumps(analysis, "break")) report(jump, "misplaced");
  },
});
