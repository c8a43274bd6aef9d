import type { Span } from "./source-text";

/** The index of the first span that starts at or after `offset`, in spans sorted by start. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of the sorted spans that start inside `outer`. */
export function startingIn<T extends Span>(spans: readonly T[], outer: Span): T[] {
  return spans.slice(firstFrom(spans, outer.start), firstFrom(spans, outer.end));
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether `inner` lies in one of the spans, which are sorted and do not overlap. */
export function isCovered(spans: readonly Span[], inner: Span): boolean {
  const candidate = spans[firstFrom(spans, inner.start + 1) - 1];
  return candidate !== undefined && contains(candidate, inner);
}

export function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}
