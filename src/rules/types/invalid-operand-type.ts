import type { Analysis } from "../../analysis/analysis";
import type { Binary } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule } from "../rule";
import { operandsWith } from "./operands";

const PROBLEM = {
  en: '"{{operator}}" does not apply to {{left}} and {{right}}.',
  ja: "「{{operator}}」は {{left}}と {{right}}の演算に使えません。",
} as const;

function remedyFor(analysis: Analysis, { operator, left, right }: Binary): "join" | "bits" | "integers" | "numbers" {
  if (operator === "&" && [left, right].some((side) => analysis.typeOf(side) === "string")) return "join";
  if (operator === "&" || operator === "|") return "bits";
  return operator === "%" ? "integers" : "numbers";
}

export const invalidOperandType = defineRule({
  name: "invalid-operand-type",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "An operator does not apply to the type of its operand.",
    ja: "演算子に使えない型の値を渡しています。",
  }),
  explanation: () => ({
    en: "`-`, `*` and `/` need numbers, and `%` integers. `&` and `|` need an integer on at least one side.",
    ja: "`-`、`*`、`/` には数値が必要です。`%` には整数が必要です。`&` と `|` は、少なくとも片方を整数にします。",
  }),
  messages: () => ({
    join: {
      en: [PROBLEM.en, 'To join strings, write "+".'],
      ja: [PROBLEM.ja, "文字列を連結するには「+」と書いてください。"],
    },
    bits: {
      en: [PROBLEM.en, 'Use integers, or "{{operator}}{{operator}}" to join two conditions.'],
      ja: [PROBLEM.ja, "整数を使ってください。条件をつなぐ場合は「{{operator}}{{operator}}」と書いてください。"],
    },
    integers: { en: [PROBLEM.en, "Use integers on both sides."], ja: [PROBLEM.ja, "両辺を整数にしてください。"] },
    numbers: { en: [PROBLEM.en, "Use numbers on both sides."], ja: [PROBLEM.ja, "両辺を数値にしてください。"] },
    sign: {
      en: ['The sign "{{operator}}" does not apply to a string.', "Remove it."],
      ja: ["符号「{{operator}}」は文字列に付けられません。", "符号を削除してください。"],
    },
  }),
  examples: () => ({
    bad: define("float waited = 7.5;") + main("waited = waited % 2;"),
    good: define("integer waited = 7;") + main("waited = waited % 2;"),
  }),
  check({ analysis, report }) {
    for (const { binary, operands } of operandsWith(analysis, "invalid-type"))
      report(binary, remedyFor(analysis, binary), operands);
    for (const unary of analysis.outline.expressions.Unary) {
      const { operator, operand } = unary;
      if (operator !== "!" && analysis.typeOf(operand) === "string" && withoutParentheses(operand).kind !== "Literal")
        report(unary, "sign", { operator });
    }
  },
});
