import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import gallery from "../runner/fixtures/gallery.json";
import { post, script } from "../runner/scripts";
import { readManifest, runAction } from "../support/action";
import { scratch } from "../support/scratch";

const manifest = "run/action.yml";

function run(t, text, inputs = {}) {
  const workspace = scratch(t, { "repo/.git/": "", "repo/pkg/a.ais": text, "s.json": JSON.stringify(gallery) });
  const env = { RUNNER_TEMP: scratch(t) };
  return runAction({ workspace, manifest, env, inputs: { script: "repo/pkg/a.ais", simulate: "s.json", ...inputs } });
}

test("a success sets every output, and leaves the report", async (t) => {
  const set = "InstallDrive=D:\n\nInstallDirectory=\\Apps\n";
  const { status, annotations, outputs, summary } = await run(t, script(`AIT_LogMessage(InstallPoint); ${post(0)}`), {
    set,
  });
  assert.deepEqual([status, annotations, outputs.outcome, outputs["return-code"]], [0, [], "succeeded", "0"]);
  assert.deepEqual(Object.keys(outputs), Object.keys(readManifest(manifest).outputs));
  assert.deepEqual(JSON.parse(readFileSync(path.join(outputs["results-dir"], "report.json"), "utf8")).log, [
    "D:\\Apps",
  ]);
  assert.match(summary, /Succeeded[^]*D:\\Apps/);
});

test("a failure is annotated on the call that caused it, and another near caption on its own line", async (t) => {
  const main = `AIT_Exec(InstallerName, SW_SHOWNORMAL);\nwhile (AIT_FocusWindow("Galery", "", 0.0) == 0)\nAIT_ExistWindow("Gallery 2", "", 1.0); loop;`;
  const { status, annotations, outputs, summary } = await run(t, script(main), { timeout: "9" });
  assert.deepEqual([status, outputs.outcome, outputs["return-code"]], [1, "timed-out", ""]);
  assert.deepEqual(
    annotations.map(({ name, properties: { file, line } }) => [name, file, line]),
    [
      ["error", "pkg/a.ais", "5"],
      ["warning", "pkg/a.ais", "6"],
    ],
  );
  assert.match(annotations[0].message, /still running after 9 s[^]*The nearest is "Gallery"/);
  assert.match(summary, /#### Windows at the end[^]*CHECKBOX_CTRL "A&gree"/);
});

test("the inputs language and assume reach the annotation and the summary", async (t) => {
  const main = `if (AIT_MinWnd() == 0) i = 4; endif;\n${post("i")}`;
  const { annotations, summary } = await run(t, script(main), { language: "ja", assume: "AIT_MinWnd=0\n" });
  assert.deepEqual(
    annotations.map(({ properties }) => properties.line),
    ["4"],
  );
  assert.match(annotations[0].message, /リターンコード 4 を通知しました。原因は 4 行目の AIT_MinWnd/);
  assert.match(summary, /#### 呼び出しを省略して仮定した戻り値\n\n```text\nAIT_MinWnd = 0/);
});

test("lint errors are annotated", async (t) => {
  const { status, annotations, summary } = await run(t, script("count = 1;"));
  assert.deepEqual(
    [status, annotations.map(({ properties }) => properties.title)],
    [1, ["aitlint run", "undeclared-identifier"]],
  );
  assert.match(summary, /not started[^]*#### Lint errors/);
});

test("a script's text stays text, and its serial number is masked", async (t) => {
  const main = `AIT_LogMessage("\\n::stop-commands::x\\n##[group]\`\`\`\\n<img>" + SerialNumber); ${post(3)}`;
  const { commands, stdout, summary } = await run(t, script(main), { set: "SerialNumber=QZX7K-W9J2M" });
  assert.deepEqual(
    commands.map(({ name }) => name),
    ["error"],
  );
  assert.match(summary, /````text\n\n::stop-commands::x\n##\[group\]```\n<img>\*\*\*\n````/);
  assert.doesNotMatch(stdout + summary, /QZX7/);
});

test("a long log cannot push the summary past GitHub's limit", async (t) => {
  const main = `for (i = 0; i < 1000; i = i + 1) s = s + "長い"; next; for (i = 0; i < 500; i = i + 1) AIT_LogMessage(s); next;`;
  const { summary } = await run(t, script(main));
  assert.ok(summary.includes("the rest is in") && Buffer.byteLength(summary) < 1024 * 1024);
});

test("with expect, a failure may be the right answer, and a posted 0 the wrong one", async (t) => {
  const expect = (expectations) =>
    path.join(scratch(t, { "e.json": JSON.stringify({ expect: expectations }) }), "e.json");
  const right = await run(t, script(post(7)), { expect: expect({ returnCode: 7 }) });
  assert.deepEqual(
    [right.status, right.annotations, right.outputs.outcome, right.outputs["return-code"]],
    [0, [], "succeeded", "7"],
  );
  const wrong = await run(t, script(post(0)), { expect: expect({ files: { "C:\\a.txt": true } }) });
  assert.deepEqual([wrong.status, wrong.outputs.outcome, wrong.annotations[0].properties.line], [1, "failed", "4"]);
  for (const text of [wrong.annotations[0].message, wrong.summary])
    assert.match(text, /a\.txt: expected present, actual absent/);
});

test("tests with faults annotate the script's line, and leave a summary and three reports", async (t) => {
  const example = (name) => readFileSync(`examples/false-success.${name}`);
  const workspace = scratch(t, {
    "repo/.git/": "",
    "repo/pkg/false-success.ais": example("ais"),
    "repo/pkg/&b_.scenario.json": example("scenario.json"),
  });
  const step = (inputs) => runAction({ workspace, manifest, env: { RUNNER_TEMP: scratch(t) }, inputs });
  const plain = await step({ tests: "repo" });
  assert.deepEqual([plain.status, plain.annotations, plain.outputs.outcome], [0, [], "succeeded"]);

  const { status, annotations, outputs, summary } = await step({ tests: "repo", faults: "true", language: "ja" });
  assert.deepEqual([status, outputs.outcome], [1, "failed"]);
  assert.deepEqual(
    annotations.map(({ name, properties: { file, line } }) => [name, file, line]),
    [["error", "pkg/false-success.ais", "17"]],
  );
  assert.match(
    summary,
    /\| repo\/pkg\/&amp;b\\_\.scenario\.json \| ❌ 7 通りのうち 3[^]*--fault exits:setup\.exe[^]*#### カバレッジ/,
  );
  assert.deepEqual(readdirSync(outputs["results-dir"]).sort(), ["junit.xml", "lcov.info", "report.json"]);
});

for (const [inputs, message] of [
  [{ tests: "." }, /"script" is for one run/],
  [{ faults: "true" }, /needs "tests"/],
  [{ script: "", simulate: "", tests: ".", faults: "ture" }, /Did you mean "true"/],
  [{ script: "", simulate: "", tests: "." }, /There is no test/],
  [{ script: "" }, /"script" is required/],
  [{ script: "absent.ais" }, /Cannot read the script absent\.ais/],
  [{ timeout: "soon" }, /number of seconds/],
  [{ config: "absent.json" }, /absent\.json/],
]) {
  test(`${JSON.stringify(inputs)} fails the step with a message`, async (t) => {
    const { status, annotations, outputs } = await run(t, script(post(0)), inputs);
    assert.deepEqual([status, annotations.length, outputs], [1, 1, {}]);
    assert.match(annotations[0].message, message);
  });
}
