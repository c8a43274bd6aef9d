import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { HEAD_SHA, MERGE_SHA, READ_ONLY, type ServerOptions } from "../support/github-server";
import { parseSarif } from "../support/sarif";
import type { Files } from "../support/scratch";
import { SOUND, WITH_ERROR, WITH_WARNING } from "../support/scripts";
import { annotatedFiles, pullRequest, remarks } from "./fixtures";

const inputs = { "upload-sarif": "true" };
const files = [{ filename: "a.ais", after: WITH_WARNING }];
const pending = { processing_status: "pending" };

test("the upload and the file cover every script, whatever the scope", async (t) => {
  const processing = [pending, { processing_status: "complete" }];
  const faults = [
    { on: /POST code-scanning/, status: 503, times: 1 },
    { on: /GET code-scanning/, status: 404, times: 1 },
  ];
  const { github, run } = await pullRequest(t, { files, processing, faults, checkout: { "legacy.ais": WITH_ERROR } });
  const result = await run({ ...inputs, scope: "changed-lines", category: "pc/laptops", "sarif-file": "r.sarif" });
  const [upload, ...others] = github.uploads;
  assert.deepEqual(
    [upload.uris, upload.run.automationDetails?.id, others],
    [["a.ais", "legacy.ais"], "pc/laptops/", []],
  );
  assert.deepEqual(parseSarif(readFileSync(result.outputs["sarif-file"], "utf8")).run, upload.run);
  assert.deepEqual([result.status, remarks(result)], [0, []]);
  assert.equal(github.requests.filter((route) => route.startsWith("GET code-scanning")).length, 3);
  assert.match(result.stdout, /has processed/);
});

test("a push with no findings is uploaded too, so that old alerts close", async (t) => {
  const { github, run } = await pullRequest(t, { checkout: { "a.ais": SOUND } });
  const result = await run(inputs, { event: undefined, env: { GITHUB_REF: "refs/heads/main" } });
  const [{ ref, commit_sha, results }] = github.uploads;
  assert.deepEqual([result.status, ref, commit_sha, results], [0, "refs/heads/main", MERGE_SHA, []]);
});

const onBranch = { ".git/HEAD": "ref: refs/heads/topic\n" };
for (const [kind, checkout, ref] of [
  ["the merge", { ".git/HEAD": `${MERGE_SHA}\n` }, "merge"],
  ["the head commit", { ".git/HEAD": `${HEAD_SHA}\n` }, "head"],
  ["the head branch", { ...onBranch, ".git/refs/heads/topic": `${HEAD_SHA}\n` }, "head"],
  ["a packed head branch", { ...onBranch, ".git/packed-refs": `# pack-refs\n${HEAD_SHA} refs/heads/topic\n` }, "head"],
] as [string, Files, string][]) {
  test(`a checkout of ${kind} is uploaded as refs/pull/7/${ref}, without starting git`, async (t) => {
    const { github, run } = await pullRequest(t, { files, checkout });
    await run(inputs, { env: { PATH: "" } });
    assert.equal(github.uploads[0].ref, `refs/pull/7/${ref}`);
  });
}

const failed = { processing_status: "failed", errors: ["bad location", "bad rule"] };
for (const [kind, options, status, message] of [
  ["no permission", { permissions: READ_ONLY }, 1, /^error: .*not accessible.*"security-events: write"/],
  [
    "a refusal",
    { faults: [{ on: /POST/, status: 413, body: { message: "Too large" } }] },
    1,
    /^error: .*HTTP 413: Too large/,
  ],
  ["a later rejection", { processing: [pending, failed] }, 1, /^error: .*rejected.*bad location; bad rule/],
  ["slow processing", { processing: [pending] }, 0, /^warning: .*not processed it yet/],
  ["a fault while polling", { faults: [{ on: /GET/ }] }, 0, /^warning: .*state is unknown/],
] as [string, ServerOptions, number, RegExp][]) {
  test(`${kind} is reported beside the findings, with exit ${status}`, async (t) => {
    const { run } = await pullRequest(t, { ...options, files });
    const result = await run(inputs);
    assert.deepEqual([result.status, annotatedFiles(result)], [status, ["a.ais"]]);
    assert.match(remarks(result).join(), message);
  });
}

test("Dependabot's read-only token fails nothing", async (t) => {
  const { run } = await pullRequest(t, { files, permissions: READ_ONLY });
  const result = await run(inputs, { env: { GITHUB_ACTOR: "dependabot[bot]" } });
  assert.equal(result.status, 0);
  assert.match(
    remarks(result).join(),
    /^notice: .*not accessible.*"permissions".*upload-sarif \(security-events: write\)/,
  );
});

test("a 403 for another reason than permissions gives GitHub's reason, and blames nothing else", async (t) => {
  const message = "Code Security must be enabled for this repository to use code scanning.";
  const faults = [{ on: /POST/, status: 403, body: { message } }];
  for (const [fork, GITHUB_ACTOR, status, severity] of [
    [false, "someone", 1, "error"],
    [false, "dependabot[bot]", 1, "error"],
    [true, "someone", 0, "warning"],
  ] as const) {
    const { run } = await pullRequest(t, { files, faults, fork });
    const result = await run(inputs, { env: { GITHUB_ACTOR } });
    const remark = `${severity}: The SARIF report was not uploaded (HTTP 403: ${message.slice(0, -1)}).`;
    assert.deepEqual([result.status, remarks(result)], [status, [remark]]);
  }
});

test("nothing is uploaded for the branch of a merge queue", async (t) => {
  const { github, run } = await pullRequest(t, { files });
  for (const event of ["merge_group", "push"] as const) {
    const result = await run(inputs, github.queued(event));
    assert.deepEqual([result.status, remarks(result), github.requests], [0, [], []]);
    assert.match(result.stdout, /GitHub deletes the branches of a merge queue/);
  }
});

test("a branch that is deleted during the run fails nothing", async (t) => {
  const body = { message: "ref 'refs/pull/7/merge' not found in this repository" };
  const { run } = await pullRequest(t, { files, faults: [{ on: /POST/, status: 404, body }] });
  const result = await run(inputs);
  assert.equal(result.status, 0);
  assert.match(remarks(result).join(), /^warning: .*refs\/pull\/7\/merge no longer exists \(.*\)\.$/);
});

test("a report that lacks a script is not uploaded", async (t) => {
  const { github, run } = await pullRequest(t, { files });
  const result = await run({ ...inputs, paths: "a.ais\ngone.ais", "sarif-file": "r.sarif" });
  assert.deepEqual([result.status, github.uploads], [1, []]);
  const { invocations } = parseSarif(readFileSync(result.outputs["sarif-file"], "utf8")).run;
  assert.equal(invocations?.[0].executionSuccessful, false);
});
