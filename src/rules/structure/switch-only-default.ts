import { defineRule } from "../rule";
import { switchWith } from "./examples";

export const switchOnlyDefault = defineRule({
  name: "switch-only-default",
  level: "warning",
  vendor: true,
  summary: () => ({
    en: "A switch has a default and no case.",
    ja: "switch 文に default だけがあり、case がありません。",
  }),
  explanation: () => ({
    en: "Such a switch always runs the same statements, so a case was probably lost.",
    ja: "このような switch 文は、常に同じ文を実行します。case の書き忘れが考えられます。",
  }),
  messages: () => ({
    only: {
      en: ['This switch has no "case", so its "default" always runs.', "Add a case, or remove the switch."],
      ja: [
        "この switch 文には case がないため、常に default が実行されます。",
        "case を追加するか、switch 文を削除してください。",
      ],
    },
  }),
  examples: () => ({ bad: switchWith("default"), good: switchWith("case 5", "default") }),
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      if (statement.cases.length > 0 && statement.cases.every(({ value }) => value === undefined))
        report(statement, "only");
    }
  },
});
