import { relatedPlaces } from "../../messages/related-places";
import { SECTION_NAMES } from "../../syntax/tree";
import { define, main, postResult } from "../examples";
import { defineRule } from "../rule";
import { hasUsualSections } from "./usual-sections";

export const sectionOrder = defineRule({
  name: "section-order",
  level: "error",
  summary: () => ({
    en: "The sections are out of order.",
    ja: "セクションの順序が正しくありません。",
  }),
  explanation: () => ({
    en: "The manual fixes the order: PACKAGE_INFO, DEFINE, MAIN, ERROR.",
    ja: "順序はマニュアルで決められています。PACKAGE_INFO、DEFINE、MAIN、ERROR の順です。",
  }),
  messages: () => ({
    order: {
      en: ["{{name}} must come before {{other}}.", "Put the sections in the order PACKAGE_INFO, DEFINE, MAIN, ERROR."],
      ja: [
        "{{name}} は {{other}} より前に置く必要があります。",
        "PACKAGE_INFO、DEFINE、MAIN、ERROR の順に並べてください。",
      ],
    },
  }),
  examples: () => ({ bad: main(postResult(0)) + define(), good: define() + main(postResult(0)) }),
  check({ analysis, report }) {
    if (hasUsualSections(analysis.script)) return;
    const firsts = SECTION_NAMES.map((name) => analysis.section(name)).filter((section) => section !== undefined);
    for (const [rank, section] of firsts.entries()) {
      const other = firsts.slice(rank + 1).find(({ start }) => start < section.start);
      if (other === undefined) continue;
      const related = [{ at: other, message: relatedPlaces.section({ name: other.name }) }];
      report(section, "order", { name: section.name, other: other.name }, { related });
      return;
    }
  },
});
