import { callsAny } from "../../analysis/arguments";
import { arrivingTexts } from "../../analysis/arriving-texts";
import { mayBeSwitchedOff } from "../../analysis/guards";
import { flowOf, type Situation } from "../../analysis/paths/flow";
import type { ApiFunction } from "../../language/functions";
import { main } from "../examples";
import { stepsOf } from "../flow/steps";
import { defineRule } from "../rule";

const FOR_DEBUGGING = /\b(debug|dbg)\b|デバッグ|^(test|テスト)$/i;

const waitsForAnswer = ({ traits }: ApiFunction): boolean => traits.waits === "answer";
const needsWindow = ({ behaviour }: Situation): boolean =>
  behaviour?.traits.operates === true && behaviour.needsActiveWindow;
const focusesAgain = ({ behaviour }: Situation): boolean => behaviour?.traits.activatesWindow === true;

export const blockingMessageBox = defineRule({
  name: "blocking-message-box",
  level: "warning",
  summary: () => ({
    en: "A message box stops the script in the middle of its work.",
    ja: "処理の途中のメッセージボックスで、スクリプトが止まります。",
  }),
  explanation: () => ({
    en: "A message box waits until someone answers, and on an unattended PC nobody does. A script may inform or ask the PC's user on purpose. So the rule reports only a box that says it is for debugging, and one whose answer is not used and that stands between focusing a window and operating it.",
    ja: "メッセージボックスは応答があるまで待ち続けますが、無人の PC では誰も応答しません。ユーザーへの通知や確認に使う場合もあるため、指摘するのは次の 2 つだけです。1 つは、デバッグ用と書かれたものです。もう 1 つは、ウィンドウへのフォーカス設定と操作の間にあり、応答を使っていないものです。",
  }),
  messages: () => ({
    debugging: {
      en: [
        "If nobody is at the PC, this message box for debugging stops the script until JP1 ends it.",
        "Remove it, or use AIT_LogMessage.",
      ],
      ja: [
        "無人の PC では、このデバッグ用のメッセージボックスでスクリプトが止まったままになります。",
        "削除するか、AIT_LogMessage を使ってください。",
      ],
    },
    between: {
      en: [
        "If nobody is at the PC, this message box stops the script; if someone answers it, the window may have lost the focus.",
        "Remove it, or use AIT_LogMessage.",
      ],
      ja: [
        "無人の PC では、このメッセージボックスでスクリプトが止まります。応答の後も、フォーカスを元のウィンドウに戻していません。",
        "削除するか、AIT_LogMessage を使ってください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_MessageBox("Got this far", "debug");'),
    good: main('AIT_LogMessage("Got this far");'),
  }),
  check({ analysis, report }) {
    if (!callsAny(analysis, waitsForAnswer)) return;
    const flow = analysis.derive(flowOf);
    const debugging = new Set(
      arrivingTexts(analysis, ["notice"], (text) => FOR_DEBUGGING.test(text)).map(({ call }) => call),
    );
    const operations = flow.followedBy(needsWindow, focusesAgain);
    for (const { call, api } of analysis.calls) {
      if (!api || !waitsForAnswer(api)) continue;
      const operation = flow.isResultUsed(call) ? undefined : operations.get(call);
      if (debugging.has(call) && !mayBeSwitchedOff(analysis, call)) report(call, "debugging");
      else if (operation?.focus.kind === "focused") report(call, "between", {}, { steps: stepsOf([operation]) });
    }
  },
});
