import { main } from "../examples";
import { defineRule } from "../rule";
import { labelAt } from "./declared-names";
import { INSTALL, skipIfInstalled, SOUND_JUMP } from "./examples";

export const duplicateLabel = defineRule({
  name: "duplicate-label",
  level: "error",
  summary: () => ({
    en: "A section has two labels of one name.",
    ja: "1 つのセクションに同じ名前のラベルが 2 つあります。",
  }),
  explanation: () => ({
    en: "A `goto` could mean either. That the vendor's tool refuses this is inferred.",
    ja: "`goto` の行き先が決まりません。ベンダーのツールでエラーになるという点は推定です。",
  }),
  messages: () => ({
    repeated: {
      en: ['The label "{{name}}" is already on line {{line}}.', "Rename one of them."],
      ja: ["ラベル「{{name}}」は {{line}} 行目にすでにあります。", "どちらかの名前を変えてください。"],
    },
  }),
  examples: () => ({ bad: main(...skipIfInstalled("Finished"), "Finished:", INSTALL, "Finished:"), good: SOUND_JUMP }),
  check({ analysis: { outline, labels }, source, report }) {
    for (const { statement, section } of outline.statements.Label) {
      const first = labels.get(statement.name.key)?.find((label) => label.section === section)?.statement ?? statement;
      if (first !== statement)
        report(
          statement.name,
          "repeated",
          { name: statement.name.text, line: source.positionAt(first.start).line },
          labelAt(first.name),
        );
    }
  },
});
