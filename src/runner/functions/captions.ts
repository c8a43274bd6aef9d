/** Without the `&` that underlines a letter. */
function shownCaption(text: string): string {
  return text.includes("&") ? text.replace(/&(.)/gs, "$1") : text;
}

/** A pattern that starts with `~` matches in part. Blanks at the ends cannot be seen, so they do not count. */
export function captionMatches(pattern: string, caption: string): boolean {
  return pattern.startsWith("~") ? caption.includes(pattern.slice(1)) : caption.trim() === pattern.trim();
}

/** A control's caption may be written with its `&` or without. */
export function controlCaptionMatches(pattern: string, text: string): boolean {
  return captionMatches(pattern, text) || captionMatches(pattern, shownCaption(text));
}

const LONGEST_COMPARED = 200;
const LONGEST_PART_SOUGHT = 40;
const LEAST_LIKENESS = 0.5;

/** `同意する(&A)` and `同意する` compare as equal, and so do `Next` and `ｎｅｘｔ`. */
function comparable(text: string): string {
  const start = text.slice(0, LONGEST_COMPARED).normalize("NFKC");
  return shownCaption(start.replace(/\(&?\w\)/, ""))
    .trim()
    .toLowerCase();
}

/**
 * From 0 to 1: the share of their characters that two texts have in the same order. Counting edits instead would put
 * 同意します nearer to 同意しない than to 同意する.
 */
function likeness(a: string, b: string): number {
  const shared = new Uint8Array(b.length + 1);
  for (let row = 0; row < a.length; row++) {
    for (let column = 1, diagonal = 0; column <= b.length; column++) {
      const above = shared[column] ?? 0;
      shared[column] = a[row] === b[column - 1] ? diagonal + 1 : Math.max(above, shared[column - 1] ?? 0);
      diagonal = above;
    }
  }
  return (2 * (shared[b.length] ?? 0)) / (a.length + b.length);
}

/** How like `wanted` the best stretch of a longer caption is. */
function likenessInPart(wanted: string, caption: string): number {
  const sought = wanted.slice(0, LONGEST_PART_SOUGHT);
  let best = 0;
  for (let start = 0; start + sought.length <= caption.length; start++) {
    if (sought.includes(caption.charAt(start)))
      best = Math.max(best, likeness(sought, caption.slice(start, start + sought.length)));
  }
  return best;
}

/** The caption that is most like the pattern, if it is fairly like it. */
export function nearestCaption(pattern: string, captions: readonly string[]): string | undefined {
  const wanted = comparable(pattern.replace(/^~/, ""));
  let best = { caption: undefined as string | undefined, score: LEAST_LIKENESS };
  for (const caption of captions) {
    const other = comparable(caption);
    if (other === "" || wanted === "") continue;
    const whole = likeness(wanted, other);
    const contained = Math.min(wanted.length, other.length) > 2 && (other.includes(wanted) || wanted.includes(other));
    const inPart = pattern.startsWith("~") ? 0.8 * likenessInPart(wanted, other) : 0;
    const score = Math.max(contained ? (1 + whole) / 2 : whole, inPart);
    if (score > best.score) best = { caption, score };
  }
  return best.caption;
}
