// Tells which give-ups are time-outs that are reported as a success.
//
// A wait for an optional dialog also gives up on the way to success, and nothing in the language marks it as optional.
// So a wait counts as required only if the script shows that it is.
import type { Analysis } from "../analysis";
import { saysFailed, saysFinished } from "./captions";
import type { State } from "./explore";
import { flowOf, type Flow } from "./flow";
import { giveUpsOf, isFind, isLook, WaysToSuccess, type GiveUp } from "./give-ups";
import { switchesOf } from "./one-way";
import type { Operation } from "./operations";
import { latest, latestWrite, postsSuccess, resultPosts, slotOfCode, writes } from "./posts";
import { POST } from "./results";
import type { Situation } from "./situation";
import { situationsOn, type Test } from "./state-graph";
import { NO_SLOT } from "./survey";
import { NOTHING_APPEARS, secondsSpentAt, startsInstaller, waitsInVain, type Wait } from "./waits";

/** In seconds: a wait longer than this is too long to be spent on every PC that lacks an optional dialog. */
const TOO_LONG = {
  /** Its caption says "finished", or later pages depend on it. */
  withHints: 20,
  withNothingElseSeen: 60,
  anyway: 120,
};
/** Each is followed by searches of its own. */
const MOST_GIVE_UPS = 60;

export interface TimeOut extends Pick<GiveUp, "look" | "way"> {
  /** Where the code became 0, if not in DEFINE. */
  readonly zero: Situation | undefined;
}

/** The find that would have ended a wait, and a way from it to success. */
interface Goal {
  readonly find: Situation;
  readonly way: readonly Situation[];
}

const isStart: Test = ({ behaviour }) => behaviour?.nature === "start";
const isOnDisk: Test = ({ behaviour }) => !behaviour?.traits.waits;

/** Whether the last look before it, since a program was started, found what it looked for. */
function followsFind(situation: Situation): boolean {
  const before = latest(situation, (earlier) => isLook(earlier) || isStart(earlier));
  return before !== undefined && isFind(before) && (!before.isExact || latest(before, isStart) !== undefined);
}

/**
 * Whether a find has earned the 0, and no other installation has begun between then and `now`. Where one loop runs
 * several programs, we cannot tell which of them a window belongs to.
 */
export function isEarned(flow: Flow, zero: Situation, now: Situation): boolean {
  const since = latest(now, (earlier) => earlier === zero || startsInstaller(flow, earlier));
  const { region } = zero.operation;
  return followsFind(zero) && (since === zero || (region !== undefined && region === since?.operation.region));
}

/** Whether the script has seen the installation finish, so that it now only tidies up. */
function isTidyingUp({ look }: GiveUp): boolean {
  const ending = latest(look, (earlier) => isStart(earlier) || (earlier.outcome !== "missed" && saysFinished(earlier)));
  const seen = latest(look, (earlier) => isStart(earlier) || (isFind(earlier) && earlier.operation !== look.operation));
  return (ending !== undefined && !isStart(ending)) || (seen !== undefined && isFind(seen) && isOnDisk(seen));
}

function isOwn({ wait, look }: GiveUp, { operation }: Situation): boolean {
  return wait ? wait.situations.some((own) => own.operation === operation) : operation === look.operation;
}

class Judge {
  readonly #flow: Flow;
  readonly #waitOf = new Map<State, Wait>();
  readonly #anyWays: WaysToSuccess;
  readonly #hasInstaller: boolean;

  constructor(analysis: Analysis) {
    this.#flow = analysis.derive(flowOf);
    for (const wait of analysis.derive(waitsInVain)) for (const state of wait.states) this.#waitOf.set(state, wait);
    this.#anyWays = new WaysToSuccess(this.#flow, () => false);
    this.#hasInstaller = this.#flow.states.some(({ trail }) => trail?.installer.kind === "running");
  }

