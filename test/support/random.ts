/** A seeded source of choices (mulberry32), so that a failure can be replayed. */
export function random(seed: number) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number) => Math.floor(next() * limit);
  return {
    below,
    chance: (odds: number) => next() < odds,
    pick: <T>(choices: readonly T[]) => choices[below(choices.length)],
  };
}

export type Random = ReturnType<typeof random>;

/** The seeds of a property. FUZZ_ROUNDS=1000 runs a thousand times as many. */
export function seeds(count: number) {
  return Array.from({ length: count * Number(process.env.FUZZ_ROUNDS ?? 1) }, (_, index) => index + 1);
}
