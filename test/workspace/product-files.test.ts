import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { shownPath } from "../../src/workspace/file-system";
import { lintFiles } from "../../src/workspace/lint-files";
import { wordQuoting } from "../../src/lint/finding";
import { lintProductFile } from "../../src/lint/lint-product-file";
import { invalidProductFile } from "../../src/rules/product-file/invalid-product-file";
import { productFileMismatch } from "../../src/rules/product-file/product-file-mismatch";
import { encode } from "../../src/source/encoding";
import { scratch, type Files } from "../support/scratch";
import { script, SOUND } from "../support/scripts";

const line = (file = "C:\\AIT\\ledger.ais", version = "0210", name = "Ledger") =>
  `000001;LEDGER;${version};${name};${file};ledger.exe;\r\n`;
const stale = (file?: string) => line(file, "0200");

function format(text: string) {
  const { findings } = lintProductFile(Buffer.from(text), {}, () => new Map());
  return findings
    .map(({ severity, line, column, problem }) => `${severity} ${line}:${column} ${wordQuoting(problem, "en")}`)
    .join("\n");
}

function found(t: TestContext, files: Files, ...paths: string[]) {
  const cwd = scratch(t, { ".git/": "", ...files });
  const run = lintFiles({ cwd, paths });
  assert.deepEqual(run.failed, []);
  return run.files.flatMap((file) => file.findings.map((f) => `${shownPath(cwd, file.path)}:${f.line} ${f.rule}`));
}

const padded = (bytes: number) =>
  `${line().trim()}${"表".repeat(100)}${"x".repeat(bytes - line().trim().length - 201)};`;
const pathOf = (bytes: number) => `C:\\${"x".repeat(bytes - 7)}.ais`;

for (const [name, text] of Object.entries({
  "an empty file": "",
  "blank lines, spaces at the end and a final Ctrl-Z": `\r\n${line().trim()} \r\n\r\n\x1a`,
  "several identifying files and an unknown information map": "x;A;1;A;d:/a.ais;a.exe;b c.dll;",
  "a line of 499 bytes": padded(499),
  "a path of 256 bytes": line(pathOf(256)),
})) {
  test(`accepts ${name}`, () => assert.equal(format(text), ""));
}

for (const [text, expected] of [
  [padded(500), /^error 1:1 This line is 500 bytes long[^\n]*$/],
  [line() + line().trim().slice(0, -1), /^error 2:55 The last field[^\n]*$/],
  [line("\\\\server\\a.ais"), /^error 1:27 The script .* full path.$/],
  ["000001;LEDGER;0210;Ledger;C:\\a.ais;", /^error 1:1 This line names no identifying file[^\n]*$/],
  ["LEDGER;0210;Ledger;C:\\a.ais;a.exe;b.exe;", /^error 1:20 The script's path is field 4[^\n]*$/],
  ["000001,LEDGER,0210", /^error 1:1 This line has 1 of the 6 fields[^\n]*$/],
  [line(undefined, "2.1"), /^warning 1:15 "2.1" is not a version[^\n]*$/],
  [line(pathOf(257)), /^warning 1:27 The script's path is 257 bytes[^\n]*$/],
  [`# ${line()}`, /^warning 1:1 The manual describes no comments[^\n]*$/],
  ["\0\x01\x02\x03\x04", /^error 1:1 The file holds binary data[^\n]*$/],
] as const) {
  test(`reports ${expected.source}`, () => assert.match(format(text), expected));
}

for (const { name, examples } of [invalidProductFile, productFileMismatch]) {
  test(`the examples of ${name}`, (t) => {
    assert.deepEqual(found(t, { "ledger.ais": SOUND, "PPDEFAIT.DMP": examples.bad }), [`PPDEFAIT.DMP:1 ${name}`]);
    assert.deepEqual(found(t, { "ledger.ais": SOUND, "PPDEFAIT.DMP": examples.good }), []);
  });
}

test("a mismatch is found whichever of the two files is named, and once", (t) => {
  for (const dmp of ["s/ppdefait.dmp", "PPDEFAIT.DMP", "DMPRM/PPDEFAIT.DMP"]) {
    for (const paths of [[], [dmp], ["s/Ledger.AIS"], [dmp, "s/Ledger.AIS"]]) {
      const files = { "s/Ledger.AIS": SOUND, [dmp]: stale() };
      assert.deepEqual(found(t, files, ...paths), [`${dmp}:1 product-file-mismatch`]);
    }
  }
});

test("naming a script does not bring up the other lines of the product file", (t) => {
  const files = { "ledger.ais": SOUND, "b.ais": SOUND, "PPDEFAIT.DMP": `${line()}broken\r\n${stale("C:\\b.ais")}` };
  assert.deepEqual(found(t, files, "ledger.ais"), []);
  assert.equal(found(t, files).length, 2);
});

test("the longest common ending chooses among scripts of one name", (t) => {
  const files = { "a/setup.ais": SOUND, "b/setup.ais": script([], { fields: { Version: "0200" } }) };
  const lines = stale("C:\\AIT\\b\\setup.ais") + stale("C:\\AIT\\A\\setup.ais");
  assert.deepEqual(found(t, { ...files, "PPDEFAIT.DMP": lines }), ["PPDEFAIT.DMP:2 product-file-mismatch"]);
  assert.deepEqual(found(t, { ...files, "a/PPDEFAIT.DMP": stale("C:\\setup.ais") }), [
    "a/PPDEFAIT.DMP:1 product-file-mismatch",
  ]);
});

test("an unclear or absent match is silent", (t) => {
  const two = { "a/ledger.ais": SOUND, "b/ledger.ais": SOUND, "PPDEFAIT.DMP": stale() };
  assert.deepEqual([found(t, two), found(t, two, "a/ledger.ais")], [[], []]);
  const rivals = line("C:\\new\\ledger.ais") + stale("C:\\old\\ledger.ais");
  assert.deepEqual(found(t, { "ledger.ais": SOUND, "PPDEFAIT.DMP": rivals }), []);
  assert.deepEqual(found(t, { "new/ledger.ais": SOUND, "PPDEFAIT.DMP": rivals }), []);
  assert.deepEqual(found(t, { "other.ais": SOUND, "PPDEFAIT.DMP": stale() }), []);
});

test("a value that is wrong in itself is reported once", (t) => {
  const files = { "ledger.ais": script([], { fields: { Version: "2.1" } }), "PPDEFAIT.DMP": line() };
  assert.deepEqual(found(t, files), ["ledger.ais:5 invalid-package-value"]);
});

test("names agree across encodings, whatever the setting for scripts", (t) => {
  const files = (name: string) => ({
    "aitlint.json": '{"encoding": "utf-8"}',
    "ledger.ais": script([], { fields: { Product: "予定表ソフト" } }),
    "PPDEFAIT.DMP": encode(line(undefined, undefined, name), "shift_jis"),
  });
  assert.deepEqual(found(t, files("予定表ソフト")), []);
  assert.deepEqual(found(t, files("予定表")), ["PPDEFAIT.DMP:1 product-file-mismatch"]);
});

test("levels and excludes apply", (t) => {
  for (const settings of ['{"rules": {"product-file-mismatch": "off"}}', '{"exclude": ["*.dmp"]}']) {
    const files = { "aitlint.json": settings, "ledger.ais": SOUND, "PPDEFAIT.DMP": stale() };
    assert.deepEqual([found(t, files), found(t, files, "ledger.ais")], [[], []]);
  }
});
