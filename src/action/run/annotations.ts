import { oneLine } from "../../source/printable";
import * as core from "@actions/core";
import { messageOf } from "../../lint/finding";
import { diagnosisMessages } from "../../messages/run";
import { inRepository } from "../../report/reported-file";
import type { WaitReport } from "../../runner/report/report";
import { aboutUnmet, aboutWait, verdictOf } from "../../runner/report/text";
import type { RunResult } from "../../runner/run-script";
import { say, stepLanguage } from "../step";

/** GitHub shows ten errors of a step, and the verdict is one. */
const MOST_LINT_ANNOTATIONS = 9;
const TITLE = "aitlint run";

const waitedOn = (wait: WaitReport): string => oneLine(say(diagnosisMessages.waitedOn({ wait: aboutWait(wait) })));

export function annotateRun({ report, passed, file: checked, secrets }: RunResult): void {
  if (passed) return;
  const { failure, waitingFor, unmet = [], trace } = report;
  // A run that posted 0 in vain has no failure of its own.
  const startLine = failure?.line ?? trace.at(-1)?.line ?? 1;
  const file = inRepository(process.cwd(), [checked])[0]?.name;
  const lines = [
    `${report.script}:${startLine}: ${verdictOf(report, stepLanguage())}`,
    ...unmet.map((one) => oneLine(say(aboutUnmet(one)))),
    ...waitingFor.map(waitedOn),
  ];
  core.error(lines.join("\n"), { title: TITLE, file, startLine });
  for (const wait of waitingFor.filter(({ line, nearest }) => nearest !== null && line !== startLine)) {
    core.warning(waitedOn(wait), { title: TITLE, file, startLine: wait.line });
  }
  for (const finding of checked.findings.slice(0, MOST_LINT_ANNOTATIONS)) {
    core.error(secrets.mask(messageOf(finding, stepLanguage())), {
      title: finding.rule,
      file,
      startLine: finding.line,
    });
  }
}
