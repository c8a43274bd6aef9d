import { inexactAssignments } from "../../analysis/conversions";
import { typeName } from "../../messages/types";
import { define } from "../examples";
import { defineRule } from "../rule";

export const assignmentType = defineRule({
  name: "assignment-type",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A string is assigned to a number or a bool.",
    ja: "数値や bool 型の変数に文字列を代入しています。",
  }),
  explanation: () => ({
    en: "AIT never turns a string into another type, even one that holds only digits.",
    ja: "数字だけの文字列であっても、AIT は文字列をほかの型に変換しません。",
  }),
  messages: () => ({
    string: {
      en: [
        '"{{name}}" is {{to}}, and cannot take a string.',
        'Assign {{to}}, without quotes, or declare "{{name}}" as a string.',
      ],
      ja: [
        "「{{name}}」は {{to}}のため、文字列を代入できません。",
        "引用符のない {{to}}の値を代入するか、「{{name}}」を string 型で宣言してください。",
      ],
    },
  }),
  examples: () => ({ bad: define('integer limit = "60";'), good: define("integer limit = 60;") }),
  check({ analysis, report }) {
    for (const { at, name, to, conversion } of analysis.derive(inexactAssignments)) {
      if (conversion === "invalid") report(at, "string", { name, to: typeName(to) });
    }
  },
});
