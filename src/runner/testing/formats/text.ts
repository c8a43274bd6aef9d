// The results in words. Front ends still escape the lines for where they go.
import { oneLine } from "../../../source/printable";
import { sentences, word, type Language } from "../../../messages/message";
import { diagnosisMessages } from "../../../messages/run";
import { coverageMessages, expectationMessages, testMessages as say } from "../../../messages/testing";
import { aboutUnmet, diagnosisOf, diagnosisPart, endingOf, partLines, type DiagnosisPart } from "../../report/text";
import type { CoverageReport } from "../suite-coverage";
import type { ProblemReport, SuiteReport, TestReport } from "../suite-report";

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

export function problemLines(problem: ProblemReport, test: TestReport, language: Language): string[] {
  const { severity, line, message, kind, when, unmet, replay } = problem;
  const parts = [
    diagnosisPart(say.when(), when, language),
    diagnosisPart(expectationMessages.heading(), unmet.map(aboutUnmet), language),
    // A test has a run beside its problems only if this is the replay.
    diagnosisPart(say.replay(), test.run ? [] : [replay], language),
  ];
  const heading = oneLine(word(say[severity]({ script: test.script ?? "", line, message, kind }), language));
  return [heading, ...indented(partLines(parts.flat()).filter(Boolean))];
}

/** The diagnosis of a test that failed without a fault, or of a replay. */
export function diagnosisLines({ run, installed, lintErrors, faults }: TestReport, language: Language): string[] {
  const errors = lintErrors.map(({ line, message, rule }) =>
    diagnosisMessages.line({ line, text: `${message} [${rule}]` }),
  );
  if (run === null) return partLines(diagnosisPart(diagnosisMessages.lintErrors(), errors, language));
  const missesResult = run.unmet?.some(({ kind }) => kind === "files" || kind === "registry") ?? true;
  const made: DiagnosisPart[] = missesResult
    ? diagnosisPart(say.installed(), installed.length > 0 ? installed : [say.nothing()], language)
    : [];
  const ending = diagnosisPart(say.ending(), faults ? [endingOf(run)] : [], language);
  return partLines([...ending, ...diagnosisOf(run, language, true), ...made]);
}

/** What follows a test's verdict. Each block starts with an empty line. */
export function detailLines(test: TestReport, language: Language): string[] {
  const problems = test.faults?.problems.flatMap((problem) => ["", ...problemLines(problem, test, language)]) ?? [];
  return [...problems, ...diagnosisLines(test, language)];
}

export function coverageLines(coverage: CoverageReport, language: Language): string[] {
  const { script, lines, linesRun: ran, branches, branchesTaken: taken, missed } = coverage;
  if (missed.length === 0) return [oneLine(word(coverageMessages.all({ script, lines, ran }), language))];
  const title = coverageMessages.some({ script: oneLine(script), lines, ran, branches, taken });
  const ways = missed.map(({ way, line, source }) => coverageMessages[way]({ line, source }));
  return partLines(diagnosisPart(title, ways, language)).slice(1);
}

export function tallyOf({ tests, runs }: SuiteReport, language: Language): string {
  const count = (wanted: TestReport["outcome"]): number => tests.filter(({ outcome }) => outcome === wanted).length;
  const tally = say.tally({ passed: count("passed"), tests: tests.length - count("skipped"), runs });
  return word(sentences(tally, count("error") > 0 ? say.notRun({ count: count("error") }) : undefined), language);
}

/** The tests that could not be run are left out, since front ends tell them as errors. */
export function suiteLines(report: SuiteReport, language: Language): string[] {
  const tests = report.tests.flatMap((test) => {
    if (test.outcome === "error") return [];
    const details = indented(detailLines(test, language));
    return [`${oneLine(test.scenario)}: ${test.message}`, ...details, ...(details.length > 0 ? [""] : [])];
  });
  const blocks = [tests, ...report.coverage.map((coverage) => coverageLines(coverage, language))];
  const spaced = blocks.flatMap((lines) => (lines.length === 0 || lines.at(-1) === "" ? lines : [...lines, ""]));
  return [...spaced, tallyOf(report, language)];
}

/** Not every cause names the scenario, such as a call that the runner does not have. */
export function errorText({ scenario, message }: TestReport): string {
  return message.includes(oneLine(scenario)) ? message : `${oneLine(scenario)}: ${message}`;
}
