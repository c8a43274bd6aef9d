// Which slots may still be read. Forgetting the others lets paths that differ only in spent flags become one.
import type { Link, Lowered, Operation } from "./operations";
import { NO_SLOT } from "./survey";

/** 16 MB. A script with more variables and operations than that forgets nothing. */
const MOST_WORDS = 4_000_000;
const MOST_SWEEPS = 12;
const NONE: readonly number[] = [];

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
    const inError = operations.filter(({ section }) => section === onError?.section);
    this.#solve(inError, always);
    const read = new Set(inError.flatMap(({ reads }) => reads));
    this.carried = [...read].filter((slot) => slot < variableCount && onError && this.isLiveBefore(onError, slot));
    this.#solve(
      operations.filter(({ section }) => section !== onError?.section),
      [...always, ...this.carried],
    );
  }

  isLiveBefore({ index }: Operation, slot: number): boolean {
    if (slot === NO_SLOT) return false;
    return !this.#bits || ((this.#bits[index * this.#words + (slot >> 5)] ?? 0) & (1 << (slot & 31))) !== 0;
  }

  dyingOn(link: Link, from: Operation): readonly number[] {
    const bits = this.#bits;
    if (!bits) return NONE;
    const dying: number[] = [];
    for (let word = 0; word < this.#words; word++) {
      let dead = (bits[from.index * this.#words + word] ?? 0) & ~(bits[link.to.index * this.#words + word] ?? 0);
      for (; dead !== 0; dead &= dead - 1) dying.push(word * 32 + 31 - Math.clz32(dead & -dead));
    }
    return dying.length === 0 ? NONE : dying.slice();
  }

  #solve(operations: readonly Operation[], always: readonly number[]): void {
    const bits = this.#bits;
    if (!bits) return;
    const words = this.#words;
    const set = (row: Int32Array, slot: number, live: boolean): void => {
      const word = row[slot >> 5] ?? 0;
      row[slot >> 5] = live ? word | (1 << (slot & 31)) : word & ~(1 << (slot & 31));
    };
    const base = new Int32Array(words);
    for (const slot of always) set(base, slot, true);
    const row = new Int32Array(words);
    const backwards = operations.toReversed();
    for (let sweep = 0, changed = true; changed; sweep++) {
      if (sweep === MOST_SWEEPS) {
        this.#bits = undefined;
        return;
      }
      changed = false;
      for (const { index, next, otherwise = next, reads, overwrites } of backwards) {
        const first = next.to.index * words;
        const second = otherwise.to.index * words;
        for (let word = 0; word < words; word++) row[word] = (bits[first + word] ?? 0) | (bits[second + word] ?? 0);
        for (const slot of overwrites) {
          set(row, slot, false);
          for (const memory of this.lowered.memories.get(slot) ?? NONE) set(row, memory, false);
        }
        for (const slot of reads) set(row, slot, true);
        for (let word = 0; word < words; word++) {
          const live = (row[word] ?? 0) | (base[word] ?? 0);
          if (bits[index * words + word] === live) continue;
          bits[index * words + word] = live;
          changed = true;
        }
      }
    }
  }
}
