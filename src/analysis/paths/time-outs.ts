// Finds the paths that give up a wait and then report success.
//
// A wait for an optional dialog also gives up on the way to success, and nothing in the language marks it as optional.
// So a wait counts as required only if the script shows that: finding its window is what sets the code to 0, or giving
// up skips later pages, or it is far too long to be spent on every PC.
import type { Analysis } from "../analysis";
import { argumentFor } from "./behaviour";
import type { Edge, State } from "./explore";
import { flowOf, type Flow } from "./flow";
import type { Operation } from "./operations";
import { MESSAGED, PAUSED } from "./path";
import { knownOf } from "./possible";
import { latest, latestWrite, postsSuccess, resultPosts, slotOfCode, writes } from "./posts";
import { messageIn, POST } from "./results";
import type { Situation } from "./situation";
import { leadsTo, situationsOn, wayFrom, type Lead, type Test } from "./state-graph";
import { NO_SLOT } from "./survey";
import { NOTHING_APPEARS, passesOf, secondsOfAPass, secondsSpentAt, startsInstaller } from "./waits";
import { waitsForGoing, waitsInVain, type Wait } from "./waits";

/** In seconds: how long a wait must be to count as required. */
const REQUIRED = {
  /** Its find sets the code to 0, or it waits for a file or a key. */
  showsItself: 5,
  /** Its caption says "finished", or later pages depend on it. */
  hints: 20,
  nothingElseSeen: 60,
  anyway: 120,
};
/** After a pause of this many seconds, the wait before it was not what the script relies on. */
const LONG_PAUSE = 30;
/** Keeps the searches that follow each suspect from adding up. */
const MOST_SUSPECTS = 60;

const SAYS_FINISHED = /完了|終了|成功|finish|complet|success|installed|\bdone\b/i;

export interface GivenUp {
  /** The look that goes the same way each time: it misses, or it finds a window that should go. */
  readonly look: Situation;
  /** What follows it. The last entry is the post. */
  readonly way: readonly Situation[];
  /** Where the code became 0, if not in DEFINE. */
  readonly zero: Situation | undefined;
}

interface Suspect {
  readonly look: Situation;
  readonly way: readonly Situation[];
  readonly from: State;
  readonly wait: Wait | undefined;
  readonly seconds: number;
  /** At some other stage, the same loop gives up without a success. So the script tells the stages apart. */
  readonly failsElsewhere?: boolean;
}

const isLook = ({ behaviour, outcome }: Situation): boolean => behaviour?.nature === "look" && outcome !== undefined;
const isFind = ({ outcome }: Situation): boolean => outcome === "found";
const isStart = ({ behaviour }: Situation): boolean => behaviour?.nature === "start";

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

function isOwn({ wait, look }: Suspect, { operation }: Situation): boolean {
  return wait ? wait.situations.some((own) => own.operation === operation) : operation === look.operation;
}

function captionAt(situation: Situation): string {
  const { call, behaviour } = situation;
  const caption = call && behaviour && argumentFor(call, behaviour, "windowCaption", "controlCaption");
  return String((caption && knownOf(situation.valueOf(caption))) ?? "");
}

class Search {
  readonly #flow: Flow;
  #toAnySuccess: Map<State, Lead> | undefined;
  readonly #waitOf = new Map<State, Wait>();
  #hasInstaller: boolean | undefined;

  constructor(private readonly analysis: Analysis) {
    this.#flow = analysis.derive(flowOf);
    for (const wait of analysis.derive(waitsInVain)) for (const state of wait.states) this.#waitOf.set(state, wait);
  }

  /** Whether the script learns something here on which a success may rest. */
  readonly #isEvidence: Test = (situation) => {
    const { operation, outcome } = situation;
    const { action } = operation;
    if (action.kind === "test")
      return !action.counts && ![action.left, action.right].some((side) => side && messageIn(situation.valueOf(side)));
    if (action.kind !== "call" || outcome === "missed" || action.behaviour.traits.registersMessage) return false;
    if (outcome === undefined) return !operation.region && secondsSpentAt(this.#flow, situation) >= LONG_PAUSE;
    return action.behaviour.nature !== "start" || action.isResultUsed || startsInstaller(this.#flow, situation);
  };

  /** The way from an entry of an edge to a post of success. */
  #wayOn(rest: readonly Situation[], edge: Edge, leads: Map<State, Lead>, isAvoided: Test): Situation[] | undefined {
    const stop = rest.findIndex((situation) => postsSuccess(situation) || isAvoided(situation));
    const stopper = rest[stop];
    if (stopper) return postsSuccess(stopper) ? rest.slice(0, stop + 1) : undefined;
    return edge.to && leads.has(edge.to) ? [...rest, ...wayFrom(edge.to, leads)] : undefined;
  }

