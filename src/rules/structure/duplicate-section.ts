import { relatedPlaces } from "../../messages/related-places";
import { define } from "../examples";
import { defineRule } from "../rule";
import { hasUsualSections } from "./usual-sections";

export const duplicateSection = defineRule({
  name: "duplicate-section",
  level: "error",
  summary: () => ({
    en: "A section appears twice.",
    ja: "同じセクションが 2 つあります。",
  }),
  explanation: () => ({
    en: "A script has exactly one of each section.",
    ja: "スクリプトには、各セクションを 1 つずつ書きます。",
  }),
  messages: () => ({
    repeated: {
      en: ["This is a second {{name}} section.", "Merge the two into one."],
      ja: ["これは 2 つ目の {{name}} セクションです。", "2 つを 1 つにまとめてください。"],
    },
  }),
  examples: () => ({
    bad: define("integer tries;") + define("integer limit;"),
    good: define("integer tries;", "integer limit;"),
  }),
  check({ analysis, report }) {
    if (hasUsualSections(analysis.script)) return;
    for (const section of analysis.script.sections) {
      const { name } = section;
      const first = analysis.section(name) ?? section;
      if (first !== section)
        report(section, "repeated", { name }, { related: [{ at: first, message: relatedPlaces.section({ name }) }] });
    }
  },
});
