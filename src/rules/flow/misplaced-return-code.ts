import { rangesIn } from "../../analysis/paths/evaluate";
import { knownOf, UNKNOWN } from "../../analysis/paths/possible";
import { flowOf } from "../../analysis/paths/flow";
import { resultPosts } from "../../analysis/paths/posts";
import { includes } from "../../analysis/paths/ranges";
import { messageIn, POST } from "../../analysis/paths/results";
import { main, postResult } from "../examples";
import { defineRule } from "../rule";

export const misplacedReturnCode = defineRule({
  name: "misplaced-return-code",
  level: "warning",
  summary: () => ({
    en: "The result is posted with its arguments in the wrong places.",
    ja: "結果を通知する引数の位置が誤っています。",
  }),
  explanation: () => ({
    en: "The manual's order is `HWND_BROADCAST`, the registered message, the return code, and 0. All four are integers, so the vendor's check accepts any order.",
    ja: "マニュアルでの順序は `HWND_BROADCAST`、登録したメッセージ、リターンコード、0 です。4 つとも整数のため、ベンダーの文法チェックでは順序の誤りを検出できません。",
  }),
  supersedes: ["false-success", "constant-result", "error-reports-success"],
  messages: () => ({
    last: {
      en: [
        "The code is the fourth argument here, but JP1 reads the third, and so always gets 0.",
        "Swap the last two arguments.",
      ],
      ja: [
        "コードが第 4 引数にありますが、JP1 は第 3 引数を読むため常に 0 を受け取ります。",
        "最後の 2 つの引数を入れ替えてください。",
      ],
    },
    message: {
      en: [
        "The registered message is not the second argument, so JP1 never gets the result.",
        "Write the arguments in this order: HWND_BROADCAST, the message, the code, 0.",
      ],
      ja: [
        "登録したメッセージが第 2 引数にないため、JP1 は結果を受け取れません。",
        "HWND_BROADCAST、メッセージ、コード、0 の順に指定してください。",
      ],
    },
    window: {
      en: [
        "The result is not sent to HWND_BROADCAST, so JP1 never gets it.",
        "Make HWND_BROADCAST the first argument.",
      ],
      ja: [
        "送信先が HWND_BROADCAST ではないため、JP1 は結果を受け取れません。",
        "第 1 引数を HWND_BROADCAST にしてください。",
      ],
    },
  }),
  examples: () => ({ bad: main(postResult(0).replace("0, 0", "0, 1")), good: main(postResult(1)) }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const broadcast = analysis.catalogue.macros.get("hwnd_broadcast")?.value ?? 0;
    for (const { call, code, operation } of analysis.derive(resultPosts)) {
      const paths = flow.situationsIn(operation).map((situation) => situation.arguments);
      const isQuit = paths.map((values) => values.findIndex((value) => messageIn(value) === "quit"));
      if (paths.length === 0 || isQuit.includes(-1)) continue;
      const spare = call.arguments[POST.spare];
      const goesAstray = paths.every(([window = UNKNOWN]) => {
        const isOneWindow = window.kind === "numbers" && window.source?.handle === "window";
        return isOneWindow || !includes(rangesIn(window), broadcast);
      });
      const hasSpare =
        paths.some((values) => knownOf(values[POST.spare] ?? UNKNOWN) !== 0) ||
        (spare && !flow.evaluator.survey.isFixed(spare));
      if (isQuit.every((index) => index !== POST.message)) report(call, "message");
      else if (goesAstray) report(call, "window");
      else if (spare && hasSpare && analysis.constantOf(code) === 0) report(call, "last");
    }
  },
});
