import { isSame, type Possible } from "./possible";
import { ValueTree, type Combine, type SlotValue } from "./value-tree";

/** More changes than this are written into a new tree. */
const MOST_CHANGES = 8;

/** A list of the slots that differ from the tree. Each slot is in it once at most. */
interface Change extends SlotValue {
  readonly rest: Change | undefined;
  readonly count: number;
}

function changed(slot: number, value: Possible, rest: Change | undefined): Change {
  return { slot, value, rest, count: rest ? rest.count + 1 : 1 };
}

function without(change: Change | undefined, slot: number): Change | undefined {
  if (change === undefined || change.slot === slot) return change?.rest;
  const rest = without(change.rest, slot);
  return rest === change.rest ? change : changed(change.slot, change.value, rest);
}

function valueIn(changes: Change | undefined, slot: number): Possible | undefined {
  for (let change = changes; change; change = change.rest) if (change.slot === slot) return change.value;
  return undefined;
}

/**
 * A value for each slot, which never changes. It is a tree and a short list of changes to it. The two ways through an
 * `if` usually share the tree, so only their lists are copied, compared and merged.
 */
export class Store {
  #whole: ValueTree | undefined;

  private constructor(
    private readonly tree: ValueTree,
    private readonly changes: Change | undefined,
  ) {}

  static of(values: readonly Possible[]): Store {
    return new Store(ValueTree.of(values), undefined);
  }

  get(slot: number): Possible {
    return valueIn(this.changes, slot) ?? this.tree.get(slot);
  }

  with(slot: number, value: Possible): Store {
    const { tree, changes } = this;
    const original = tree.get(slot);
    const own = valueIn(changes, slot);
    if (value === (own ?? original)) return this;
    const rest = own ? without(changes, slot) : changes;
    if (isSame(original, value)) return own ? new Store(tree, rest) : this;
    if (rest?.count === MOST_CHANGES) return new Store(this.#asTree(), changed(slot, value, undefined));
    return new Store(tree, changed(slot, value, rest));
  }

  /** Gives a store with a tree of its own, which leaves all the room for changes to those that follow it. */
  withAll(changes: readonly SlotValue[]): Store {
    return new Store(this.#asTree().with(changes), undefined);
  }

  equals(other: Store): boolean {
    if (this.tree !== other.tree) return this.#asTree().equals(other.#asTree());
    if (this.changes?.count !== other.changes?.count) return false;
    for (let change = this.changes; change; change = change.rest)
      if (!isSame(change.value, other.get(change.slot))) return false;
    return true;
  }

  /** Combines the values that differ. The result is this store itself if `combine` keeps each of its values. */
  merge(other: Store, combine: Combine): Store {
    if (this.tree !== other.tree) {
      const tree = this.#asTree().merge(other.#asTree(), combine);
      return tree === this.#asTree() ? this : new Store(tree, undefined);
    }
    let result: Store | undefined;
    for (let change = this.changes; change; change = change.rest) {
      const { slot, value } = change;
      const theirs = other.get(slot);
      const both = value === theirs ? value : combine(value, theirs, slot);
      if (both !== value) result = (result ?? this).with(slot, both);
    }
    for (let change = other.changes; change; change = change.rest) {
      const { slot, value } = change;
      if (valueIn(this.changes, slot)) continue;
      const mine = this.tree.get(slot);
      const both = combine(mine, value, slot);
      if (both !== mine) result = (result ?? this).with(slot, both);
    }
    return result ?? this;
  }

  #asTree(): ValueTree {
    if (this.changes === undefined) return this.tree;
    if (this.#whole) return this.#whole;
    const changes = [];
    for (let change: Change | undefined = this.changes; change; change = change.rest) changes.push(change);
    return (this.#whole = this.tree.with(changes));
  }
}
