// What users stored with version 1 of the settings, declaration files, scenarios and suppression comments.
// Never edit the files in version-1/: every release must open them as they are.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { cli } from "../support/cli";
import { scratch } from "../support/scratch";

const stored = (folder: string) => path.join(__dirname, "version-1", folder);

test("settings, declarations and suppression comments give the findings that they gave", () => {
  const { status, stdout } = cli(["--format", "json"], { cwd: stored("checked") });
  const { version, files, findings } = JSON.parse(stdout);
  assert.deepEqual([status, version, files], [1, 1, 3]);
  assert.deepEqual(
    findings.map(({ path, line, column, severity, rule }) => `${path}:${line}:${column} ${severity} ${rule}`),
    [
      "declared.ais:9:25 error script-version-too-new",
      "declared.ais:25:5 error argument-count",
      "declared.ais:26:21 error invalid-output-argument",
      "legacy/old.ais:19:38 warning wrong-quit-message",
      "legacy/old.ais:24:38 warning wrong-quit-message",
      "suppressed.ais:24:13 error unreferenced-variable",
      "suppressed.ais:29:19 notice missing-token",
    ],
  );
});

const REPORT_KEYS =
  "version outcome returnCode log host seconds failure waitingFor windows unconfirmedFunctions script screenshot trace omitted";

for (const [scenario, ...expected] of [
  ["installs.json", 0, "succeeded", 0],
  ["disk-full.json", 1, "failed", 2],
  ["renamed.json", 1, "timed-out", null],
  ["gallery.json", 1, "failed", 1],
] as const) {
  test(`the scenario ${scenario} ends as it did`, (t) => {
    const file = path.join(scratch(t), "report.json");
    const options = ["--package-dir", "C:\\Package", "--timeout", "30", "--report", file];
    const { status } = cli(["run", "notes.ais", "--simulate", scenario, ...options], { cwd: stored("scenarios") });
    const report = JSON.parse(readFileSync(file, "utf8"));
    assert.deepEqual([status, report.outcome, report.returnCode], expected);
    for (const key of REPORT_KEYS.split(" ")) assert.ok(key in report, key);
  });
}
