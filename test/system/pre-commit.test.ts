import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { parse, stringify } from "yaml";
import { encode } from "../../src/source/encoding";
import { CLI } from "../support/cli";
import { fencedBlocks } from "../support/markdown";
import { scratch, writeFiles, type Files } from "../support/scratch";
import { FIXABLE, FIXED, SOUND, WITH_ERROR, WITH_WARNING } from "../support/scripts";
import { attempt, releasedRepository, sharedFolder, succeed } from "./tools";

const repository = releasedRepository();
// pre-commit hides the user's .npmrc from npm, so the registry is passed on.
const registry = succeed(["npm", "config", "get", "registry"], { cwd: repository }).trim();
const env = { PRE_COMMIT_HOME: sharedFolder(), npm_config_registry: registry, npm_config_prefer_offline: "true" };
const [BASIC, WITH_ARGS, FROM_CLONE] = fencedBlocks("docs/pre-commit.md").map(({ code }) => code);

/** A repository with a configuration from the docs installed as its git hook. */
function project(t: TestContext, config: string, changes: object = {}) {
  const [{ hooks, rev }] = parse(config).repos;
  // Wherever this Node lies, pre-commit is not to download another.
  const system = hooks[0].language === "script" ? {} : { language_version: "system" };
  const repos = [{ repo: repository, rev, hooks: [{ ...hooks[0], ...system, ...changes }] }];
  // A checkout below a folder that the settings exclude must still be checked.
  const cwd = path.join(scratch(t, { "old/work/.pre-commit-config.yaml": stringify({ repos }) }), "old/work");
  succeed(["git", "init", "--quiet"], { cwd });
  succeed(["pre-commit", "install"], { cwd, env });
  return {
    cwd,
    read: (name: string) => readFileSync(path.join(cwd, name)),
    commit(files: Files = {}) {
      writeFiles(cwd, files);
      succeed(["git", "add", "--all"], { cwd });
      const { status, output } = attempt(["git", "commit", "--message", "Change"], { cwd, env });
      return { blocked: status !== 0, output };
    },
  };
}

function assertCommit(
  { blocked, output }: { blocked: boolean; output: string },
  outcome: "blocked" | "made",
  ...says: RegExp[]
) {
  assert.equal(blocked ? "blocked" : "made", outcome, output);
  for (const pattern of says) assert.match(output, pattern);
}

test("the manifest is valid", () => {
  assert.equal(
    attempt(["pre-commit", "validate-manifest", ".pre-commit-hooks.yaml"], { cwd: repository, env }).status,
    0,
  );
});

test("an error blocks the commit, and a warning is shown but does not", (t) => {
  const { commit } = project(t, BASIC);
  assertCommit(commit({ "a.ais": WITH_ERROR }), "blocked", /a\.ais:\d+:\d+: error.*undeclared-identifier/);
  assertCommit(commit({ "a.ais": SOUND }), "made", /Passed/, /Checked 1 file/);
  assertCommit(commit({ "a.ais": WITH_WARNING }), "made", /warning.*unreferenced-variable/);
  assertCommit(commit({ "a.ais.txt": WITH_ERROR, "NOT-PPDEFAIT.DMP": "x" }), "made", /no files to check/);
});

test("files are chosen whatever their letter case, encoding and name", (t) => {
  const files = {
    "UPPER.AIS": WITH_ERROR,
    "wide.ais": encode(`\ufeff${WITH_ERROR}`, "utf-16le"),
    "営業 & 経理/表 [1].ais": encode(`// 表示する\n${WITH_ERROR}`, "shift_jis"),
    "DMPRM/PPDEFAIT.DMP": "000001;LEDGER",
    "-old.ais": WITH_ERROR,
  };
  const result = project(t, BASIC).commit({ ...files, "._UPPER.AIS": "\0\x05\x16\x07" });
  assertCommit(result, "blocked", /Checked 5 files/);
  for (const name of Object.keys(files)) assert.ok(result.output.includes(`${name}:`), `${name}\n${result.output}`);
});

test("exclude applies to the files that pre-commit names, and a commit of those alone passes", (t) => {
  const { commit } = project(t, BASIC);
  assertCommit(commit({ "aitlint.json": '{ "exclude": ["old"] }', "old/a.ais": WITH_ERROR }), "made", /Passed/);
  assertCommit(commit({ "old/b.ais": WITH_ERROR, "new.ais": WITH_ERROR }), "blocked", /Checked 1 file/);
});

test("a baseline lets old scripts be committed, and says nothing of those that are not staged", (t) => {
  const { commit, cwd } = project(t, BASIC);
  writeFiles(cwd, { "aitlint.json": '{ "baseline": "known.json" }', "a.ais": WITH_ERROR, "b.ais": FIXABLE });
  succeed([process.execPath, CLI, "--update-baseline"], { cwd });
  assertCommit(commit(), "made", /hides 2 known findings/);
  const moved = commit({ "a.ais": `// 履歴\n${WITH_ERROR}` });
  assertCommit(moved, "made", /hides 1 known finding/);
  assert.doesNotMatch(moved.output, /stale/);
  assertCommit(commit({ "a.ais": FIXABLE }), "blocked", /missing-token/, /1 stale entry/);
});

test("args set severities, and do not stop aitlint-fix from fixing", (t) => {
  const { commit, read } = project(t, WITH_ARGS);
  const inShiftJis = (text: string) => encode(`// 表示する\n${text}`.replaceAll("\n", "\r\n"), "shift_jis");
  assertCommit(commit({ "a.ais": WITH_WARNING }), "blocked", /error.*unreferenced-variable/);
  assertCommit(commit({ "a.ais": inShiftJis(FIXABLE) }), "blocked", /files were modified by this hook/);
  assert.deepEqual(read("a.ais"), Buffer.from(inShiftJis(FIXED)));
  assertCommit(commit(), "made");
});

test("both hooks run straight from the clone", (t) => {
  assertCommit(project(t, FROM_CLONE).commit({ "a.ais": WITH_ERROR }), "blocked", /undeclared-identifier/);
  const { commit, read } = project(t, FROM_CLONE, { id: "aitlint-fix", entry: "dist/cli.js --fix" });
  assertCommit(commit({ "a.ais": FIXABLE }), "blocked");
  assert.equal(read("a.ais").toString(), FIXED);
});

for (const [release, flags] of Object.entries({ "4.6.1": [], "4.6.2": ["--install-links"] })) {
  test(`the install command of pre-commit ${release} gives a working hook, and needs no registry`, (t) => {
    const cwd = scratch(t, { "a.ais": WITH_ERROR });
    const prefix = path.join(cwd, "node_env");
    const offline = {
      npm_config_prefix: prefix,
      npm_config_offline: "true",
      npm_config_cache: path.join(cwd, "cache"),
    };
    succeed(["npm", "install", "--allow-git=root", ...flags, "-g", `git+file://${repository}`], {
      cwd: repository,
      env: offline,
    });
    assert.deepEqual(readdirSync(path.join(prefix, "lib/node_modules")), ["aitlint"]);
    const { status, output } = attempt([path.join(prefix, "bin/aitlint"), "a.ais"], { cwd });
    assert.equal(status, 1, output);
    assert.match(output, /undeclared-identifier/);
  });
}
