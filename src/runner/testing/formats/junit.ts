import type { Language } from "../../../messages/message";
import { junitDocument, type JunitCase, type JunitProblem } from "../../../report/junit-xml";
import type { SuiteReport, TestReport } from "../suite-report";
import { detailLines } from "./text";

const PROBLEM_KINDS = { passed: undefined, failed: "failure", error: "error", skipped: "skipped" } as const;

function caseOf(test: TestReport, language: Language): JunitCase {
  const kind = PROBLEM_KINDS[test.outcome];
  const details = [test.message, ...detailLines(test, language)].join("\n");
  const problem: JunitProblem | undefined = kind && { kind, message: test.message.replace(/\n.*/s, ""), details };
  return { name: test.scenario, file: test.scenario, problem, output: problem ? undefined : details };
}

/** A suite for each script, and a case for each scenario. */
export function junitPieces({ tests }: SuiteReport, language: Language): Iterable<string> {
  const suiteOf = ({ script, scenario }: TestReport): string => script ?? scenario;
  const suites = new Map(tests.map((test) => [suiteOf(test), [] as JunitCase[]]));
  for (const test of tests) suites.get(suiteOf(test))?.push(caseOf(test, language));
  return junitDocument(
    "aitlint test",
    Array.from(suites, ([name, cases]) => ({ name, cases })),
  );
}
