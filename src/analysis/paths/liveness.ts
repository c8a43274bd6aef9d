// Which slots may still be read. Forgetting the others lets paths that differ only in spent flags become one.
import { lastOf, type Link, type Lowered, type Operation } from "./operations";
import { NO_SLOT } from "./survey";

/** 16 MB. A script with more variables and operations than that forgets nothing. */
const MOST_WORDS = 4_000_000;
const MOST_SWEEPS = 12;
const NONE: readonly number[] = [];

/** Those of the section that starts with this one. */
function operationsOf(lowered: Lowered, entry: Operation): Operation[] {
  return lowered.operations.slice(entry.index, lastOf(lowered, entry) + 1);
}

export class Liveness {
  /** The variables whose values ERROR may read before it sets them. */
  readonly carried: readonly number[];
  readonly #words: number;
  /** For each operation, a bit for each slot that is live before it. */
  #bits: Int32Array | undefined;

  constructor(
    private readonly lowered: Lowered,
    variableCount: number,
  ) {
    const { operations, slotCount, facts, handles, entries } = lowered;
    this.#words = (slotCount + 31) >> 5;
    const fits = this.#words * operations.length <= MOST_WORDS;
    this.#bits = fits ? new Int32Array(this.#words * operations.length) : undefined;

    const always = [facts.installer, facts.posted, ...handles.values()];
    const onError = entries.find(({ section }) => section.name === "ERROR");
    const read = new Set<number>();
    if (onError) {
      const inError = operationsOf(lowered, onError);
      this.#solve(inError, always);
      for (const { reads } of inError) for (const slot of reads) read.add(slot);
    }
    this.carried = [...read].filter((slot) => slot < variableCount && onError && this.isLiveBefore(onError, slot));
    for (const entry of entries)
      if (entry !== onError) this.#solve(operationsOf(lowered, entry), [...always, ...this.carried]);
  }

  isLiveBefore({ index }: Operation, slot: number): boolean {
    if (slot === NO_SLOT) return false;
    return !this.#bits || ((this.#bits[index * this.#words + (slot >> 5)] ?? 0) & (1 << (slot & 31))) !== 0;
  }

  dyingOn(link: Link, from: Operation): readonly number[] {
    const bits = this.#bits;
    if (!bits) return NONE;
    const words = this.#words;
    let dying: number[] | undefined;
    for (let word = 0; word < words; word++) {
      let dead = (bits[from.index * words + word] ?? 0) & ~(bits[link.to.index * words + word] ?? 0);
      for (; dead !== 0; dead &= dead - 1) {
        const slot = word * 32 + 31 - Math.clz32(dead & -dead);
        if (dying) dying.push(slot);
        else dying = [slot];
      }
    }
    return dying ?? NONE;
  }

  #solve(operations: readonly Operation[], always: readonly number[]): void {
    const bits = this.#bits;
    if (!bits) return;
    const words = this.#words;
    const { memories } = this.lowered;
    const base = new Int32Array(words);
    addAll(base, always);
    const row = new Int32Array(words);
    /** Gives whether anything has changed. */
    const update = ({ index, next, otherwise = next, reads, overwrites }: Operation): boolean => {
      const first = next.to.index * words;
      const second = otherwise.to.index * words;
      for (let word = 0; word < words; word++) row[word] = (bits[first + word] ?? 0) | (bits[second + word] ?? 0);
      removeAll(row, overwrites, memories);
      addAll(row, reads);
      let hasChanged = false;
      for (let word = 0; word < words; word++) {
        const live = (row[word] ?? 0) | (base[word] ?? 0);
        hasChanged ||= bits[index * words + word] !== live;
        bits[index * words + word] = live;
      }
      return hasChanged;
    };
    // Only what a jump back leads to can be out of date after a sweep.
    const isRepeated = new Set(this.lowered.byKind.repeat.map(({ next }) => next.to));
    const sweep = (isStale: boolean, operation: Operation): boolean =>
      (update(operation) && isRepeated.has(operation)) || isStale;
    for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) if (!operations.reduceRight(sweep, false)) return;
    this.#bits = undefined;
  }
}

function addAll(row: Int32Array, slots: readonly number[]): void {
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] ?? 0;
    row[slot >> 5] = (row[slot >> 5] ?? 0) | (1 << slot);
  }
}

function removeAll(row: Int32Array, slots: readonly number[], memories: Lowered["memories"]): void {
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] ?? 0;
    row[slot >> 5] = (row[slot >> 5] ?? 0) & ~(1 << slot);
    const answers = memories.get(slot);
    if (answers) removeAll(row, answers, memories);
  }
}
