// Times `aitlint test --faults` on a wizard of five pages.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { SuiteReport } from "../../src/runner/testing/suite-report";
import { atLeast, atMost, median, type Goal } from "./goal";
import { ENVIRONMENT } from "./tools";

const WORK = "`aitlint test --faults`, a five-page wizard";
const EXAMPLE = "examples/scenarios";
const SCENARIOS = 32;
const REPEATS = 3;

/** Each copy of the example installs into a folder of its own, and copies for another time. */
function writeTests(folder: string): void {
  copyFileSync(path.join(EXAMPLE, "notes.ais"), path.join(folder, "notes.ais"));
  const example = readFileSync(path.join(EXAMPLE, "installs.scenario.json"), "utf8");
  for (let index = 0; index < SCENARIOS; index++) {
    const text = example
      .replaceAll("C:\\\\Notes", `C:\\\\Notes${index}`)
      .replace('"after": 20', `"after": ${10 + index}`);
    const scenario = { ...(JSON.parse(text) as object), set: { InstallDirectory: `\\Notes${index}` } };
    writeFileSync(path.join(folder, `${index}.scenario.json`), JSON.stringify(scenario));
  }
}

export function measureScriptTests(folder: string): Goal[] {
  writeTests(folder);
  const args = ["dist/cli.js", "test", folder, "--faults", "--format", "json"];
  const samples = Array.from({ length: REPEATS }, () => {
    const start = performance.now();
    const output = execFileSync(process.execPath, args, { env: ENVIRONMENT, encoding: "utf8", stdio: "pipe" });
    return { seconds: (performance.now() - start) / 1000, runs: (JSON.parse(output) as SuiteReport).runs };
  });
  return [
    atLeast(WORK, "runs in one command", median(samples.map(({ runs }) => runs)), 1000),
    atMost(WORK, "seconds for those runs", median(samples.map(({ seconds }) => seconds)), 5),
  ];
}
