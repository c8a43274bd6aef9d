import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { version } from "../../package.json";
import { CHECK_FLAGS, checkOptions } from "../../src/cli/check-options";
import { readFlags } from "../../src/cli/flags";
import { CHECKER_LIMITS } from "../../src/language/limits";
import { RULES } from "../../src/rules";
import { encode, DETECTED_ENCODINGS } from "../../src/source/encoding";
import { UserError } from "../../src/source/user-error";
import { cli } from "../support/cli";
import { readPage } from "../support/markdown";
import { scratch } from "../support/scratch";
import { FIXABLE, script, SOUND, WITH_ERROR, WITH_WARNING } from "../support/scripts";

const FILES = { "sound.ais": SOUND, "s/error.ais": WITH_ERROR, "warning.ais": WITH_WARNING };

for (const [args, status, stdout, stderr] of [
  ["sound.ais", 0, /^Checked 1 file: no problems\.\n$/, /^$/],
  ["warning.ais", 0, /1 warning\.\n$/, /^$/],
  [".", 1, /^s\/error\.ais:\d+:15: error: [^]*Checked 3 files: 1 error, 1 warning\.\n$/, /^$/],
  ["warning.ais --max-warnings 1", 0, /1 warning/, /^$/],
  ["warning.ais --max-warnings=0 --quiet", 1, /^$/, /Found 1 warning, and --max-warnings allows 0/],
  ["--quiet", 1, /Checked 3 files: 1 error\.\n$/, /^$/],
  ["warning.ais --rule unreferenced-variable=error", 1, /1 error\.\n$/, /^$/],
  ["--rule undeclared-identifier=notice --rule unreferenced-variable=off", 0, /: 1 notice\.\n$/, /^$/],
  ["sound.ais --product Software-Distribution --format concise", 0, /^sound\.ais\(.*wrong-quit-message/, /^$/],
  ["gone.ais s", 2, /1 error\.\n$/, /^aitlint: Cannot read gone\.ais/],
  ["--output sound.ais/report.txt", 2, /^$/, /^aitlint: Cannot write sound\.ais\/report\.txt/],
  ["-- --fix", 2, /^$/, /Cannot read --fix/],
] as const) {
  test(`aitlint ${args}`, (t) => {
    const result = cli(args.split(" "), { cwd: scratch(t, FILES) });
    assert.match(result.stdout, stdout);
    assert.match(result.stderr, stderr);
    assert.equal(result.status, status);
  });
}

for (const [args, message] of Object.entries({
  "--fromat json": 'There is no option --fromat. Did you mean "--format"?',
  "-fix": 'There is no option -fix. Did you mean "--fix"?',
  "-gone.ais": "There is no option -gone.ais.",
  "'my pkg'": "begins with a single quote",
  "--constructor": "There is no option --constructor.",
  "--format jsno": '--format: There is no format "jsno". Did you mean "json"?',
  "--output --quiet": "--output needs a value.",
  "--fix=false": "--fix takes no value.",
  "--max-warnings -1": '--max-warnings: "-1" is not a whole number',
  "--rule unsafebool=off": 'Did you mean "unsafe-bool"?',
  "--encoding ebcdic": "The choices are utf-8,",
  "--product itdm": '--product: There is no product "itdm". Did you mean "itdm2"?',
  "--output a.ais b.ais": "The report would overwrite a.ais.",
  "--output r --sarif-file ./r": "name the same file",
  "--output r --baseline r": "--output and --baseline name the same file",
  "--stdin-filename a.ais b.ais": '--stdin-filename needs "-"',
  "--fix - a.ais": "takes no other path",
  "--update-baseline --diff": "cannot be used with --diff",
})) {
  test(`refuses aitlint ${args}`, () => {
    const read = () => {
      const flags = readFlags(args.split(" "), CHECK_FLAGS, "aitlint");
      if (flags.mistake) throw new UserError(flags.mistake);
      checkOptions(flags, process.cwd());
    };
    assert.throws(read, (error: Error) => error.name === "UserError" && error.message.includes(message));
  });
}

test("a refusal is exit 2 and one line on stderr", (t) => {
  const cwd = scratch(t);
  for (const [args, message] of Object.entries({
    "--fromat json": "There is no option --fromat.",
    "--config gone.json": "Cannot read gone.json",
    "explain busyloop": 'Did you mean "busy-loop"?',
    explain: "Name one rule",
    "rules busy-loop": "takes no arguments",
  })) {
    const { status, stdout, stderr } = cli(args.split(" "), { cwd });
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /^aitlint: .*\n$/);
    assert.ok(stderr.includes(message), stderr);
  }
});

