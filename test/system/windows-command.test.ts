// What the command does only on Windows, with Windows Node under Wine.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { after, before, test } from "node:test";
import { writeFiles } from "../support/scratch";
import { FIXABLE, FIXED, WITH_ERROR } from "../support/scripts";
import { Wine } from "./wine/wine";

const wine = new Wine();
const onDriveC = (name: string) => path.join(wine.driveC, name);
const aitlint = (args: string[], environment = {}) => wine.node("dist/cli.js", args, environment).finished;

before(() => wine.start());
after(() => wine.stop());

test("NUL discards a report, and no other device's name becomes a file", async () => {
  writeFiles(wine.driveC, { "devices/a.ais": WITH_ERROR });
  const discarded = await aitlint(["devices", "--output", "NUL", "--sarif-file", "devices\\nul"]);
  assert.deepEqual(discarded, { status: 1, stdout: "", stderr: "" });
  assert.match((await aitlint(["devices", "--output", "devices\\PRN"])).stderr, /Windows keeps that name for a device/);
  assert.deepEqual([readdirSync(onDriveC("devices")), existsSync(onDriveC("NUL"))], [["a.ais"], false]);
});

test("a fix is written in place, in a folder whose closing quote was swallowed", async () => {
  writeFiles(wine.driveC, { "my pkg/Setup.AIS": FIXABLE });
  const file = onDriveC("my pkg/Setup.AIS");
  const { ino } = statSync(file);
  const { status, stderr } = await aitlint(["--fix", '.\\my pkg"']);
  assert.deepEqual([status, readFileSync(file, "utf8"), statSync(file).ino], [0, FIXED, ino], stderr);
  assert.deepEqual(readdirSync(onDriveC("my pkg")), ["Setup.AIS"]);
});

test("a baseline has forward slashes and survives another letter case, also with the cache", async () => {
  writeFiles(wine.driveC, { "old/aitlint.json": '{"baseline": "known.json"}', "old/経理/A.ais": WITH_ERROR });
  assert.equal((await aitlint(["old", "--update-baseline", "--cache"])).status, 0);
  assert.match(readFileSync(onDriveC("old/known.json"), "utf8"), /"経理\/A.ais"/);
  const { status, stderr } = await aitlint(["OLD\\経理\\a.AIS", "--cache"]);
  assert.deepEqual([status, stderr], [0, "aitlint: The baseline OLD/known.json hides 1 known finding.\n"]);
});

test("with no variable of POSIX, the language is that of the user's locale", async () => {
  // Wine takes its locale from LC_ALL as it starts, and the program must then not see that.
  const entry = onDriveC("without-posix.js");
  const hide = 'for (const name of ["AITLINT_LANG", "LC_ALL", "LC_MESSAGES", "LANG"]) delete process.env[name];';
  writeFiles(wine.driveC, { "without-posix.js": hide });
  const help = async (LC_ALL: string) =>
    (await aitlint(["rules", "--help"], { LC_ALL, NODE_OPTIONS: `--require C:/${path.basename(entry)}` })).stdout;
  assert.match(await help("en_US.UTF-8"), /^Usage:/);
  wine.endPrograms();
  assert.match(await help("ja_JP.UTF-8"), /^使い方:/);
});
