import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ESLint } from "eslint";
import { encode, type Encoding } from "../../src/source/encoding";
import { linkedProject } from "../support/linked-package";
import { scratch } from "../support/scratch";
import { script } from "../support/scripts";
import { brief, eslintCommand, eslintIn } from "./eslint";

// In Shift_JIS, 表, ソ and 能 end in the bytes of "\", "_" and "}".
const saying = (words: string, comment = "") =>
  script(`AIT_LogMessage("${words}"); AIT_Sleep(1); AIT_Slep(1.0); ${comment}`);
const encoded = (text: string, encoding: Encoding) => Buffer.from(encode(text, encoding));
const ENCODED: Record<string, [words: string, bytesOf: (text: string) => Uint8Array]> = {
  Shift_JIS: ["ソフトの機能を表", (text) => encoded(text, "shift_jis")],
  "Windows-1252": ["Générale café", (text) => encoded(text, "windows-1252")],
  "UTF-16 LE": ["機能", (text) => encoded(`\ufeff${text}`, "utf-16le")],
  "UTF-16 BE": ["機能", (text) => encoded(`\ufeff${text}`, "utf-16be")],
  "UTF-16 with no byte order mark": ["plain", (text) => encoded(text, "utf-16le")],
};

const places = ([{ messages }]: ESLint.LintResult[]) =>
  messages.map(({ ruleId, line, column, endColumn, message }) => [ruleId, line, column, endColumn, message]);

async function fixOnDisk(cwd: string, name: string) {
  const results = await eslintIn(cwd, {}, { fix: true }).lintFiles(name);
  await ESLint.outputFixes(results);
  return { results, bytes: readFileSync(path.join(cwd, name)) };
}

for (const [name, [words, bytesOf]] of Object.entries(ENCODED)) {
  test(`${name} gives the findings of UTF-8, and --fix leaves its bytes alone`, async (t) => {
    const cwd = scratch(t, { "a.ais": bytesOf(saying(words)), "utf8.ais": saying(words) });
    const { results, bytes } = await fixOnDisk(cwd, "a.ais");
    assert.deepEqual(brief(results), ["2 ait/argument-type", "2 ait/unknown-function"]);
    assert.deepEqual(places(results), places(await eslintIn(cwd).lintFiles("utf8.ais")));
    assert.ok(results[0].messages.every(({ fix, suggestions }) => !fix && !suggestions));
    assert.deepEqual(bytes, bytesOf(saying(words)));
  });

  test(`${name} with an unused eslint-disable, which --fix would remove, gives one message`, async (t) => {
    const before = bytesOf(saying(words, "// eslint-disable-line ait/unsafe-bool"));
    const { results, bytes } = await fixOnDisk(scratch(t, { "a.ais": before }), "a.ais");
    assert.match(brief(results).join("\n"), /^2 Parsing error: This file is not in UTF-8.*"aitlint-".*$/);
    assert.deepEqual(bytes, before);
  });

  test(`${name} obeys our comments and inline levels`, async (t) => {
    const text = `/* eslint ait/argument-type: warn */\n${saying(words, "// aitlint-disable-line unknown-function")}`;
    const { results, bytes } = await fixOnDisk(scratch(t, { "a.ais": bytesOf(text) }), "a.ais");
    assert.deepEqual(brief(results), ["1 ait/argument-type"]);
    assert.deepEqual(bytes, bytesOf(text));
  });

  test(`${name}, decoded and edited in an editor, is checked as it stands there and has fixes`, async (t) => {
    const cwd = scratch(t, { "a.ais": bytesOf(script(`// ${words}`)) });
    const [{ messages }] = await eslintIn(cwd).lintText(saying(words), { filePath: "a.ais" });
    assert.deepEqual([messages.length, messages[0].fix?.text], [2, ".0"]);
  });
}

test("Shift_JIS from stdin gives one message, whatever file it is said to be", (t) => {
  const config = 'module.exports = [require("aitlint/eslint").configs.recommended];';
  const cwd = linkedProject(t, { "eslint.config.cjs": config, "other.ais": script() });
  for (const name of ["lost.ais", "other.ais"]) {
    const results = eslintCommand(
      cwd,
      ["--stdin", "--stdin-filename", name, "--fix-dry-run"],
      encode(saying("表"), "shift_jis"),
    );
    assert.match(
      brief(results).join("\n"),
      /^2 Parsing error: This text was read as UTF-8 but is in another encoding.*$/,
    );
    assert.equal(results[0].output, undefined);
  }
});

test("a UTF-8 file with a replacement character of its own is checked and fixed", async (t) => {
  const { results, bytes } = await fixOnDisk(scratch(t, { "a.ais": `\ufeff${saying("\ufffd")}` }), "a.ais");
  assert.deepEqual(brief(results), ["1 ait/garbled-text", "2 ait/unknown-function"]);
  assert.equal(bytes.toString(), `\ufeff${saying("\ufffd").replace("(1)", "(1.0)")}`);
});

test("the encoding setting decides for bytes that are valid UTF-8 too", async (t) => {
  const cwd = scratch(t, {
    "aitlint.json": '{"encoding": "windows-1252"}',
    "a.ais": saying("é"),
    "meant.ais": `\ufeff${saying("Ã©")}`,
    "ascii.ais": saying("e"),
  });
  assert.deepEqual(places(await eslintIn(cwd).lintFiles("a.ais")), places(await eslintIn(cwd).lintFiles("meant.ais")));
  assert.match((await fixOnDisk(cwd, "ascii.ais")).bytes.toString(), /AIT_Sleep\(1\.0\)/);
});
