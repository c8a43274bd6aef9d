import { word, type Language, type Message } from "../messages/message";
import { levelNames, summaryMessages as messages } from "../messages/report";
import { escapeMarkdown, tableHead, tableRow } from "./markdown";
import { messageLines } from "./places";
import { describeTally, errorsFirst, type Located, type ReportedFile } from "./reported-file";
import { ruleLabel } from "./workflow-commands";

export interface SummaryOptions {
  readonly language: Language;
  readonly notes: readonly Message[];
  readonly mostBytes: number;
}

/** Room for the closing line, which counts what did not fit. */
const RESERVED_BYTES = 200;

export function headline(files: readonly ReportedFile[]): Message {
  const data = { files: files.length, counts: describeTally(files) };
  return data.counts.length > 0 ? messages.headline(data) : messages.headlineClean(data);
}

function row(located: Located, language: Language): string {
  const { file, finding } = located;
  return tableRow([
    word(levelNames[finding.severity](), language),
    `${escapeMarkdown(file.name)}:${finding.line}:${finding.column}`,
    messageLines(located, language).map(escapeMarkdown).join("<br>"),
    ruleLabel(finding),
  ]);
}

function* blocks(findings: readonly Located[], { notes, language }: SummaryOptions): Generator<string> {
  for (const note of notes) yield `${escapeMarkdown(word(note, language))}\n\n`;
  const titles = [messages.severity(), messages.place(), messages.finding(), messages.rule()];
  let head = tableHead(titles.map((title) => word(title, language)));
  for (const located of findings) {
    yield head + row(located, language);
    head = "";
  }
}

/** A page of Markdown, at most `mostBytes` long: the tally, the notes, then as many findings as fit, errors first. */
export function formatSummary(files: readonly ReportedFile[], options: SummaryOptions): string {
  const { language, notes, mostBytes } = options;
  const findings = errorsFirst(files);
  let page = `## aitlint\n\n${word(messages.opening({ headline: headline(files) }), language)}\n\n`;
  let room = mostBytes - RESERVED_BYTES - Buffer.byteLength(page);
  let shown = 0;
  for (const block of blocks(findings, options)) {
    room -= Buffer.byteLength(block);
    if (room < 0) {
      const count = findings.length - Math.max(0, shown - notes.length);
      return `${page}\n${word(messages.full({ count }), language)}\n`;
    }
    page += block;
    shown++;
  }
  return page;
}
