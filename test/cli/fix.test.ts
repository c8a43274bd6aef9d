import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs, { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { CHECKER_LIMITS } from "../../src/language/limits";
import { rewriteFile } from "../../src/workspace/write-file";
import { encode, type Encoding } from "../../src/source/encoding";
import { cli } from "../support/cli";
import { POSIX_ONLY, scratch } from "../support/scratch";
import { FIXABLE, FIXED, script, SOUND, WITH_ERROR } from "../support/scripts";

const read = (cwd: string, name: string) => readFileSync(path.join(cwd, name), "utf8");

function saved(text: string, encoding: Encoding) {
  const mark = encoding.startsWith("utf") ? "\ufeff" : "";
  return Buffer.from(encode(mark + text.replace("start", "予定表ソフト").replaceAll("\n", "\r\n"), encoding));
}

test("--fix fixes what it can, reports the rest, and leaves other files untouched", (t) => {
  const cwd = scratch(t, { "a.ais": FIXABLE, "b.ais": WITH_ERROR });
  const written = () => ["a.ais", "b.ais"].map((name) => statSync(path.join(cwd, name)).mtimeMs);
  const [, untouched] = written();
  const { status, stdout, stderr } = cli(["--fix"], { cwd });
  assert.deepEqual([status, stderr], [1, "aitlint: Fixed 1 problem in 1 file.\n"]);
  assert.match(stdout, /^b\.ais:[^]*Checked 2 files: 1 error\.\n$/);
  assert.deepEqual([read(cwd, "a.ais"), readdirSync(cwd)], [FIXED, ["a.ais", "b.ais"]]);

  const [fixed] = written();
  assert.equal(cli(["--fix", "a.ais"], { cwd }).status, 0);
  assert.deepEqual(written(), [fixed, untouched]);
});

for (const encoding of ["utf-8", "utf-16le", "shift_jis"] as const) {
  test(`--fix keeps ${encoding}, in a file and through stdin`, (t) => {
    const [before, after] = [saved(FIXABLE, encoding), saved(FIXED, encoding)];
    const cwd = scratch(t, { "a.ais": before });
    const filtered = cli(["--fix", "--stdin-filename", "a.ais", "-"], { cwd, input: before });
    assert.deepEqual([filtered.status, filtered.stdoutBytes], [0, after]);
    assert.deepEqual(readFileSync(path.join(cwd, "a.ais")), before);
    cli(["--fix"], { cwd });
    assert.deepEqual(readFileSync(path.join(cwd, "a.ais")), after);
  });
}

test("--fix passes on stdin that it cannot fix, and never a part of it", (t) => {
  const cwd = scratch(t, { "aitlint.json": '{"exclude": ["old.ais"]}' });
  const unfixed = cli(["--fix", "-"], { cwd, input: WITH_ERROR });
  assert.deepEqual([unfixed.status, unfixed.stdout], [1, WITH_ERROR]);
  assert.match(unfixed.stderr, /undeclared-identifier/);
  assert.equal(cli(["--fix", "--stdin-filename", "old.ais"], { cwd, input: FIXABLE }).stdout, FIXABLE);
  const large = cli(["--fix", "-"], { cwd, input: Buffer.alloc(CHECKER_LIMITS.fileBytes + 1, " ") });
  assert.deepEqual([large.status, large.stdout], [2, ""]);
});

test("--fix keeps the mode and a symbolic link", POSIX_ONLY, (t) => {
  const cwd = scratch(t, { "real/a.ais": FIXABLE });
  const [real, link] = [path.join(cwd, "real/a.ais"), path.join(cwd, "link.ais")];
  chmodSync(real, 0o764);
  symlinkSync(real, link);
  cli(["--fix", "link.ais"], { cwd });
  assert.deepEqual([read(cwd, "real/a.ais"), statSync(real).mode & 0o777], [FIXED, 0o764]);
  assert.ok(lstatSync(link).isSymbolicLink());
});

test("--quiet --fix says that it changed a file, which stays the same file and so keeps its access list", (t) => {
  const cwd = scratch(t, { "a.ais": FIXABLE });
  const { ino } = statSync(path.join(cwd, "a.ais"));
  const { stdout, stderr } = cli(["--quiet", "--fix", "--rule", "missing-token=warning"], { cwd });
  assert.deepEqual([stdout, stderr], ["", "aitlint: Fixed 1 problem in 1 file.\n"]);
  assert.deepEqual([read(cwd, "a.ais"), statSync(path.join(cwd, "a.ais")).ino], [FIXED, ino]);
});

test("a write that fails halfway is undone, or else the new content is kept", (t) => {
  const { writeSync } = fs;
  const full = Object.assign(new Error(), { code: "ENOSPC", syscall: "write" });
  for (const failures of [1, 2]) {
    const cwd = scratch(t, { "a.ais": "before" });
    let call = 0;
    // The first call writes the copy.
    const { mock } = t.mock.method(fs, "writeSync", (descriptor: number, bytes: Buffer, ...rest: number[]) => {
      if (call++ === 0 || call > failures + 1) return writeSync(descriptor, bytes, ...rest);
      writeSync(descriptor, "##", 0);
      throw full;
    });
    const rewrite = () => rewriteFile(path.join(cwd, "a.ais"), Buffer.from("before"), Buffer.from("after it"));
    assert.throws(rewrite, failures === 1 ? full : /the disk is full. The whole new content is in .*\.tmp/);
    mock.restore();
    assert.deepEqual(
      readdirSync(cwd).map((name) => read(cwd, name)),
      failures === 1 ? ["before"] : ["after it", "##fore"],
    );
  }
});

test("--fix keeps a hard link, also when the script gets shorter", (t) => {
  const cwd = scratch(t, { "a.ais": FIXED.replace('"start");', '"start");;') });
  linkSync(path.join(cwd, "a.ais"), path.join(cwd, "b.txt"));
  cli(["--fix"], { cwd });
  assert.deepEqual([read(cwd, "b.txt"), statSync(path.join(cwd, "a.ais")).nlink], [FIXED, 2]);
  assert.deepEqual(readdirSync(cwd), ["a.ais", "b.txt"]);
});

test("a read-only file is named and keeps its findings, and the others are fixed", (t) => {
  const cwd = scratch(t, { "a.ais": FIXABLE, "b.ais": FIXABLE, "c.ais": SOUND });
  for (const name of ["a.ais", "c.ais"]) chmodSync(path.join(cwd, name), 0o444);
  const { status, stdout, stderr } = cli(["--fix"], { cwd });
  assert.deepEqual([status, read(cwd, "a.ais"), read(cwd, "b.ais")], [2, FIXABLE, FIXED]);
  assert.equal(stderr, "aitlint: Fixed 1 problem in 1 file.\naitlint: Cannot fix a.ais: it is read-only.\n");
  assert.match(stdout, /^a\.ais:.*missing-token[^]*: 1 error\.\n$/);
});

test("a file that was saved after it was read is not overwritten", (t) => {
  const cwd = scratch(t, { "a.ais": "newer" });
  assert.throws(() => rewriteFile(path.join(cwd, "a.ais"), Buffer.from("older"), Buffer.from("fixed")), /was changed/);
  assert.deepEqual([read(cwd, "a.ais"), readdirSync(cwd)], ["newer", ["a.ais"]]);
});

test("a mistake in any settings stops --fix before it changes a file", (t) => {
  const cwd = scratch(t, { "a.ais": FIXABLE, "z/b.ais": SOUND, "z/aitlint.json": '{"rule": {}}' });
  const { status, stderr } = cli(["--fix"], { cwd });
  assert.deepEqual([status, read(cwd, "a.ais")], [2, FIXABLE]);
  assert.match(stderr, /^aitlint: z\/aitlint\.json:1:2: /);
});

test("--diff changes nothing, and git applies what it prints", (t) => {
  const files = (text: string) => ({
    "s/予定 表.ais": saved(text, "shift_jis"),
    "marked.ais": saved(text, "utf-8"),
    "unended.ais": Buffer.from(text.trimEnd()),
  });
  const cwd = scratch(t, files(FIXABLE));
  const onDisk = () => Object.keys(files("")).map((name) => readFileSync(path.join(cwd, name)));
  const { status, stdoutBytes } = cli(["--diff"], { cwd });
  assert.deepEqual([status, onDisk()], [1, Object.values(files(FIXABLE))]);
  execFileSync("git", ["init", "--quiet"], { cwd });
  execFileSync("git", ["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn"], { cwd, input: stdoutBytes });
  assert.deepEqual(onDisk(), Object.values(files(FIXED)));
  const again = cli(["--diff"], { cwd });
  assert.deepEqual([again.status, again.stdout], [0, ""]);
});

test("--diff shows UTF-16 as text, and fails for a change that fixes only a warning", (t) => {
  const cwd = scratch(t);
  assert.match(cli(["--diff", "-"], { cwd, input: saved(FIXABLE, "utf-16le") }).stdout, /^\+.*"予定表ソフト"\);$/m);
  const options = { cwd, input: script("AIT_Sleep(5);") };
  const statusOf = (...args: string[]) => cli(["-", "--rule", "argument-type=warning", ...args], options).status;
  assert.deepEqual([statusOf(), statusOf("--diff")], [0, 1]);
});

test("--fix keeps the letter case of a name that was typed otherwise", { skip: process.platform === "linux" }, (t) => {
  const cwd = scratch(t, { "Setup.AIS": FIXABLE });
  cli(["--fix", "setup.ais"], { cwd });
  assert.deepEqual([readdirSync(cwd), read(cwd, "Setup.AIS")], [["Setup.AIS"], FIXED]);
});
