import { stepOf } from "../../analysis/paths/counters";
import { flowOf, type Flow } from "../../analysis/paths/flow";
import type { Operation, Region, Storing } from "../../analysis/paths/operations";
import { knownOf } from "../../analysis/paths/possible";
import { latestWrite } from "../../analysis/paths/posts";
import { define, main } from "../examples";
import { defineRule } from "../rule";
import { stepsOf } from "./steps";

/** The greatest number that a loop compares a counter with, if that loop looks for something. */
function limitIn({ operations, evaluator }: Flow, { first, last }: Region, slot: number): number | undefined {
  const actions = operations.slice(first, last + 1).map(({ action }) => action);
  if (!actions.some((action) => action.kind === "call" && action.behaviour.nature === "look")) return undefined;
  const limits = actions.flatMap((action) => {
    const sides = action.kind === "test" ? [action.left, action.right] : [];
    if (!sides.some((side) => side && evaluator.survey.slotOf(side) === slot)) return [];
    return sides
      .map((side) => (side ? knownOf(evaluator.valueOf(side)) : 0))
      .filter((limit) => typeof limit === "number");
  });
  return limits.length > 0 ? limits.reduce((a, b) => Math.max(a, b)) : undefined;
}

const waitFor = (caption: string, limit: number): string[] => [
  `while (idle < ${limit} && AIT_FocusWindow("${caption}", "#32770", 1.0) == 0)`,
  "    idle = idle + 1;",
  "loop;",
];
const example = (...between: string[]): string =>
  define("integer idle = 0;") + main(...waitFor("Ledger Setup", 120), ...between, ...waitFor("Licence", 30));

export const staleCounter = defineRule({
  name: "stale-counter",
  level: "warning",
  summary: () => ({
    en: "A wait starts with the count that an earlier wait has left.",
    ja: "前の待機で進んだカウンターのまま、次の待機を始めます。",
  }),
  explanation: () => ({
    en: "On a slow PC the first wait uses up the passes of the second, which then gives up at once. One deadline for several waits is not reported, as long as the later limit is not lower and the counter is never reset between waits.",
    ja: "遅い PC では最初の待機で回数を使い切るため、次の待機がすぐに打ち切られます。複数の待機で 1 つの期限を共有する書き方は指摘しません。ただし、後の上限のほうが小さい場合や、ほかの待機の前でリセットしている場合は指摘します。",
  }),
  messages: () => ({
    stale: {
      en: [
        'If the wait before this one takes long, "{{name}}" is still high here, and this wait gives up too soon.',
        'Reset "{{name}}" before this loop.',
      ],
      ja: [
        "前の待機が長引くと「{{name}}」が進んだままになり、この待機は早く打ち切られます。",
        "このループの前で「{{name}}」をリセットしてください。",
      ],
    },
  }),
  examples: () => ({ bad: example(), good: example("idle = 0;") }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const counts = (operation: Operation): boolean =>
      operation.action.kind === "store" &&
      operation.action.limits !== undefined &&
      stepOf(operation.action, flow.evaluator) !== undefined;
    const firstCounted = new Map<number, Region | undefined>();
    const resetBetween = new Set<number>();
    const later: Operation<Storing>[] = [];
    for (const operation of flow.byKind.store) {
      const { action, region } = operation;
      if (!region && firstCounted.has(action.slot) && operation.section.name === "MAIN") resetBetween.add(action.slot);
      if (!counts(operation)) continue;
      if (!firstCounted.has(action.slot)) firstCounted.set(action.slot, region);
      else if (firstCounted.get(action.slot) !== region) later.push(operation);
    }
    const reported = new Set<Region>();
    for (const operation of later) {
      const { action, region } = operation;
      if (!action.at || !region || reported.has(region)) continue;
      for (const situation of flow.situationsIn(operation)) {
        const before = situation.isExact ? latestWrite(situation, action.slot) : undefined;
        const earlier = before && counts(before.operation) ? before.operation.region : undefined;
        if (!earlier || earlier === region) continue;
        const [limit, earlierLimit] = [region, earlier].map((loop) => limitIn(flow, loop, action.slot));
        if (limit === undefined || earlierLimit === undefined) break;
        if (limit >= earlierLimit && (limit > earlierLimit * 2 || !resetBetween.has(action.slot))) break;
        reported.add(region);
        report(action.at, "stale", { name: action.at.target.text }, { steps: stepsOf([before, situation]) });
        break;
      }
    }
  },
});
