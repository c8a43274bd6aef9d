import { FLOAT_MAX, FLOAT_MIN } from "../../language/types";
import { define } from "../examples";
import { defineRule } from "../rule";

export const floatOutOfRange = defineRule({
  name: "float-out-of-range",
  level: "error",
  vendor: true,
  summary: () => ({ en: "A float does not fit in 32 bits.", ja: "実数が 32 ビットの範囲を超えています。" }),
  explanation: () => ({
    en: `A float is 0.0, or has a magnitude from ${FLOAT_MIN} to ${FLOAT_MAX}.`,
    ja: `float 型の値は、0.0 か、絶対値が ${FLOAT_MIN} 以上 ${FLOAT_MAX} 以下の数です。`,
  }),
  messages: () => ({
    range: {
      en: ["{{text}} is out of range for a float.", "Use 0.0, or a magnitude from {{least}} to {{most}}."],
      ja: ["{{text}} は float 型の範囲外です。", "0.0 か、絶対値が {{least}} 以上 {{most}} 以下の値を使ってください。"],
    },
  }),
  examples: () => ({ bad: define("float forever = 1e99;"), good: define("float oneHour = 3600.0;") }),
  check({ analysis, source, report }) {
    for (const literal of analysis.outOfRange.filter(({ type }) => type === "float"))
      report(literal, "range", { text: source.slice(literal), least: FLOAT_MIN, most: FLOAT_MAX });
  },
});
