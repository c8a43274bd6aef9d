import { VENDOR_LIMITS } from "../../language/limits";
import { defineRule } from "../rule";
import { excessJumps } from "./jumps";

export const tooManyContinues = defineRule({
  name: "too-many-continues",
  level: "error",
  vendor: true,
  summary: () => ({
    en: `A loop has more than ${VENDOR_LIMITS.jumpsInLoop} continue statements.`,
    ja: `1 つのループの continue 文が ${VENDOR_LIMITS.jumpsInLoop} 個を超えています。`,
  }),
  explanation: () => ({
    en: "A `continue` counts for the innermost loop around it (inferred).",
    ja: "`continue` は、それを囲む最も内側のループの分として数えます（推定）。",
  }),
  messages: () => ({
    limit: {
      en: ['This "{{loop}}" loop has more than {{limit}} "continue" statements.', 'Merge conditions, or use "goto".'],
      ja: [
        "この {{loop}} ループの continue 文は {{limit}} 個を超えています。",
        "条件をまとめるか、goto 文を使ってください。",
      ],
    },
  }),
  check({ analysis, report }) {
    for (const { jump, loop } of excessJumps(analysis, "continue"))
      report(jump, "limit", { loop: loop.keyword, limit: VENDOR_LIMITS.jumpsInLoop });
  },
});
