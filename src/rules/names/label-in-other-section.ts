import { labelFor } from "../../analysis/outline";
import { main, onError } from "../examples";
import { defineRule } from "../rule";
import { labelAt } from "./declared-names";
import { INSTALL, skipIfInstalled, SOUND_JUMP } from "./examples";

export const labelInOtherSection = defineRule({
  name: "label-in-other-section",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A goto names a label in another section.",
    ja: "goto 文が、別のセクションのラベルを指定しています。",
  }),
  explanation: () => ({
    en: "`goto` stays inside MAIN or inside ERROR. ERROR is entered only by a run-time error.",
    ja: "`goto` で移れるのは、同じセクションの中だけです。ERROR セクションに入るのは、実行時エラーが起きたときに限られます。",
  }),
  messages: () => ({
    elsewhere: {
      en: [
        'The label "{{name}}" is in {{other}}, and "goto" cannot leave {{section}}.',
        "Put the label and its statements in {{section}}.",
      ],
      ja: [
        "ラベル「{{name}}」は {{other}} セクションにあります。goto 文で {{section}} セクションの外には移れません。",
        "ラベルとその後の文を {{section}} セクションに移してください。",
      ],
    },
  }),
  examples: () => ({ bad: main(...skipIfInstalled("Finished"), INSTALL) + onError("Finished:"), good: SOUND_JUMP }),
  check({ analysis: { script, outline, labels }, report }) {
    for (const place of outline.statements.Goto) {
      const { label } = place.statement;
      const other = labels.get(label.key)?.[0];
      if (other === undefined || labelFor(labels, place) || script.obscuredNames.has(label.key)) continue;
      const data = { name: label.text, other: other.section.name, section: place.section.name };
      report(label, "elsewhere", data, labelAt(other.statement.name));
    }
  },
});
