import { rangesIn } from "../../analysis/paths/evaluate";
import { flowOf, type Flow, type Situation } from "../../analysis/paths/flow";
import { knownOf } from "../../analysis/paths/possible";
import { codeAt, latestWrite, resultPosts, slotOfCode } from "../../analysis/paths/posts";
import { includes } from "../../analysis/paths/ranges";
import { startsInstaller } from "../../analysis/paths/waits";
import { firstWork } from "../../analysis/paths/work";
import { onError, postResult } from "../examples";
import { defineRule } from "../rule";
import { stepsOf } from "./steps";

/** A start of the installer at which a variable is 0. In a script with no installer, its first work stands for that. */
function workWithZero(flow: Flow, slot: number): Situation | undefined {
  const starts = flow.situationsInAll(flow.byKind.start).filter((start) => startsInstaller(flow, start));
  const first = starts.length > 0 ? undefined : firstWork(flow);
  const work = first ? flow.situationsIn(first) : starts;
  return work.find(({ isExact, store }) => isExact && knownOf(store.get(slot)) === 0);
}

export const errorReportsSuccess = defineRule({
  name: "error-reports-success",
  level: "warning",
  summary: () => ({ en: "ERROR reports the return code 0.", ja: "ERROR がリターンコード 0 を通知します。" }),
  explanation: () => ({
    en: "ERROR runs after a run-time error, and 0 tells JP1 that the installation succeeded. JP1 shows two hexadecimal digits of the code, so a multiple of 256 looks the same (inferred).",
    ja: "ERROR は実行時エラーの後に実行されますが、0 はインストールの成功を意味します。JP1 が表示するのは 16 進数 2 桁だけのため、256 の倍数も同じ表示になります（推定）。",
  }),
  messages: () => ({
    zero: {
      en: [
        "ERROR reports 0, so JP1 shows a failed installation as a success.",
        "Post -1, or another code that is not 0.",
      ],
      ja: [
        "ERROR が 0 を通知するため、失敗したインストールも JP1 では成功と表示されます。",
        "-1 など、0 以外のコードを通知してください。",
      ],
    },
    "low-byte": {
      en: ["ERROR reports {{code}}, which JP1 shows as 00, like a success.", "Post -1, or a code from 1 to 255."],
      ja: [
        "ERROR が通知する {{code}} は、JP1 では成功と同じ 00 と表示されます。",
        "-1 か、1 から 255 までのコードを通知してください。",
      ],
    },
    inherited: {
      en: [
        '"{{name}}" is 0 while MAIN does its work, so after an error there, ERROR reports a success.',
        'Set "{{name}}" to -1 at the start of ERROR.',
      ],
      ja: [
        "MAIN の処理中は「{{name}}」が 0 のため、その間のエラーを ERROR が成功として通知します。",
        "ERROR の先頭で「{{name}}」に -1 を設定してください。",
      ],
    },
  }),
  examples: () => ({ bad: onError(postResult(0)), good: onError(postResult(-1)) }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    for (const { code: argument, situations, operation } of analysis.derive(resultPosts)) {
      if (operation.section.name !== "ERROR") continue;
      const post = flow.witness(situations, (situation) => Number(knownOf(codeAt(situation))) % 256 === 0);
      const code = post && Number(knownOf(codeAt(post)));
      if (code !== undefined) {
        report(argument, code === 0 ? "zero" : "low-byte", { code });
        continue;
      }
      const slot = slotOfCode(flow, argument);
      const name = analysis.variableOf(argument)?.name;
      const inherits = (situation: Situation): boolean =>
        includes(rangesIn(codeAt(situation)), 0) && !latestWrite(situation, slot);
      const work = flow.course?.everHeld.has(slot) && flow.witness(situations, inherits) && workWithZero(flow, slot);
      if (work && name !== undefined) report(argument, "inherited", { name }, { steps: stepsOf([work]) });
    }
  },
});