test("names that a hook or a Windows shell garbles are checked, or the cause is named", (t) => {
  const cwd = scratch(t, { "-old.ais": SOUND, "--fix.AIS": SOUND, "-h/a.ais": SOUND, "my pkg/a.ais": SOUND });
  const { stdout } = cli(["--rule", "busy-loop=off", "-old.ais", "--fix.AIS", "-h/a.ais", '.\\my pkg"'], { cwd });
  assert.equal(stdout, "Checked 4 files: no problems.\n");
  for (const argument of ['my pkg" --fix', 'my pkg" other"'])
    assert.match(cli([argument], { cwd }).stderr, /holds a quote, because a backslash came before/);
});

test("a run that stops early leaves no older report, and never costs a file that it reads", (t) => {
  const kept = { "a.ais": SOUND, "api.txt": "", "api.json": '{"declarations": ["api.txt"]}', "bad.json": "{" };
  const cwd = scratch(t, { ...kept, "r.json": "old", "r.sarif": "old", "run.json": "old" });
  for (const args of [
    "--config bad.json --output r.json --sarif-file r.sarif",
    "run gone.ais --report run.json",
    "run a.ais --simulate bad.json --report ./bad.json",
    "--config api.json --output api.txt",
    "--output a.ais --fromat",
  ]) {
    assert.equal(cli(args.split(" "), { cwd }).status, 2, args);
  }
  assert.deepEqual(
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(path.join(cwd, name), "utf8")])),
    kept,
  );
});

test("--statistics stands in for the text, and goes beside any other format", (t) => {
  const cwd = scratch(t, FILES);
  const { status, stdout } = cli(["--statistics"], { cwd });
  assert.equal(status, 1);
  assert.match(stdout, /^1 +undeclared-identifier +error .*\n1 +unreferenced-variable +warning .*\n\nChecked 3 files/);
  const junit = cli(["--statistics", "--format", "junit"], { cwd });
  assert.deepEqual([junit.stdout.startsWith("<?xml"), junit.stderr], [true, stdout]);
});

test("JSON has exactly the promised keys, and is one document even with no script", (t) => {
  const cwd = scratch(t, { "s/a.ais": FIXABLE, "b.ais": SOUND, "empty/": "" });
  const { findings, ...rest } = JSON.parse(cli(["--format", "json"], { cwd }).stdout);
  assert.deepEqual(rest, { version: 1, files: 2 });
  const place = { path: "s/a.ais", line: 15, column: 28, endLine: 15, endColumn: 28 };
  const message = 'A ";" is missing before "AIT_PostMessage". End the statement with ";".';
  assert.deepEqual(findings, [{ ...place, severity: "error", rule: "missing-token", code: "AITCE-0001", message }]);

  const none = cli(["--format", "json", "empty"], { cwd });
  assert.deepEqual([none.status, JSON.parse(none.stdout)], [2, { version: 1, files: 0, findings: [] }]);
});

test("SARIF and annotations name files from the repository's root, and text from the working folder", (t) => {
  const cwd = path.join(scratch(t, { ".git/": "", ...FILES }), "s");
  const read = (name: string) => readFileSync(path.join(cwd, name), "utf8");
  const { status, stdout } = cli(["--output", "out/r.txt", "--sarif-file", "out/r.sarif"], { cwd });
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(read("out/r.txt"), /^error\.ais:/);
  const [result] = JSON.parse(read("out/r.sarif")).runs[0].results;
  assert.equal(result.locations[0].physicalLocation.artifactLocation.uri, "s/error.ais");
  assert.equal(cli(["--format", "sarif"], { cwd }).stdout, read("out/r.sarif"));
  assert.match(cli(["--format", "github"], { cwd }).stdout, /^::error .*file=s\/error\.ais,/);
});

