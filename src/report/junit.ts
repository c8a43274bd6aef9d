import { messageOf, type Finding } from "../lint/finding";
import { word, type Language, type Message } from "../messages/message";
import { junitDocument, type JunitCase, type JunitSuite } from "./junit-xml";
import { messageLines } from "./places";
import type { ReportedFile } from "./reported-file";

export interface JunitOptions {
  readonly language: Language;
  /** What could not be checked. */
  readonly failures?: readonly Message[];
}

/** A failed case makes a Jenkins build unstable, which advice that a sound script may ignore must not do. */
function caseOf(file: ReportedFile, finding: Finding, language: Language): JunitCase {
  const { rule, line, column, severity } = finding;
  const details = `${file.name}:${line}:${column}: ${messageLines({ file, finding }, language).join("\n")}`;
  const kind = severity === "notice" ? "skipped" : "failure";
  return {
    name: `${rule} (${line}:${column})`,
    file: file.name,
    line,
    problem: { kind, type: severity, message: messageOf(finding, language), details },
  };
}

/** A suite for each file and a case for each finding. A clean file has a case that passes: Jenkins refuses a report with none. */
export function junitPieces(
  files: readonly ReportedFile[],
  { language, failures = [] }: JunitOptions,
): Generator<string> {
  const suites = files.map((file): JunitSuite => {
    const cases = file.findings.map((finding) => caseOf(file, finding, language));
    return { name: file.name, cases: cases.length > 0 ? cases : [{ name: "aitlint", file: file.name }] };
  });
  const unchecked = failures.map((failure): JunitCase => ({
    name: "aitlint",
    problem: { kind: "error", message: word(failure, language) },
  }));
  return junitDocument("aitlint", unchecked.length > 0 ? [...suites, { name: "aitlint", cases: unchecked }] : suites);
}
