// The default checkout is a merge with the base branch, but GitHub numbers the lines of the pull request's head commit.
// The two differ where the base branch has changed the same file.
import { createHash } from "node:crypto";
import { diffArrays } from "diff";
import type { Finding, RelatedPlace } from "../../lint/finding";
import { actionMessages } from "../../messages/action";
import { sentences } from "../../messages/message";
import { decode } from "../../source/encoding";

export interface HeadVersion {
  /** The file as the head commit stores it, but perhaps for its line ends. */
  readonly bytes: Uint8Array;
  /** The head commit's number for a line of the checked file, unless the line is not there. */
  readonly lineOf: (line: number) => number | undefined;
}

/** Comparing takes time in proportion to the square of this. */
const MOST_DIFFERING_LINES = 2000;

/** Git does not end a line at a lone CR, so there its numbers are not ours. */
const LONE_CR = /\r(?!\n)/;

function blobId(bytes: Uint8Array): string {
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

/** Allows for a checkout that turned LF into CRLF. */
function isBlob(bytes: Uint8Array, id: string): boolean {
  const withLf = (): Buffer => Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return blobId(bytes) === id || blobId(withLf()) === id;
}

function compared(ours: string, bytes: Uint8Array): HeadVersion | undefined {
  const theirs = decode(bytes).text;
  if (LONE_CR.test(theirs)) return undefined;
  const changes = diffArrays(ours.split(/\r?\n/), theirs.split(/\r?\n/), { maxEditLength: MOST_DIFFERING_LINES });
  if (changes === undefined) return undefined;
  const headLines: (number | undefined)[] = [];
  let headLine = 1;
  for (const { added, removed, count } of changes) {
    if (added) headLine += count;
    else for (let index = 0; index < count; index++) headLines.push(removed ? undefined : headLine++);
  }
  return { bytes, lineOf: (line) => headLines[line - 1] };
}

/** Undefined where the lines cannot be matched up. Nothing may then be hidden or suggested by its line. */
export async function findHeadVersion(
  { bytes, text }: { bytes: Uint8Array; text: string },
  id: string,
  download: (id: string) => Promise<Uint8Array | undefined>,
): Promise<HeadVersion | undefined> {
  if (LONE_CR.test(text)) return undefined;
  if (isBlob(bytes, id)) return { bytes, lineOf: (line) => line };
  const stored = await download(id);
  return stored && compared(text, stored);
}

/** The finding at the place where GitHub has to show it. */
export function atHead(finding: Finding, { lineOf }: HeadVersion): Finding {
  const move = (place: RelatedPlace): RelatedPlace =>
    place.path === undefined ? { ...place, line: lineOf(place.line) ?? place.line } : place;
  const moved = { ...finding, steps: finding.steps.map(move), related: finding.related.map(move) };
  const [line, endLine] = [lineOf(finding.line), lineOf(finding.endLine)];
  if (line !== undefined && endLine !== undefined) return { ...moved, line, endLine };
  let above = finding.line;
  while (above > 0 && lineOf(above) === undefined) above--;
  const nearby = lineOf(above) ?? 1;
  const remedy = sentences(finding.remedy, actionMessages.atMergeLine({ line: finding.line }));
  return { ...moved, line: nearby, endLine: nearby, column: 1, endColumn: 1, remedy };
}
