import { VENDOR_LIMITS } from "../../language/limits";
import { defineRule } from "../rule";

export const nestingTooDeep = defineRule({
  name: "nesting-too-deep",
  level: "error",
  vendor: true,
  code: "AITCE-0005",
  summary: () => ({
    en: `Blocks are nested more than ${VENDOR_LIMITS.nesting} deep.`,
    ja: `ブロックの入れ子が ${VENDOR_LIMITS.nesting} 段を超えています。`,
  }),
  explanation: () => ({
    en: "The manual names `if`, `do`, `while` and `switch`; that `for` counts too is inferred. Each `else if` is a level.",
    ja: "マニュアルに挙げられているのは `if`、`do`、`while`、`switch` です。`for` も数えるという点は推定です。`else if` は 1 つごとに 1 段と数えます。",
  }),
  messages: () => ({
    limit: {
      en: [
        "This block is inside {{limit}} others, which is more than AIT allows.",
        'Nest less deeply, for example with "switch" in place of "else if".',
      ],
      ja: [
        "このブロックは {{limit}} 段のブロックの内側にあり、AIT の上限を超えています。",
        "else if の代わりに switch 文を使うなどして、入れ子を浅くしてください。",
      ],
    },
  }),
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.nesting;
    const { If, Loop, Switch } = analysis.outline.statements;
    if (If.length + Loop.length + Switch.length <= limit) return;
    for (const blocks of [If, Loop, Switch]) {
      for (const { statement, depth } of blocks) if (depth === limit) report(statement, "limit", { limit });
    }
  },
});
