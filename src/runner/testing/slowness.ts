import { LIMITS, runTrial, type Test, type Trial } from "./trial";

export const SLOWEST_TRIED = 100;

/** 1, 1.1, … 9.9, and then 10, 11, … 100. */
const FACTORS = [
  ...Array.from({ length: 90 }, (_, index) => (10 + index) / 10),
  ...Array.from({ length: SLOWEST_TRIED - 9 }, (_, index) => 10 + index),
];

/** How many times slower the programs may be with the test still passing. Nothing, if none of them takes any time. */
export async function slowestPassing(test: Test, usual: Trial): Promise<number | undefined> {
  const [place] = usual.visits;
  if (place === undefined || !usual.visits.some(({ tookTime }) => tookTime)) return undefined;
  let [passing, failing] = [0, FACTORS.length];
  while (failing - passing > 1) {
    const middle = (passing + failing) >> 1;
    const slowness = FACTORS[middle] ?? 1;
    const timeOutSeconds = Math.max(LIMITS.timeOutSeconds, (2 * slowness * usual.run.duration) / 1000);
    const { unmet } = await runTrial(test, { kind: "slow", place, slowness }, { timeOutSeconds });
    if (unmet.length === 0) passing = middle;
    else failing = middle;
  }
  return FACTORS[passing];
}
