import { define, main } from "../examples";
import { defineRule } from "../rule";
import { declaredAt } from "./declared-names";

export const constAssignment = defineRule({
  name: "const-assignment",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A constant is given a new value.",
    ja: "定数に新しい値を代入しています。",
  }),
  explanation: () => ({
    en: "A name declared with `const`, like a macro, keeps its value for the whole script.",
    ja: "`const` を付けて宣言した名前は、マクロと同じく、スクリプトの最後まで値が変わりません。",
  }),
  supersedes: ["assignment-type", "lossy-conversion", "assignment-in-condition"],
  messages: () => ({
    constant: {
      en: [
        '"{{name}}" is a constant, and cannot be changed.',
        'Remove "const" from its declaration, or use another variable.',
      ],
      ja: ["「{{name}}」は定数のため、変更できません。", "宣言から const を外すか、別の変数を使ってください。"],
    },
    macro: {
      en: ['"{{name}}" is a macro, and cannot be changed.', "Declare a variable of your own in DEFINE."],
      ja: ["「{{name}}」はマクロのため、変更できません。", "DEFINE セクションで独自の変数を宣言してください。"],
    },
  }),
  examples: () => ({
    bad: define("const integer LIMIT = 60;") + main("LIMIT = 120;"),
    good: define("integer limit = 60;") + main("limit = 120;"),
  }),
  check({ analysis, report }) {
    for (const assignment of analysis.outline.expressions.Assignment) {
      const referent = analysis.referentOf(assignment.target);
      if (referent.kind === "macro") report(assignment, "macro", { name: assignment.target.text });
      else if (referent.kind === "variable" && referent.declaration?.constant)
        report(assignment, "constant", { name: assignment.target.text }, declaredAt(referent.declaration.name));
    }
  },
});
