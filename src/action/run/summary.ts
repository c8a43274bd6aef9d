import { diagnosisMessages } from "../../messages/run";
import { escapeMarkdown, fenced } from "../../report/markdown";
import type { RunReport } from "../../runner/report/report";
import { diagnosisOf, verdictOf, type DiagnosisPart } from "../../runner/report/text";
import { say, stepLanguage } from "../step";

/** With at most a dozen parts, this keeps a summary far below GitHub's limit. */
const LONGEST_PART = 20_000;

function partInMarkdown({ title, lines }: DiagnosisPart): string {
  const text = lines.join("\n");
  const shown = text.length > LONGEST_PART ? `${text.slice(0, LONGEST_PART)}\n${say(diagnosisMessages.cut())}` : text;
  return `#### ${title}\n\n${fenced(shown, "text")}`;
}

export function runSummary(report: RunReport, lintErrors: readonly string[]): string {
  const others = [
    { title: say(diagnosisMessages.lintErrors()), lines: lintErrors },
    { title: say(diagnosisMessages.log()), lines: report.log },
  ].filter(({ lines }) => lines.length > 0);
  const parts = [...diagnosisOf(report, stepLanguage()), ...others].map(partInMarkdown);
  const heading = `### aitlint run: ${escapeMarkdown(report.script)}`;
  return `${[heading, escapeMarkdown(verdictOf(report, stepLanguage())), ...parts].join("\n\n")}\n`;
}
