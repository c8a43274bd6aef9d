import { isSame, mix, UNKNOWN, type Possible } from "./possible";

const BITS = 4;
const WIDTH = 1 << BITS;

export type Combine = (a: Possible, b: Possible, slot: number) => Possible;

export interface SlotValue {
  readonly slot: number;
  readonly value: Possible;
}

const hashAt = (slot: number, { hash }: Possible): number => (hash === 0 ? 0 : mix(hash, Math.imul(slot + 1, 40503)));

/**
 * A value for each slot. It never changes, and its copies share their branches, so that to change, compare
 * or merge trees costs as much as they differ, however many variables the script has.
 */
export class ValueTree {
  /** Neighbouring points of a script merge the same branches again and again. */
  #lastMerge: { readonly other: ValueTree; readonly combine: Combine; readonly result: ValueTree } | undefined;

  private constructor(
    private readonly shift: number,
    /** Values if `shift` is 0, and else trees. */
    private readonly items: readonly (ValueTree | Possible)[],
    readonly hash: number,
  ) {}

  static of(values: readonly Possible[]): ValueTree {
    const build = (shift: number, first: number): ValueTree => {
      const items: (ValueTree | Possible)[] = [];
      for (let slot = first; slot < values.length && items.length < WIDTH; slot += 1 << shift)
        items.push(shift === 0 ? (values[slot] ?? UNKNOWN) : build(shift - BITS, slot));
      return ValueTree.#from(shift, items, first);
    };
    let shift = 0;
    while (WIDTH << shift < values.length) shift += BITS;
    return build(shift, 0);
  }

  static #from(shift: number, items: readonly (ValueTree | Possible)[], first: number): ValueTree {
    let hash = 0;
    items.forEach((item, index) => {
      hash = (hash + (shift === 0 ? hashAt(first + index, item as Possible) : item.hash)) | 0;
    });
    return new ValueTree(shift, items, hash);
  }

  get(slot: number): Possible {
    let item = this.items[(slot >> this.shift) % WIDTH];
    for (let shift = this.shift - BITS; shift >= 0; shift -= BITS)
      item = (item as ValueTree).items[(slot >> shift) % WIDTH];
    return item as Possible;
  }

  /** Copies each branch once, however many of its slots change. No slot may be given twice. */
  with(changes: readonly SlotValue[], first = 0): ValueTree {
    const { shift } = this;
    const items = this.items.slice();
    for (const { slot, value } of changes) {
      const index = (slot >> shift) % WIDTH;
      if (shift === 0) items[index] = value;
      else if (items[index] === this.items[index]) {
        const own = changes.filter((other) => other.slot >> shift === slot >> shift);
        items[index] = (items[index] as ValueTree).with(own, first + (index << shift));
      }
    }
    return ValueTree.#from(shift, items, first);
  }

  equals(other: ValueTree): boolean {
    if (this === other) return true;
    if (this.hash !== other.hash) return false;
    for (let index = 0; index < this.items.length; index++) {
      const mine = this.items[index];
      const theirs = other.items[index];
      if (mine === theirs) continue;
      const same =
        this.shift === 0
          ? isSame(mine as Possible, theirs as Possible)
          : (mine as ValueTree).equals(theirs as ValueTree);
      if (!same) return false;
    }
    return true;
  }

  /** Combines the values that differ. The result is this tree itself if `combine` keeps each of its values. */
  merge(other: ValueTree, combine: Combine, first = 0): ValueTree {
    if (this === other) return this;
    if (this.#lastMerge?.other === other && this.#lastMerge.combine === combine) return this.#lastMerge.result;
    let items: (ValueTree | Possible)[] | undefined;
    for (let index = 0; index < this.items.length; index++) {
      const mine = this.items[index];
      const theirs = other.items[index];
      if (mine === theirs) continue;
      const slot = first + (index << this.shift);
      const merged =
        this.shift === 0
          ? combine(mine as Possible, theirs as Possible, slot)
          : (mine as ValueTree).merge(theirs as ValueTree, combine, slot);
      if (merged !== mine) (items ??= this.items.slice())[index] = merged;
    }
    const isOther = items?.every((item, index) => item === other.items[index]);
    const result = isOther ? other : items ? ValueTree.#from(this.shift, items, first) : this;
    this.#lastMerge = { other, combine, result };
    return result;
  }
}
