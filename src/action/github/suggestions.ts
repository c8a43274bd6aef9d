// Turns fixes into review comments. A suggestion replaces whole lines, so the fixes of a line share one comment.
import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { messageOf, type Finding } from "../../lint/finding";
import { githubMessages } from "../../messages/action";
import { escapeMarkdown, fenced } from "../../report/markdown";
import type { ReportedFile } from "../../report/reported-file";
import { applyEdits, type Edit } from "../../source/edits";
import { decode } from "../../source/encoding";
import type { Changes } from "../scope/changes";
import type { HeadVersion } from "../scope/head-lines";
import { inOneHunk } from "../scope/patch";
import { say, stepLanguage } from "../step";

const LONGEST_COMMENT = 65_536;

export interface Suggestion {
  readonly path: string;
  /** Both are lines of the head commit. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly body: string;
  /** Hidden in the body. It stays the same when the lines move, so a later run knows the comment again. */
  readonly marker: string;
}

export interface Suggestions {
  readonly offered: readonly Suggestion[];
  /** Files with fixes in the diff, to which GitHub cannot safely apply them. */
  readonly notUtf8: readonly string[];
}

/** Findings whose edits fall on the same run of lines. */
interface Group {
  readonly first: number;
  last: number;
  readonly findings: Finding[];
  readonly edits: Edit[];
}

function groupByLines({ findings, source }: ReportedFile): Group[] {
  const remedied = findings.flatMap((finding) => {
    const edits = (finding.fix ?? finding.suggestion)?.edits ?? [];
    const [start, end] = [edits[0]?.start, edits.at(-1)?.end];
    return start === undefined || end === undefined ? [] : { finding, edits, start, end };
  });
  const groups: Group[] = [];
  let taken = -1;
  for (const { finding, edits, start, end } of remedied.sort((a, b) => a.start - b.start)) {
    // Edits that touch may contradict each other. The later one is offered once the earlier has been applied.
    if (start <= taken) continue;
    taken = end;
    const [first, last] = [source.positionAt(start).line, source.positionAt(end).line];
    const previous = groups.at(-1);
    if (previous?.last === first) {
      previous.last = last;
      previous.findings.push(finding);
      previous.edits.push(...edits);
    } else groups.push({ first, last, findings: [finding], edits: [...edits] });
  }
  return groups;
}

/** The head commit's number for the group's first line, if it has all of the lines, unchanged and together. */
function firstHeadLine({ first, last }: Group, { lineOf }: HeadVersion): number | undefined {
  const start = lineOf(first);
  if (start === undefined) return undefined;
  for (let line = first; line <= last; line++) if (lineOf(line) !== start + line - first) return undefined;
  return start;
}

function explain(finding: Finding): string {
  const { rule, fix } = finding;
  const caution = fix ? "" : ` **${say(githubMessages.guess())}**`;
  return `${escapeMarkdown(messageOf(finding, stepLanguage()))} (\`${rule}\`)${caution}`;
}

function suggest({ name, source }: ReportedFile, group: Group, firstLine: number): Suggestion | undefined {
  const span = { start: source.lineSpan(group.first).start, end: source.lineSpan(group.last).end };
  const edits = group.edits.map(({ start, end, text }) => ({ start: start - span.start, end: end - span.start, text }));
  const after = applyEdits(source.slice(span), edits).replaceAll("\r\n", "\n");
  const digest = createHash("sha256").update(`${name}\0${after}`).digest("hex");
  const marker = `<!-- aitlint:${digest.slice(0, 16)} -->`;
  const body = [...group.findings.map(explain), fenced(`${after}\n`, "suggestion"), marker].join("\n\n");
  // A control character, such as a closing Ctrl-Z, might not survive the way through a comment.
  if (body.length > LONGEST_COMMENT || /[^\P{Cc}\t\n]/u.test(after)) return undefined;
  return { path: name, firstLine, lastLine: firstLine + group.last - group.first, body, marker };
}

export function findSuggestions(files: readonly ReportedFile[], changes: Changes): Suggestions {
  const offered: Suggestion[] = [];
  const notUtf8: string[] = [];
  for (const file of files) {
    const lines = changes.linesOf(file.name);
    if (lines === undefined) continue;
    const { head, patch } = lines;
    const inDiff = groupByLines(file).flatMap((group) => {
      const firstLine = firstHeadLine(group, head);
      const suggestion = firstLine === undefined ? undefined : suggest(file, group, firstLine);
      return suggestion && inOneHunk(patch, suggestion.firstLine, suggestion.lastLine) ? suggestion : [];
    });
    if (inDiff.length === 0) continue;
    // GitHub writes UTF-8, which would garble a Shift_JIS script or change its encoding.
    if (!isUtf8(head.bytes)) {
      notUtf8.push(file.name);
      continue;
    }
    // Replacing the first line could take the byte order mark with it.
    const firstSafeLine = decode(head.bytes).bomLength > 0 ? 2 : 1;
    for (const suggestion of inDiff) if (suggestion.firstLine >= firstSafeLine) offered.push(suggestion);
  }
  return { offered, notUtf8 };
}
