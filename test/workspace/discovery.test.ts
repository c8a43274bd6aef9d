import { messageOf } from "../../src/lint/finding";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, symlinkSync, truncateSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { CHECKER_LIMITS } from "../../src/language/limits";
import { word } from "../../src/messages/message";
import { encode } from "../../src/source/encoding";
import { shownPath } from "../../src/workspace/file-system";
import { lintFiles } from "../../src/workspace/lint-files";
import { POSIX_ONLY, scratch, UNPRIVILEGED_ONLY } from "../support/scratch";
import { SOUND } from "../support/scripts";

const scripts = (...names: string[]) => Object.fromEntries(names.map((name) => [name, SOUND]));

function run(cwd: string, ...paths: string[]) {
  const { files, failed, excluded } = lintFiles({ cwd, paths });
  const failures = failed.map((failure) => word(failure, "en"));
  return { names: files.map((file) => shownPath(cwd, file.path)), files, failures, excluded };
}

test("a folder yields its scripts in any letter case, sorted, and a named file may have any name", (t) => {
  const names = [".hidden/c.ais", "B.AIS", "R&D (旧)/表 1.Ais", "a.ais", "x.ais/inner.ais"];
  const cwd = scratch(t, scripts(...names, "a.txt", ".git/d.ais", "node_modules/e.ais"));
  assert.deepEqual(run(cwd).names, names);
  assert.deepEqual(run(cwd, "a.txt").names, ["a.txt"]);
});

test("globs are expanded, with either slash", (t) => {
  const cwd = scratch(t, scripts("a.ais", "s/b.AIS", "s/n.txt", "s/t/c.ais", "[old]/d.ais", "e[1].ais", "e1.ais"));
  for (const [glob, names] of Object.entries({
    "a*.ais": ["a.ais"],
    "s\\*.ais": ["s/b.AIS"],
    "s\\t": ["s/t/c.ais"],
    ".\\s\\**\\*.ais": ["s/b.AIS", "s/t/c.ais"],
    "s/*": ["s/b.AIS", "s/t/c.ais"],
    "*/t/?.ais": ["s/t/c.ais"],
    "s/*.txt": ["s/n.txt"],
    "{a.ais,s/t/c.ais}": ["a.ais", "s/t/c.ais"],
    "[old]/*.ais": ["[old]/d.ais"],
    "e[1].ais": ["e[1].ais"],
    [path.join(cwd, "s", "*.ais")]: ["s/b.AIS"],
  })) {
    const result = run(cwd, glob);
    assert.deepEqual([result.names, result.failures], [names, []], glob);
  }
  assert.deepEqual(run(path.join(cwd, "s"), "../a*.ais").names, ["../a.ais"]);
  assert.deepEqual(run(cwd, "a.ais", "gone/*.ais").failures, ["No script matches gone/*.ais."]);
});

test(".gitignore files choose the files that git chooses, from any starting folder", (t) => {
  const cwd = scratch(t, {
    ".gitignore": "\ufeffbuild/\r\n*.tmp.ais\r\n/top.ais\r\n",
    "s/.gitignore": "!keep.tmp.ais\n!build/\nlocal/*\n!local/b.ais\n",
    ...scripts("top.ais", "a.tmp.ais", "build/a.ais", "s/top.ais", "s/keep.tmp.ais", "s/x.tmp.ais", "s/build/a.ais"),
    ...scripts("s/build/b.tmp.ais", "s/local/a.ais", "s/local/b.ais", "s/..x/a.ais"),
  });
  execFileSync("git", ["init", "--quiet"], { cwd });
  for (const folder of [cwd, path.join(cwd, "s"), path.join(cwd, "s/local")]) {
    const listing = ["ls-files", "--others", "--exclude-standard", "*.ais"];
    assert.deepEqual(run(folder).names, execFileSync("git", listing, { cwd: folder }).toString().trim().split("\n"));
  }
  assert.deepEqual(run(cwd, "top.ais", "build").names, ["build/a.ais", "top.ais"]);
});

test("a .gitignore is read as the bytes that git sees, in any encoding", (t) => {
  const patterns = "a.ais\r\n予定\r\nまだ\r\n?.AIS\r\n[\r\n";
  const saved = {
    utf8: patterns,
    sjis: encode(patterns, "shift_jis"),
    le: encode(`\ufeff${patterns}`, "utf-16le"),
    be: encode(`\ufeff${patterns}`, "utf-16be"),
  };
  const folders = Object.entries(saved).map(([folder, content]) => ({
    [`${folder}/.gitignore`]: content,
    ...scripts(...["a.ais", "予定/b.ais", "まだ/b.ais", "表.AIS"].map((name) => `${folder}/${name}`)),
  }));
  const cwd = scratch(t, Object.assign({}, ...folders));
  execFileSync("git", ["init", "--quiet"], { cwd });
  const listed = execFileSync("git", ["ls-files", "-z", "--others", "--exclude-standard", "*.ais", "*.AIS"], { cwd });
  assert.deepEqual(run(cwd).names, listed.toString().split("\0").slice(0, -1));
  assert.ok(run(cwd).names.includes("le/a.ais") && !run(cwd).names.includes("sjis/a.ais"));
});

test("a search skips what systems and editors leave, unless it is named", (t) => {
  const left = [
    "._a.ais",
    "s/.#a.ais",
    ".~a.ais",
    "DfsrPrivate/a.ais",
    "~$a.ais",
    "__MACOSX/a.ais",
    "$RECYCLE.BIN/S-1/$R1.ais",
    ".history/a_1.ais",
  ];
  const cwd = scratch(t, scripts("_a.ais", ...left));
  assert.deepEqual([run(cwd).names, run(cwd, "**/*.ais").names], [["_a.ais"], ["_a.ais"]]);
  assert.deepEqual(run(cwd, "._a.ais").names, ["._a.ais"]);
});

