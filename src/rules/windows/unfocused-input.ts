import type { Analysis } from "../../analysis/analysis";
import { callsAny } from "../../analysis/arguments";
import { flowOf, type Situation } from "../../analysis/paths/flow";
import { latest } from "../../analysis/paths/posts";
import { recentHistory } from "../../analysis/recent-history";
import type { Call } from "../../syntax/tree";
import { main } from "../examples";
import { stepsOf, subjectOf } from "../flow/steps";
import { defineRule } from "../rule";
import { isSameWindow, keysOf, MOVES_FOCUS, NEEDS_NO_WINDOW, recentOf, type Recent } from "./recent-focus";
import { skippedLooks } from "./skipped-looks";

/** A look that waits this many seconds is for a page that must come, and not for an optional dialog. */
const SERIOUS_WAIT = 10;

const isFocused = ({ focus }: Situation): boolean => focus.kind === "focused";

/** After `if (AIT_ExistWindow("A", "") == 1)`, an untested `AIT_FocusWindow("A", "")` is not going to miss. */
function wasFoundBefore(look: Situation): boolean {
  return recentHistory(look).some(
    (earlier) =>
      earlier.behaviour?.traits.findsWindow && earlier.outcome === "found" && isSameWindow(earlier, look) !== false,
  );
}

/** The looks whose window the script operates on, once it is found. */
function answeredLooks(analysis: Analysis): Set<Call | undefined> {
  const flow = analysis.derive(flowOf);
  const situations = analysis.calls.flatMap(({ call, api }) => (api?.traits.operates ? flow.situationsAt(call) : []));
  return new Set(situations.map(({ focus }) => (focus.kind === "focused" ? focus.call : undefined)));
}

/** Whether the call is in the first branch of the `if` that holds the look, or that comes directly after it. */
function isBranchOn({ outline }: Analysis, look: Call, call: Call): boolean {
  const [place, lookStatement] = [outline.placeOf(call), outline.placeOf(look)?.statement];
  const block = place?.parent;
  if (block?.statement.kind !== "If" || block.statement.body !== place?.body) return false;
  const before = block.body[block.body.indexOf(block.statement) - 1];
  return lookStatement === block.statement || (lookStatement === before && before?.kind === "ExpressionStatement");
}

/**
 * A window keeps the focus when a look for an optional dialog finds none. So once a window has been focused, keys after
 * a miss are wrong only if they are for the window that was missed.
 */
function isForMissedWindow(analysis: Analysis, call: Call, look: Situation, { focused, hasOperated }: Recent): boolean {
  const flow = analysis.derive(flowOf);
  if (focused === undefined || isSameWindow(focused, look)) return true;
  if (!hasOperated || look.call === undefined) return false;
  const isFirstAnswer = (other: Situation): boolean =>
    other.focus.kind === "focused" && other.focus.call === look.call && recentOf(other)?.hasOperated === false;
  if (analysis.derive(answeredLooks).has(look.call)) return flow.situationsAt(call).some(isFirstAnswer);
  const isInverted = isBranchOn(analysis, look.call, call) || Number(look.knownArgument("timeOut")) >= SERIOUS_WAIT;
  return isInverted && flow.always(call, ({ focus }) => focus.kind === "absent");
}

interface Fault {
  readonly id: "never" | "absent" | "untested" | "seen";
  readonly cause: Situation | undefined;
}

function faultIn(analysis: Analysis, call: Call, situation: Situation): Fault | undefined {
  const keys = keysOf(situation);
  const recent =
    situation.focus.kind === "unknown" || NEEDS_NO_WINDOW.test(keys) || MOVES_FOCUS.test(keys)
      ? undefined
      : recentOf(situation);
  if (recent === undefined) return undefined;
  const { focused, started, look } = recent;
  if (look?.call === undefined) return focused ? undefined : { id: "never", cause: started };
  if (look.outcome === "found") {
    const { outline } = analysis;
    const isOther =
      focused?.call &&
      isSameWindow(focused, look) === false &&
      outline.placeOf(focused.call) !== outline.placeOf(look.call);
    const isAlways = (): boolean =>
      analysis.derive(flowOf).always(call, (other) => {
        const last = latest(other, ({ behaviour }) => behaviour?.traits.findsWindow === true);
        // Under `!= 0`, the -1 of the look leads here too.
        return last?.outcome === "erred" || recentOf(other)?.look?.outcome === "found";
      });
    return focused === undefined || (isOther && isAlways()) ? { id: "seen", cause: look } : undefined;
  }
  const flow = analysis.derive(flowOf);
  const isTested = flow.isResultUsed(look.call);
  // `if (AIT_CtrlClick(…))` notices the missing window too.
  const isNoticed = situation.behaviour?.nature === "look" && flow.isResultUsed(call);
  if ((!isTested && (isNoticed || wasFoundBefore(look))) || !isForMissedWindow(analysis, call, look, recent))
    return undefined;
  return { id: isTested ? "absent" : "untested", cause: look };
}

