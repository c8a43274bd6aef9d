import { flowOf } from "../../analysis/paths/flow";
import { knownOf } from "../../analysis/paths/possible";
import { passesOf, secondsOfAPass, waitsInVain, type Wait } from "../../analysis/paths/waits";
import { replace } from "../../source/edits";
import { commonMessages } from "../../messages/common";
import { main } from "../examples";
import { defineRule } from "../rule";

/** Documented: JP1 watches a script for at most this many seconds. */
const LONGEST_WATCH = 21_600;

/** No smaller number is taken for milliseconds. */
const SMALLEST = 100;

/** A limit of fewer passes is hardly a number of milliseconds. */
const MANY_PASSES = 10_000;

/** People round seconds to minutes and hours (600, 1800, 3600), and milliseconds to seconds (500, 2000, 30000). */
function looksLikeMilliseconds(value: number, isPause: boolean, isPolling: boolean): boolean {
  if (value > LONGEST_WATCH) return true;
  if (value >= 3000) return value % 500 === 0 && (value % 1800 !== 0 || (isPause && isPolling));
  if (isPolling) return value % 50 === 0 && (value % 60 !== 0 || value > 1000) && value >= (isPause ? SMALLEST : 500);
  return isPause && (value === 500 || value % 1000 === 0 || value === 1500 || value === 2500);
}

export const millisecondsForSeconds = defineRule({
  name: "milliseconds-for-seconds",
  level: "warning",
  summary: () => ({
    en: "A pause or a time-out seems to be in milliseconds.",
    ja: "待機時間やタイムアウトをミリ秒で指定している可能性があります。",
  }),
  explanation: () => ({
    en: "AIT counts in seconds, so `AIT_Sleep(2000.0)` waits for over half an hour. Round numbers of milliseconds are reported, and smaller ones too inside a polling loop. Usual long waits, such as 600 or 3600 seconds, are not. A wait that may take longer than the 21600 seconds for which JP1 can watch a script is also reported.",
    ja: "AIT の時間の単位は秒です。`AIT_Sleep(2000.0)` は 30 分以上待機します。ミリ秒としてよく使う値を指摘し、待機ループの中ではより小さい値も指摘します。600 秒や 3600 秒のような一般的な値は指摘しません。JP1 の監視時間の上限である 21600 秒を超える待機ループも指摘します。",
  }),
  messages: () => ({
    milliseconds: {
      en: [
        "{{name}} takes seconds, so {{value}} is about {{minutes}} minutes.",
        "If milliseconds were meant, write {{seconds}}.",
      ],
      ja: [
        "{{name}} の単位は秒のため、{{value}} は約 {{minutes}} 分になります。",
        "ミリ秒のつもりであれば {{seconds}} と書いてください。",
      ],
    },
    count: {
      en: [
        "If nothing appears, this loop waits for about {{hours}} hours, which is longer than JP1 can watch a script.",
        "Lower the loop's limit, which may have been meant in milliseconds.",
      ],
      ja: [
        "何も現れない場合、このループは約 {{hours}} 時間待機し、JP1 の監視時間の上限を超えます。",
        "ループの上限をミリ秒で書いていないか確認し、小さくしてください。",
      ],
    },
  }),
  examples: () => ({ bad: main("AIT_Sleep(2000.0);"), good: main("AIT_Sleep(2.0);") }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const polls = (): Wait[] =>
      analysis.derive(waitsInVain).filter((wait) => wait.situations.some(({ outcome }) => outcome === "missed"));
    let polling: Set<unknown> | undefined;
    const isPolling = (call: unknown): boolean => {
      polling ??= new Set(
        polls().flatMap((wait) =>
          passesOf(flow, wait) > 10 ? wait.situations.map((situation) => situation.call) : [],
        ),
      );
      return polling.has(call);
    };
    const reported = new Set<unknown>();
    for (const { action } of flow.byKind.call) {
      const { at: call, behaviour } = action;
      const argument = behaviour.secondsAt < 0 ? undefined : call.arguments[behaviour.secondsAt];
      // `15 * 60.0` and the like are worked out in seconds.
      if (!argument || argument.kind === "Binary") continue;
      const isPause = behaviour.traits.waits === "duration";
      if (Number(knownOf(flow.evaluator.fixedValueOf(argument))) < SMALLEST) continue;
      const value = flow
        .valuesOf(argument)
        .map(knownOf)
        .find(
          (known) =>
            typeof known === "number" && known >= SMALLEST && looksLikeMilliseconds(known, isPause, isPolling(call)),
        );
      if (typeof value !== "number") continue;
      reported.add(call);
      const variable = analysis.variableOf(argument);
      if (variable && reported.has(variable)) continue;
      reported.add(variable);
      const seconds = value % 1000 === 0 ? `${value / 1000}.0` : String(value / 1000);
      const suggestion = { description: commonMessages.write({ text: seconds }), edits: [replace(argument, seconds)] };
      const data = { name: call.callee.text, value, minutes: Math.round(value / 60), seconds };
      report(argument, "milliseconds", data, argument.kind === "Literal" ? { suggestion } : {});
    }
    const hasHighLimit = flow.byKind.store.some(({ action }) => (action.limits?.at(-1) ?? 0) >= MANY_PASSES);
    for (const wait of hasHighLimit ? polls() : []) {
      const region = wait.states[0]?.at.region;
      const passes = passesOf(flow, wait);
      const seconds = passes * secondsOfAPass(flow, wait);
      const isExplained = reported.has(region) || wait.situations.some(({ call }) => call && reported.has(call));
      if (!Number.isFinite(passes) || passes < MANY_PASSES || seconds < LONGEST_WATCH * 1.25 || isExplained) continue;
      reported.add(region);
      report(wait.loop, "count", { hours: Math.round(seconds / 3600) });
    }
  },
});
