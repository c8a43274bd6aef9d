import { main } from "../examples";
import { defineRule } from "../rule";
import { labelAt } from "./declared-names";
import { INSTALL, SOUND_JUMP } from "./examples";

export const labelInExpression = defineRule({
  name: "label-in-expression",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A label is used as a value.",
    ja: "ラベルを値として使っています。",
  }),
  explanation: () => ({
    en: "A label marks a place, and only `goto` can name it.",
    ja: "ラベルは位置の目印です。指定できるのは `goto` だけです。",
  }),
  messages: () => ({
    label: {
      en: ['"{{name}}" is a label, and has no value.', 'Use a variable, or write "goto {{name}};" to go there.'],
      ja: [
        "「{{name}}」はラベルのため、値を持ちません。",
        "変数を使ってください。その位置へ移るには「goto {{name}};」と書いてください。",
      ],
    },
  }),
  examples: () => ({ bad: main("if (Finished)", `    ${INSTALL}`, "endif;", "Finished:"), good: SOUND_JUMP }),
  check({ analysis, report }) {
    for (const name of analysis.strayNames) {
      const label = analysis.referentOf(name).kind === "label" ? analysis.labels.get(name.key)?.[0] : undefined;
      if (label) report(name, "label", { name: name.text }, labelAt(label.statement.name));
    }
  },
});
