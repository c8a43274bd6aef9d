import { inexactAssignments } from "../../analysis/conversions";
import { define } from "../examples";
import { defineRule } from "../rule";

export const lossyConversion = defineRule({
  name: "lossy-conversion",
  level: "warning",
  vendor: true,
  summary: () => ({ en: "An assignment loses part of its value.", ja: "代入によって値の一部が失われます。" }),
  explanation: () => ({
    en: "A float loses its fraction in an integer, and a bool keeps only whether a number is zero.",
    ja: "float 型の値を integer 型の変数に代入すると、小数部が失われます。bool 型の変数には、0 かどうかだけが残ります。",
  }),
  messages: () => ({
    integer: {
      en: [
        '"{{name}}" is an integer, so the fraction of this float is lost.',
        'Declare "{{name}}" as a float, or assign an integer.',
      ],
      ja: [
        "「{{name}}」は integer 型のため、この値の小数部が失われます。",
        "「{{name}}」を float 型で宣言するか、整数を代入してください。",
      ],
    },
    bool: {
      en: [
        '"{{name}}" is a bool, so every number but 0 becomes true.',
        'Assign true, false or a comparison such as "… > 0".',
      ],
      ja: [
        "「{{name}}」は bool 型のため、0 以外の数値がすべて true になります。",
        "true、false、または「… > 0」のような比較式を代入してください。",
      ],
    },
  }),
  examples: () => ({ bad: define("integer pause = 0.5;"), good: define("float pause = 0.5;") }),
  check({ analysis, report }) {
    for (const { at, name, to, conversion } of analysis.derive(inexactAssignments)) {
      if (conversion === "lossy") report(at, to === "bool" ? "bool" : "integer", { name });
    }
  },
});
