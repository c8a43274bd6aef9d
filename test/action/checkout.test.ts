import assert from "node:assert/strict";
import { test } from "node:test";
import { BASE_SHA, HEAD_SHA, MERGE_SHA, READ_ONLY, type GithubServer } from "../support/github-server";
import type { Files } from "../support/scratch";
import { FIXABLE, SOUND } from "../support/scripts";
import { pullRequest, remarks } from "./fixtures";

const inputs = { scope: "changed-lines", "check-run": "true", suggestions: "true", "upload-sarif": "true" };
const files = [{ filename: "a.ais", before: SOUND, after: FIXABLE }];
const OTHER_SHA = "f".repeat(40);

const detached = (commit: string) => ({ ".git/HEAD": `${commit}\n` });
const onBranch = (name: string, commit: string, fetched = commit) => ({
  ".git/HEAD": `ref: refs/heads/${name}\n`,
  [`.git/refs/heads/${name}`]: `${commit}\n`,
  [`.git/refs/remotes/origin/${name}`]: `${fetched}\n`,
});
const verdicts = ({ checkRuns, uploads }: GithubServer) => [
  ...checkRuns.map(({ head_sha, conclusion }) => `${conclusion} ${head_sha}`),
  ...uploads.map(({ commit_sha, ref }) => `${ref} ${commit_sha}`),
];

for (const [kind, git] of Object.entries({ "the default checkout": onBranch("main", BASE_SHA), "no .git/HEAD": {} })) {
  test(`pull_request_target with ${kind} gives no verdict, and does not pass`, async (t) => {
    const { github, run } = await pullRequest(t, { files, checkout: { ...git, "a.ais": SOUND } });
    const result = await run(inputs, github.target());
    assert.deepEqual([result.status, github.requests], [1, []]);
    assert.match(remarks(result).join(), /^error: The checkout is not this pull request's code.*"pull_request"/);
  });
}

for (const [kind, checkout, upload] of [
  ["head", detached(HEAD_SHA), `refs/pull/7/head ${HEAD_SHA}`],
  ["merge", { ...detached(MERGE_SHA), ".git/refs/remotes/pull/7/merge": MERGE_SHA }, `refs/pull/7/merge ${MERGE_SHA}`],
] as [string, Files, string][]) {
  test(`pull_request_target with a checkout of the ${kind} speaks of the pull request, and not of the base`, async (t) => {
    const { github, run } = await pullRequest(t, { files, checkout });
    assert.deepEqual(remarks(await run(inputs, github.target())), []);
    assert.deepEqual([verdicts(github), github.reviews.length], [[`failure ${HEAD_SHA}`, upload], 1]);
  });
}

test("pull_request_target after the merge speaks of the base", async (t) => {
  const { github, run } = await pullRequest(t, { checkout: { ...onBranch("main", BASE_SHA), "a.ais": SOUND } });
  const result = await run(inputs, github.target({ merged: true }));
  assert.deepEqual([result.status, verdicts(github)], [0, [`success ${BASE_SHA}`, `refs/heads/main ${BASE_SHA}`]]);
});

test("pull_request_target has the base's token, so a refusal is not put down to the fork", async (t) => {
  const { github, run } = await pullRequest(t, { files, checkout: detached(HEAD_SHA), permissions: READ_ONLY });
  const result = await run({ "check-run": "true" }, github.target({ fork: true }));
  assert.match(remarks(result).join(), /^warning: .*"checks: write"/);
});

test("a pull request with a checkout of its base gets no verdict", async (t) => {
  for (const git of [detached(BASE_SHA), onBranch("main", OTHER_SHA)]) {
    const { github, run } = await pullRequest(t, { files, checkout: { ...git, "a.ais": SOUND } });
    assert.match(remarks(await run(inputs)).join(), /^warning: The checkout is not this pull request's code/);
    assert.deepEqual(github.requests, []);
  }
});

test("a commit that an earlier step pushed to the pull request gets the verdict", async (t) => {
  const { github, run } = await pullRequest(t, { files, checkout: onBranch("topic", OTHER_SHA) });
  await run({ "check-run": "true" });
  assert.deepEqual(verdicts(github), [`failure ${OTHER_SHA}`]);
});

for (const [kind, git, expected] of [
  ["another branch", onBranch("next", OTHER_SHA), [`success ${OTHER_SHA}`, `refs/heads/next ${OTHER_SHA}`]],
  ["another commit", detached(OTHER_SHA), [`success ${OTHER_SHA}`]],
  ["a local commit", onBranch("main", OTHER_SHA, MERGE_SHA), [`success ${MERGE_SHA}`, `refs/heads/main ${MERGE_SHA}`]],
] as [string, Files, string[]][]) {
  test(`outside a pull request, the verdict on ${kind} goes where GitHub knows that code`, async (t) => {
    const { github, run } = await pullRequest(t, { checkout: { ...git, "a.ais": SOUND } });
    const result = await run(inputs, {
      event: { name: "workflow_run", payload: {} },
      env: { GITHUB_REF: "refs/heads/main" },
    });
    assert.deepEqual([result.status, verdicts(github)], [0, expected]);
    assert.equal(remarks(result).length, 2 - expected.length);
  });
}
