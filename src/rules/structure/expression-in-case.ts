import { caseValues } from "../../analysis/cases";
import { defineRule } from "../rule";
import { switchWith } from "./examples";

export const expressionInCase = defineRule({
  name: "expression-in-case",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A case value is an expression, not a literal.",
    ja: "case の値が、リテラルではなく式です。",
  }),
  explanation: () => ({
    en: "A case value may have a sign, and no other operator. For several values, write one `case` after another.",
    ja: "case の値に付けられる演算子は符号だけです。複数の値を扱うには、`case` を続けて書きます。",
  }),
  supersedes: ["unary-on-string", "invalid-operand-type", "undocumented-construct"],
  messages: () => ({
    expression: {
      en: [
        'The expression "{{text}}" cannot be a case value.',
        'Write one literal, and a "case" of its own for each value.',
      ],
      ja: ["式「{{text}}」は case の値に使えません。", "値ごとに case を分け、リテラルを 1 つずつ書いてください。"],
    },
  }),
  examples: () => ({ bad: switchWith("case 2 + 3"), good: switchWith("case 5") }),
  check({ analysis, source, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "expression") report(value, "expression", { text: source.slice(value) });
    }
  },
});
