import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { measureRecovery } from "../support/damage";

test("deleting or doubling one token gives at most two errors, near it, as often as the docs say", () => {
  const { cases, percent, bad } = measureRecovery(8);
  assert.ok(percent >= 95, JSON.stringify(bad.slice(0, 3), null, 1));
  const figure = `${percent.toFixed(1)}% of ${cases.toLocaleString("en")} cases`;
  assert.ok(
    readFileSync("docs/language.md", "utf8").replace(/\s+/g, " ").includes(figure),
    `docs/language.md should say ${figure}`,
  );
});