test("names compare after normalisation, in patterns, paths and globs", (t) => {
  for (const [typed, stored] of [
    ["NFC", "NFD"],
    ["NFD", "NFC"],
  ]) {
    const settings = '{"exclude": ["バックアップ"], "declarations": ["ガイド.txt"]}'.normalize(typed);
    const [skipped, wanted, api] = ["バックアップ/a.ais", "データ/が.ais", "ガイド.txt"].map((name) =>
      name.normalize(stored),
    );
    const cwd = scratch(t, { "aitlint.json": settings, [api]: "", ...scripts(skipped, wanted) });
    for (const given of [".", "データ", "データ/が.ais", "データ/*.ais", "*/が.ais", "*/?.ais"]) {
      assert.deepEqual(
        run(cwd, given.normalize(typed)).names.map((name) => name.normalize(stored)),
        [wanted],
        given,
      );
    }
  }
});

test("a .gitignore outside the repository has no say", (t) => {
  const cwd = scratch(t, { ".gitignore": "*.ais\n", "r/.git/": "", ...scripts("r/s/a.ais", "b.ais") });
  assert.deepEqual([run(cwd, "r/s").names, run(cwd).names], [["r/s/a.ais"], ["r/s/a.ais"]]);
});

test("excludes apply to named files, folders and globs, and that is no failure", (t) => {
  const cwd = scratch(t, { "aitlint.json": '{"exclude": ["old"]}', ...scripts("old/a.ais", "s/old/t/c.ais", "b.ais") });
  assert.deepEqual(run(cwd).names, ["b.ais"]);
  for (const named of ["old/a.ais", "old", "old/*.ais", "s/old/**/*.ais", "s/**/*.ais", "**/c.ais"]) {
    assert.deepEqual(run(cwd, named), { names: [], files: [], failures: [], excluded: 1 });
  }
  assert.deepEqual(run(cwd, "**/gone.ais").failures, ["No script matches **/gone.ais."]);
});

test("a checkout below a folder with an excluded name is still checked", (t) => {
  const settings = '{"exclude": ["build"]}';
  const files = { "aitlint.json": settings, "build/r/.git/": "", "build/r/aitlint.json": settings };
  const cwd = scratch(t, { ...files, ...scripts("build/r/a.ais", "build/r/build/b.ais") });
  assert.deepEqual(run(path.join(cwd, "build/r")).names, ["a.ais"]);
});

test("finding no script is a failure, and so is a missing file beside sound ones", (t) => {
  const cwd = scratch(t, { "empty/": "", ...scripts("a.ais") });
  assert.match(run(cwd, "empty").failures.join(), /^No script \(\*\.ais\) was found in "empty"/);
  const { names, failures } = run(cwd, "gone.ais", "a.ais");
  assert.deepEqual([names, failures], [["a.ais"], ["Cannot read gone.ais: there is no such file or folder."]]);
});

test("a file that is reached twice is checked once, by its own name", (t) => {
  const cwd = scratch(t, scripts("s/z/a.ais", "outside.ais", "shared/b.ais"));
  const link = (target: string, name: string) => symlinkSync(path.join(cwd, target), path.join(cwd, name), "junction");
  link("s/z", "s/alias");
  link(".", "s/z/up");
  link("shared", "s/shared");
  link("s", "shared/back");
  const { names, failures } = run(cwd, "s", "s/z/a.ais", "./s/z/../z/*.ais", "s/alias/a.ais");
  assert.deepEqual([names, failures], [["s/shared/b.ais", "s/z/a.ais"], []]);
});

test("pipes, devices and broken links fail at once, and the rest is checked", POSIX_ONLY, (t) => {
  const cwd = scratch(t, scripts("z.ais"));
  execFileSync("mkfifo", ["pipe.ais", ".gitignore", "PPDEFAIT.DMP"], { cwd });
  symlinkSync("/dev/zero", path.join(cwd, "device.ais"));
  symlinkSync("loop.ais", path.join(cwd, "loop.ais"));
  symlinkSync("gone", path.join(cwd, "broken.ais"));
  const { names, failures } = run(cwd);
  assert.deepEqual(names, ["z.ais"]);
  assert.deepEqual(failures, [
    "Cannot read broken.ais: there is no such file or folder.",
    "Cannot read device.ais: it is a pipe or a device.",
    "Cannot read loop.ais: its symbolic links form a loop.",
    "Cannot read pipe.ais: it is a pipe or a device.",
    "Cannot read PPDEFAIT.DMP: it is a pipe or a device.",
  ]);
});

test("a file or folder that may not be read is a failure", UNPRIVILEGED_ONLY, (t) => {
  const cwd = scratch(t, { "locked/": "", ...scripts("a.ais", "b.ais") });
  for (const name of ["a.ais", "locked"]) chmodSync(path.join(cwd, name), 0);
  const { names, failures } = run(cwd);
  chmodSync(path.join(cwd, "locked"), 0o700);
  assert.deepEqual(names, ["b.ais"]);
  assert.deepEqual(failures, [
    "Cannot read the folder locked: permission is denied.",
    "Cannot read a.ais: permission is denied.",
  ]);
});

test("a file past the size limit is refused unread", (t) => {
  const cwd = scratch(t, scripts("a.ais"));
  truncateSync(path.join(cwd, "a.ais"), CHECKER_LIMITS.fileBytes + 1);
  const [{ bytes, findings }] = run(cwd).files;
  assert.equal(bytes.length, 0);
  assert.match(findings.map((finding) => messageOf(finding, "en")).join(), /^The file is larger than 8 MiB/);
});
