import { diagnosisMessages } from "../../messages/run";
import { testMessages } from "../../messages/testing";
import { escapeMarkdown, fenced, tableHead, tableRow } from "../../report/markdown";
import type { RunReport } from "../../runner/report/report";
import { diagnosisOf, verdictOf, type DiagnosisPart } from "../../runner/report/text";
import { coverageLines, detailLines, tallyOf } from "../../runner/testing/formats/text";
import type { SuiteReport } from "../../runner/testing/suite-report";
import { MOST_SUMMARY_BYTES, say, stepLanguage } from "../step";

/** With at most a dozen parts, this keeps a summary far below GitHub's limit. */
const LONGEST_PART = 20_000;

function codeBlock(lines: readonly string[]): string {
  const text = lines.join("\n");
  const shown = text.length > LONGEST_PART ? `${text.slice(0, LONGEST_PART)}\n${say(diagnosisMessages.cut())}` : text;
  return fenced(shown, "text");
}

const partInMarkdown = ({ title, lines }: DiagnosisPart): string => `#### ${title}\n\n${codeBlock(lines)}`;

export function runSummary(report: RunReport, lintErrors: readonly string[]): string {
  const diagnosis = diagnosisOf(report, stepLanguage()).filter(({ title }) => title !== say(diagnosisMessages.log()));
  const others = [
    { title: say(diagnosisMessages.lintErrors()), lines: lintErrors },
    { title: say(diagnosisMessages.log()), lines: report.log },
  ].filter(({ lines }) => lines.length > 0);
  const parts = [...diagnosis, ...others].map(partInMarkdown);
  const heading = `### aitlint run: ${escapeMarkdown(report.script)}`;
  return `${[heading, escapeMarkdown(verdictOf(report, stepLanguage())), ...parts].join("\n\n")}\n`;
}

const MARKS = { error: "❌", failed: "❌", passed: "✅", skipped: "➖" };

/** Whole pieces, as many as GitHub takes. */
function withinLimit(pieces: readonly string[]): string {
  const cut = `\n${say(diagnosisMessages.cut())}\n`;
  let room = MOST_SUMMARY_BYTES - Buffer.byteLength(cut);
  const kept = pieces.filter((piece) => (room -= Buffer.byteLength(piece)) >= 0);
  return kept.join("") + (kept.length < pieces.length ? cut : "");
}

export function testSummary(report: SuiteReport): string {
  const language = stepLanguage();
  const failedFirst = Object.keys(MARKS).flatMap((wanted) => report.tests.filter(({ outcome }) => outcome === wanted));
  const details = failedFirst.flatMap((test) => {
    const lines = detailLines(test, language).slice(1);
    return lines.length === 0 ? [] : `\n${partInMarkdown({ title: escapeMarkdown(test.scenario), lines })}\n`;
  });
  const coverage = report.coverage.flatMap((script) => coverageLines(script, language));
  return withinLimit([
    `### aitlint test\n\n${tallyOf(report, language)}\n\n`,
    tableHead([say(testMessages.scenario()), say(testMessages.result())]),
    ...failedFirst.map(({ scenario, outcome, message }) =>
      tableRow([escapeMarkdown(scenario), `${MARKS[outcome]} ${escapeMarkdown(message)}`]),
    ),
    ...details,
    coverage.length === 0 ? "" : `\n${partInMarkdown({ title: say(testMessages.coverage()), lines: coverage })}\n`,
  ]);
}
