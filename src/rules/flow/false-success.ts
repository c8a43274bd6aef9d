import { flowOf, type Flow, type Situation } from "../../analysis/paths/flow";
import { latest, latestWrite, postsSuccess, resultPosts, slotOfCode } from "../../analysis/paths/posts";
import { POST } from "../../analysis/paths/results";
import { isEarned, successesAfterTimeOuts } from "../../analysis/paths/time-outs";
import {
  ignoredFailures,
  overwrittenFailures,
  postsBeforeWaiting,
  successesAfterErrors,
} from "../../analysis/paths/unearned";
import { startsInstaller } from "../../analysis/paths/waits";
import { stepMessages } from "../../messages/flow";
import type { Expression } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule, type Remark } from "../rule";
import { stepsOf, subjectOf } from "./steps";

/** Where the code became 0, and the other steps, in the order in which they happen. */
function stepsWithZero(
  flow: Flow,
  code: Expression,
  zero: Situation | undefined,
  isZeroLate: boolean,
  steps: Remark[],
): Remark[] {
  const posts = { at: code, message: stepMessages.posts({ code: 0 }) };
  const declared = flow.analysis.variableOf(code)?.declaration;
  const starts =
    declared && !declared.constant
      ? [{ at: declared.name, message: stepMessages.starts({ name: declared.name.text, value: 0 }) }]
      : [];
  const origin = zero ? stepsOf([zero]) : starts;
  return isZeroLate ? [...steps, ...origin, posts] : [...origin, ...steps, posts];
}

const example = (initial: number): string =>
  define(`integer idle, result = ${initial};`) +
  main(
    "if (AIT_Exec(InstallerName, SW_SHOWNORMAL))",
    "    for (idle = 0; idle < 300; idle = idle + 1)",
    '        if (AIT_FocusWindow("Ledger is installed", "#32770", 1.0) != 0)',
    '            AIT_PlayKey("{ENTER}");',
    "            result = 0;",
    "            break;",
    "        endif;",
    "    next;",
    "else",
    "    result = 2;",
    "endif;",
    'AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("ITM_REC_QUIT"), result, 0);',
  );

