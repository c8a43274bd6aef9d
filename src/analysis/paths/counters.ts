// Finds the loops, and the counters in them. A counter is not followed pass by pass: under `idle < 60` it is 0, then
// anything from 1 to 59, then 60.
import type { ComparisonOperator } from "../../language/types";
import type { Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { MIRRORED, type Evaluator } from "./evaluate";
import { isExpression, type Lowered, type Operation, type Region, type Storing } from "./operations";
import { knownOf, numbers, UNKNOWN, type Possible } from "./possible";
import { rangesOf } from "./ranges";
import { NO_SLOT } from "./survey";

interface Limit {
  readonly operator: ComparisonOperator;
  readonly value: number;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function markRegions(operations: readonly Operation[]): Region[] {
  const regions: Region[] = [];
  for (const { action, index, next } of operations) {
    if (action.kind !== "repeat") continue;
    let first = next.to.index;
    while ((regions.at(-1)?.last ?? -1) >= first) first = Math.min(first, regions.pop()?.first ?? first);
    regions.push({ first, last: index, settings: 0 });
  }
  for (const region of regions)
    for (const operation of operations.slice(region.first, region.last + 1)) operation.region = region;
  return regions;
}

/** What `n = n + step` adds, if the step is fixed. */
export function stepOf({ slot, value }: Storing, evaluator: Evaluator): number | undefined {
  if (slot === NO_SLOT || !isExpression(value) || value.kind !== "Binary") return undefined;
  const isCounter = (side: Expression): boolean => evaluator.survey.slotOf(withoutParentheses(side)) === slot;
  const { left, operator, right } = value;
  const step = knownOf(evaluator.valueOf(isCounter(left) ? right : left));
  if (typeof step !== "number") return undefined;
  if (operator === "+" && (isCounter(left) || isCounter(right))) return step;
  return operator === "-" && isCounter(left) ? -step : undefined;
}

/** The first value at which the test turns: 121 for `idle > 120`, and -1 for `left >= 0` on the way down. */
function turningPoint({ operator, value }: Limit, step: number): number {
  if (step > 0 && (operator === ">" || operator === "<=")) return value + 1;
  return step < 0 && (operator === "<" || operator === ">=") ? value - 1 : value;
}

export class Counters {
  /** By slot: the numbers that it starts with or is set to. */
  readonly #constants = new Map<number, number[]>();
  /** The slots that get anything else too. */
  readonly #computed = new Set<number>();
  readonly #widest = new Map<number, Possible>();

  constructor(
    private readonly evaluator: Evaluator,
    { operations }: Lowered,
  ) {
    evaluator.survey.variables.forEach((variable, slot) => {
      this.#noteValue(slot, evaluator.startingValueOf(variable));
    });
    const regions = markRegions(operations);
    const settings = new Map<number, Set<Region | number>>();
    for (const { action, region } of operations) {
      if (action.kind === "call") this.#computed.add(action.slot);
      if (action.kind !== "store") continue;
      const value = isExpression(action.value) ? evaluator.fixedValueOf(action.value) : action.value;
      this.#noteValue(action.slot, value);
      if (!region || !action.at || knownOf(value) === undefined) continue;
      let seen = settings.get(action.slot);
      if (!seen?.has(region)) settings.set(action.slot, (seen = new Set([region])));
      if (!seen.has(value.hash)) region.settings++;
      seen.add(value.hash);
    }
    const untested = new Set<number>();
    for (const { first, last } of regions) this.#markCounters(operations.slice(first, last + 1), untested);
    // After `while (tries < 9)`, a second counter of that loop seems free to have any value.
    for (const { action, reads, region } of untested.size > 0 ? operations : [])
      if (action.kind === "test" && !region && reads.some((slot) => untested.has(slot))) action.doubtful = true;
  }

  /** All that a slot is ever set to, if those are only constants. */
  widestOf(slot: number): Possible {
    const constants = this.#computed.has(slot) ? undefined : this.#constants.get(slot);
    if (constants && !this.#widest.has(slot)) this.#widest.set(slot, numbers(rangesOf(constants)));
    return this.#widest.get(slot) ?? UNKNOWN;
  }

  #noteValue(slot: number, value: Possible): void {
    if (value.kind !== "numbers" || value.known === undefined) this.#computed.add(slot);
    else append(this.#constants, slot, value.known);
  }

  #markCounters(operations: readonly Operation[], untested: Set<number>): void {
    const { evaluator } = this;
    const counting = operations.flatMap(({ action, reads }) => {
      if (action.kind !== "store" || !isExpression(action.value) || !reads.includes(action.slot)) return [];
      const { value } = action;
      return value.kind === "Binary" && (value.operator === "|" || value.operator === "&") ? [] : action;
    });
    const limits = new Map(counting.map(({ slot }): [number, Limit[]] => [slot, []]));
    const noteLimit = (side: Expression, operator: ComparisonOperator, other: Expression | undefined): void => {
      const list = limits.get(evaluator.survey.slotOf(side));
      if (list === undefined) return;
      const slot = other ? evaluator.survey.slotOf(other) : NO_SLOT;
      const values = slot === NO_SLOT ? [other ? knownOf(evaluator.valueOf(other)) : 0] : this.#fewConstantsOf(slot);
      for (const value of values) if (typeof value === "number") list.push({ operator, value });
    };
    for (const { action, reads } of counting.length > 0 ? operations : []) {
      if (action.kind !== "test") continue;
      action.counts = reads.some((slot) => limits.has(slot));
      noteLimit(action.left, action.operator, action.right);
      if (action.right) noteLimit(action.right, MIRRORED[action.operator], action.left);
    }
    const shared = new Map<string, number[]>();
    for (const storing of counting) {
      const { slot, type } = storing;
      const tests = limits.get(slot) ?? [];
      const direction = type === "integer" ? Math.sign(stepOf(storing, evaluator) ?? 0) : 0;
      if (tests.length === 0) untested.add(slot);
      const key = `${slot} ${direction}`;
      storing.limits =
        shared.get(key) ??
        [0, ...this.#fewConstantsOf(slot), ...tests.map((test) => turningPoint(test, direction))].sort((a, b) => a - b);
      shared.set(key, storing.limits as number[]);
      storing.skips = this.#skipsOf(storing, tests);
    }
  }

  #skipsOf(storing: Storing, tests: readonly Limit[]): number[] {
    const step = storing.type === "integer" ? (stepOf(storing, this.evaluator) ?? 1) : 1;
    const writes = Math.abs(step) > 1 ? this.evaluator.survey.variables[storing.slot]?.writes : undefined;
    const starts = this.#constants.get(storing.slot) ?? [];
    // The starting value and each other write must be a constant.
    if (starts.length !== writes?.length) return [];
    return tests.flatMap(({ operator, value }) =>
      (operator === "==" || operator === "!=") && starts.every((start) => (value - start) % step !== 0) ? value : [],
    );
  }

  #fewConstantsOf(slot: number): number[] {
    return [...new Set(this.#constants.get(slot)?.slice(0, 64))];
  }
}
