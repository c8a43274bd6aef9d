import assert from "node:assert/strict";
import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { encode } from "../../src/source/encoding";
import { FindingsCache } from "../../src/workspace/findings-cache";
import { lintFiles } from "../../src/workspace/lint-files";
import { cli } from "../support/cli";
import { scratch, writeFiles } from "../support/scratch";
import { FIXABLE, FIXED, script, SOUND, WITH_ERROR } from "../support/scripts";

function project(t: TestContext) {
  const [cwd, home] = [scratch(t, { "a.ais": WITH_ERROR }), scratch(t)];
  const check = (env = {}) => {
    const { status, stdout, stderr } = cli([], {
      cwd,
      env: { XDG_CACHE_HOME: home, LOCALAPPDATA: home, HOME: "", NODE_DISABLE_COMPILE_CACHE: "", ...env },
    });
    assert.deepEqual([status, stderr], [1, ""]);
    assert.match(stdout, /"pause" is not declared/);
  };
  const cache = () => path.join(home, "aitlint", readdirSync(path.join(home, "aitlint"))[0]);
  return { cwd, home, check, cache };
}

test("the first check leaves a cache, which the second uses", (t) => {
  const { check, cache } = project(t);
  check();
  const { mtimeMs } = statSync(cache());
  check();
  assert.equal(statSync(cache()).mtimeMs, mtimeMs);
});

for (const [name, damage] of Object.entries({
  "is empty": () => Buffer.alloc(0),
  "is cut short": (bytes: Buffer) => bytes.subarray(0, 50_000),
  "has damaged code": (bytes: Buffer) => bytes.fill(0xff, 20_000, 90_000),
  "belongs to another version": (bytes: Buffer) => bytes.fill("0", 3, 20),
})) {
  test(`a cache that ${name} is replaced`, (t) => {
    const { check, cache } = project(t);
    check();
    const damaged = damage(readFileSync(cache()));
    writeFileSync(cache(), damaged);
    check();
    assert.ok(!readFileSync(cache()).equals(damaged));
  });
}

test("a run that uses more of the checker replaces the cache, and no other does", (t) => {
  const { cwd, check, cache } = project(t);
  const pauses = (count: number) => script(Array.from({ length: count }, () => "AIT_Sleep(1.0);"));
  const isReplacedBy = (text: string) => {
    const { mtimeMs } = statSync(cache());
    writeFiles(cwd, { "b.ais": text });
    check();
    return statSync(cache()).mtimeMs !== mtimeMs;
  };
  check();
  const broken = pauses(100).replace("AIT_Sleep(1.0);", "goto Nowhere;");
  assert.deepEqual([broken, pauses(20), pauses(21), pauses(100), pauses(900)].map(isReplacedBy), [
    false,
    true,
    false,
    true,
    false,
  ]);
});

test("a long run leaves a cache that short runs accept, unless it begins with a long script", (t) => {
  const { cwd, home, check, cache } = project(t);
  const long = SOUND + "// A comment.\n".repeat(30_000);
  writeFiles(cwd, { "0.ais": long });
  check();
  assert.deepEqual(readdirSync(home), []);
  renameSync(path.join(cwd, "0.ais"), path.join(cwd, "z.ais"));
  check();
  const { mtimeMs } = statSync(cache());
  rmSync(path.join(cwd, "z.ais"));
  check();
  assert.equal(statSync(cache()).mtimeMs, mtimeMs);
});

test("there is no cache when it is switched off, cannot be written, or would be in the checkout", (t) => {
  const { cwd, home, check } = project(t);
  check({ NODE_DISABLE_COMPILE_CACHE: "1" });
  writeFiles(cwd, { ".git/": "" });
  for (const folder of [path.join(scratch(t, { file: "" }), "file"), ".", path.join(cwd, ".cache")])
    check({ XDG_CACHE_HOME: folder, LOCALAPPDATA: folder });
  assert.deepEqual([readdirSync(home), readdirSync(cwd)], [[], [".git", "a.ais"]]);
});

