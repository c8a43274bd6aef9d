import path from "node:path";
import * as core from "@actions/core";
import { testSetup } from "../../messages/testing";
import { annotationPieces } from "../../runner/testing/formats/annotations";
import { jsonPieces } from "../../runner/testing/formats/json";
import { junitPieces } from "../../runner/testing/formats/junit";
import { suiteLines } from "../../runner/testing/formats/text";
import { runTests } from "../../runner/testing/run-tests";
import { UserError } from "../../source/user-error";
import { writeOutput } from "../../workspace/write-file";
import { input, inputLines, log, stepLanguage, temporaryFolder, writeSummary } from "../step";
import { testSummary } from "./summary";

/** A scenario says these itself. */
const INPUTS_OF_ONE_RUN = ["script", "simulate", "expect", "set", "package-dir"];

export async function testScripts(paths: readonly string[], faults: boolean): Promise<void> {
  const name = INPUTS_OF_ONE_RUN.find((other) => input(other) !== undefined);
  if (name !== undefined) throw new UserError(testSetup.notWithTests({ name }));
  const language = stepLanguage();
  const results = temporaryFolder();
  const report = await runTests({
    paths,
    faults,
    assume: inputLines("assume"),
    config: input("config"),
    coverage: path.join(results, "lcov.info"),
    languages: { report: language, progress: language },
    onProgress: log,
  });
  writeOutput(path.join(results, "report.json"), jsonPieces(report));
  writeOutput(path.join(results, "junit.xml"), junitPieces(report, language));
  log(suiteLines(report, language).join("\n"));
  for (const command of annotationPieces(report, language)) process.stdout.write(command);
  writeSummary(testSummary(report));
  core.setOutput("outcome", report.outcome === "passed" ? "succeeded" : "failed");
  core.setOutput("results-dir", results);
  if (report.outcome !== "passed") process.exitCode = 1;
}
