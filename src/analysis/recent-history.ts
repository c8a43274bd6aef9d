import type { Situation } from "./paths/flow";

/** Looking back all the way from every call would take quadratic time. */
export const LONGEST_HISTORY = 400;

/** What came just before on a path, the latest first. */
export function recentHistory({ previous }: Situation): Situation[] {
  const history = [];
  for (let earlier = previous; earlier && history.length < LONGEST_HISTORY; earlier = earlier.previous)
    history.push(earlier);
  return history;
}
