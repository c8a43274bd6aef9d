import assert from "node:assert/strict";
import { test } from "node:test";
import { remembered } from "../../src/source/remembered";

test("a short text is worked out once, also where the result is false, until many others have come", () => {
  const asked: string[] = [];
  const isLong = remembered((text) => asked.push(text) > 0 && text.length > 100);
  const long = "x".repeat(1000);
  assert.deepEqual(["{TAB}", "{TAB}", long, long].map(isLong), [false, false, true, true]);
  assert.deepEqual(asked, ["{TAB}", long, long]);

  for (let other = 0; other < 5000; other++) isLong(String(other));
  isLong("{TAB}");
  assert.equal(asked.at(-1), "{TAB}");
});