  #secondsOf(wait: Wait): number {
    return passesOf(this.#flow, wait) * secondsOfAPass(this.#flow, wait);
  }

  *misses(): Generator<Suspect> {
    const flow = this.#flow;
    const leads = leadsTo(flow.states, postsSuccess, this.#isEvidence, MESSAGED);
    const waits = this.analysis.derive(waitsInVain);
    const succeeding = new Set(waits.filter(({ states }) => states.some((state) => leads.has(state))));
    const failing = new Set(
      succeeding.size > 0 ? waits.filter((wait) => !succeeding.has(wait)).map(({ loop }) => loop) : [],
    );
    for (const wait of succeeding) {
      const from = wait.states.find((state) => state.isExact && leads.has(state));
      const look = from && wait.situations.findLast(({ outcome }) => outcome === "missed");
      const seconds = look ? this.#secondsOf(wait) : 0;
      if (from && look && seconds > REQUIRED.showsItself)
        yield { look, way: wayFrom(from, leads), from, wait, seconds, failsElsewhere: failing.has(wait.loop) };
    }
    // A single look with a time-out is a wait too.
    const judged = new Set<Operation>();
    for (const from of flow.states) {
      for (const edge of from.isExact && !this.#waitOf.has(from) ? from.edges : []) {
        const situations =
          edge.marks & PAUSED && (edge.marks & MESSAGED || leads.has(edge.to ?? from)) ? situationsOn(from, edge) : [];
        const index = situations.findLastIndex(
          (situation) => isLook(situation) && secondsSpentAt(flow, situation) > REQUIRED.showsItself,
        );
        const look = situations[index];
        const way =
          look &&
          !judged.has(look.operation) &&
          this.#wayOn(situations.slice(index + 1), edge, leads, this.#isEvidence);
        if (!way) continue;
        judged.add(look.operation);
        yield { look, way, from, wait: undefined, seconds: secondsSpentAt(flow, look) };
      }
    }
  }

  /** Waits that go on only while something is there, such as a progress window. */
  *stays(): Generator<Suspect> {
    const flow = this.#flow;
    for (const [wait, look] of this.analysis.derive(waitsForGoing).slice(0, MOST_SUSPECTS)) {
      const seconds = this.#secondsOf(wait);
      if (!(seconds > REQUIRED.nothingElseSeen)) continue;
      const isAvoided: Test = (situation) => {
        const isSame =
          situation.operation === look.operation || (isLook(situation) && captionAt(situation) === captionAt(look));
        return isSame ? !isFind(situation) : this.#isEvidence(situation);
      };
      const leads = leadsTo(flow.states, postsSuccess, isAvoided, MESSAGED);
      const from = wait.states.find((state) => leads.has(state));
      if (from) yield { look, way: wayFrom(from, leads), from, wait, seconds };
    }
  }

  #isDuringInstallation(look: Situation): boolean {
    const flow = this.#flow;
    if (look.installer.kind !== "none") return look.installer.kind === "running";
    this.#hasInstaller ??= flow.states.some(({ trail }) => trail && trail.installer.kind === "running");
    return !this.#hasInstaller && latest(look, isStart) !== undefined;
  }

