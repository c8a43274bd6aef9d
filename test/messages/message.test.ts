import assert from "node:assert/strict";
import { test } from "node:test";
import { defineMessages, sentences, word } from "../../src/messages/message";

const messages = defineMessages("test", () => ({
  files: { en: "{{count}} {{count|file|files}}", ja: "{{count}} ファイル" },
  choose: { en: "Use {{names:or}}.", ja: "{{names:or}} を使用してください。" },
  because: { en: "{{path}} is unread. {{reason}}", ja: "{{path}} を読めません。{{reason}}" },
}));

test("slots take numbers, plurals, lists and other messages", () => {
  assert.equal(word(messages.files({ count: 1 }), "en"), "1 file");
  assert.equal(word(messages.files({ count: 0 }), "en"), "0 files");
  const reason = messages.choose({ names: ["a", "b", "c"] });
  assert.equal(word(messages.because({ path: "x", reason }), "en"), "x is unread. Use a, b or c.");
  assert.equal(
    word(messages.because({ path: "x", reason }), "ja"),
    "x を読めません。a、b または c を使用してください。",
  );
});

test("sentences are joined as each language joins them", () => {
  const both = sentences(messages.choose({ names: ["a"] }), undefined, messages.choose({ names: ["b"] }));
  assert.equal(word(both, "en"), "Use a. Use b.");
  assert.equal(word(both, "ja"), "a を使用してください。b を使用してください。");
});

test("a user's text is escaped at any depth, and is never read as a slot", () => {
  const message = messages.because({ path: "{{reason}}$&", reason: messages.choose({ names: ["<b>"] }) });
  assert.equal(
    word(message, "en", (text) => `[${text}]`),
    "[{{reason}}$&] is unread. Use [<b>].",
  );
});

test("a table is built once, on first use, and is then like any object", () => {
  let builds = 0;
  const table = defineMessages("test", () => (builds++, { done: { en: "Done.", ja: "完了しました。" } }));
  assert.equal(builds, 0);
  assert.deepEqual(["done" in table, "toString" in table, Object.keys(table)], [true, false, ["done"]]);
  assert.deepEqual([table.done().id, builds], ["test.done", 1]);
});
