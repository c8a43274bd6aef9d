import path from "node:path";
import * as core from "@actions/core";
import { messageOf } from "../../lint/finding";
import { diagnosisMessages, setupMessages } from "../../messages/run";
import { testSetup } from "../../messages/testing";
import { reportLines } from "../../runner/report/text";
import { runScript } from "../../runner/run-script";
import { UserError } from "../../source/user-error";
import {
  chooseLanguage,
  input,
  inputLines,
  isOn,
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
import { testScripts } from "./test-scripts";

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
    expect: input("expect"),
    config: input("config"),
    report: path.join(results, "report.json"),
    screenshot: path.join(results, "screenshot.png"),
    provideKoffi: () => installKoffi(temporaryFolder()),
    languages: { people: language, machines: language },
    onProgress: log,
  });
  const { report, passed, file, secrets } = result;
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
  core.setOutput("outcome", passed ? "succeeded" : report.outcome === "timed-out" ? report.outcome : "failed");
  core.setOutput("return-code", report.returnCode ?? "");
  core.setOutput("results-dir", results);
  if (!passed) process.exitCode = 1;
}

runStep(async () => {
  const [script, tests] = [input("script"), inputLines("tests")];
  chooseLanguage({ cwd: process.cwd(), config: input("config"), paths: script === undefined ? tests : [script] });
  const faults = isOn("faults");
  if (tests.length > 0) return testScripts(tests, faults);
  if (faults) throw new UserError(testSetup.needsTests());
  if (script === undefined) throw new UserError(setupMessages.scriptInputMissing());
  await runOneScript(script);
});
