// The ways to a post of success on which the script has seen nothing that speaks for one.
import type { Assignment, Expression, Statement } from "../../syntax/tree";
import { recentHistory } from "../recent-history";
import { saysFailed, saysFinished } from "./captions";
import type { Flow } from "./flow";
import { isEvidence, isFind, isLook, WaysToSuccess } from "./give-ups";
import type { Operation } from "./operations";
import { SEEN } from "./path";
import { latest, latestWrite, postsSuccess, slotOfCode, writes, type ResultPost } from "./posts";
import { POST } from "./results";
import type { Situation } from "./situation";
import { situationsOn } from "./state-graph";
import { isEarned } from "./time-outs";
import { startsInstaller } from "./waits";

/** Each is followed by searches of its own. */
const MOST_WAYS = 60;
/** In statements. A longer one does more than note a failure. */
const LONGEST_BRANCH = 10;

/** The assignments that can run, to a variable that is posted as the return code. */
function storesOfCode(flow: Flow, posts: readonly ResultPost[]): Flow["byKind"]["store"] {
  const slots = new Set(posts.map(({ code }) => slotOfCode(flow, code)));
  return flow.byKind.store.filter(({ action, next }) => slots.has(action.slot) && next.taken);
}

/** A failure's code that nothing reads before 0 replaces it, as where a `goto` is missing after `code = 112;`. */
export function overwrittenFailures(
  flow: Flow,
  posts: readonly ResultPost[],
): [failure: Assignment, zero: Assignment][] {
  const { outline } = flow.analysis;
  const visited = new Set<Operation>();
  const unread = storesOfCode(flow, posts).filter(
    ({ action: { slot }, next }) => !flow.course?.liveness.isLiveBefore(next.to, slot),
  );
  return unread.flatMap(({ action, next }): [Assignment, Assignment][] => {
    const place = action.at && outline.placeOf(action.at);
    if (!action.at || !place?.parent) return [];
    if (!flow.knownValueOf(action.at.value) || place.parent.statement.kind === "Loop") return [];
    // Only in a straight line: a test on the way may be what earns the 0.
    for (let later = next.to; !later.otherwise && !visited.has(later); later = later.next.to) {
      visited.add(later);
      const zero = later.action.kind === "store" && later.action.slot === action.slot ? later.action.at : undefined;
      if (zero)
        return flow.knownValueOf(zero.value) === 0 && outline.placeOf(zero)?.body !== place.body
          ? [[action.at, zero]]
          : [];
    }
    return [];
  });
}

/** A failure's code in a branch that only has plain statements, so that nothing keeps the script from going on. */
function isNotedInPassing(flow: Flow, { action, region }: Operation): boolean {
  if (action.kind !== "store" || !action.at || region || !flow.knownValueOf(action.at.value)) return false;
  const place = flow.analysis.outline.placeOf(action.at);
  const { target } = action.at;
  const letsItStand = (statement: Statement): boolean => {
    if (statement.kind !== "ExpressionStatement") return false;
    const { expression } = statement;
    if (expression.kind === "Assignment") return expression.target === target || expression.target.key !== target.key;
    return !flow.analysis.resolved(expression)?.api?.traits.endsScript;
  };
  return place?.parent?.statement.kind === "If" && place.body.length <= LONGEST_BRANCH && place.body.every(letsItStand);
}

/**
 * The failures that do not stop the script, and are then forgotten: no path reads the code, or the installer is started
 * all the same and earns a 0.
 */
