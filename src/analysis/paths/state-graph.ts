// Searches in the graph of states.
import type { Edge, State } from "./explore";
import type { Situation } from "./situation";

/** What happens on an edge, in order. */
export function situationsOn(from: State, { trail }: Edge): Situation[] {
  const situations: Situation[] = [];
  for (let entry = trail; entry && entry !== from.trail; entry = entry.previous) situations.push(entry);
  return situations.reverse();
}

/** States that can all reach one another. */
export interface Cycle {
  readonly states: readonly State[];
  /** Whether no allowed edge leads out of it. */
  readonly isTrap: boolean;
  /** The marks of the edges that are not allowed. */
  readonly forbidden: number;
}

interface Visit {
  readonly state: State;
  readonly parent: Visit | undefined;
  readonly order: number;
  /** Its index among the states that are not yet assigned to a cycle. */
  readonly place: number;
  lowest: number;
  edgesDone: number;
  /** The first visit of its cycle, once that is complete. */
  root: Visit | undefined;
}

/** The cycles that are left without the edges that have one of the `forbidden` marks (Tarjan's algorithm). */
export function cyclesWithout(states: readonly State[], forbidden: number, withMerged: boolean): Cycle[] {
  const takesPart = ({ at, isMerged }: State): boolean => at.region !== undefined && (withMerged || !isMerged);
  const cycles: Cycle[] = [];
  const visits = new Array<Visit | undefined>(states.length);
  const unassigned: State[] = [];
  let count = 0;

  const enter = (state: State, parent?: Visit): Visit => {
    const order = ++count;
    const place = unassigned.push(state) - 1;
    return (visits[state.index] = { state, parent, order, place, lowest: order, edgesDone: 0, root: undefined });
  };
  const close = (root: Visit): void => {
    const members = unassigned.splice(root.place);
    for (const { index } of members) {
      const visit = visits[index];
      if (visit) visit.root = root;
    }
    let isTrap = true;
    let isCycle = false;
    for (const { edges } of members) {
      for (const { marks, to } of edges) {
        if (marks & forbidden) continue;
        if (to && visits[to.index]?.root === root) isCycle = true;
        else isTrap = false;
      }
    }
    if (isCycle) cycles.push({ states: members, isTrap, forbidden });
  };

  for (const start of states) {
    let visit = takesPart(start) && !visits[start.index] ? enter(start) : undefined;
    while (visit) {
      const { edges } = visit.state;
      const edge = visit.edgesDone < edges.length ? edges[visit.edgesDone++] : undefined;
      if (edge === undefined) {
        const { parent, lowest }: Visit = visit;
        if (lowest === visit.order) close(visit);
        else if (parent) parent.lowest = Math.min(parent.lowest, lowest);
        visit = parent;
      } else if (edge.to && !(edge.marks & forbidden) && takesPart(edge.to)) {
        const known = visits[edge.to.index];
        if (!known) visit = enter(edge.to, visit);
        else if (!known.root) visit.lowest = Math.min(visit.lowest, known.order);
      }
    }
  }
  return cycles;
}

export type Test = (situation: Situation) => boolean;

/** The first edge of a shortest way to a goal. */
export interface Lead {
  readonly edge: Edge;
  readonly goal: Situation;
}

/**
 * The states from which a goal is reached with nothing to be avoided before it. Merged states take no part. If each
 * goal leaves a mark on its edge, giving that mark spares reading the other edges.
 */
export function leadsTo(states: readonly State[], isGoal: Test, isAvoided: Test, goalMark?: number): Map<State, Lead> {
  const firstStop = (from: State, { trail }: Edge): Situation | undefined => {
    let first: Situation | undefined;
    for (let entry = trail; entry && entry !== from.trail; entry = entry.previous)
      if (isGoal(entry) || isAvoided(entry)) first = entry;
    return first;
  };
  const leads = new Map<State, Lead>();
  const entering = new Array<{ from: State; edge: Edge }[] | undefined>(states.length);
  for (const state of states) {
    if (state.isMerged) continue;
    for (const edge of state.edges) {
      const goal = goalMark === undefined || edge.marks & goalMark ? firstStop(state, edge) : undefined;
      if (goal === undefined && edge.to?.isMerged === false)
        (entering[edge.to.index] ??= []).push({ from: state, edge });
      else if (goal && isGoal(goal) && !leads.has(state)) leads.set(state, { edge, goal });
    }
  }
  for (const [state, { goal }] of leads)
    for (const { from, edge } of entering[state.index] ?? [])
      if (!leads.has(from) && !firstStop(from, edge)) leads.set(from, { edge, goal });
  return leads;
}

/** What happens from a state up to the goal that it leads to, which is the last entry. */
export function wayFrom(start: State, leads: ReadonlyMap<State, Lead>): Situation[] {
  const way: Situation[] = [];
  for (let state: State | undefined = start; state;) {
    const lead = leads.get(state);
    if (lead === undefined) break;
    for (const situation of situationsOn(state, lead.edge)) {
      way.push(situation);
      if (situation === lead.goal) return way;
    }
    state = lead.edge.to;
  }
  return way;
}

/** Whether the one may happen at some time after the other. Merged states take part, so false is certain. */
export function mayFollow(states: readonly State[], isFirst: Test, isLater: Test): boolean {
  const after = new Set<State>();
  const follows = (situations: readonly Situation[], { to }: Edge): boolean => {
    if (to) after.add(to);
    return situations.some(isLater);
  };
  for (const state of states) {
    for (const edge of state.edges) {
      const situations = situationsOn(state, edge);
      const first = situations.findIndex(isFirst);
      if (first >= 0 && follows(situations.slice(first), edge)) return true;
    }
  }
  for (const state of after) if (state.edges.some((edge) => follows(situationsOn(state, edge), edge))) return true;
  return false;
}