const example = (condition: string): string =>
  main(`if (AIT_FocusWindow("Ledger Setup", "#32770", 60.0) ${condition})`, '    AIT_PlayKey("{ENTER}");', "endif;");

export const unfocusedInput = defineRule({
  name: "unfocused-input",
  level: "warning",
  summary: () => ({
    en: "Keys or a control call can go to a window that the script has not focused.",
    ja: "スクリプトがフォーカスを設定していないウィンドウに、キー入力やコントロールの操作が届きます。",
  }),
  explanation: () => ({
    en: "These calls act on whichever window is active, which may be the document that the PC's user is writing. Only a successful `AIT_FocusWindow` or `AIT_SetActWnd` makes that the installer. `AIT_ExistWindow` focuses nothing (model-recalled). A focused window is taken to keep the focus when a look for another, optional dialog finds none. Lock keys and shortcuts of Windows itself need no window.",
    ja: "これらの関数は、その時点のアクティブウィンドウを操作します。ユーザーが編集中の文書に届く場合もあります。インストーラーをアクティブにできるのは、`AIT_FocusWindow` か `AIT_SetActWnd` が成功した場合だけです。`AIT_ExistWindow` はフォーカスを設定しません（言語モデルの記憶による情報）。出ないこともある別のダイアログが見つからなかった場合、フォーカスは元のウィンドウに残るとみなします。ロックキーと Windows 自体のショートカットキーは対象外です。",
  }),
  messages: () => ({
    never: {
      en: [
        "No window has been focused on the way here, so {{name}} acts on whichever one is active.",
        "Wait for the window with AIT_FocusWindow, and go on only if its result is not 0.",
      ],
      ja: [
        "ここまでにフォーカスを設定していないため、{{name}} はその時点のアクティブウィンドウを操作します。",
        "AIT_FocusWindow でウィンドウを待ち、戻り値が 0 以外の場合だけ操作してください。",
      ],
    },
    absent: {
      en: [
        'If "{{window}}" is not there, {{name}} still runs, and acts on whichever window is active.',
        "Run it only where AIT_FocusWindow gave a result other than 0.",
      ],
      ja: [
        "「{{window}}」がない場合でも {{name}} が実行され、その時点のアクティブウィンドウを操作します。",
        "AIT_FocusWindow の戻り値が 0 以外の場合だけ実行してください。",
      ],
    },
    untested: {
      en: [
        'If "{{window}}" never appears, nothing notices, and {{name}} acts on whichever window is active.',
        "Test the result of AIT_FocusWindow, and go on only if it is not 0.",
      ],
      ja: [
        "「{{window}}」が表示されなくても処理が続き、{{name}} はその時点のアクティブウィンドウを操作します。",
        "AIT_FocusWindow の戻り値を判定し、0 以外の場合だけ操作してください。",
      ],
    },
    skipped: {
      en: [
        'Because of "||", {{name}} can run without "{{window}}" having been looked for.',
        'Write "&&", so that it runs only where the window is found.',
      ],
      ja: [
        "「||」があるため、「{{window}}」を探さずに {{name}} を実行する場合があります。",
        "ウィンドウが見つかった場合だけ実行するよう、「&&」に変えてください。",
      ],
    },
    seen: {
      en: [
        '"{{window}}" was found but not focused, so {{name}} acts on whichever window is active.',
        "Look for it with AIT_FocusWindow.",
      ],
      ja: [
        "「{{window}}」の存在を確認しただけのため、{{name}} はその時点のアクティブウィンドウを操作します。",
        "AIT_FocusWindow でフォーカスを設定してください。",
      ],
    },
  }),
  examples: () => ({
    bad: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);", "AIT_Sleep(5.0);", 'AIT_PlayKey("{ENTER}");'),
    good: example("!= 0"),
  }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const looksOnly = callsAny(analysis, ({ traits }) => traits.findsWindow && !traits.activatesWindow);
    const causes = new Set<Call | undefined>();
    const skipped = new Map(skippedLooks(analysis));
    for (const [call, look] of skipped) report(call, "skipped", { name: call.callee.text, window: subjectOf(look) });
    for (const { call, api } of analysis.calls) {
      if (!api?.traits.needsActiveWindow || skipped.has(call)) continue;
      if (!looksOnly && flow.situationsAt(call).every(isFocused)) continue;
      const isWrong = (situation: Situation): boolean =>
        (looksOnly || !isFocused(situation)) &&
        situation.section.name === "MAIN" &&
        faultIn(analysis, call, situation) !== undefined;
      // A question to the wrong window does no harm, unless it is never the right one.
      const wrong = api.traits.operates || flow.always(call, isWrong) ? flow.witness(call, isWrong) : undefined;
      const fault = wrong && faultIn(analysis, call, wrong);
      if (fault === undefined || causes.has(fault.cause?.call)) continue;
      const { id, cause } = fault;
      causes.add(cause?.call);
      report(call, id, { name: api.name, window: cause ? subjectOf(cause) : "" }, { steps: stepsOf([cause]) });
    }
  },
});
