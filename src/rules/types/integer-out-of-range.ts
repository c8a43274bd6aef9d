import { INTEGER_MAX, INTEGER_MIN } from "../../language/types";
import { define } from "../examples";
import { defineRule } from "../rule";

export const integerOutOfRange = defineRule({
  name: "integer-out-of-range",
  level: "error",
  vendor: true,
  summary: () => ({ en: "An integer does not fit in 32 bits.", ja: "整数が 32 ビットの範囲を超えています。" }),
  explanation: () => ({
    en: `An integer runs from ${INTEGER_MIN} to ${INTEGER_MAX}. Keep a long serial number in a string.`,
    ja: `integer 型の範囲は ${INTEGER_MIN} 以上 ${INTEGER_MAX} 以下です。長いシリアル番号は文字列で保持してください。`,
  }),
  messages: () => ({
    range: {
      en: ["{{text}} is out of range for an integer.", "Use a value from {{least}} to {{most}}, or a string."],
      ja: ["{{text}} は integer 型の範囲外です。", "{{least}} 以上 {{most}} 以下の値か、文字列を使ってください。"],
    },
  }),
  examples: () => ({
    bad: define("integer licenceKey = 471108152026;"),
    good: define('string licenceKey = "471108152026";'),
  }),
  check({ analysis, source, report }) {
    for (const literal of analysis.outOfRange.filter(({ type }) => type === "integer"))
      report(literal, "range", { text: source.slice(literal), least: INTEGER_MIN, most: INTEGER_MAX });
  },
});
