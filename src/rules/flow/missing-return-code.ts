import type { Analysis } from "../../analysis/analysis";
import { flowOf, type Situation } from "../../analysis/paths/flow";
import { latest, resultPosts } from "../../analysis/paths/posts";
import { messageIn, POST } from "../../analysis/paths/results";
import { QUIT_MESSAGES } from "../../language/products";
import type { Section } from "../../syntax/tree";
import { main, postResult } from "../examples";
import { defineRule } from "../rule";
import { stepsOf } from "./steps";

const isSilent = ({ posted }: Situation): boolean => posted === "nothing";

/** The last thing that could have gone another way, apart from the test of the message. */
const decides = ({ outcome, behaviour }: Situation): boolean => outcome !== undefined && behaviour !== undefined;

/** Under `if (message == 0)`, the post is there and reports nothing. */
function meansToPost(analysis: Analysis, section: Section): boolean {
  const flow = analysis.derive(flowOf);
  const hasMessage = (post: Situation): boolean => messageIn(post.arguments[POST.message]) === "quit";
  return (
    analysis.derive(resultPosts).some((post) => post.operation.section === section) ||
    flow.byKind.post.some((post) => post.section === section && flow.situationsIn(post).some(hasMessage))
  );
}

const example = (...otherwise: string[]): string =>
  main("if (AIT_Exec(InstallerName, SW_SHOWNORMAL))", `    ${postResult(0)}`, ...otherwise, "endif;");

export const missingReturnCode = defineRule({
  name: "missing-return-code",
  level: "warning",
  summary: () => ({
    en: "MAIN or ERROR can end without reporting a result.",
    ja: "MAIN または ERROR が結果を通知せずに終了する場合があります。",
  }),
  explanation: () => ({
    en: "JP1 learns the result from a window message: register `ITM_REC_QUIT` (IT Desktop Management 2) or `DMP_REC_QUIT` (Software Distribution), and post it to `HWND_BROADCAST` with the return code. The manual shows this for ERROR; that MAIN does the same is inferred. A path on which the message could not be registered is not reported. That `AIT_Exit` ends the script is model-recalled.",
    ja: "JP1 はウィンドウメッセージで結果を受け取ります。`ITM_REC_QUIT`（IT Desktop Management 2）または `DMP_REC_QUIT`（NETM/DM）を登録します。そのメッセージをリターンコードとともに `HWND_BROADCAST` へ送ります。マニュアルの例は ERROR のもので、MAIN も同様というのは推定です。メッセージの登録に失敗した経路は指摘しません。`AIT_Exit` の動作は言語モデルの記憶に基づく情報です。",
  }),
  messages: () => ({
    none: {
      en: [
        "{{section}} never reports a result, so JP1 cannot tell how the installation went.",
        "Post {{message:or}} with the return code, using AIT_RegisterWindowMessage and AIT_PostMessage.",
      ],
      ja: [
        "{{section}} が結果を通知しないため、JP1 はインストールの成否を判断できません。",
        "AIT_RegisterWindowMessage と AIT_PostMessage を使い、{{message:or}} でリターンコードを通知してください。",
      ],
    },
    path: {
      en: [
        "{{section}} can get here without having reported a result.",
        "Post {{message:or}} on every path, ideally in one place at the end.",
      ],
      ja: [
        "{{section}} は結果を通知しないまま、ここに到達する場合があります。",
        "すべての経路で {{message:or}} を通知してください。末尾の 1 か所にまとめると確実です。",
      ],
    },
  }),
  examples: () => ({ bad: example(), good: example("else", `    ${postResult(-1)}`) }),
  check({ analysis, settings, report }) {
    const flow = analysis.derive(flowOf);
    const silent = flow.ends.filter(isSilent);
    if (silent.length === 0) return;
    const message = settings.product
      ? [QUIT_MESSAGES[settings.product]]
      : [QUIT_MESSAGES.itdm2, QUIT_MESSAGES["software-distribution"]];
    const reported = new Set<unknown>();
    for (const operation of new Set(silent.map((end) => end.operation))) {
      const { section } = operation;
      const end = flow.witness(flow.situationsIn(operation), isSilent);
      if (!end || reported.has(section)) continue;
      const data = { section: section.name, message };
      if (meansToPost(analysis, section)) {
        const cause = latest(end, decides) ?? latest(end, ({ outcome }) => outcome !== undefined);
        report(end.call ?? section.close, "path", data, { steps: end.isExact ? stepsOf([cause]) : [] });
      } else {
        reported.add(section);
        report(section, "none", data);
      }
    }
  },
});
