import assert from "node:assert/strict";
import { test } from "node:test";
import { mayHoldUnpressedKey, unpressedKeys } from "../../src/language/key-slips";

// prettier-ignore
const PIECES = [
  "", "{TAB}", "%(n)", "{", "}", "[", "]", "%", "+", "!", "~", "n", "F", "4", "UP", "U_P", "Tab", "esc", "Return",
  "pgup", "Alt", "ctrl-", "shift_on", "｛", "％", " ", "admin",
];

test("the quick test passes every text with an unpressed key, wherever its strings were joined", () => {
  let found = 0;
  for (const first of PIECES)
    for (const second of PIECES)
      for (const third of PIECES) {
        const text = first + second + third;
        const joints = [first.length, first.length + second.length];
        if (unpressedKeys(text).length + unpressedKeys(text, joints).length === 0) continue;
        found++;
        assert.ok(mayHoldUnpressedKey(text), text);
      }
  assert.ok(found > 1000);
  assert.equal(mayHoldUnpressedKey("%(d)C:\\Apps\\Ledger{TAB}{ENTER}"), false);
});