  timeOutIn(giveUp: GiveUp): TimeOut | undefined {
    const { look, way, wait, seconds } = giveUp;
    const code = way.at(-1)?.call?.arguments[POST.code];
    if (!code || !this.#isDuringInstallation(look) || isTidyingUp(giveUp)) return undefined;
    if (this.#waitsAgain(giveUp) && !this.#hasBrokenCheck(giveUp)) return undefined;
    const slot = slotOfCode(this.#flow, code);
    const lateZero = way.findLast((situation) => writes(situation, slot));
    const zero = lateZero ?? latestWrite(look, slot);
    if (zero && !lateZero && isEarned(this.#flow, zero, look)) return undefined;
    if (isFind(look))
      return seconds > TOO_LONG.withNothingElseSeen && !saysFinished(look) ? { look, way, zero } : undefined;

    // In `if (found) code = 0;` the script says what success is, yet the code was 0 all along.
    const earning = lateZero || slot === NO_SLOT ? [] : this.#earningFinds(slot);
    const goal = this.#goalOf(giveUp);
    const leadsToEarning = goal?.way.some((later) => earning.some(({ operation }) => operation === later.operation));
    const awaited =
      earning.find((find) => isOwn(giveUp, find)) ??
      (goal && (leadsToEarning === true || this.#seemsRequired(giveUp, goal)) ? goal.find : undefined);
    const miss = wait?.situations.find(
      ({ operation, outcome }) => operation === awaited?.operation && outcome === "missed",
    );
    // In a loop that takes its pages in order, the awaited one may not even be looked for yet.
    const isStuckEarlier = earning.some(
      ({ operation }) => operation.region && operation.region === look.operation.region,
    );
    return (awaited ?? isStuckEarlier) ? { look: miss ?? look, way, zero } : undefined;
  }

  /** After `for (n = 0; n < 60; n = n + 1)`, `if (n > 60)` was meant to catch the time-out, and cannot. */
  #hasBrokenCheck({ wait, look, way }: GiveUp): boolean {
    const counters = wait?.situations.flatMap(({ operation: { action } }) =>
      action.kind === "store" && action.limits ? action.slot : [],
    );
    const [after, before] = [look.operation.region?.last ?? Infinity, way.at(-1)?.operation.index ?? 0];
    return this.#flow.analysis
      .derive(switchesOf)
      .oneWay.some(
        ({ index, reads, region }) =>
          !region && index > after && index < before && reads.some((slot) => counters?.includes(slot)),
      );
  }

  #seemsRequired(giveUp: GiveUp, { find, way: onward }: Goal): boolean {
    const { look, way, seconds, failsElsewhere } = giveUp;
    const hasSeen = isFind(latest(look, (earlier) => isFind(earlier) || isStart(earlier)) ?? look);
    if (failsElsewhere && hasSeen && !saysFinished(find)) return false;
    const isSkippedPage: Test = (later) =>
      isFind(later) &&
      later.behaviour?.traits.findsWindow === true &&
      ![find, ...way].some(({ operation }) => operation === later.operation);
    if (isOnDisk(find) || this.#hasBrokenCheck(giveUp)) return true;
    if (saysFinished(find) || onward.some(isSkippedPage)) return seconds > TOO_LONG.withHints;
    return seconds > (hasSeen ? TOO_LONG.anyway : TOO_LONG.withNothingElseSeen);
  }

  #isDuringInstallation(look: Situation): boolean {
    if (look.installer.kind !== "none") return look.installer.kind === "running";
    return !this.#hasInstaller && latest(look, isStart) !== undefined;
  }

  /** A later wait may be what the script relies on, such as one for a progress window to go. */
  #waitsAgain(giveUp: GiveUp): boolean {
    const isWait: Test = (later) =>
      later.operation.region !== undefined || secondsSpentAt(this.#flow, later) > TOO_LONG.withHints;
    const { region } = giveUp.look.operation;
    return giveUp.way.some(
      (later) =>
        isLook(later) && isWait(later) && !isOwn(giveUp, later) && (!region || later.operation.region !== region),
    );
  }

  /** The finds that set the code to 0. */
  #earningFinds(slot: number): Situation[] {
    const flow = this.#flow;
    const zeros = flow.byKind.store.filter(
      ({ action }) => action.slot === slot && flow.knownValueOf(action.at?.value) === 0,
    );
    return zeros.flatMap((operation) => {
      const situations = flow.situationsIn(operation);
      return situations[0] && situations.every(followsFind) ? (latest(situations[0], isFind) ?? []) : [];
    });
  }

  /** Whether the same loop goes on waiting from a state, if nothing more appears. */
  #waitsOn(start: State, { loop }: Wait): boolean {
    const seen = new Set([start]);
    for (const state of seen) {
      if (state.isMerged || this.#waitOf.get(state)?.loop === loop) return true;
      for (const { to, marks } of state.edges)
        if (to?.at.region && to.at.region === start.at.region && !(marks & NOTHING_APPEARS)) seen.add(to);
    }
    return false;
  }

  #goalOf(giveUp: GiveUp): Goal | undefined {
    const { from, wait } = giveUp;
    for (const state of wait?.states ?? [from]) {
      for (const edge of state.edges) {
        const situations = situationsOn(state, edge);
        const index = situations.findIndex((one) => isFind(one) && isOwn(giveUp, one) && !saysFailed(one));
        const find = situations[index];
        if (!find || (wait && edge.to && this.#waitsOn(edge.to, wait))) continue;
        const way = this.#anyWays.after(situations.slice(index + 1), edge);
        if (way) return { find, way };
      }
    }
    return undefined;
  }
}

/** At most one for each post. */
export function successesAfterTimeOuts(analysis: Analysis): TimeOut[] {
  const successes = analysis.derive(resultPosts).filter(({ situations }) => situations.some(postsSuccess));
  const found = new Map<Operation | undefined, TimeOut>();
  let judge: Judge | undefined;
  let left = MOST_GIVE_UPS;
  for (const giveUp of successes.length > 0 ? giveUpsOf(analysis) : []) {
    const post = giveUp.way.at(-1)?.operation;
    const timeOut = found.has(post) ? undefined : (judge ??= new Judge(analysis)).timeOutIn(giveUp);
    if (timeOut) found.set(post, timeOut);
    if (--left === 0 || found.size === successes.length) break;
  }
  return [...found.values()];
}
