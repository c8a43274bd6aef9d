import assert from "node:assert/strict";
import { test } from "node:test";
import { HEAD_SHA, MERGE_SHA, READ_ONLY, type Fault, type GithubServer } from "../support/github-server";
import { FIXABLE, script, SOUND, WITH_ERROR, WITH_WARNING } from "../support/scripts";
import { annotatedFiles, lineOf, places, pullRequest, remarks, withFindings } from "./fixtures";

const inputs = { "check-run": "true" };
const added = (after: string) => [{ filename: "a.ais", after }];
const annotatedLines = (github: GithubServer) =>
  github.checkRuns.flatMap(({ annotations }) => annotations.map(({ start_line }) => start_line));

test("every finding is annotated once, on the head commit, errors first", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(withFindings(70, 60)) });
  const result = await run(inputs);
  const [{ name, head_sha, status, conclusion, annotations, output }, ...others] = github.checkRuns;
  assert.deepEqual([name, head_sha, status, conclusion, others], ["aitlint", HEAD_SHA, "completed", "failure", []]);
  const levels = annotations.map(({ annotation_level }) => annotation_level);
  assert.deepEqual(levels, [...Array(70).fill("failure"), ...Array(60).fill("warning")]);
  assert.equal(new Set(annotatedLines(github)).size, 130);
  assert.equal(output?.title, "70 errors, 60 warnings in 1 file");
  assert.deepEqual([result.status, result.annotations], [1, []]);
  assert.equal(result.stdout.match(/^a\.ais:\d+/gm)?.length, 130);
});

test("the conclusion follows fail-on, and the name the category", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(WITH_WARNING) });
  await run({ ...inputs, category: "laptops" });
  await run({ ...inputs, "fail-on": "warning" });
  const runs = github.checkRuns.map(({ name, conclusion }) => `${name}: ${conclusion}`);
  assert.deepEqual(runs, ["aitlint (laptops): success", "aitlint: failure"]);
});

test("a push with no findings gets a green run on its own commit", async (t) => {
  const { github, run } = await pullRequest(t, { checkout: { "a.ais": SOUND } });
  await run(inputs, { event: undefined });
  assert.deepEqual([github.checkRuns[0].head_sha, github.checkRuns[0].conclusion], [MERGE_SHA, "success"]);
});

test("a finding of several lines is sent without columns", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(script(['AIT_Sleep("a" +', '"b");'])) });
  await run(inputs);
  const [{ start_line, end_line, start_column }] = github.checkRuns[0].annotations;
  assert.deepEqual([end_line - start_line, start_column], [1, undefined]);
});

test("lines are those of the head commit, not of the merge", async (t) => {
  const { github, run } = await pullRequest(t, {
    files: added(WITH_ERROR),
    checkout: { "a.ais": `// base\n${WITH_ERROR}` },
  });
  await run(inputs);
  assert.deepEqual(annotatedLines(github), [lineOf(WITH_ERROR, "pause")]);
});

test("checks: write is enough", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(WITH_ERROR), permissions: ["checks:write"] });
  assert.deepEqual([(await run(inputs)).annotations, annotatedLines(github).length], [[], 1]);
});

test("past 3,000 annotations, the rest take the step's own", async (t) => {
  const { github, run } = await pullRequest(t, { checkout: { "a.ais": withFindings(0, 3012) } });
  const result = await run(inputs);
  assert.deepEqual([annotatedLines(github).length, places(result).length], [3000, 10]);
  assert.match(result.stdout, /leaves 2 more findings/);
  assert.deepEqual(result.pauses, Array(60).fill(1000), "a second between writes");
});

test("all features work together in a process of their own", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(FIXABLE), checkout: { "legacy.ais": WITH_ERROR } });
  const result = await run({ ...inputs, scope: "changed-lines", suggestions: "true" }, { ownProcess: true });
  assert.deepEqual([result.status, result.annotations, annotatedLines(github).length], [1, [], 1]);
  assert.equal(github.comments.length, 1);
});

for (const [kind, fault] of Object.entries<Partial<Fault>>({
  "a 502 before GitHub acted": { status: 502 },
  "a 502 after GitHub acted": { status: 502, applied: true },
  "a connection lost after GitHub acted": { connection: "cut", applied: true },
  "a rate limit": { status: 403, headers: { "retry-after": "1" } },
})) {
  test(`after ${kind}, no annotation is lost or doubled`, async (t) => {
    const faults = [{ on: /PATCH/, after: 1, times: 1, ...fault }];
    const { github, run } = await pullRequest(t, { files: added(withFindings(120)), faults });
    assert.deepEqual((await run(inputs)).annotations, []);
    assert.deepEqual([annotatedLines(github).length, new Set(annotatedLines(github)).size], [120, 120]);
  });
}

test("when GitHub stops answering, the findings not yet sent fall back", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(withFindings(55)), faults: [{ on: /PATCH/, after: 1 }] });
  const result = await run(inputs);
  const lines = [...annotatedLines(github), ...places(result).map((place) => Number(place.split(":")[1]))];
  assert.deepEqual([result.status, lines.length, new Set(lines).size], [1, 55, 55]);
  assert.deepEqual([github.checkRuns[0].status, github.checkRuns[0].conclusion], ["completed", "failure"]);
  assert.match(remarks(result).join(), /^warning: The check run failed.*HTTP 500/);
});

test("a fork's token falls back to workflow commands, and one line says so", async (t) => {
  const { run } = await pullRequest(t, { files: added(FIXABLE), permissions: READ_ONLY, fork: true });
  const all = { ...inputs, suggestions: "true", "upload-sarif": "true", scope: "changed-lines" };
  const result = await run({ ...all, "fail-on": "never" });
  assert.deepEqual([result.status, annotatedFiles(result), result.pauses], [0, ["a.ais"], [1000, 1000]]);
  assert.equal(remarks(result).length, 1);
  assert.match(remarks(result)[0], /^notice: The token is read-only.*check-run.*suggestions.*upload-sarif.*$/);
  assert.equal((await run(all)).status, 1);
});

test("outside a fork, a refusal names the permission", async (t) => {
  const { run } = await pullRequest(t, { files: added(WITH_WARNING), permissions: READ_ONLY });
  const result = await run(inputs);
  assert.deepEqual([result.status, annotatedFiles(result)], [0, ["a.ais"]]);
  assert.match(remarks(result).join(), /^warning: .*"checks: write"/);
});
