import { undeclaredNames } from "../../analysis/undeclared-names";
import { define, main } from "../examples";
import { defineRule } from "../rule";

export const unreferencedVariable = defineRule({
  name: "unreferenced-variable",
  level: "warning",
  vendor: true,
  summary: () => ({
    en: "A variable or constant is declared but never used.",
    ja: "宣言した変数や定数を使っていません。",
  }),
  explanation: () => ({
    en: "It is left over, or another name was typed in its place. One assignment counts as a use.",
    ja: "宣言の消し忘れか、名前の書き間違いが考えられます。代入が 1 回でもあれば、使っているとみなします。",
  }),
  messages: () => ({
    unused: {
      en: ['"{{name}}" is never used.', "Remove its declaration, or use it."],
      ja: ["「{{name}}」は一度も使われていません。", "宣言を削除するか、この名前を使ってください。"],
    },
  }),
  examples: () => ({
    bad: define("float pause = 0.5;") + main("AIT_Sleep(0.5);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);"),
  }),
  check({ analysis, report }) {
    const { script, variables, labels } = analysis;
    if (script.truncated) return;
    const misspelled = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    for (const [key, { declaration, uses }] of variables) {
      if (!declaration || uses.length > 0 || script.obscuredNames.has(key) || misspelled.has(key) || labels.has(key))
        continue;
      report(declaration.name, "unused", { name: declaration.name.text });
    }
  },
});
