import assert from "node:assert/strict";
import { test } from "node:test";
import { fixBytes } from "../../src/lint/fix";
import { lintText } from "../../src/lint/lint";
import { findRule, RULES } from "../../src/rules";
import { fragmentOptions } from "../support/findings";

for (const { name, examples, fixable, subject } of RULES) {
  if (examples === undefined || subject !== undefined) continue;
  const options = fragmentOptions(name, examples.settings);
  const rulesIn = (text: string) => lintText(text, options).findings.map(({ rule }) => rule);

  test(`the bad example of ${name} draws that rule alone, and the good one nothing`, () => {
    assert.deepEqual(rulesIn(examples.bad), [name]);
    assert.deepEqual(rulesIn(examples.good), []);
    if (fixBytes(Buffer.from(examples.bad), options).fixed > 0)
      assert.ok(fixable, "it has a fix, but is not marked fixable");
  });
}

test("the vendor's 48 diagnostics are 42 errors and 6 warnings, 8 of them with a code", () => {
  const vendor = RULES.filter((rule) => rule.vendor);
  const count = (level: string) => vendor.filter((rule) => rule.level === level).length;
  assert.deepEqual([count("error"), count("warning"), vendor.filter(({ code }) => code).length], [42, 6, 8]);
  assert.equal(findRule("aitce-0007")?.name, "multiline-string");
});

test("names are unique, and each rule that is superseded exists", () => {
  assert.equal(new Set(RULES.map(({ name }) => name)).size, RULES.length);
  for (const name of RULES.flatMap((rule) => rule.supersedes ?? [])) assert.ok(findRule(name), name);
});
