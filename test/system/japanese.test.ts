// textlint's preset for technical writing, on every Japanese message and on the Japanese README.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { allWordings } from "../messages/all-wordings";
import { readPage } from "../support/markdown";
import { attempt, installedTools } from "./tools";

const cwd = installedTools("textlint", ["textlint@15.8.0", "textlint-rule-preset-ja-technical-writing@12.0.2"]);

/** Gives each problem with the name of its paragraph. */
function problemsIn(paragraphs: [name: string, markdown: string][], presetOptions = {}): string[] {
  const rules = { "preset-ja-technical-writing": presetOptions };
  writeFileSync(path.join(cwd, ".textlintrc.json"), JSON.stringify({ rules }));
  const lines = paragraphs.flatMap(([name, markdown]) => `${markdown}\n`.split("\n").map((text) => ({ name, text })));
  writeFileSync(path.join(cwd, "text.md"), lines.map(({ text }) => text).join("\n"));
  const command = [process.execPath, "node_modules/textlint/bin/textlint.js", "--format", "json", "text.md"];
  attempt([...command, "--output-file", "problems.json"], { cwd });
  const [{ messages }] = JSON.parse(readPage(".cache/textlint/problems.json"));
  return messages.map(({ line, ruleId, message }) => {
    const { name, text } = lines[line - 1];
    return `${name}: ${ruleId.replace(/.*\//, "")}: ${message.split("\n")[0]} | ${text}`;
  });
}

/** A slot, a quote of a script and a word of code each count as one noun. */
function asMarkdown(wording: string): string {
  return wording
    .replace(/\{\{.*?\}\}/g, "X")
    .replace(/```[^]*?```|`[^`]*`|「[ -~…]*」|[!-~]*[!?<>*()[\]{}"][!-~]*/g, (code) => (code[0] === "`" ? code : "X"));
}

test("textlint finds a sentence that breaks the preset", () => {
  assert.match(problemsIn([["bad", "これは実行することができるかもしれない"]]).join(), /ja-no-weak-phrase/);
});

test("every Japanese message passes", () => {
  const wordings = [...allWordings()];
  // Headings, labels and the titles of fixes have no full stop in either language, and a last slot brings its own.
  const isSentence = ([, { en, ja }]) => /[.?]$/.test(en) && !ja.endsWith("}}");
  const paragraphsOf = (some) => some.map(([id, { ja }]) => [id, asMarkdown(ja)]);
  const labels = wordings.filter((wording) => !isSentence(wording));
  assert.deepEqual(
    [
      ...problemsIn(paragraphsOf(wordings.filter(isSentence))),
      ...problemsIn(paragraphsOf(labels), { "ja-no-mixed-period": false }),
    ],
    [],
  );
});

test("the Japanese README passes", () => {
  assert.deepEqual(problemsIn([["README.ja.md", readPage("README.ja.md")]]), []);
});
