import { labelsMeant } from "../../analysis/spelling";
import { main } from "../examples";
import { defineRule, suggestName } from "../rule";
import { INSTALL, skipIfInstalled, SOUND_JUMP } from "./examples";

export const undefinedLabel = defineRule({
  name: "undefined-label",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A goto names a label that does not exist.",
    ja: "goto 文が、存在しないラベルを指定しています。",
  }),
  explanation: () => ({
    en: "A label is a name and a colon. It may be the last thing in its section. A missing one is reported once.",
    ja: "ラベルは名前とコロンで書きます。セクションの末尾にも置けます。存在しないラベルは、名前ごとに 1 回だけ指摘します。",
  }),
  messages: () => ({
    undefined: {
      en: ['There is no label "{{name}}".', 'Write "{{name}}:" where the script should go on, or correct the name.'],
      ja: ["ラベル「{{name}}」がありません。", "処理を続ける位置に「{{name}}:」を書くか、名前を修正してください。"],
    },
    section: {
      en: [
        '"goto" cannot enter the ERROR section, which runs only after a run-time error.',
        "Go to a label in MAIN that reports the failure.",
      ],
      ja: [
        "goto 文で ERROR セクションには移れません。このセクションが動くのは、実行時エラーの後だけです。",
        "MAIN セクションにラベルを置き、そこで失敗を通知してください。",
      ],
    },
  }),
  examples: () => ({ bad: main(...skipIfInstalled("Finished"), INSTALL), good: SOUND_JUMP }),
  check({ analysis, report }) {
    const { script, outline, labels } = analysis;
    const reported = new Set<string>();
    for (const { label } of script.truncated ? [] : outline.statements.Goto.map(({ statement }) => statement)) {
      if (labels.has(label.key) || script.obscuredNames.has(label.key) || reported.has(label.key)) continue;
      reported.add(label.key);
      const meant = analysis.derive(labelsMeant).get(label.key);
      if (label.key === "error") report(label, "section");
      else report(label, "undefined", { name: label.text }, suggestName(label, meant));
    }
  },
});
