import { relatedPlaces } from "../../messages/related-places";
import { defineRule } from "../rule";
import { switchWith } from "./examples";

export const duplicateDefault = defineRule({
  name: "duplicate-default",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A switch has more than one default.",
    ja: "1 つの switch 文に default が複数あります。",
  }),
  explanation: () => ({
    en: "`default` takes every value that no case matches, so there can be only one.",
    ja: "`default` は、どの case にも一致しない値をすべて受け持ちます。そのため 1 つしか書けません。",
  }),
  messages: () => ({
    repeated: {
      en: ['This switch already has a "default".', "Merge the two into one."],
      ja: ["この switch 文には、すでに default があります。", "2 つを 1 つにまとめてください。"],
    },
  }),
  examples: () => ({ bad: switchWith("case 5", "default", "default"), good: switchWith("case 5", "default") }),
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      const [first, ...extras] = statement.cases.filter(({ value }) => value === undefined);
      if (first === undefined) continue;
      for (const extra of extras)
        report(extra, "repeated", {}, { related: [{ at: first, message: relatedPlaces.firstDefault() }] });
    }
  },
});
