// A wait is a cycle of states. Leaving out some edges asks how the script does on a certain kind of PC.
import type { Goto, Loop } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import { argumentFor } from "./behaviour";
import { stepOf } from "./counters";
import { rangesIn } from "./evaluate";
import type { Edge, State } from "./explore";
import { flowOf, type Flow } from "./flow";
import type { ByKind } from "./operations";
import { OPERATED, SEEN, START_FAILED, STARTED } from "./path";
import { knownOf } from "./possible";
import { highest, lowest } from "./ranges";
import { isInstaller } from "./results";
import type { Situation } from "./situation";
import { cyclesWithout, situationsOn, type Cycle } from "./state-graph";

/** The PC on which programs start, but no window, file or key ever appears. */
export const NOTHING_APPEARS = SEEN | START_FAILED;

/** Taken for a call that gives no time-out, where the script sets no default. */
const ASSUMED_TIME_OUT = 1;

export class Wait {
  readonly states: Cycle["states"];
  readonly isTrap: boolean;
  /** The allowed edges between its states. */
  readonly inner: (readonly [State, Edge])[] = [];
  #situations: Situation[] | undefined;

  constructor({ states, isTrap, forbidden }: Cycle) {
    this.states = states;
    this.isTrap = isTrap;
    const own = new Set<State | undefined>(states);
    for (const state of states)
      for (const edge of state.edges) if (!(edge.marks & forbidden) && own.has(edge.to)) this.inner.push([state, edge]);
  }

  has(mark: number): boolean {
    return this.inner.some(([, edge]) => edge.marks & mark);
  }

  /** What happens in it: one situation for each call or test and its outcome, and every store, in the order written. */
  get situations(): readonly Situation[] {
    if (this.#situations) return this.#situations;
    const all: Situation[] = [];
    for (const [state, edge] of this.inner) for (const situation of situationsOn(state, edge)) all.push(situation);
    const kept: Situation[] = [];
    let outcomes: unknown[] = [];
    for (const situation of all.sort((a, b) => a.operation.index - b.operation.index)) {
      const { operation, outcome } = situation;
      if (operation !== kept.at(-1)?.operation) outcomes = [];
      if (outcomes.includes(outcome)) continue;
      if (operation.action.kind !== "store") outcomes.push(outcome);
      kept.push(situation);
    }
    return (this.#situations = kept);
  }

  /** The jump back of its outermost loop. */
  get repeat(): Situation {
    const reach = ({ operation: { index, next } }: Situation): number => index - next.to.index;
    return this.situations
      .filter(({ operation }) => operation.action.kind === "repeat")
      .reduce((outer, other) => (reach(other) > reach(outer) ? other : outer));
  }

  get loop(): Loop | Goto {
    return (this.repeat.operation as ByKind["repeat"][number]).action.owner;
  }
}

/** A cycle with a merged state may be no real one, unless it is a trap. So merged states take part only if traps are wanted. */
export function waitsWithout({ states }: Flow, forbidden: number, traps?: "traps too" | "only traps"): Wait[] {
  const waits = [];
  for (const cycle of cyclesWithout(states, forbidden, traps !== undefined))
    if (cycle.isTrap || (traps !== "only traps" && cycle.states.every(({ isMerged }) => !isMerged)))
      waits.push(new Wait(cycle));
  return waits;
}

/** The waits that go on only while something is there, each with the look that finds it. Use through `analysis.derive`. */
export function waitsForGoing(analysis: Analysis): [Wait, Situation][] {
  const flow = analysis.derive(flowOf);
  const onlyLooks = ({ marks, to }: Edge): boolean => (marks & (SEEN | OPERATED)) === SEEN && to?.isMerged === false;
  if (!flow.states.some(({ at, edges }) => at.region && edges.some(onlyLooks))) return [];
  return waitsWithout(flow, OPERATED | START_FAILED).flatMap((wait): [Wait, Situation][] => {
    if (!wait.has(SEEN) || !wait.states.every(({ isExact }) => isExact)) return [];
    const missed = new Set(
      wait.situations.filter(({ outcome }) => outcome === "missed").map(({ operation }) => operation),
    );
    const look = wait.situations.find(({ outcome, operation }) => outcome === "found" && !missed.has(operation));
    return look ? [[wait, look]] : [];
  });
}

/** Use through `analysis.derive`. */
export function waitsInVain(analysis: Analysis): Wait[] {
  return waitsWithout(analysis.derive(flowOf), NOTHING_APPEARS, "traps too");
}

/** About how often it can repeat, by its counters. */
export function passesOf({ evaluator }: Flow, wait: Wait): number {
  if (wait.isTrap) return Infinity;
  let passes = 0;
  for (const { operation, store } of wait.situations) {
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
  const given = flow.byKind.call.flatMap(({ action }) => {
    const seconds = argumentFor(action.at, action.behaviour, "defaultTimeOut");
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

/** A retry gives each start some seconds to show a window: a few if there are few tries, and else many. */
const RETRY = { fewTries: 5, fewSeconds: 5, manySeconds: 30 };

function isRetry(flow: Flow, wait: Wait): boolean {
  return secondsOfAPass(flow, wait) >= (passesOf(flow, wait) > RETRY.fewTries ? RETRY.manySeconds : RETRY.fewSeconds);
}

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
    const start =
      wait.has(STARTED) &&
      wait.situations.find((situation) => startsInstaller(flow, situation) && isSameCommand(situation));
    if (start && !isRetry(flow, wait)) restarting.set(wait, start);
  }
  if (restarting.size === 0) return restarting;
  const betweenStarts = new Set(
    cyclesWithout(flow.states, NOTHING_APPEARS | STARTED, true).flatMap(({ states }) => states),
  );
  for (const wait of restarting.keys())
    if (wait.states.some((state) => betweenStarts.has(state))) restarting.delete(wait);
  return restarting;
}
