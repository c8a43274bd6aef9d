import path from "node:path";
import * as core from "@actions/core";
import { messageOf } from "../../lint/finding";
import { diagnosisMessages, setupMessages } from "../../messages/run";
import { reportLines } from "../../runner/report/text";
import { runScript } from "../../runner/run-script";
import { UserError } from "../../source/user-error";
import {
  chooseLanguage,
  input,
  inputLines,
  log,
  runStep,
  say,
  stepLanguage,
  temporaryFolder,
  writeSummary,
} from "../step";
import { annotateRun } from "./annotations";
import { installKoffi } from "./install-koffi";
import { runSummary } from "./summary";

async function runOneScript(script: string): Promise<void> {
  const language = stepLanguage();
  const results = temporaryFolder();
  const result = await runScript({
    script,
    packageDirectory: input("package-dir"),
    set: inputLines("set"),
    assume: inputLines("assume"),
    timeout: input("timeout"),
    scenario: input("simulate"),
    config: input("config"),
    report: path.join(results, "report.json"),
    screenshot: path.join(results, "screenshot.png"),
    provideKoffi: () => installKoffi(temporaryFolder()),
    languages: { people: language, machines: language },
    onProgress: log,
  });
  const { report, file, secrets } = result;
  const lintErrors = file.findings.map((finding) =>
    say(
      diagnosisMessages.line({
        line: finding.line,
        text: `${secrets.mask(messageOf(finding, language))} [${finding.rule}]`,
      }),
    ),
  );
  log([...lintErrors, ...reportLines(report, language)].join("\n"));
  annotateRun(result);
  writeSummary(runSummary(report, lintErrors));
  core.setOutput("outcome", report.outcome);
  core.setOutput("return-code", report.returnCode ?? "");
  core.setOutput("results-dir", results);
  if (report.outcome !== "succeeded") process.exitCode = 1;
}

runStep(async () => {
  const script = input("script");
  chooseLanguage({ cwd: process.cwd(), config: input("config"), paths: script === undefined ? [] : [script] });
  if (script === undefined) throw new UserError(setupMessages.scriptInputMissing());
  await runOneScript(script);
});
