// The default checkout is a merge with the base branch, but GitHub numbers the lines of the pull request's head commit.
// The two differ where the base branch has changed the same file.
import { actionMessages } from "../../messages/action";
import { sentences } from "../../messages/message";
import { createHash } from "node:crypto";
import { diffArrays } from "diff";
import type { Finding } from "../../lint/finding";
import type { ReportedFile } from "../../report/reported-file";
import { decode } from "../../source/encoding";
import type { Hunk } from "./patch";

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

function sameLines({ bytes, source }: ReportedFile): HeadVersion | undefined {
  return LONE_CR.test(source.text) ? undefined : { bytes, lineOf: (line) => line };
}

/** Allows for a checkout that turned LF into CRLF. */
function isBlob({ bytes }: ReportedFile, id: string): boolean {
  const withLf = (): Buffer => Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return blobId(bytes) === id || blobId(withLf()) === id;
}

function agreesWithHunks({ source }: ReportedFile, hunks: readonly Hunk[]): boolean {
  const agrees = ({ firstLine, lines }: Hunk): boolean =>
    lines.every(({ text }, index) => text.replace(/^\ufeff/, "") === source.lineText(firstLine + index));
  return hunks.length > 0 && hunks.every(agrees);
}

function compared({ source }: ReportedFile, bytes: Uint8Array): HeadVersion | undefined {
  const [ours, theirs] = [source.text, decode(bytes).text];
  if (LONE_CR.test(ours) || LONE_CR.test(theirs)) return undefined;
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
  file: ReportedFile,
  { id, hunks }: { id: string | null; hunks: readonly Hunk[] },
  download: (id: string) => Promise<Uint8Array | undefined>,
): Promise<HeadVersion | undefined> {
  if (id !== null && isBlob(file, id)) return sameLines(file);
  const bytes = id === null ? undefined : await download(id);
  if (bytes !== undefined) return compared(file, bytes);
  return agreesWithHunks(file, hunks) ? sameLines(file) : undefined;
}

/** The finding at the place where GitHub has to show it. */
export function atHead(finding: Finding, { lineOf }: HeadVersion): Finding {
  const [line, endLine] = [lineOf(finding.line), lineOf(finding.endLine)];
  if (line !== undefined && endLine !== undefined) return { ...finding, line, endLine };
  let above = finding.line;
  while (above > 0 && lineOf(above) === undefined) above--;
  const nearby = lineOf(above) ?? 1;
  const remedy = sentences(finding.remedy, actionMessages.atMergeLine({ line: finding.line }));
  return { ...finding, line: nearby, endLine: nearby, column: 1, endColumn: 1, remedy };
}