export const falseSuccess = defineRule({
  name: "false-success",
  level: "warning",
  summary: () => ({
    en: "The script reports success after a time-out or a failure.",
    ja: "タイムアウトや失敗の後に成功を通知します。",
  }),
  explanation: () => ({
    en: "JP1 then shows the software as installed on exactly the PCs where it is not. A wait for an optional dialog may give up on the way to success, so a wait counts only if the script shows that it is required: finding its window sets the code to 0, giving up skips later pages, it waits for a file or a registry key, its caption says that the installation has finished, or it is the last and takes over two minutes (one minute if nothing else was seen). A window whose caption speaks of an error counts as a failure if finding it ends the wait or sets the code.",
    ja: "インストールできなかった PC が、JP1 では成功と表示されます。表示されないこともあるダイアログの待機は、打ち切っても問題ありません。そのため、必須と判断できる待機だけを指摘します。見つけたときにリターンコードを 0 にする待機や、打ち切ると後の画面を飛ばす待機が対象です。ファイル、レジストリキー、完了画面の待機と、2 分を超える最後の待機も対象です。ほかに何も見つかっていない場合の基準は 1 分です。キャプションがエラーを示すウィンドウを見つけて待機をやめる場合は、失敗とみなします。",
  }),
  messages: () => ({
    timeOut: {
      en: [
        'If "{{name}}" never appears, the script gives up waiting and still reports 0, which means success.',
        "Start with a failure's code, and set 0 only once the installation is seen to have finished.",
      ],
      ja: [
        "「{{name}}」が現れない場合、待機を打ち切った後で成功（0）を通知します。",
        "初期値を失敗のコードにし、インストールの完了を確認してから 0 を設定してください。",
      ],
    },
    stays: {
      en: [
        'If "{{name}}" never goes away, the script gives up waiting and still reports 0, which means success.',
        "Report a failure when the wait reaches its limit.",
      ],
      ja: [
        "「{{name}}」が残ったままの場合、待機を打ち切った後で成功（0）を通知します。",
        "待機が上限に達したときは失敗を通知してください。",
      ],
    },
    error: {
      en: [
        'If "{{name}}" appears, the script stops waiting and reports 0, which means success.',
        "Set a failure's code where this window is found.",
      ],
      ja: [
        "「{{name}}」が表示された場合、待機をやめて成功（0）を通知します。",
        "このウィンドウを見つけたときは、失敗のコードを設定してください。",
      ],
    },
    start: {
      en: [
        "If the installer cannot be started, the script still reports 0, which means success.",
        "Test the result of {{name}}, and report a failure if it is false.",
      ],
      ja: [
        "インストーラーを起動できない場合でも、成功（0）を通知します。",
        "{{name}} の戻り値を確認し、false のときは失敗を通知してください。",
      ],
    },
    twice: {
      en: [
        "The script can report 0, which means success, after it has already reported a failure.",
        'Leave with "goto" or AIT_Exit after reporting the failure.',
      ],
      ja: [
        "失敗を通知した後で、成功（0）も通知する場合があります。",
        "失敗を通知した後は「goto」か AIT_Exit で抜けてください。",
      ],
    },
    early: {
      en: [
        "The script reports 0, which means success, before it starts the installer.",
        "Report the result last, and leave the script after reporting it.",
      ],
      ja: [
        "インストーラーを起動する前に、成功（0）を通知します。",
        "結果は最後に通知し、その後はスクリプトを終了してください。",
      ],
    },
    hasty: {
      en: ['The script reports 0, which means success, before it waits for "{{name}}".', "Report the result last."],
      ja: ["「{{name}}」を待つ前に、成功（0）を通知します。", "結果は最後に通知してください。"],
    },
    ignored: {
      en: [
        'The script goes on after this failure, and "{{name}}" then gets another code, which may be 0.',
        'Leave with "goto" after setting the code, or put the rest in an "else".',
      ],
      ja: [
        "この失敗の後も処理を続けるため、「{{name}}」が 0 などの別のコードで上書きされます。",
        "コードを設定した後は「goto」で抜けるか、残りの処理を「else」に入れてください。",
      ],
    },
    overwritten: {
      en: [
        'This failure is never reported: "{{name}}" becomes 0 before anything reads it.',
        'Leave with "goto" or "break" after setting the code.',
      ],
      ja: [
        "「{{name}}」は参照される前に 0 で上書きされるため、この失敗を通知できません。",
        "コードを設定した後は「goto」か「break」で抜けてください。",
      ],
    },
  }),
  examples: () => ({ bad: example(0), good: example(1) }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const posts = analysis.derive(resultPosts);
    const overwritten = overwrittenFailures(flow, posts);
    for (const [failure, zero] of overwritten) {
      const data = { name: failure.target.text };
      report(failure, "overwritten", data, { steps: [{ at: zero, message: stepMessages.set({ ...data, value: 0 }) }] });
    }
    if (overwritten.length > 0) return;

    const reported = new Set<Expression>();
    for (const { look, way, zero } of successesAfterTimeOuts(analysis)) {
      const code = way.at(-1)?.call?.arguments[POST.code];
      if (code === undefined) continue;
      reported.add(code);
      const limit = way.findLast(({ operation: { action } }) => action.kind === "test" && action.counts)?.at;
      const steps = [...stepsOf([look]), ...(limit ? [{ at: limit, message: stepMessages.limit() }] : [])];
      const details = { steps: stepsWithZero(flow, code, zero, zero !== undefined && way.includes(zero), steps) };
      report(code, look.outcome === "found" ? "stays" : "timeOut", { name: subjectOf(look) }, details);
    }

    for (const [look, code] of successesAfterErrors(flow)) {
      if (reported.has(code)) continue;
      reported.add(code);
      const steps = [...stepsOf([look]), { at: code, message: stepMessages.posts({ code: 0 }) }];
      report(code, "error", { name: subjectOf(look) }, { steps });
    }

    for (const failure of ignoredFailures(flow, posts)) report(failure, "ignored", { name: failure.target.text });

    const unchecked = new Set<unknown>();
    for (const { code, situations } of posts) {
      const successes = reported.has(code) ? [] : situations.filter((one) => one.isExact && postsSuccess(one));
      const afterStart = successes.find(
        ({ installer }) => installer.kind === "failed" && !unchecked.has(installer.call),
      );
      const afterFailure = successes.find(({ posted }) => posted === "failure");
      const post = afterFailure ?? afterStart;
      if (post === undefined) continue;
      if (!afterFailure) unchecked.add(post.installer.call);
      const cause = latest(post, ({ behaviour, call }) =>
        afterFailure ? behaviour?.traits.postsMessage === true : call === post.installer.call,
      );
      if (!cause?.call) continue;
      const slot = slotOfCode(flow, code);
      const zero = latestWrite(post, slot);
      const isZeroLate = zero !== latestWrite(cause, slot);
      if (!afterFailure && zero && !isZeroLate && isEarned(flow, zero, post)) continue;
      const steps = stepsWithZero(flow, code, zero, isZeroLate, stepsOf([cause]));
      report(code, afterFailure ? "twice" : "start", { name: cause.call.callee.text }, { steps });
    }

    for (const [{ code }, look] of postsBeforeWaiting(flow, posts))
      if (!reported.has(code)) report(code, "hasty", { name: subjectOf(look) }, { steps: stepsOf([look]) });

    for (const operation of flow.byKind.start) {
      const start = flow
        .situationsIn(operation)
        .find(
          (one) =>
            one.isExact && one.posted === "success" && one.installer.kind === "none" && startsInstaller(flow, one),
        );
      const post = start && latest(start, postsSuccess);
      const code = post?.call?.arguments[POST.code];
      if (!code || reported.has(code)) continue;
      reported.add(code);
      report(code, "early", {}, { steps: stepsOf([post, start]) });
    }
  },
});