test("stdin takes the name, settings and excludes of --stdin-filename", (t) => {
  const cwd = scratch(t, { "s/aitlint.json": '{"rules": {"undeclared-identifier": "notice"}, "exclude": ["old"]}' });
  const options = { cwd, input: WITH_ERROR };
  assert.match(cli(["-"], options).stdout, /^<stdin>:\d+:\d+: error/);
  assert.match(cli(["--stdin-filename", "s/a.ais"], options).stdout, /^s\/a\.ais:\d+:\d+: notice/);
  const excluded = cli(["-", "--stdin-filename", "s/old/a.ais"], options);
  assert.deepEqual([excluded.status, excluded.stdout], [0, ""]);
  assert.match(excluded.stderr, /Nothing was checked/);
  assert.match(cli(["-"], { cwd, input: Buffer.alloc(CHECKER_LIMITS.fileBytes * 2, " ") }).stdout, /larger than 8 MiB/);
});

test("every encoding gives the same report, and a byte order mark wins over --encoding", (t) => {
  const text = script("/* ° */ AIT_Sleep(pause);").replaceAll("\n", "\r\n");
  const cwd = scratch(t);
  const expected = cli(["-"], { cwd, input: text }).stdout;
  assert.match(expected, /°/);
  for (const encoding of DETECTED_ENCODINGS) {
    const marked = encoding.startsWith("utf");
    const input = encode(marked ? `\ufeff${text}` : text, encoding);
    assert.equal(cli(["-", "--encoding", marked ? "cp932" : encoding], { cwd, input }).stdout, expected, encoding);
  }
});

test("a fault of ours in one file names it, and the others are still reported", (t) => {
  const fault = `const fs = require("node:fs"), read = fs.readSync;
    fs.readSync = (...args) => { const length = read(...args); if (length === 4) null.x; return length; };`;
  const cwd = scratch(t, { "a.ais": "boom", "b.ais": WITH_ERROR, "fault.js": fault });
  const { status, stdout, stderr } = cli([], { cwd, node: ["--require", "./fault.js"] });
  assert.equal(status, 2);
  assert.match(stdout, /^b\.ais:/);
  assert.match(stderr, /^aitlint: Cannot check a\.ais: aitlint has a fault of its own.*TypeError.*\n$/);
});

test("checking one ASCII script loads no other file of ours, and does not touch Intl", (t) => {
  const spy = `let intl = false; const { Intl } = globalThis;
    Object.defineProperty(globalThis, "Intl", { get: () => ((intl = true), Intl) });
    const names = () => Object.keys(require.cache).map((file) => require("node:path").basename(file));
    process.on("exit", () => console.error(JSON.stringify({ files: names(), intl })));`;
  const wide = script("/* 表 */ AIT_Sleep(5);");
  const cwd = scratch(t, {
    "a.ais": FIXABLE,
    "wide.ais": wide,
    "spy.js": spy,
    "aitlint.json": "{}",
    ".gitignore": "x",
  });
  const loaded = (file: string) => JSON.parse(cli([file], { cwd, node: ["--require", "./spy.js"] }).stderr);
  assert.deepEqual(loaded("a.ais"), { files: ["spy.js", "cli.js"], intl: false });
  assert.ok(loaded("wide.ais").files.length > 2);
});

test("--help and the manual name every option", () => {
  const { status, stdout } = cli(["--help"]);
  assert.equal(status, 0);
  for (const text of [stdout, readPage("docs/cli.md")]) {
    for (const name of Object.keys(CHECK_FLAGS)) assert.ok(text.includes(`--${name}`), name);
  }
  assert.equal(cli(["--version"]).stdout, `${version}\n`);
});

test("rules lists every rule, and explain takes a name or a vendor code", () => {
  const listed = cli(["rules"]).stdout.trimEnd().split("\n").slice(1);
  assert.deepEqual(
    listed.map((row) => row.split(/ +/, 2)),
    RULES.map(({ name, level }) => [name, level]),
  );
  const { stdout } = cli(["explain", "AITCE-0001"]);
  assert.match(stdout, /^missing-token\n[^]*Default level: error[^]*Reported:\n\n {4}\S/);
  assert.doesNotMatch(stdout, /```/);
});
