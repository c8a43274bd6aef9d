import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { cli } from "../support/cli";
import { scratch } from "../support/scratch";
import { WITH_ERROR } from "../support/scripts";

function project(t: TestContext) {
  const [cwd, home] = [scratch(t, { "a.ais": WITH_ERROR }), scratch(t)];
  const check = (env = {}) => {
    const { status, stdout, stderr } = cli([], {
      cwd,
      env: { XDG_CACHE_HOME: home, LOCALAPPDATA: home, NODE_DISABLE_COMPILE_CACHE: "", ...env },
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

test("there is no cache when it is switched off, cannot be written, or would be in the checkout", (t) => {
  const { cwd, home, check } = project(t);
  check({ NODE_DISABLE_COMPILE_CACHE: "1" });
  for (const folder of [path.join(cwd, "a.ais"), "."]) check({ XDG_CACHE_HOME: folder, LOCALAPPDATA: folder });
  assert.deepEqual([readdirSync(home), readdirSync(cwd)], [[], ["a.ais"]]);
});
