import assert from "node:assert/strict";
import { test } from "node:test";
import { messageOf } from "../../../src/lint/finding";
import { lintText } from "../../../src/lint/lint";
import { scriptOf, STYLES } from "./styles";

function alarms(define: string, main: string) {
  const { findings } = lintText(scriptOf(define, main));
  return findings.filter(({ severity }) => severity !== "notice");
}

for (const [style, { define, main, slips = [] }] of Object.entries(STYLES)) {
  test(`${style}: the sound script draws no warning, and each slip its own`, () => {
    const wrong = alarms(define, main).map((finding) => `${finding.line}: ${messageOf(finding, "en")}`);
    for (const [rule, from, to] of slips) {
      assert.ok(main.includes(from), from);
      const rules = alarms(define, main.replace(from, to)).map((finding) => finding.rule);
      if (!rules.includes(rule)) wrong.push(`${from} -> ${to} draws [${rules}], not ${rule}`);
    }
    assert.deepEqual(wrong, []);
  });
}
