// Code scanning tracks an alert by a hash of the text from its line on. github/codeql-action computes the hash too, and
// warns where ours differs, so this follows it exactly, down to reading every file as UTF-8.

const WINDOW = 100;
const BASE = 37;
const HALF = 2 ** 32;
const END_OF_FILE = "\uffff";

/** Modulo 2^64, in two halves that doubles hold exactly. Past the end of the text come zeros. */
function hashFrom(text: string, start: number): string {
  let [high, low] = [0, 0];
  for (let offset = start; offset < start + WINDOW; offset++) {
    const sum = low * BASE + (offset < text.length ? text.charCodeAt(offset) : 0);
    low = sum >>> 0;
    high = (high * BASE + Math.floor(sum / HALF)) >>> 0;
  }
  return high === 0 ? low.toString(16) : high.toString(16) + low.toString(16).padStart(8, "0");
}

/** The `primaryLocationLineHash` of each line up to `lastLine`; that of line 1 has index 0. */
export function lineFingerprints(bytes: Uint8Array, lastLine: number): string[] {
  const read = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const text = read.replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_FILE;
  const occurrences = new Map<string, number>();
  const fingerprints: string[] = [];
  let start = 0;
  do {
    const hash = hashFrom(text, start);
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    fingerprints.push(`${hash}:${occurrence}`);
    start = text.indexOf("\n", start) + 1;
  } while (start > 0 && fingerprints.length < lastLine);
  return fingerprints;
}
