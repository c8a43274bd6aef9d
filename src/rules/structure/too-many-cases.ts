import { VENDOR_LIMITS } from "../../language/limits";
import { defineRule } from "../rule";

export const tooManyCases = defineRule({
  name: "too-many-cases",
  level: "error",
  vendor: true,
  summary: () => ({
    en: `A switch has more than ${VENDOR_LIMITS.cases} cases.`,
    ja: `switch 文の case が ${VENDOR_LIMITS.cases} 個を超えています。`,
  }),
  explanation: () => ({
    en: "`default` is not counted (inferred).",
    ja: "`default` は数えません（推定）。",
  }),
  messages: () => ({
    limit: {
      en: ["This switch has more than {{limit}} cases.", 'Move some of them into a second switch under "default".'],
      ja: [
        "この switch 文の case は {{limit}} 個を超えています。",
        "default の下に別の switch 文を置き、一部をそこへ移してください。",
      ],
    },
  }),
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.cases;
    for (const { statement } of analysis.outline.statements.Switch) {
      const excess = statement.cases.filter(({ value }) => value !== undefined)[limit];
      if (excess) report(excess, "limit", { limit });
    }
  },
});
