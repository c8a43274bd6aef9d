import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { TOKEN } from "../support/action";
import type { Fault } from "../support/github-server";
import { WITH_ERROR } from "../support/scripts";
import { annotatedFiles, pullRequest, remarks } from "./fixtures";

async function listWith(t: TestContext, fault: Partial<Fault>, env = {}) {
  const { run } = await pullRequest(t, {
    files: [{ filename: "a.ais", after: WITH_ERROR }],
    faults: [{ on: /files/, ...fault }],
  });
  const result = await run({ scope: "changed-files" }, { env });
  assert.deepEqual([result.status, annotatedFiles(result)], [1, ["a.ais"]]);
  return { pauses: result.pauses, remarks: remarks(result) };
}

const exhaustedFor = (seconds: number) => ({
  status: 403,
  body: { message: "API rate limit exceeded" },
  headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Math.ceil(Date.now() / 1000) + seconds) },
});

for (const [kind, fault, pauses] of [
  ["5xx", { status: 503, times: 3 }, [500, 1000, 2000]],
  ["a lost connection", { connection: "cut", times: 1 }, [500]],
  ["retry-after", { status: 429, headers: { "retry-after": "17" }, times: 1 }, [17_000]],
  ["a secondary limit with no time", { status: 403, body: { message: "secondary rate limit" }, times: 1 }, [60_000]],
] as [string, Partial<Fault>, number[]][]) {
  test(`${kind} is retried after the right pause`, async (t) => {
    assert.deepEqual(await listWith(t, fault), { pauses, remarks: [] });
  });
}

test("the hourly limit is waited for only if it lifts soon", async (t) => {
  const soon = await listWith(t, { ...exhaustedFor(100), times: 1 });
  assert.deepEqual([soon.pauses.length, soon.remarks], [1, []]);
  assert.ok(soon.pauses[0] > 60_000 && soon.pauses[0] <= 102_000);
  const late = await listWith(t, exhaustedFor(3000));
  assert.deepEqual(late.pauses, []);
  assert.match(late.remarks.join(), /rate limit exceeded\)\. All findings are reported\.$/);
});

test("a server that never answers is given up on", async (t) => {
  const { pauses, remarks } = await listWith(t, { connection: "silent" }, { TEST_REQUEST_TIMEOUT: "30" });
  assert.equal(pauses.length, 3);
  assert.match(remarks.join(), /timeout/);
});

test("an error page is cut short, and neither commands nor the token come through it", async (t) => {
  const body = `Authorization: token ${TOKEN}\n::error::forged\n${"<p>".repeat(5000)}`;
  const { pauses, remarks } = await listWith(t, { status: 400, body });
  assert.deepEqual([pauses, remarks.length], [[], 1]);
  assert.ok(remarks[0].includes("token ***") && remarks[0].length < 700);
});
