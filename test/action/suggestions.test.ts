import assert from "node:assert/strict";
import { test } from "node:test";
import { encode } from "../../src/source/encoding";
import { READ_ONLY, type ReviewComment } from "../support/github-server";
import { writeFiles } from "../support/scratch";
import { FIXABLE, FIXED, script, SOUND } from "../support/scripts";
import { annotatedFiles, lineOf, numbered, pullRequest, remarks } from "./fixtures";

const inputs = { suggestions: "true" };
const added = (after: string | Buffer) => [{ filename: "a.ais", after }];
const padding = numbered(8, (index) => `// note ${index}`);

/** What committing all of the suggestions does: each replaces its lines whole. */
function applied(text: string, comments: ReviewComment[]) {
  const lines = text.split(/\r?\n/);
  for (const { body, line, start_line = line } of comments.toReversed()) {
    const [, , code] = /^(`{3,})suggestion\n([^]*?)^\1$/m.exec(body) ?? assert.fail(body);
    lines.splice(start_line - 1, line - start_line + 1, ...code.split("\n").slice(0, -1));
  }
  return lines.join("\n");
}

test("one review fixes the script, and a second run adds nothing", async (t) => {
  const define = ["float n = 0.0;"];
  const broken = script(["n++; n += 2;", 'AIT_LogMessage("``` 日本語")', "AIT_Sleep(n);;"], { define });
  const fixed = script(["n = n + 1; n = n + 2;", 'AIT_LogMessage("``` 日本語");', "AIT_Sleep(n);"], { define });
  const { github, run } = await pullRequest(t, { files: added(broken.replaceAll("\n", "\r\n")) });
  github.comments.push(...numbered(150, String).map((body) => ({ body })));
  const result = await run(inputs);
  assert.deepEqual([result.status, annotatedFiles(result).length], [1, 4]);
  assert.equal(github.reviews[0].comments.length, 3);
  assert.equal(applied(broken, github.reviews[0].comments), fixed);
  await run(inputs);
  assert.equal(github.reviews.length, 1);
});

test("a fix that spans lines is anchored to all of them", async (t) => {
  const broken = script(["n", "++;", "AIT_Sleep(n);"], { define: ["float n = 0.0;"] });
  const { github, workspace, run } = await pullRequest(t, { files: added(broken) });
  await run(inputs);
  const [{ start_line, line }] = github.reviews[0].comments;
  assert.deepEqual([start_line, line], [lineOf(broken, "++") - 1, lineOf(broken, "++")]);
  writeFiles(workspace, { "a.ais": applied(broken, github.reviews[0].comments) });
  assert.deepEqual((await run({})).annotations, []);
});

test("after a push that moves the lines, only what is new is suggested", async (t) => {
  const { github, workspace, run } = await pullRequest(t, { files: added(FIXABLE) });
  await run(inputs);
  const pushed = script([...padding, 'AIT_LogMessage("start")', 'AIT_LogMessage("end")']);
  github.files = added(pushed);
  writeFiles(workspace, { "a.ais": pushed });
  await run(inputs);
  assert.deepEqual(
    github.reviews[1].comments.map(({ line }) => line),
    [lineOf(pushed, '"end"')],
  );
});

test("lines outside the diff get no suggestion", async (t) => {
  const before = script(['AIT_LogMessage("old")', ...padding]);
  const after = script(['AIT_LogMessage("old")', ...padding, 'AIT_LogMessage("new")']);
  const files = [
    { filename: "a.ais", before, after },
    { filename: "b.ais", after: FIXABLE, withoutPatch: true },
  ];
  const { github, run } = await pullRequest(t, { files, checkout: { "legacy.ais": FIXABLE } });
  assert.equal(annotatedFiles(await run(inputs)).length, 4);
  assert.deepEqual(
    github.comments.map(({ path, line }) => `${path}:${line}`),
    [`a.ais:${lineOf(after, '"new"')}`],
  );
});

test("suggestions fit the head commit where the merge has other lines", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(FIXABLE), checkout: { "a.ais": `// base\n${FIXABLE}` } });
  await run(inputs);
  assert.equal(applied(FIXABLE, github.reviews[0].comments), FIXED);
});

test("a guess is offered as one", async (t) => {
  const broken = script("AIT_Sleep(timeuot + timeout);", { define: ["float timeout = 1.0;"] });
  const { github, run } = await pullRequest(t, { files: added(broken) });
  await run(inputs);
  assert.equal(applied(broken, github.reviews[0].comments), broken.replace("timeuot", "timeout"));
  assert.match(github.reviews[0].comments[0].body, /is a guess/);
});

const JAPANESE = `// 表示の設定です\n${FIXABLE}`;
const SHIFT_JIS = Buffer.from(encode(JAPANESE, "shift_jis"));

test("a Shift_JIS script gets no suggestion, even on an ASCII line", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(SHIFT_JIS) });
  const result = await run(inputs);
  assert.deepEqual([github.reviews, annotatedFiles(result)], [[], ["a.ais"]]);
  assert.match(result.stdout, /a\.ais: it is not UTF-8.*aitlint --fix/);
});

test("a script that git stores as UTF-8 and checks out as Shift_JIS gets its suggestion", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(JAPANESE), checkout: { "a.ais": SHIFT_JIS } });
  await run(inputs);
  assert.equal(applied(JAPANESE, github.reviews[0].comments), JAPANESE.replace(FIXABLE, FIXED));
});

test("the line with the byte order mark is left alone", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(`\ufeff\u3000${FIXABLE}`) });
  assert.equal(annotatedFiles(await run(inputs)).length, 2);
  assert.deepEqual(
    github.comments.map(({ line }) => line),
    [lineOf(FIXABLE, '"start"')],
  );
});

test("a review has at most 50 suggestions, and no second one follows", async (t) => {
  const { github, run } = await pullRequest(t, { files: added(script(numbered(53, () => "AIT_Sleep(1.0)"))) });
  await run(inputs);
  await run(inputs);
  assert.deepEqual([github.reviews.length, github.comments.length], [1, 50]);
  assert.match(github.reviews[0].body, /leaves out 3 more/);
});

for (const arrived of [true, false]) {
  test(`a review that ${arrived ? "arrived" : "was lost"} behind a 502 is there once`, async (t) => {
    const faults = [{ on: /POST/, status: 502, times: 1, applied: arrived }];
    const { github, run } = await pullRequest(t, { files: added(FIXABLE), faults });
    assert.deepEqual([remarks(await run(inputs)), github.reviews.length], [[], 1]);
  });
}

for (const [kind, options, message] of [
  ["nothing to suggest", { files: added(SOUND) }, /Checked 1 file/],
  ["a newer head", { head: "d".repeat(40) }, /has newer commits/],
  ["no permission", { permissions: READ_ONLY }, /^::warning .*pull-requests: write/m],
  ["a refusal", { faults: [{ on: /POST/, status: 422 }] }, /^::warning .*HTTP 422/m],
  ["earlier comments that cannot be read", { faults: [{ on: /comments/ }] }, /^::warning .*HTTP 500/m],
] as [string, object, RegExp][]) {
  test(`with ${kind} no review is posted, and the step does not fail for it`, async (t) => {
    const { github, run } = await pullRequest(t, { files: added(FIXABLE), ...options });
    const result = await run({ ...inputs, "fail-on": "never" });
    assert.deepEqual([result.status, github.reviews], [0, []]);
    assert.match(result.stdout, message);
  });
}
