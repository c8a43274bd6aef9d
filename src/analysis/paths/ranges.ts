// Sets of numbers. `[0, 0, 5, Infinity]` is 0 and everything from 5 up.
import type { ComparisonOperator } from "../../language/types";

/** The bounds of closed intervals, in order and with gaps between them. */
export type Ranges = readonly number[];

export const ALL_NUMBERS: Ranges = [-Infinity, Infinity];

/** Enough for a variable that takes a value for each of the 255 cases that a switch may have. */
const MOST_BOUNDS = 512;

export const lowest = (ranges: Ranges): number => ranges[0] ?? Infinity;
export const highest = (ranges: Ranges): number => ranges[ranges.length - 1] ?? -Infinity;
const bound = (ranges: Ranges, index: number): number => ranges[index] ?? Infinity;

export function includes(ranges: Ranges, value: number): boolean {
  for (let i = 0; i < ranges.length; i += 2) if (bound(ranges, i + 1) >= value) return bound(ranges, i) <= value;
  return false;
}

export function sameRanges(a: Ranges, b: Ranges): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

export function covers(outer: Ranges, inner: Ranges): boolean {
  for (let i = 0, j = 0; j < inner.length; j += 2) {
    while (bound(outer, i + 1) < bound(inner, j + 1)) i += 2;
    if (i >= outer.length || bound(outer, i) > bound(inner, j)) return false;
  }
  return true;
}

export function union(a: Ranges, b: Ranges): Ranges {
  const result: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const fromA = j >= b.length || (i < a.length && bound(a, i) <= bound(b, j));
    const low = fromA ? bound(a, i++) : bound(b, j++);
    const high = fromA ? bound(a, i++) : bound(b, j++);
    if (result.length > 0 && low <= highest(result) + 1) result[result.length - 1] = Math.max(highest(result), high);
    else result.push(low, high);
  }
  return result.length > MOST_BOUNDS ? [lowest(result), highest(result)] : result;
}

export function rangesOf(values: readonly number[]): Ranges {
  const bounds: number[] = [];
  for (const value of values.toSorted((a, b) => a - b)) bounds.push(value, value);
  return union([], bounds);
}

function intersection(a: Ranges, b: Ranges, integral: boolean): Ranges {
  const result: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const low = Math.max(bound(a, i), bound(b, j));
    const high = Math.min(bound(a, i + 1), bound(b, j + 1));
    const first = integral ? Math.ceil(low) : low;
    const last = integral ? Math.floor(high) : high;
    if (first <= last) result.push(first, last);
    if (bound(a, i + 1) < bound(b, j + 1)) i += 2;
    else j += 2;
  }
  return result;
}

/** The nearest number below (-1) or above (1). For floats it lies closer than the next 32-bit float does. */
function beside(value: number, side: -1 | 1, integral: boolean): number {
  if (!Number.isFinite(value)) return value;
  if (integral) return side < 0 ? Math.ceil(value) - 1 : Math.floor(value) + 1;
  return value + side * Math.max(Math.abs(value) * 1e-12, 1e-300);
}

/** Those of `ranges` for which the comparison with some number of `other` holds. */
export function satisfying(ranges: Ranges, operator: ComparisonOperator, other: Ranges, integral: boolean): Ranges {
  const low = lowest(other);
  const high = highest(other);
  switch (operator) {
    case "<":
      return intersection(ranges, [-Infinity, beside(high, -1, integral)], integral);
    case "<=":
      return intersection(ranges, [-Infinity, high], integral);
    case ">":
      return intersection(ranges, [beside(low, 1, integral), Infinity], integral);
    case ">=":
      return intersection(ranges, [low, Infinity], integral);
    case "==":
      return intersection(ranges, other, integral);
    case "!=":
      if (low !== high) return ranges;
      return intersection(ranges, [-Infinity, beside(low, -1, integral), beside(low, 1, integral), Infinity], integral);
  }
}

/** The index of the first of the sorted `limits` that is not below `value`. */
function firstFrom(limits: readonly number[], value: number): number {
  let low = 0;
  for (let high = limits.length; low < high;) {
    const middle = (low + high) >> 1;
    if (bound(limits, middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Grows the set at both ends until it meets one of the sorted `limits`: with 0 and 60, 1 becomes 1 to 59. */
export function grownTo(limits: readonly number[], ranges: Ranges, integral: boolean): Ranges {
  const low = lowest(ranges);
  const high = highest(ranges);
  const below = firstFrom(limits, low);
  const above = limits[firstFrom(limits, high)] ?? Infinity;
  return [
    limits[below] === low ? low : Math.min(low, beside(limits[below - 1] ?? -Infinity, 1, integral)),
    above === high ? high : Math.max(high, beside(above, -1, integral)),
  ];
}

/** The members of a set of integers, if there are at most `most`. */
export function membersOf(ranges: Ranges, most: number): number[] | undefined {
  const members: number[] = [];
  for (let i = 0; i < ranges.length; i += 2) {
    if (members.length + bound(ranges, i + 1) - bound(ranges, i) >= most) return undefined;
    for (let member = bound(ranges, i); member <= bound(ranges, i + 1); member++) members.push(member);
  }
  return members;
}