  /** The finds that set the code to 0. */
  #earningFinds(slot: number): Situation[] {
    const flow = this.#flow;
    return flow.byKind.store.flatMap((operation) => {
      const { action } = operation;
      if (action.slot !== slot || flow.knownValueOf(action.at?.value) !== 0) return [];
      const situations = flow.situationsIn(operation);
      const first = situations[0];
      return first && situations.every(followsFind) ? (latest(first, isFind) ?? []) : [];
    });
  }

  /** The states that the script gets to from one while nothing appears, as far as they are in the same loop. */
  #waitsOn(start: State, { loop }: Wait): boolean {
    const seen = new Set([start]);
    for (const state of seen) {
      if (state.isMerged || this.#waitOf.get(state)?.loop === loop) return true;
      for (const { to, marks } of state.edges)
        if (to?.at.region && to.at.region === start.at.region && !(marks & NOTHING_APPEARS)) seen.add(to);
    }
    return false;
  }

  /** The find that would have ended the wait, with a way from it to success. */
  #goalOf(suspect: Suspect): { find: Situation; way: Situation[] } | undefined {
    const { from, wait } = suspect;
    const leads = (this.#toAnySuccess ??= leadsTo(this.#flow.states, postsSuccess, () => false, MESSAGED));
    for (const state of wait?.states ?? [from]) {
      for (const edge of state.edges) {
        const situations = situationsOn(state, edge);
        const index = situations.findIndex((situation) => isFind(situation) && isOwn(suspect, situation));
        const find = situations[index];
        if (!find || (wait && edge.to && this.#waitsOn(edge.to, wait))) continue;
        const way = this.#wayOn(situations.slice(index + 1), edge, leads, () => false);
        if (way) return { find, way };
      }
    }
    return undefined;
  }

  judge(suspect: Suspect): GivenUp | undefined {
    const { look, way, seconds, wait } = suspect;
    const code = way.at(-1)?.call?.arguments[POST.code];
    if (!code || !this.#isDuringInstallation(look)) return undefined;
    const slot = slotOfCode(this.#flow, code);
    const setsCode: Test = (situation) => writes(situation, slot);
    const zeroBefore = way.some(setsCode) ? undefined : latestWrite(look, slot);
    if (zeroBefore && isEarned(this.#flow, zeroBefore, look)) return undefined;
    const zero = way.findLast(setsCode) ?? zeroBefore;
    const missOf = (operation: Operation): Situation =>
      wait?.situations.find((own) => own.operation === operation && own.outcome === "missed") ?? look;
    if (isFind(look)) return { look, way, zero };

    const earning = slot === NO_SLOT || way.some(setsCode) ? [] : this.#earningFinds(slot);
    const goal = this.#goalOf(suspect);
    const awaited = goal?.find ?? earning.find(({ operation }) => missOf(operation).operation === operation);
    const givenUp = { look: awaited ? missOf(awaited.operation) : look, way, zero };
    const seen = latest(look, (earlier) => isFind(earlier) || isStart(earlier));
    const hasSeen = seen !== undefined && isFind(seen);
    const isProven = hasSeen && (!seen.behaviour?.traits.waits || SAYS_FINISHED.test(captionAt(seen)));
    if (isProven) return undefined;
    if (earning.length > 0 && (awaited ?? wait)) return givenUp;
    if (goal === undefined) return undefined;
    const isSkipped = (later: Situation): boolean =>
      isFind(later) &&
      later.behaviour?.traits.findsWindow === true &&
      later.operation !== goal.find.operation &&
      !way.some(({ operation }) => operation === later.operation);
    if (suspect.failsElsewhere && hasSeen && !SAYS_FINISHED.test(captionAt(goal.find))) return undefined;
    if (!goal.find.behaviour?.traits.waits) return givenUp;
    if (seconds > REQUIRED.hints && (goal.way.some(isSkipped) || SAYS_FINISHED.test(captionAt(goal.find))))
      return givenUp;
    // What is looked for later may be what the script relies on, such as a progress window that has gone.
    const looksOn = way.some((later) => isLook(later) && !isOwn(suspect, later));
    return !looksOn && seconds > (hasSeen ? REQUIRED.anyway : REQUIRED.nothingElseSeen) ? givenUp : undefined;
  }
}

/** At most one for each post. */
export function successesAfterTimeOuts(analysis: Analysis): GivenUp[] {
  const successes = analysis.derive(resultPosts).filter(({ situations }) => situations.some(postsSuccess));
  if (successes.length === 0) return [];
  const search = new Search(analysis);
  const found = new Map<Operation | undefined, GivenUp>();
  let left = MOST_SUSPECTS;
  for (const suspects of [search.misses(), search.stays()]) {
    for (const suspect of suspects) {
      const post = suspect.way.at(-1)?.operation;
      const givenUp = found.has(post) ? undefined : search.judge(suspect);
      if (givenUp) found.set(post, givenUp);
      if (--left === 0 || found.size === successes.length) return [...found.values()];
    }
  }
  return [...found.values()];
}
