import assert from "node:assert/strict";
import { readFileSync, symlinkSync, truncateSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { apiCommand } from "../../src/cli/api-command";
import { IMPORT_LIMITS } from "../../src/manual/limits";
import { parseDeclarations } from "../../src/syntax/declarations";
import {
  DECLARATIONS,
  declarationsIn,
  DIM_LAMP,
  ENTRIES,
  entryHtml,
  epub,
  INTRODUCTION,
  LAMPS_OFF,
  page,
} from "../manual/pages";
import { cli, ROOT } from "../support/cli";
import { fencedBlocks, readPage } from "../support/markdown";
import { scratch } from "../support/scratch";
import { script } from "../support/scripts";

const WHOLE = page(INTRODUCTION + ENTRIES.map((entry) => entryHtml(entry)).join(""));
const FOLDER = {
  "manual/INDEX.HTM": page(INTRODUCTION),
  "manual/FIGURE/A.GIF": "GIF89a",
  ...Object.fromEntries(ENTRIES.map((entry, index) => [`manual/関数 & API/${index}.HTM`, page(entryHtml(entry))])),
};
const block = (language: string) => fencedBlocks("docs/declarations.md").find((one) => one.language === language)!.code;

function rulesBroken(cwd: string) {
  return JSON.parse(cli(["--format", "json"], { cwd }).stdout).findings.map(({ rule }) => rule);
}

/** In this process, since a refusal prints nothing. One test shows how the command reports it. */
async function assertRefused(args: string[], cwd: string, says: RegExp) {
  const flag = args.indexOf("--output");
  const flags =
    flag < 0
      ? { values: {}, positionals: args }
      : { values: { output: args.slice(flag + 1) }, positionals: args.slice(0, flag) };
  process.chdir(cwd);
  try {
    await assert.rejects(apiCommand.run(flags, { people: "en", machines: "en" }), { name: "UserError", message: says });
  } finally {
    process.chdir(ROOT);
  }
}

test("a folder, a page and an EPUB give the same declarations", (t) => {
  const cwd = scratch(t, {
    ...FOLDER,
    "all.html": WHOLE,
    "all.epub": epub({ "OEBPS/api.xhtml": WHOLE, "OEBPS/a.css": "" }),
  });
  symlinkSync(cwd, path.join(cwd, "manual/loop"), "junction");
  for (const [manual, pages] of [
    ["manual", "4 pages"],
    ["all.html", "1 page"],
    ["all.epub", "1 page"],
  ]) {
    const { status, stdout, stderr } = cli(["api", "import", manual], { cwd });
    assert.equal(status, 0, stderr);
    assert.deepEqual(declarationsIn(stdout), DECLARATIONS);
    assert.ok(stderr.includes(`Found 3 functions (4 prototypes) and 6 macros in ${pages}.`), stderr);
  }
});

test('--output makes missing folders, and "-" is standard output, as in a check', (t) => {
  const cwd = scratch(t, { "all.html": WHOLE });
  const importTo = (output) => cli(["api", "import", "all.html", "--output", output], { cwd });
  assert.equal(importTo("conf/api.txt").status, 0);
  assert.equal(importTo("-").stdout, readFileSync(path.join(cwd, "conf/api.txt"), "utf8"));
});

const SOUND_CALLS =
  'AIT_DimLamp("Hall", SHADE_DUSK); AIT_DimLamp(1, SHADE_NIGHT, 0.5); AIT_ReadLamp(ERROR_NO_LAMP, s); AIT_LampsOff();';
const CALLERS = {
  "a.ais": script(SOUND_CALLS, { define: ["string s;"] }),
  "b.ais": script([
    'AIT_DimLamp("Hall");',
    'AIT_ReadLamp(1, "red");',
    "AIT_DimLamp(1, SW_HIDE);",
    "AIT_Sleep(AIT_LampsOff());",
  ]),
};
const MISTAKES = ["argument-count", "invalid-output-argument", "invalid-macro-argument", "void-in-expression"];

test("after the steps in the docs, the imported functions are checked in full", (t) => {
  const cwd = scratch(t, { ...FOLDER, ...CALLERS, "aitlint.json": block("json") });
  const { status, stdout } = cli(block("sh").trim().split(" ").slice(1), { cwd });
  assert.deepEqual({ status, stdout }, { status: 0, stdout: "" });
  assert.deepEqual(rulesBroken(cwd), MISTAKES);
});

test("the notation in the docs means what they say", (t) => {
  assert.deepEqual(
    rulesBroken(scratch(t, { ...CALLERS, "aitlint.json": block("json"), "ait-api.txt": block("c") })),
    MISTAKES,
  );
});

test("the docs state the limits", () => {
  const { pageBytes, manualBytes, files } = IMPORT_LIMITS;
  for (const limit of [`${pageBytes / 2 ** 20} MiB`, `${manualBytes / 2 ** 20} MiB`, files.toLocaleString("en")])
    assert.ok(readPage("docs/declarations.md").includes(`| ${limit} `), limit);
});

test("what is left out is named, with a page name that stays text", (t) => {
  const half = page(entryHtml({ ...DIM_LAMP, parameters: [] }) + entryHtml(LAMPS_OFF));
  const cwd = scratch(t, { "a.epub": epub({ "\n::error::\x1b[2J##[error].htm": half }) });
  const { status, stdout, stderr } = cli(["api", "import", "a.epub"], { cwd, env: { GITHUB_ACTIONS: "true" } });
  assert.equal(status, 0);
  assert.match(stdout, /^\/\/ Left out: AIT_DimLamp, because strLamp is not described/m);
  assert.match(stderr, /Left out AIT_DimLamp \(a\.epub\/.*\), because strLamp[^]*Left out 1 function,/);
  assert.doesNotMatch(stderr, /^::|##\[/m);
  assert.ok(!stderr.includes("\x1b"));
});

test("in Japanese, no English sentence is left, and the file can be read back", (t) => {
  const cwd = scratch(t, { "a.htm": page(entryHtml({ ...DIM_LAMP, parameters: [] }) + entryHtml(LAMPS_OFF)) });
  const { stdout, stderr } = cli(["api", "import", "a.htm", "--lang", "ja"], { cwd });
  assert.match(stderr, /AIT_DimLamp（a\.htm）は取り込みませんでした。引数 strLamp/);
  assert.doesNotMatch((stdout + stderr).replace("aitlint api import", ""), /\b[a-z]+ [a-z]+ [a-z]+\b/);
  assert.deepEqual(
    parseDeclarations(stdout, "api.txt").functions.map(({ name }) => name),
    ["AIT_LampsOff"],
  );
});

test("--help describes the command", () => {
  for (const args of [["--help"], ["import", "-h"]]) {
    const { status, stdout } = cli(["api", ...args]);
    assert.equal(status, 0);
    assert.match(stdout, /Usage:\s+aitlint api import MANUAL/);
  }
});

test("bad input is refused with its cause, and nothing is overwritten", async (t) => {
  const files = {
    "a.htm": WHOLE,
    "intro.htm": INTRODUCTION,
    "a.pdf": "%PDF",
    "cut.epub": epub({ "a.htm": WHOLE }).slice(0, 300),
    "kept.txt": "mine",
    "empty/": "",
  };
  const cwd = scratch(t, files);
  await assertRefused([], cwd, /has one command, "import"/);
  await assertRefused(["import"], cwd, /Name one manual/);
  await assertRefused(["import", "a.htm", "intro.htm"], cwd, /Name one manual/);
  const { status, stdout, stderr } = cli(["api", "import", "a.htm", "--outptu", "x"], { cwd });
  assert.deepEqual({ status, stdout }, { status: 2, stdout: "" });
  assert.match(stderr, /Did you mean "--output"/);
  await assertRefused(["import", "lost"], cwd, /Cannot read lost: there is no such/);
  await assertRefused(["import", "a.pdf"], cwd, /a\.pdf is not an HTML page or an EPUB/);
  await assertRefused(["import", "cut.epub"], cwd, /cut\.epub cannot be unpacked/);
  await assertRefused(["import", "empty"], cwd, /No function could be read in empty \(0 pages\)/);
  await assertRefused(["import", "intro.htm", "--output", "kept.txt"], cwd, /No function could be read/);
  await assertRefused(["import", "a.htm", "--output", "a.htm"], cwd, /could overwrite a manual/);
  for (const name of ["aitlint.json", "setup.ais"]) {
    await assertRefused(["import", "a.htm", "--output", name], cwd, /could overwrite a file of yours/);
  }
  await assertRefused(["import", "a.htm", "--output", "kept.txt/a.txt"], cwd, /Cannot write kept\.txt\/a\.txt/);
  for (const name of ["a.htm", "kept.txt"]) assert.equal(readFileSync(path.join(cwd, name), "utf8"), files[name]);
});

test("input past a limit is refused, even when an archive understates its size", async (t) => {
  const bomb = Buffer.from(epub({ "a.htm": new Uint8Array(IMPORT_LIMITS.pageBytes + 1) }));
  const trueSize = Buffer.from(Uint32Array.of(IMPORT_LIMITS.pageBytes + 1).buffer);
  for (let at = bomb.indexOf(trueSize); at >= 0; at = bomb.indexOf(trueSize)) bomb.writeUInt32LE(100, at);
  const cwd = scratch(t, { "bomb.epub": bomb, "big.htm": "", "big.epub": "" });
  truncateSync(path.join(cwd, "big.htm"), IMPORT_LIMITS.pageBytes + 1);
  truncateSync(path.join(cwd, "big.epub"), IMPORT_LIMITS.manualBytes + 1);
  await assertRefused(["import", "bomb.epub"], cwd, /bomb\.epub\/a\.htm holds more than 16 MiB/);
  await assertRefused(["import", "big.htm"], cwd, /big\.htm holds more than 16 MiB/);
  await assertRefused(["import", "big.epub"], cwd, /big\.epub holds more than 256 MiB/);
});
