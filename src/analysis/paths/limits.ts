// After `while (n < 60)`, `if (n > 60)` can never tell the time-out. `if (n >= 60)` can, even where it is not needed.
import { isOrdering } from "../../language/types";
import type { Analysis } from "../analysis";
import { MIRRORED } from "./evaluate";
import { flowOf, type Flow } from "./flow";
import type { Operation } from "./operations";
import { knownOf } from "./possible";

/** For a test of a variable against a fixed number: the two, and on which side of the number the outcome turns. */
function limitIn({ evaluator }: Flow, { action, reads }: Operation): { own: string; opposite: string } | undefined {
  if (action.kind !== "test" || !action.right || !isOrdering(action.operator) || reads.length !== 1) return undefined;
  const [left, right] = [action.left, action.right].map((side) => knownOf(evaluator.fixedValueOf(side)));
  const value = right ?? left;
  if (value === undefined) return undefined;
  const limit = `${reads.join()} ${value}`;
  const operator = right === undefined ? MIRRORED[action.operator] : action.operator;
  const turnsBelow = operator === "<" || operator === ">=";
  return { own: `${limit} ${turnsBelow}`, opposite: `${limit} ${!turnsBelow}` };
}

function limitsOfWaits(analysis: Analysis): Set<string> {
  const flow = analysis.derive(flowOf);
  const looks = flow.byKind.call.filter(({ action }) => action.behaviour.nature === "look");
  const waits = new Set(looks.map(({ region }) => region));
  const counting = flow.byKind.test.filter(({ action, region }) => action.counts && waits.has(region));
  return new Set(counting.flatMap((test) => limitIn(flow, test)?.own ?? []));
}

export function isOffByOne(flow: Flow, test: Operation): boolean {
  const limit = test.region ? undefined : limitIn(flow, test);
  if (limit === undefined) return false;
  const limits = flow.analysis.derive(limitsOfWaits);
  return limits.has(limit.opposite) && !limits.has(limit.own);
}
