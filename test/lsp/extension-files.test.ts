import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { RESERVED_WORDS } from "../../src/language/keywords";

const read = (name: string) => readFileSync(`editors/vscode/${name}`, "utf8");

test("the TextMate grammar highlights the words that the checker reserves", () => {
  const lists = JSON.parse(read("ait.tmLanguage.json")).patterns.map(
    ({ match }) => /^\(\?i\)\\b\(\?:(.*)\)/.exec(match)?.[1],
  );
  const words = lists.flatMap((list) => list?.toLowerCase().split("|") ?? []);
  assert.deepEqual(new Set(words), new Set([...RESERVED_WORDS, "installpoint"]));
});

test("each text of the extension's manifest is in both languages", () => {
  const keys = Array.from(read("package.json").matchAll(/"%(.*?)%"/g), (match) => match[1]).sort();
  for (const name of ["package.nls.json", "package.nls.ja.json"])
    assert.deepEqual(Object.keys(JSON.parse(read(name))).sort(), keys);
});
