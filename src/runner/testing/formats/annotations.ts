import { oneLine } from "../../../source/printable";
import path from "node:path";
import type { Language } from "../../../messages/message";
import { checkoutRoot } from "../../../report/reported-file";
import { annotationCommand } from "../../../report/workflow-commands";
import type { Severity } from "../../../rules/rule";
import { realPath, shownPath } from "../../../workspace/file-system";
import type { SuiteReport, TestReport } from "../suite-report";
import { diagnosisLines, errorText, problemLines } from "./text";

const TITLE = "aitlint test";
/** GitHub cuts a message at 4,096 characters. */
const LONGEST_MESSAGE = 4000;

/** GitHub knows a file by its path from the repository's root. */
function annotation(severity: Severity, name: string, line: number | null, lines: readonly string[]): string {
  const absolute = realPath(path.resolve(name));
  const file = shownPath(checkoutRoot(process.cwd(), absolute), absolute);
  const message = lines.join("\n").slice(0, LONGEST_MESSAGE);
  return annotationCommand(severity, { title: TITLE, file, startLine: line ?? undefined }, message);
}

function annotationsOf(test: TestReport, language: Language): string[] {
  const { scenario, script, outcome, faults } = test;
  if (outcome === "error") return [annotation("error", scenario, null, [errorText(test)])];
  if (script === null) return [];
  const heading = `${oneLine(scenario)}: ${test.message}`;
  if (faults === null) {
    return outcome === "failed"
      ? [annotation("error", script, test.line, [heading, ...diagnosisLines(test, language)])]
      : [];
  }
  return faults.problems.map((problem) =>
    annotation(problem.severity, script, problem.line, [...problemLines(problem, test, language), heading]),
  );
}

/** Workflow commands, one on each line. */
export function annotationPieces({ tests }: SuiteReport, language: Language): string[] {
  return tests.flatMap((test) => annotationsOf(test, language));
}
