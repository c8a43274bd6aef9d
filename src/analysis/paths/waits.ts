// A wait is a cycle of states. Leaving out some edges asks how the script does on a certain kind of PC.
import type { Goto, Loop } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import { argumentFor } from "./behaviour";
import { stepOf } from "./counters";
import { rangesIn } from "./evaluate";
import { flowOf, type Flow } from "./flow";
import type { Operation } from "./operations";
import { SEEN, START_FAILED, STARTED } from "./path";
import { knownOf } from "./possible";
import { highest, lowest } from "./ranges";
import { isInstaller } from "./results";
import type { Situation } from "./situation";
import { cyclesWithout, situationsOn, type Cycle } from "./state-graph";

/** The PC on which programs start, but no window, file or key ever appears. */
export const NOTHING_APPEARS = SEEN | START_FAILED;

/** Taken for a call that gives no time-out, where the script sets no default. */
const ASSUMED_TIME_OUT = 1;

export interface Wait extends Cycle {
  /** The outermost loop statement, or `goto`, that repeats in it. */
  readonly loop: Loop | Goto;
  /** What happens in it: one situation for each operation and outcome, in the order written. */
  readonly situations: readonly Situation[];
  readonly isExact: boolean;
}

function describe(cycle: Cycle): Wait[] {
  const byOperation = new Map<Operation, Situation[]>();
  let repeat: Operation | undefined;
  const reach = ({ index, next }: Operation): number => index - next.to.index;
  for (const [state, edge] of cycle.inner) {
    for (const situation of situationsOn(state, edge)) {
      const { operation, outcome } = situation;
      const others = byOperation.get(operation);
      if (others === undefined) byOperation.set(operation, [situation]);
      else if (operation.action.kind === "store" || others.every((other) => other.outcome !== outcome))
        others.push(situation);
      if (operation.action.kind === "repeat" && (!repeat || reach(operation) > reach(repeat))) repeat = operation;
    }
  }
  if (repeat?.action.kind !== "repeat") return [];
  const situations = [...byOperation.values()].flat().sort((a, b) => a.operation.index - b.operation.index);
  return [{ ...cycle, loop: repeat.action.loop, situations, isExact: cycle.states.every(({ isExact }) => isExact) }];
}

export interface Wanted {
  /** Only those with an edge that has this mark. */
  readonly withMark?: number;
  /** A cycle with a merged state may be no real one, unless it is a trap. So merged states are left out otherwise. */
  readonly traps?: "too" | "only";
}

export function waitsWithout({ states }: Flow, forbidden: number, { withMark, traps }: Wanted = {}): Wait[] {
  const isWanted = ({ isTrap, states: members, inner }: Cycle): boolean =>
    (isTrap || (traps !== "only" && members.every(({ isMerged }) => !isMerged))) &&
    (withMark === undefined || inner.some(([, edge]) => edge.marks & withMark));
  return cyclesWithout(states, forbidden, traps !== undefined)
    .filter(isWanted)
    .flatMap(describe);
}

/** Use through `analysis.derive`. */
export function waitsInVain(analysis: Analysis): Wait[] {
  return waitsWithout(analysis.derive(flowOf), NOTHING_APPEARS, { traps: "too" });
}

/** About how often it can repeat, by its counters. */
export function passesOf({ evaluator }: Flow, { situations, isTrap }: Wait): number {
  if (isTrap) return Infinity;
  let passes = 0;
  for (const { operation, store } of situations) {
    const { action } = operation;
    const step = action.kind === "store" && stepOf(action, evaluator);
    if (!step) continue;
    const ranges = rangesIn(store.get(action.slot));
    const count = (highest(ranges) - lowest(ranges)) / Math.abs(step) + 2;
    if (Number.isFinite(count) && count > 2) passes = Math.max(passes, Math.round(count));
  }
  return passes || Infinity;
}

function defaultTimeOut(analysis: Analysis): number {
  const flow = analysis.derive(flowOf);
  const given = flow.operations.flatMap(({ action }) => {
    const seconds = action.kind === "call" && argumentFor(action.at, action.behaviour, "defaultTimeOut");
    return seconds ? Number(flow.knownValueOf(seconds) ?? ASSUMED_TIME_OUT) : [];
  });
  return given[0] ?? ASSUMED_TIME_OUT;
}

/** The seconds of a pause, or of a look that finds nothing. */
export function secondsSpentAt({ analysis }: Flow, situation: Situation): number {
  const { call, behaviour, outcome } = situation;
  const waits = behaviour?.traits.waits;
  if (!call || !behaviour || !(waits === "duration" || (waits === "timeOut" && outcome === "missed"))) return 0;
  const seconds = call.arguments[behaviour.secondsAt];
  if (seconds === undefined) return analysis.derive(defaultTimeOut);
  return Math.max(0, lowest(rangesIn(situation.valueOf(seconds))));
}

export function secondsOfAPass(flow: Flow, { situations }: Wait): number {
  return situations.reduce((sum, situation) => sum + secondsSpentAt(flow, situation), 0);
}

export function startsInstaller({ analysis }: Flow, situation: Situation): boolean {
  const command = situation.behaviour?.nature === "start" ? situation.call?.arguments[0] : undefined;
  return command !== undefined && isInstaller(analysis, situation.valueOf(command));
}

/** A few tries, or tries with this much time between them, are a retry. */
const RETRY = { passes: 5, seconds: 30 };

/** The waits that start the installer on every pass, each with that start. Use through `analysis.derive`. */
export function restartingWaits(analysis: Analysis): Map<Wait, Situation> {
  const flow = analysis.derive(flowOf);
  const isSameCommand = (start: Situation): boolean =>
    start.call?.arguments.every((argument) => {
      const value = start.valueOf(argument);
      return value.kind === "text"
        ? value.pieces.every(({ kind }) => kind !== "unknown")
        : knownOf(value) !== undefined;
    }) ?? false;
  const restarting = new Map<Wait, Situation>();
  for (const wait of analysis.derive(waitsInVain)) {
    const start = wait.situations.find((situation) => startsInstaller(flow, situation) && isSameCommand(situation));
    if (start && passesOf(flow, wait) > RETRY.passes && secondsOfAPass(flow, wait) < RETRY.seconds)
      restarting.set(wait, start);
  }
  if (restarting.size === 0) return restarting;
  const betweenStarts = new Set(
    cyclesWithout(flow.states, NOTHING_APPEARS | STARTED, true).flatMap(({ states }) => states),
  );
  for (const wait of restarting.keys())
    if (wait.states.some((state) => betweenStarts.has(state))) restarting.delete(wait);
  return restarting;
}
