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
  /** The allowed edges between its states. */
  readonly inner: readonly (readonly [State, Edge])[];
}

/** The cycles that are left without the edges that have one of the `forbidden` marks (Tarjan's algorithm). */
export function cyclesWithout(states: readonly State[], forbidden: number, withMerged: boolean): Cycle[] {
  const takesPart = ({ at, isMerged }: State): boolean => at.region !== undefined && (withMerged || !isMerged);
  const cycles: Cycle[] = [];
  const order = new Array<number>(states.length).fill(0);
  const lowest = new Array<number>(states.length).fill(0);
  const component = new Array<number>(states.length).fill(0);
  const edgesDone = new Array<number>(states.length).fill(0);
  const unassigned: State[] = [];
  let count = 0;

  const close = (root: State): void => {
    if (unassigned.at(-1) === root && root.edges.every(({ to }) => to !== root)) {
      component[root.index] = root.index + 1;
      unassigned.pop();
      return;
    }
    const members = unassigned.splice(unassigned.lastIndexOf(root));
    for (const { index } of members) component[index] = root.index + 1;
    const inner: [State, Edge][] = [];
    let isTrap = true;
    for (const state of members) {
      for (const edge of state.edges) {
        if (edge.marks & forbidden) continue;
        if (edge.to && component[edge.to.index] === root.index + 1) inner.push([state, edge]);
        else isTrap = false;
      }
    }
    if (inner.length > 0) cycles.push({ states: members, isTrap, inner });
  };

  const path: State[] = [];
  const enter = (state: State): void => {
    order[state.index] = lowest[state.index] = ++count;
    unassigned.push(state);
    path.push(state);
  };
  const lower = ({ index }: State, value = 0): void => {
    if (value < (lowest[index] ?? 0)) lowest[index] = value;
  };
  for (const start of states) {
    if (takesPart(start) && !order[start.index]) enter(start);
    for (let state = path.at(-1); state; state = path.at(-1)) {
      const done = edgesDone[state.index] ?? 0;
      const edge = state.edges[done];
      edgesDone[state.index] = done + 1;
      if (edge === undefined) {
        path.pop();
        const parent = path.at(-1);
        if (lowest[state.index] === order[state.index]) close(state);
        else if (parent) lower(parent, lowest[state.index]);
      } else if (edge.to && takesPart(edge.to) && !(edge.marks & forbidden)) {
        if (!order[edge.to.index]) enter(edge.to);
        else if (!component[edge.to.index]) lower(state, order[edge.to.index]);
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
  const entering = new Array<[State, Edge][] | undefined>(states.length);
  for (const state of states) {
    if (state.isMerged) continue;
    for (const edge of state.edges) {
      const goal = goalMark === undefined || edge.marks & goalMark ? firstStop(state, edge) : undefined;
      if (goal === undefined && edge.to) (entering[edge.to.index] ??= []).push([state, edge]);
      else if (goal && isGoal(goal) && !leads.has(state)) leads.set(state, { edge, goal });
    }
  }
  for (const [state, { goal }] of leads)
    for (const [from, edge] of entering[state.index] ?? [])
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
