import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { execute } from "../../src/runner/execute";
import { parseScenario } from "../../src/runner/hosts/simulated/parse-scenario";
import { createSimulatedHost } from "../../src/runner/hosts/simulated/simulated-host";
import { loadScript } from "../../src/runner/load-script";
import { runScript } from "../../src/runner/run-script";
import { writeFiles } from "../support/scratch";

export const post = (code) => `AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("ITM_REC_QUIT"), ${code}, 0);`;

/** The first line of `main` is this line of the script. */
export const MAIN_LINE = 4;

export function script(main: string, { define = "", error = "", fields = "" } = {}) {
  return `PACKAGE_INFO { PackageID = "P"; Product = "Q"; Version = "01"; InstallerName = "gallery.exe"; InstallDrive = "C:"; InstallDirectory = "'\\App"; ${fields} }
DEFINE { integer i, j, h; float f; bool b; string s; ${define} }
MAIN {
${main}
}
ERROR { ${error} }
`;
}

/** A statement, or an expression with the text that it must give. */
export type Step = string | readonly [expression: string, expected: string | number | boolean];

/** Runs the steps as one script, and compares all the results at once. */
export async function expectSteps(run, steps: readonly Step[]) {
  const checks = steps.filter((step) => typeof step !== "string");
  const main = steps.map((step) => (typeof step === "string" ? step : `AIT_LogMessage("" + (${step[0]}));`));
  const report = await run(script(main.join("\n")));
  assert.deepEqual(
    report.log.map((text, index) => `${checks[index]?.[0]} -> ${text}`),
    checks.map(([expression, expected]) => `${expression} -> ${expected}`),
  );
  assert.notEqual(report.outcome, "timed-out");
  return report;
}

export function compiled(text: string) {
  const loaded = loadScript("a.ais", Buffer.from(text));
  assert.deepEqual(loaded.errors, []);
  return loaded;
}

/** Runs with no files. `adjust` may change the host first. */
export function runOn(loaded, scenario = {}, conditions = {}, adjust = undefined) {
  const host = createSimulatedHost(parseScenario(JSON.stringify(scenario), "s.json"), "C:\\Package");
  adjust?.(host);
  return execute(loaded, host, { packageDirectory: "C:\\Package", ...conditions });
}

export async function simulate(text, scenario = {}, request = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "aitlint-run-"));
  try {
    writeFiles(folder, { "a.ais": text, "scenario.json": JSON.stringify(scenario) });
    const { report } = await runScript({
      script: path.join(folder, "a.ais"),
      scenario: path.join(folder, "scenario.json"),
      packageDirectory: "C:\\Package",
      set: [],
      languages: { people: "en", machines: "en" },
      onProgress() {},
      ...request,
    });
    return report;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
