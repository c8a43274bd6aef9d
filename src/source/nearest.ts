import { distance } from "fastest-levenshtein";

/** The edits between two names, ignoring letter case. Swapping two neighbours counts as one. */
export function editDistance(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let index = 0;
  while (a[index] === b[index]) index++;
  return a.slice(0, index) + a.charAt(index + 1) + a.charAt(index) + a.slice(index + 2) === b ? 1 : 2;
}

/** The candidate that `name` is most likely a misspelling of, if any is within `maxEdits`. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  maxEdits: number = Math.min(3, Math.floor(name.length / 3)),
): string | undefined {
  let best: string | undefined;
  let allowed = maxEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = editDistance(name, candidate);
    if (edits <= allowed) [best, allowed] = [candidate, edits - 1];
  }
  return best;
}
