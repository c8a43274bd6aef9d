import { messageOf } from "../../lint/finding";
import path from "node:path";
import * as core from "@actions/core";
import { inRepository } from "../../report/reported-file";
import { formatWait, headline, reportLines } from "../../runner/report/text";
import { runScript, type RunResult } from "../../runner/run-script";
import { UserError } from "../../source/user-error";
import { input, inputLines, log, runStep, temporaryFolder, writeSummary } from "../step";
import { installKoffi } from "./install-koffi";
import { runSummary } from "./summary";

/** GitHub shows ten errors of a step, and the verdict is one. */
const MOST_LINT_ANNOTATIONS = 9;

function annotate({ report, file: checked, secrets }: RunResult): void {
  const { failure, waitingFor } = report;
  if (failure === null) return;
  const file = inRepository(process.cwd(), [checked])[0]?.name;
  const lines = [
    `${report.script}:${failure.line}: ${headline(report)}`,
    ...waitingFor.map((wait) => `Waited on ${formatWait(wait)}`),
  ];
  core.error(lines.join("\n"), { title: "aitlint run", file, startLine: failure.line });
  for (const wait of waitingFor.filter(({ line, nearest }) => nearest !== null && line !== failure.line)) {
    core.warning(`Waited on ${formatWait(wait)}`, { title: "aitlint run", file, startLine: wait.line });
  }
  for (const finding of checked.findings.slice(0, MOST_LINT_ANNOTATIONS)) {
    const { line, rule } = finding;
    core.error(secrets.mask(messageOf(finding, "en")), { title: rule, file, startLine: line });
  }
}

runStep(async () => {
  const script = input("script");
  if (script === undefined) throw new UserError('The input "script" is required: the .ais file to run.');
  const results = temporaryFolder();
  const result = await runScript({
    script,
    packageDirectory: input("package-dir"),
    set: inputLines("set"),
    timeout: input("timeout"),
    scenario: input("simulate"),
    config: input("config"),
    report: path.join(results, "report.json"),
    screenshot: path.join(results, "screenshot.png"),
    provideKoffi: () => installKoffi(temporaryFolder()),
    onProgress: log,
  });
  const { report, file, secrets } = result;
  const lintErrors = file.findings.map(
    (finding) => `line ${finding.line}: ${secrets.mask(messageOf(finding, "en"))} [${finding.rule}]`,
  );
  log([...lintErrors, ...reportLines(report)].join("\n"));
  annotate(result);
  writeSummary(runSummary(report, lintErrors));
  core.setOutput("outcome", report.outcome);
  core.setOutput("return-code", report.returnCode ?? "");
  core.setOutput("results-dir", results);
  if (report.outcome !== "succeeded") process.exitCode = 1;
});
