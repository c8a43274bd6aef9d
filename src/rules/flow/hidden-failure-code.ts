import { flowOf } from "../../analysis/paths/flow";
import { knownOf } from "../../analysis/paths/possible";
import { codeAt, latestWrite, resultPosts, slotOfCode } from "../../analysis/paths/posts";
import { stepMessages } from "../../messages/flow";
import type { Span } from "../../source/source-text";
import { main, postResult } from "../examples";
import { defineRule } from "../rule";

export const hiddenFailureCode = defineRule({
  name: "hidden-failure-code",
  level: "warning",
  summary: () => ({
    en: "A failure is reported with a code whose low byte is 0.",
    ja: "下位バイトが 0 のコードで失敗を通知します。",
  }),
  explanation: () => ({
    en: "JP1 shows two hexadecimal digits of the return code, so a multiple of 256 looks like a success (inferred). In ERROR, `error-reports-success` reports this.",
    ja: "JP1 が表示するのはリターンコードの 16 進数 2 桁だけです。そのため、256 の倍数は成功と同じ表示になります（推定）。ERROR セクションでは `error-reports-success` が指摘します。",
  }),
  messages: () => ({
    lowByte: {
      en: ["JP1 shows the code {{code}} as 00, like a success.", "Use -1, or a code from 1 to 255."],
      ja: ["JP1 はコード {{code}} を成功と同じ 00 と表示します。", "-1 か、1 から 255 までのコードを使ってください。"],
    },
  }),
  examples: () => ({ bad: main(postResult(256)), good: main(postResult(255)) }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const reported = new Set<Span>();
    for (const { code: argument, situations, operation } of analysis.derive(resultPosts)) {
      for (const post of operation.section.name === "MAIN" ? situations : []) {
        const code = knownOf(codeAt(post));
        if (typeof code !== "number" || code === 0 || code % 256 !== 0) continue;
        const slot = slotOfCode(flow, argument);
        const at = (post.isExact ? latestWrite(post, slot)?.at : undefined) ?? argument;
        if (reported.has(at)) continue;
        reported.add(at);
        report(
          at,
          "lowByte",
          { code },
          { steps: at === argument ? [] : [{ at: argument, message: stepMessages.posts({ code }) }] },
        );
      }
    }
  },
});
