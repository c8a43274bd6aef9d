import assert from "node:assert/strict";
import { test } from "node:test";
import { cli } from "../support/cli";
import { EXTREME_SCRIPTS } from "../support/extreme-scripts";
import { scratch } from "../support/scratch";

// The caps tell linear from quadratic, and measure nothing: `cli` ends a process that runs for minutes.
const node = ["--max-old-space-size=400"];

for (const [name, [text, rules]] of Object.entries(EXTREME_SCRIPTS)) {
  test(`${name}: every format is written, under a cap on memory and time`, (t) => {
    const cwd = scratch(t, { "extreme.ais": text() });
    const json = cli(["--format", "json", "--sarif-file", "out.sarif"], { cwd, node });
    const { findings } = JSON.parse(json.stdout);
    const faults = findings.filter(({ severity }) => severity !== "notice");
    assert.deepEqual([...new Set(faults.map(({ rule }) => rule))].sort(), rules.toSorted());
    const status = findings.some(({ severity }) => severity === "error") ? 1 : 0;
    assert.equal(json.status, status, json.stderr);
    assert.equal(cli(["--fix"], { cwd, node }).status <= status, true);
  });
}
