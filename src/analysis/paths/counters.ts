// Finds the loops, and the counters in them. A counter is not followed pass by pass: under `idle < 60` it is 0, then
// anything from 1 to 59, then 60.
import { isEquality, type ComparisonOperator } from "../../language/types";
import type { Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { MIRRORED, type Evaluator } from "./evaluate";
import { isExpression, type Comparing, type Lowered, type Operation, type Region, type Storing } from "./operations";
import { knownOf, mix, numbers, UNKNOWN, ZERO_OR_ONE, type Possible } from "./possible";
import { rangesOf } from "./ranges";
import { NO_SLOT } from "./survey";

interface Limit {
  readonly operator: ComparisonOperator;
  readonly value: number;
}

function markRegions({ operations, byKind }: Lowered): void {
  const regions: Region[] = [];
  for (const { index, next } of byKind.repeat) {
    let first = next.to.index;
    while ((regions.at(-1)?.last ?? -1) >= first) first = Math.min(first, regions.pop()?.first ?? first);
    regions.push({ first, last: index, settings: 0, overwrites: new Set() });
  }
  for (const region of regions) {
    const note = (slot: number): unknown => region.overwrites.add(slot);
    operations.slice(region.first, region.last + 1).forEach((operation) => {
      operation.region = region;
      if (operation.overwrites.length > 0) operation.overwrites.forEach(note);
    });
  }
}

function advances({ action: { slot, value }, reads }: Operation<Storing>): boolean {
  if (!reads.includes(slot) || !isExpression(value)) return false;
  return value.kind !== "Binary" || (value.operator !== "|" && value.operator !== "&");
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

function anyOf(values: readonly number[]): Possible {
  const isFlag = values.length === 2 && values.includes(0) && values.includes(1);
  return isFlag ? ZERO_OR_ONE : numbers(rangesOf(values));
}

export class Counters {
  /** By slot: the numbers that it starts with or is set to. */
  readonly #constants: (number[] | undefined)[] = [];
  /** By slot: all that it can ever be, once that is known. */
  readonly #widest: (Possible | undefined)[];

  constructor(
    private readonly evaluator: Evaluator,
    lowered: Lowered,
  ) {
    const { byKind, slotCount } = lowered;
    this.#widest = new Array<Possible | undefined>(slotCount);
    evaluator.survey.variables.forEach((variable, slot) => {
      this.#constants.push([]);
      this.#noteValue(slot, evaluator.startingValueOf(variable));
    });
    markRegions(lowered);
    for (const { action } of byKind.call) if (action.slot !== NO_SLOT) this.#widest[action.slot] = UNKNOWN;
    const loops = new Map<Region, { counting: Storing[]; tests: Operation<Comparing>[]; settings: Set<number> }>();
    for (const operation of byKind.store) {
      const { action, region } = operation;
      const value = isExpression(action.value) ? evaluator.fixedValueOf(action.value) : action.value;
      this.#noteValue(action.slot, value);
      if (!region || !action.at) continue;
      let loop = loops.get(region);
      if (!loop) loops.set(region, (loop = { counting: [], tests: [], settings: new Set() }));
      if (advances(operation)) loop.counting.push(action);
      else if (knownOf(value) !== undefined) region.settings = loop.settings.add(mix(value.hash, action.slot)).size;
    }
    for (const test of byKind.test) if (test.region) loops.get(test.region)?.tests.push(test);
    const untested = new Set<number>();
    for (const { counting, tests } of loops.values()) this.#markCounters(counting, tests, untested);
    // After `while (tries < 9)`, a second counter of that loop seems free to have any value.
    for (const { action, reads, region } of untested.size > 0 ? byKind.test : [])
      if (!region && reads.some((slot) => untested.has(slot))) action.doubtful = true;
  }

  /** All that a slot is ever set to, if those are only constants. */
  widestOf(slot: number): Possible {
    const constants = this.#constants[slot];
    return constants ? (this.#widest[slot] ??= anyOf(constants)) : UNKNOWN;
  }

  #noteValue(slot: number, value: Possible): void {
    if (slot === NO_SLOT) return;
    if (value.kind !== "numbers" || value.known === undefined) this.#widest[slot] = UNKNOWN;
    else this.#constants[slot]?.push(value.known);
  }

  #markCounters(counting: readonly Storing[], tests: readonly Operation<Comparing>[], untested: Set<number>): void {
    const { evaluator } = this;
    const limits = new Map<number, Limit[]>();
    for (const { slot } of counting) limits.set(slot, []);
    const isCounter = (slot: number): boolean => limits.has(slot);
    const noteLimit = (side: Expression, operator: ComparisonOperator, other: Expression | undefined): void => {
      const list = limits.get(evaluator.survey.slotOf(side));
      if (list === undefined) return;
      const slot = other ? evaluator.survey.slotOf(other) : NO_SLOT;
      const values = slot === NO_SLOT ? [other ? knownOf(evaluator.valueOf(other)) : 0] : this.#fewConstantsOf(slot);
      for (const value of values) if (typeof value === "number") list.push({ operator, value });
    };
    for (const { action, reads } of tests) {
      action.counts = reads.some(isCounter);
      if (!action.counts) continue;
      noteLimit(action.left, action.operator, action.right);
      if (action.right) noteLimit(action.right, MIRRORED[action.operator], action.left);
    }
    const shared = new Map<number, readonly number[]>();
    for (const storing of counting) {
      const { slot, type } = storing;
      const own = limits.get(slot) ?? [];
      const direction = type === "integer" ? Math.sign(stepOf(storing, evaluator) ?? 0) : 0;
      if (own.length === 0) untested.add(slot);
      const key = slot * 3 + direction;
      storing.limits =
        shared.get(key) ??
        [0, ...this.#fewConstantsOf(slot), ...Array.from(own, (limit) => turningPoint(limit, direction))].sort(
          (a, b) => a - b,
        );
      shared.set(key, storing.limits);
      storing.skips = this.#skipsOf(storing, own);
    }
  }

  #skipsOf(storing: Storing, tests: readonly Limit[]): number[] {
    const step = storing.type === "integer" ? (stepOf(storing, this.evaluator) ?? 1) : 1;
    const writes = Math.abs(step) > 1 ? this.evaluator.survey.variables[storing.slot]?.writes : undefined;
    const starts = this.#constants[storing.slot] ?? [];
    // The starting value and each other write must be a constant.
    if (starts.length !== writes?.length) return [];
    const stepsOnto = (limit: number): boolean =>
      starts.some((start) => (limit - start) % step === 0 && (limit - start) / step > 0);
    return tests.flatMap(({ operator, value }) => (isEquality(operator) && !stepsOnto(value) ? value : []));
  }

  #fewConstantsOf(slot: number): number[] {
    return [...new Set(this.#constants[slot]?.slice(0, 64))];
  }
}
