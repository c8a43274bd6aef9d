import { withoutParentheses } from "../../syntax/walk";
import { main } from "../examples";
import { defineRule } from "../rule";

export const unaryOnString = defineRule({
  name: "unary-on-string",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A +, - or ! stands before a string literal.",
    ja: "文字列リテラルの前に単項演算子があります。",
  }),
  explanation: () => ({
    en: "These apply to numbers and bools. Often the left half of a `+` or the `=` of `!=` was lost.",
    ja: "単項演算子の `+`、`-`、`!` は、数値と bool 型の値に使います。多くの場合、`+` の左辺か `!=` の `=` が抜けています。",
  }),
  messages: () => ({
    unary: {
      en: ['"{{operator}}" cannot stand before a string.', "Remove it, or add the value that is missing before it."],
      ja: ["「{{operator}}」は文字列の前に置けません。", "削除するか、抜けている左辺を追加してください。"],
    },
  }),
  examples: () => ({
    bad: main('AIT_LogMessage(+ " is installed");'),
    good: main('AIT_LogMessage(Product + " is installed");'),
  }),
  check({ analysis, report }) {
    for (const unary of analysis.outline.expressions.Unary) {
      const operand = withoutParentheses(unary.operand);
      if (operand.kind === "Literal" && operand.type === "string") report(unary, "unary", { operator: unary.operator });
    }
  },
});
