import { VENDOR_LIMITS } from "../../language/limits";
import { defineRule } from "../rule";
import { excessJumps } from "./jumps";

export const tooManyBreaks = defineRule({
  name: "too-many-breaks",
  level: "error",
  vendor: true,
  summary: () => ({
    en: `A loop has more than ${VENDOR_LIMITS.jumpsInLoop} break statements.`,
    ja: `1 つのループの break 文が ${VENDOR_LIMITS.jumpsInLoop} 個を超えています。`,
  }),
  explanation: () => ({
    en: "A `break` counts for the innermost loop or switch around it (inferred).",
    ja: "`break` は、それを囲む最も内側のループや switch 文の分として数えます（推定）。",
  }),
  messages: () => ({
    limit: {
      en: ['This "{{loop}}" loop has more than {{limit}} "break" statements.', 'Merge conditions, or use "goto".'],
      ja: [
        "この {{loop}} ループの break 文は {{limit}} 個を超えています。",
        "条件をまとめるか、goto 文を使ってください。",
      ],
    },
  }),
  check({ analysis, report }) {
    for (const { jump, loop } of excessJumps(analysis, "break"))
      report(jump, "limit", { loop: loop.keyword, limit: VENDOR_LIMITS.jumpsInLoop });
  },
});
