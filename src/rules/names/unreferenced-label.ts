import { labelFor } from "../../analysis/outline";
import { labelsMeant } from "../../analysis/spelling";
import { RESERVED_WORDS } from "../../language/keywords";
import type { Label } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";
import { INSTALL, SOUND_JUMP } from "./examples";

export const unreferencedLabel = defineRule({
  name: "unreferenced-label",
  level: "warning",
  vendor: true,
  summary: () => ({
    en: "No goto leads to a label.",
    ja: "どの goto 文からも参照されないラベルがあります。",
  }),
  explanation: () => ({
    en: "The label is left over, or the `goto` that should use it is missing.",
    ja: "ラベルの消し忘れか、そこへ移る `goto` の書き忘れです。",
  }),
  messages: () => ({
    unused: {
      en: [
        'No "goto" leads to the label "{{name}}".',
        'Check whether a "goto" is missing or names another label. If not, remove the label.',
      ],
      ja: [
        "ラベル「{{name}}」へ移る goto 文がありません。",
        "goto 文の書き忘れや飛び先の誤りを確認し、問題がなければラベルを削除してください。",
      ],
    },
  }),
  examples: () => ({ bad: main(INSTALL, "Finished:"), good: SOUND_JUMP }),
  check({ analysis, report }) {
    const { script, outline, labels, macroNames, strayNames } = analysis;
    if (script.truncated || labels.size === 0) return;
    const reached = new Set<Label | undefined>();
    // A label that is named in some wrong way has its finding already.
    const misused = new Set([
      ...[...macroNames, ...strayNames].map(({ key }) => key),
      ...Array.from(analysis.derive(labelsMeant).values(), (name) => name?.toLowerCase()),
    ]);
    for (const place of outline.statements.Goto) {
      const target = labelFor(labels, place);
      if (target) reached.add(target.statement);
      else misused.add(place.statement.label.key);
    }
    for (const { statement } of [...labels.values()].flat()) {
      const { key, text } = statement.name;
      if (!reached.has(statement) && !misused.has(key) && !RESERVED_WORDS.has(key) && !script.obscuredNames.has(key))
        report(statement.name, "unused", { name: text });
    }
  },
});