function cachedProject(t: TestContext, files = {}) {
  const [cwd, home] = [scratch(t, { ".git/": "", ...files }), scratch(t)];
  const original = process.env;
  process.env = { XDG_CACHE_HOME: home, LOCALAPPDATA: home };
  t.after(() => (process.env = original));
  const comparable = ({ files }: ReturnType<typeof lintFiles>) =>
    JSON.parse(JSON.stringify(files.map(({ path, source, findings }) => [path, source.text, findings])));
  /** Gives how many results had to be worked out, having compared them all with those of a run without the cache. */
  const misses = (request = {}, build = "1") => {
    const cache = new FindingsCache(cwd, build);
    const set = t.mock.method(cache, "set");
    const run = lintFiles({ cwd, paths: [], ...request, cache });
    assert.ok(cache.save());
    assert.deepEqual(comparable(run), comparable(lintFiles({ cwd, paths: [], ...request })));
    return set.mock.callCount();
  };
  const file = () => path.join(home, "aitlint", readdirSync(path.join(home, "aitlint"))[0]);
  return { cwd, misses, file, write: (changed) => writeFiles(cwd, changed) };
}

test("findings are kept until the content, the settings, the declarations or the program change", (t) => {
  const { misses, write } = cachedProject(t, {
    "a.ais": encode(script(["// 予定表", "AIT_Ours(1);"]), "shift_jis"),
    "b.ais": FIXABLE,
    "c.ais": SOUND,
    "aitlint.json": '{"declarations": ["api.txt"]}',
    "api.txt": "bool AIT_Ours(integer n);",
  });
  assert.deepEqual([misses(), misses(), misses({ paths: ["b.ais"] })], [3, 0, 0]);
  write({ "c.ais": SOUND.replace("MAIN", "MAIL") });
  assert.equal(misses(), 1);
  write({ "api.txt": "bool AIT_Ours(string n);" });
  assert.equal(misses(), 3);
  write({ "aitlint.json": '{"declarations": ["api.txt"], "overrides": [{"files": ["b*"], "product": "itdm2"}]}' });
  assert.equal(misses(), 1);
  assert.deepEqual([misses({ levels: { "missing-token": "off" } }), misses({ encoding: "windows-1252" })], [3, 3]);
  assert.deepEqual([misses(), misses({}, "2")], [0, 3]);
});

test("a product file is compared again when it or its script changes, and a kept fix still applies", (t) => {
  const line = (version: string) => `000001;LEDGER;${version};Ledger;C:\\a.ais;a.exe;`;
  const { cwd, misses, write } = cachedProject(t, { "a.ais": FIXABLE, "PPDEFAIT.DMP": line("0210") });
  assert.deepEqual([misses(), misses(), misses({ fix: "write" })], [2, 0, 1]);
  assert.equal(readFileSync(path.join(cwd, "a.ais"), "utf8"), FIXED);
  write({ "PPDEFAIT.DMP": line("0200") });
  assert.deepEqual([misses(), misses({ paths: ["a.ais"] })], [2, 0]);
  write({ "a.ais": script([], { fields: { Version: "0200" } }) });
  assert.equal(misses({ paths: ["PPDEFAIT.DMP"] }), 1);
});

test("damaged findings are never used", (t) => {
  const { misses, file } = cachedProject(t, { "a.ais": WITH_ERROR });
  misses();
  for (const damage of [() => "", (text) => text.slice(0, -9), (text) => text.replace("error", "notice"), () => "{}"]) {
    writeFileSync(file(), damage(readFileSync(file(), "utf8")));
    assert.deepEqual([misses(), misses()], [1, 0]);
  }
});

test("--cache gives the same report in either language, and says when it has no safe place", (t) => {
  const [cwd, home] = [scratch(t, { ".git/": "", "a.ais": WITH_ERROR }), scratch(t)];
  const check = (folder: string, ...args: string[]) =>
    cli(args, { cwd, env: { XDG_CACHE_HOME: folder, LOCALAPPDATA: folder, HOME: "" } });
  const refused = check(path.join(cwd, "cache"), "--cache");
  assert.match(refused.stderr, /The cache could not be kept/);
  assert.equal(check(home, "--cache").stdout, refused.stdout);
  assert.ok(readdirSync(path.join(home, "aitlint")).some((name) => name.startsWith("findings-")));
  assert.deepEqual(check(home, "--cache", "--lang", "ja"), check(home, "--lang", "ja"));
  assert.deepEqual(readdirSync(cwd), [".git", "a.ais"]);
});