export function ignoredFailures(flow: Flow, posts: readonly ResultPost[]): Assignment[] {
  const stores = storesOfCode(flow, posts);
  const failures = new Set<Operation>(stores.filter((store) => isNotedInPassing(flow, store)));
  const ignored = new Set<Operation>();
  for (const store of failures.size > 0 ? stores : []) {
    const { action, next } = store;
    if (failures.has(store) && !flow.course?.liveness.isLiveBefore(next.to, action.slot)) ignored.add(store);
    if (flow.knownValueOf(action.at?.value) !== 0) continue;
    for (const zero of flow.situationsIn(store)) {
      const history = zero.isExact ? recentHistory(zero) : [];
      const index = history.findIndex((earlier) => writes(earlier, action.slot));
      const failure = history[index]?.operation;
      if (!failure || !failures.has(failure)) continue;
      const isOutside = (start: Situation): boolean => bodyOf(flow, start.operation) !== bodyOf(flow, failure);
      if (history.slice(0, index).some((start) => startsInstaller(flow, start) && isOutside(start)))
        ignored.add(failure);
    }
  }
  return stores.flatMap((store) => (ignored.has(store) && store.action.at) || []);
}

const bodyOf = ({ analysis }: Flow, { action: { at } }: Operation): unknown => at && analysis.outline.placeOf(at)?.body;

/** The posts of 0 that come straight after the installer's start, each with a look that follows it. */
export function postsBeforeWaiting(flow: Flow, posts: readonly ResultPost[]): [ResultPost, Situation][] {
  const takesTime = ({ behaviour }: Situation): boolean =>
    behaviour?.traits.waits !== undefined || behaviour?.nature === "look";
  const isHasty = (post: Situation): boolean => {
    const before =
      post.isExact && postsSuccess(post) && latest(post, (one) => takesTime(one) || one.behaviour?.nature === "start");
    return before ? before.outcome === "succeeded" && startsInstaller(flow, before) : false;
  };
  const hasty = posts.filter(({ situations }) => situations.some(isHasty));
  if (hasty.length === 0) return [];
  const looks = flow.followedBy(({ behaviour }) => behaviour?.nature === "look");
  return hasty.flatMap((post): [ResultPost, Situation][] => {
    const look = looks.get(post.call);
    return look ? [[post, look]] : [];
  });
}

/** An error dialog that is only clicked away, or that follows the last page, may be a harmless one. */
function decidesResult(flow: Flow, look: Situation, way: readonly Situation[], slot: number): boolean {
  const zero = latestWrite(look, slot);
  if (zero && isEarned(flow, zero, look)) return false;
  if (latest(look, (earlier) => isFind(earlier) && saysFinished(earlier))) return false;
  const repeat = way.findIndex(({ operation }) => operation.action.kind === "repeat");
  const goesOn = way.some(
    (later, index) => isLook(later) && (!later.operation.region || (repeat >= 0 && index > repeat)),
  );
  return !goesOn && (look.operation.region !== undefined || way.some((later) => writes(later, slot)));
}

/** The finds of an error dialog from which the script goes straight on to success, each with the code that it posts. */
export function successesAfterErrors(flow: Flow): [look: Situation, code: Expression][] {
  const suspects = new Set<Operation>();
  for (const operation of flow.byKind.call) {
    const look = operation.action.behaviour.traits.findsWindow && flow.situationsIn(operation)[0];
    if (look && saysFailed(look)) suspects.add(operation);
  }
  const found: [Situation, Expression][] = [];
  const ways = new WaysToSuccess(flow, (later) => isEvidence(flow, later));
  let left = MOST_WAYS;
  for (const state of suspects.size > 0 ? flow.states : []) {
    for (const edge of state.isExact && left > 0 ? state.edges : []) {
      const situations = edge.marks & SEEN ? situationsOn(state, edge) : [];
      const index = situations.findIndex((look) => isFind(look) && suspects.has(look.operation));
      const look = situations[index];
      const way = look?.installer.kind === "running" ? ways.after(situations.slice(index + 1), edge) : undefined;
      const code = way?.at(-1)?.call?.arguments[POST.code];
      if (!look || !way || !code) continue;
      left--;
      if (!decidesResult(flow, look, way, slotOfCode(flow, code))) continue;
      suspects.delete(look.operation);
      found.push([look, code]);
    }
  }
  return found;
}
