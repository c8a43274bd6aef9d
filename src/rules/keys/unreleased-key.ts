import type { Analysis } from "../../analysis/analysis";
import { argumentsAs } from "../../analysis/arguments";
import { arrivingTexts, UNKNOWN_PART, type Suspicion } from "../../analysis/arriving-texts";
import { flowOf } from "../../analysis/paths/flow";
import type { Situation } from "../../analysis/paths/situation";
import { heldKeyChanges, type HoldableKey } from "../../language/key-notation";
import type { Call } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";
import { keyProblemsIn } from "./parsed-keys";

/** For each call that locks or unlocks, whether it leaves each key held. Undefined for keys that we cannot read. */
type Effects = Map<Call | undefined, ReadonlyMap<HoldableKey, boolean> | undefined>;

function keyEffects(analysis: Analysis): Effects {
  const effects: Effects = new Map();
  for (const { call, argument } of argumentsAs(analysis, "keys")) {
    const text = analysis.derive(flowOf).knownValueOf(argument);
    // A misspelled unlock is invalid-key's finding.
    if (typeof text !== "string" || (/_un/i.test(text) && keyProblemsIn(text).length > 0)) effects.set(call, undefined);
    else if (/lock/i.test(text)) effects.set(call, new Map(heldKeyChanges(text).map(({ key, held }) => [key, held])));
  }
  for (const { call, api } of analysis.calls) if (api?.traits.setsLockKey) effects.set(call, undefined);
  return effects;
}

function mayLock(analysis: Analysis): boolean {
  const isSuspect: Suspicion = (text) => (text.includes("_") && /lock/i.test(text)) || text.includes(UNKNOWN_PART);
  return arrivingTexts(analysis, ["keys"], isSuspect).length > 0;
}

export const unreleasedKey = defineRule({
  name: "unreleased-key",
  level: "warning",
  summary: () => ({
    en: "A key is locked down, and some path never unlocks it.",
    ja: "押したままのキーを離さずに終了する経路があります。",
  }),
  explanation: () => ({
    en: "That `{SHIFT_LOCK}` holds a key until `{SHIFT_UNLOCK}` is inferred from the names. A key left held changes all that the PC's user types afterwards.",
    ja: "`{SHIFT_LOCK}` で押したキーが `{SHIFT_UNLOCK}` まで離されないという点は、名前からの推定です。押したままのキーは、その後のユーザーの入力すべてに影響します。",
  }),
  messages: () => ({
    held: {
      en: ["The script can end with {{key}} still held down.", "Send {{unlock}} on every path after this."],
      ja: [
        "{{key}} キーを押したままで終了する経路があります。",
        "これ以降のすべての経路で {{unlock}} を送ってください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_PlayKey("{SHIFT_LOCK}{END}");', 'AIT_PlayKey("{DELETE}");'),
    good: main('AIT_PlayKey("{SHIFT_LOCK}{END}{SHIFT_UNLOCK}");', 'AIT_PlayKey("{DELETE}");'),
  }),
  check({ analysis, source, report }) {
    if (!mayLock(analysis) || !/_lock/i.test(source.text)) return;
    const effects = keyEffects(analysis);
    const locked = [...effects.values()].flatMap((changes) => [...(changes ?? [])].filter(([, held]) => held));
    for (const key of new Map(locked).keys()) {
      const mayRelease = ({ call }: Situation): boolean =>
        effects.has(call) && (effects.get(call) ?? new Map([[key, false]])).get(key) === false;
      for (const call of analysis
        .derive(flowOf)
        .followedBy(({ isEnd }) => isEnd, mayRelease)
        .keys())
        if (effects.get(call)?.get(key)) report(call, "held", { key, unlock: `{${key}_UNLOCK}` });
    }
  },
});
