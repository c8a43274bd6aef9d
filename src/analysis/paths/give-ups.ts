// Finds the paths that give up a wait, learn nothing more, and post success. Whether that is wrong is for time-outs.ts.
import type { Analysis } from "../analysis";
import { captionAt } from "./captions";
import type { Edge, State } from "./explore";
import { flowOf, type Flow } from "./flow";
import type { Operation } from "./operations";
import { MESSAGED, PAUSED } from "./path";
import { postsSuccess } from "./posts";
import { messageIn } from "./results";
import type { Situation } from "./situation";
import { leadsTo, situationsOn, wayFrom, type Lead, type Test } from "./state-graph";
import { passesOf, secondsOfAPass, secondsSpentAt, startsInstaller, waitsForGoing, waitsInVain } from "./waits";
import type { Wait } from "./waits";

/** In seconds. Anything shorter is a glance. */
const SHORTEST_WAIT = 5;
/** After a pause of this many seconds, the wait before it was not what the script relies on. */
const LONG_PAUSE = 30;

export interface GiveUp {
  /** The look that goes the same way each time: it misses, or it finds a window that should go. */
  readonly look: Situation;
  /** What follows it. The last entry is the post. */
  readonly way: readonly Situation[];
  readonly from: State;
  /** Absent for a single look with a time-out of its own. */
  readonly wait: Wait | undefined;
  readonly seconds: number;
  /** At some other stage, the same loop gives up without a success. So the script tells the stages apart. */
  readonly failsElsewhere?: boolean;
}

export const isLook: Test = ({ behaviour, outcome }) => behaviour?.nature === "look" && outcome !== undefined;
export const isFind: Test = ({ outcome }) => outcome === "found";

/** Whether the script learns something here on which a success may rest. */
export function isEvidence(flow: Flow, situation: Situation): boolean {
  const { operation, outcome } = situation;
  const { action } = operation;
  if (action.kind === "test")
    return !action.counts && ![action.left, action.right].some((side) => side && messageIn(situation.valueOf(side)));
  if (action.kind !== "call" || outcome === "missed" || action.behaviour.traits.registersMessage) return false;
  if (outcome === undefined) return !operation.region && secondsSpentAt(flow, situation) >= LONG_PAUSE;
  return action.behaviour.nature !== "start" || action.isResultUsed || startsInstaller(flow, situation);
}

/** The ways to a post of success that avoid something. */
export class WaysToSuccess {
  #found: Map<State, Lead> | undefined;

  constructor(
    private readonly flow: Flow,
    private readonly isAvoided: Test,
  ) {}

  get #leads(): Map<State, Lead> {
    return (this.#found ??= leadsTo(this.flow.states, postsSuccess, this.isAvoided, MESSAGED));
  }

  startsAt(state: State | undefined): boolean {
    return state !== undefined && this.#leads.has(state);
  }

  from(state: State): Situation[] {
    return wayFrom(state, this.#leads);
  }

  /** From the middle of an edge, of which `rest` is still to come. */
  after(rest: readonly Situation[], { to }: Edge): Situation[] | undefined {
    const stop = rest.findIndex((situation) => postsSuccess(situation) || this.isAvoided(situation));
    const stopper = rest[stop];
    if (stopper) return postsSuccess(stopper) ? rest.slice(0, stop + 1) : undefined;
    return to && this.startsAt(to) ? [...rest, ...this.from(to)] : undefined;
  }
}

const secondsOf = (flow: Flow, wait: Wait): number => passesOf(flow, wait) * secondsOfAPass(flow, wait);

function* loopsInVain(flow: Flow, waits: readonly Wait[], ways: WaysToSuccess): Generator<GiveUp> {
  const succeeds = ({ states }: Wait): boolean => states.some((state) => ways.startsAt(state));
  const succeeding = waits.filter(succeeds);
  const failing = new Set(succeeding.length > 0 ? waits.filter((wait) => !succeeds(wait)).map(({ loop }) => loop) : []);
  for (const wait of succeeding) {
    const from = wait.states.find((state) => state.isExact && ways.startsAt(state));
    const look = wait.situations.findLast(({ outcome }) => outcome === "missed");
    const seconds = secondsOf(flow, wait);
    if (from && look && seconds > SHORTEST_WAIT)
      yield { look, way: ways.from(from), from, wait, seconds, failsElsewhere: failing.has(wait.loop) };
  }
}

function* looksInVain(flow: Flow, waits: readonly Wait[], ways: WaysToSuccess): Generator<GiveUp> {
  const polling = new Set<State>();
  for (const { states } of waits) for (const state of states) polling.add(state);
  const isLong: Test = (situation) => isLook(situation) && secondsSpentAt(flow, situation) > SHORTEST_WAIT;
  const given = new Set<Operation>();
  for (const from of flow.states) {
    if (!from.isExact || polling.has(from)) continue;
    for (const edge of from.edges) {
      if (!(edge.marks & PAUSED) || !(edge.marks & MESSAGED || ways.startsAt(edge.to))) continue;
      const situations = situationsOn(from, edge);
      const index = situations.findLastIndex(isLong);
      const look = situations[index];
      const way = look && !given.has(look.operation) && ways.after(situations.slice(index + 1), edge);
      if (!way) continue;
      given.add(look.operation);
      yield { look, way, from, wait: undefined, seconds: secondsSpentAt(flow, look) };
    }
  }
}

/** Each costs a search of its own. */
const MOST_WAITS_FOR_GOING = 20;

function* loopsWhileThere(flow: Flow): Generator<GiveUp> {
  for (const [wait, look] of flow.analysis.derive(waitsForGoing).slice(-MOST_WAITS_FOR_GOING)) {
    const caption = captionAt(look);
    const ways = new WaysToSuccess(flow, (situation) => {
      const isSame = situation.operation === look.operation || (isLook(situation) && captionAt(situation) === caption);
      return isSame ? !isFind(situation) : isEvidence(flow, situation);
    });
    const from = wait.states.find((state) => ways.startsAt(state));
    if (from) yield { look, way: ways.from(from), from, wait, seconds: secondsOf(flow, wait) };
  }
}

export function* giveUpsOf(analysis: Analysis): Generator<GiveUp> {
  const flow = analysis.derive(flowOf);
  const waits = analysis.derive(waitsInVain);
  const ways = new WaysToSuccess(flow, (situation) => isEvidence(flow, situation));
  yield* loopsInVain(flow, waits, ways);
  yield* looksInVain(flow, waits, ways);
  yield* loopsWhileThere(flow);
}
