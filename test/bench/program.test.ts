import assert from "node:assert/strict";
import { test } from "node:test";
import { generateProgram } from "../../scripts/bench/program";
import { lintText } from "../../src/lint/lint";

test("the benchmark's scripts differ, are sound, and have as many lines as their JavaScript", () => {
  const kinds = [{ seed: 1 }, { seed: 2, japanese: true }, { seed: 3 }, { seed: 4, onlyFlags: true }];
  const programs = kinds.map((options) => generateProgram(300, options));
  assert.equal(new Set(programs.map(({ ait }) => ait.length)).size, kinds.length);
  for (const { ait, javascript } of programs) {
    assert.deepEqual(
      lintText(ait).findings.map(({ rule }) => rule),
      [],
    );
    assert.deepEqual(
      [ait, javascript].map((text) => text.match(/\n/g).length),
      [300, 300],
    );
  }
});
