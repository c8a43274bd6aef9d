import assert from "node:assert/strict";
import { test } from "node:test";
import { keySteps, parseKeys } from "../../src/language/key-notation";
import { random, seeds } from "../support/random";

const PIECES = [
  ..."{}()+^%~ a1表𠮷\n",
  ..."{TAB} {tab 3} {ESCAPE} {CTRL+ALT} {SHIFT_LOCK} {END_REPEAT} {REPEAT} {REPEAT_ ENTER {+} {}}".split(" "),
  ...["{REPEAT 2}", "{REPEAT 0}", "{REPEAT -1}", "{REPEAT 99999999999}", "{TAB 3}"],
];

test("any text gives problems inside it, balanced repeats, and a first step at once", () => {
  for (const seed of seeds(2000)) {
    const { below, pick } = random(seed);
    const text = Array.from({ length: below(14) }, () => pick(PIECES)).join("");
    const { actions, problems } = parseKeys(text);
    for (const { start, end } of problems) assert.ok(start >= 0 && start < end && end <= text.length, text);

    let open = 0;
    for (const { kind } of actions) {
      open += Number(kind === "repeat") - Number(kind === "end-repeat");
      assert.ok(open >= 0, text);
    }
    assert.equal(open, 0, text);
    assert.equal(keySteps(actions).next().done, actions.length === 0, text);
  }
});
