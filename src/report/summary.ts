import { messageOf } from "../lint/finding";
import { escapeMarkdown, tableHead, tableRow } from "./markdown";
import { describeTally, errorsFirst, tally, type Located, type ReportedFile } from "./reported-file";
import { counted } from "./counted";
import { ruleLabel } from "./workflow-commands";

/** Room for the closing line, which counts what did not fit. */
const RESERVED_BYTES = 200;

export function headline(files: readonly ReportedFile[]): string {
  return `${describeTally(files) || "No findings"} in ${counted(files.length, "file")}`;
}

function row({ file, finding }: Located): string {
  const place = `${escapeMarkdown(file.name)}:${finding.line}:${finding.column}`;
  return tableRow([finding.severity, place, escapeMarkdown(messageOf(finding, "en")), ruleLabel(finding)]);
}

function* blocks(files: readonly ReportedFile[], notes: readonly string[]): Generator<string> {
  for (const note of notes) yield `${escapeMarkdown(note)}\n\n`;
  let head = tableHead(["Severity", "Place", "Finding", "Rule"]);
  for (const located of errorsFirst(files)) {
    yield head + row(located);
    head = "";
  }
}

/** A page of Markdown, at most `mostBytes` long: the tally, the notes, then as many findings as fit, errors first. */
export function formatSummary(files: readonly ReportedFile[], notes: readonly string[], mostBytes: number): string {
  let page = `## aitlint\n\n**${headline(files)}.**\n\n`;
  let room = mostBytes - RESERVED_BYTES - Buffer.byteLength(page);
  let shown = 0;
  for (const block of blocks(files, notes)) {
    room -= Buffer.byteLength(block);
    if (room < 0) {
      const { errors, warnings, notices } = tally(files);
      const left = errors + warnings + notices - Math.max(0, shown - notes.length);
      return `${page}\nThis page is full, and leaves out ${counted(left, "finding")}. The step's log has everything.\n`;
    }
    page += block;
    shown++;
  }
  return page;
}
