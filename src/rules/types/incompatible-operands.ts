import { main } from "../examples";
import { defineRule } from "../rule";
import { operandsWith } from "./operands";

export const incompatibleOperands = defineRule({
  name: "incompatible-operands",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A string is compared with a number or a bool.",
    ja: "文字列を数値や bool 型の値と比較しています。",
  }),
  explanation: () => ({
    en: "Both sides of a comparison must be strings, or neither. The fields of PACKAGE_INFO are all strings.",
    ja: "比較の両辺は、どちらも文字列か、どちらも文字列以外である必要があります。PACKAGE_INFO の項目はすべて文字列です。",
  }),
  messages: () => ({
    incompatible: {
      en: ['"{{operator}}" cannot compare {{left}} with {{right}}.', "Make both sides strings, or both numbers."],
      ja: [
        "「{{operator}}」で {{left}}と {{right}}は比較できません。",
        "両辺を文字列か数値のどちらかにそろえてください。",
      ],
    },
  }),
  examples: () => ({
    bad: main("if (Version == 210)", "    AIT_Sleep(1.0);", "endif;"),
    good: main('if (Version == "0210")', "    AIT_Sleep(1.0);", "endif;"),
  }),
  check({ analysis, report }) {
    for (const { binary, operands } of operandsWith(analysis, "incompatible")) report(binary, "incompatible", operands);
  },
});
