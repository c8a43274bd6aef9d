import { escapeMarkdown, fenced } from "../../report/markdown";
import type { RunReport } from "../../runner/report/report";
import { details, headline, type Part } from "../../runner/report/text";

/** With at most a dozen parts, this keeps a summary far below GitHub's limit. */
const LONGEST_PART = 20_000;

function section({ title, lines }: Part): string {
  const text = lines.join("\n");
  const shown =
    text.length > LONGEST_PART ? `${text.slice(0, LONGEST_PART)}\n… (the rest is in the log or the report)` : text;
  return `#### ${title}\n\n${fenced(shown, "text")}`;
}

export function runSummary(report: RunReport, lintErrors: readonly string[]): string {
  const others = [
    { title: "Lint errors", lines: lintErrors },
    { title: "Log", lines: report.log },
  ].filter(({ lines }) => lines.length > 0);
  const heading = `### aitlint run: ${escapeMarkdown(report.script)}`;
  return `${[heading, escapeMarkdown(headline(report)), ...[...details(report), ...others].map(section)].join("\n\n")}\n`;
}
