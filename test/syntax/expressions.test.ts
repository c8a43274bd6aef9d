import assert from "node:assert/strict";
import { test } from "node:test";
import { analyse } from "../../src/analysis/analysis";
import { parse } from "../../src/syntax/parse";

function constant(expression: string) {
  const script = parse(`MAIN { ${expression}; }`);
  assert.deepEqual(script.problems, []);
  return analyse(script).constantOf(script.sections[0].body[0].expression);
}

for (const [expression, value] of [
  ["1 + 2 * 3", 7],
  ["(1 + 2) * 3", 9],
  ["10 - 4 - 3", 3],
  ["-7 / 2", -3],
  ["-7 % 2", -1],
  ["7 / 2.0", 3.5],
  ["2147483647 + 1", -2147483648],
  ["65536 * 65536", 0],
  ["16777217 == 16777216.0", true],
  ["1 | 2 & 4", 1],
  ["1 < 2 == true", true],
  ["true || false && false", true],
  ["!0 && !!3", true],
  ["- -3", 3],
  ['"" + 1e30 + " " + 0.1 + " " + 2147483647', "1e+30 0.1 2147483647"],
  ["GENERIC_READ | GENERIC_WRITE", -1073741824],
  ['"a" + "b" < "b"', true],
  [String.raw`"'\n\n'"''_\q"`, "\\n\n\"'_\\q"],
  ['"a_\r\n  b"', "a  b"],
] as const) {
  test(`${expression} is ${JSON.stringify(value)}`, () => assert.equal(constant(expression), value));
}

test("assignments group to the right", () => {
  const { expression } = parse("MAIN { a = b = 0; }").sections[0].body[0];
  assert.deepEqual([expression.target.text, expression.value.target.text], ["a", "b"]);
});
