import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parsePatch, undo } from "../../src/action/scope/patch";
import { diffLines } from "../../src/report/text-diff";
import { encode } from "../../src/source/encoding";
import { lintFiles } from "../../src/workspace/lint-files";
import { MERGE_SHA, type PullFile } from "../support/github-server";
import { random, seeds } from "../support/random";
import { scratch, type Files } from "../support/scratch";
import { script, SOUND, WITH_ERROR, WITH_WARNING } from "../support/scripts";
import { annotatedFiles, lineOf, numbered, places, pullRequest, remarks } from "./fixtures";

const padding = numbered(8, (index) => `// note ${index}`);
const BEFORE = script([], { define: ["integer older;", ...padding] });
const AFTER = script([], { define: ["integer older;", ...padding, "integer newer;"] });
const edited = { filename: "a.ais", before: BEFORE, after: AFTER };
const older = `warning a.ais:${lineOf(AFTER, "older")}`;
const newer = `warning a.ais:${lineOf(AFTER, "newer")}`;
const otherFiles = (count: number) =>
  numbered(count, String).map((name) => ({ filename: `${name}.txt`, after: name, withoutPatch: true }));

test("changed-files reports the pull request's files alone, over several pages", async (t) => {
  const renamed = { filename: "名 前.ais", previous_filename: "x.ais", before: WITH_WARNING, after: WITH_WARNING };
  const files = [...otherFiles(205), edited, renamed, { filename: "gone.ais", before: WITH_ERROR }];
  const { github, run } = await pullRequest(t, { files, checkout: { "legacy.ais": WITH_ERROR } });
  const result = await run({ scope: "changed-files" });
  assert.deepEqual(annotatedFiles(result), ["a.ais", "a.ais", "名 前.ais"]);
  assert.deepEqual([result.status, result.outputs.errors, result.outputs.warnings], [0, "0", "3"]);
  assert.match(result.stdout, /leaves out 1 finding\./);
  assert.deepEqual(github.requests, Array(3).fill("GET pulls/7/files"));
});

test("a pull request that changes no script passes", async (t) => {
  const { run } = await pullRequest(t, { files: otherFiles(1), checkout: { "legacy.ais": WITH_ERROR } });
  const result = await run({ scope: "changed-lines" });
  assert.deepEqual([result.status, result.annotations], [0, []]);
});

test("changed-lines hides old warnings, but no error in a changed file", async (t) => {
  const before = script([...padding, "AIT_Sleep(pause);"], { define: ["float pause = 1.0;"] });
  const after = script([...padding, "AIT_Sleep(pause);"]);
  const { run } = await pullRequest(t, { files: [edited, { filename: "b.ais", before, after }] });
  const result = await run({ scope: "changed-lines" });
  assert.deepEqual([result.status, places(result)], [1, [`error b.ais:${lineOf(after, "pause")}`, newer]]);
});

test("a checkout with CRLF, or in Shift_JIS, is still known as the head's file", async (t) => {
  const japanese = (text: string) => Buffer.from(encode(text.replace("note 7", "表示の設定です"), "shift_jis"));
  const files = [edited, { filename: "b.ais", before: japanese(BEFORE), after: japanese(AFTER) }];
  const { github, run } = await pullRequest(t, { files, checkout: { "a.ais": AFTER.replaceAll("\n", "\r\n") } });
  assert.deepEqual(places(await run({ scope: "changed-lines" })), [newer, newer.replace("a.ais", "b.ais")]);
  assert.equal(github.requests.length, 1);
});

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
for (const [kind, file] of Object.entries({
  "UTF-16": { ...edited, before: utf16(BEFORE), after: utf16(AFTER) },
  "a diff too large to be sent": { ...edited, withoutPatch: true },
  "lines that end in CR, which git does not count": {
    ...edited,
    before: BEFORE.replaceAll("\n", "\r"),
    after: AFTER.replaceAll("\n", "\r"),
  },
})) {
  test(`a file with ${kind} counts as wholly changed`, async (t) => {
    const { run } = await pullRequest(t, { files: [file] });
    assert.deepEqual(places(await run({ scope: "changed-lines" })), [older, newer]);
  });
}

test("where the base branch has moved the lines, findings are chosen and placed by the head's", async (t) => {
  const merged = `// one\n// two\n${AFTER}`.replace("MAIN\n{\n", "$&AIT_Sleep(fromBase);\n");
  const { run } = await pullRequest(t, { files: [edited], checkout: { "a.ais": merged } });
  const result = await run({ scope: "changed-lines" });
  assert.deepEqual(places(result), [`error a.ais:${lineOf(AFTER, "MAIN") + 1}`, newer]);
  assert.ok(result.annotations[0].message.includes(`line ${lineOf(merged, "fromBase")} of the merge`));
});

test("without the head's content, a file that differs from it counts as wholly changed", async (t) => {
  const checkout = { "a.ais": `// from the base\n${AFTER}` };
  const { run } = await pullRequest(t, { files: [edited], faults: [{ on: /blobs/, status: 404 }], checkout });
  assert.equal(places(await run({ scope: "changed-lines" })).length, 2);
});

test("past 3,000 files, those that GitHub does not list count as changed", async (t) => {
  const { run } = await pullRequest(t, {
    files: [edited, ...otherFiles(2999), { filename: "z.ais", after: WITH_ERROR }],
  });
  const result = await run({ scope: "changed-lines" });
  assert.deepEqual([result.status, annotatedFiles(result)], [1, ["z.ais", "a.ais"]]);
  assert.match(result.stdout, /3,000/);
});

test("a checkout in a subfolder is matched with the pull request, even without .git", async (t) => {
  const { run } = await pullRequest(t, { files: [edited] });
  const files = { "repo/a.ais": AFTER, "repo/legacy.ais": WITH_ERROR };
  const marked = await run({ scope: "changed-lines" }, { workspace: scratch(t, { ...files, "repo/.git/": "" }) });
  assert.deepEqual(places(marked), [newer]);
  const unmarked = await run({ scope: "changed-lines" }, { workspace: scratch(t, files) });
  assert.deepEqual(annotatedFiles(unmarked), ["repo/a.ais", "repo/a.ais"]);
});

test("an event that is no pull request reports everything", async (t) => {
  const { github, run } = await pullRequest(t, { checkout: { "a.ais": WITH_ERROR } });
  const result = await run({ scope: "changed-lines", suggestions: "true" }, { event: undefined });
  assert.deepEqual([result.status, annotatedFiles(result), github.requests], [1, ["a.ais"], []]);
  assert.match(result.stdout, /not a pull request\. All findings are reported\. Nothing is suggested/);
});

for (const [kind, options, inputs, message] of [
  ["no permission", { permissions: ["contents:read"] }, {}, /HTTP 403.*"pull-requests: read"/],
  ["a lasting fault", { faults: [{ on: /files/, status: 502 }] }, {}, /HTTP 502/],
  ["a fault on the second page", { faults: [{ on: /files/, after: 1 }] }, {}, /HTTP 500/],
  ["a proxy's login page", { faults: [{ on: /files/, status: 200, body: "<html>" }] }, {}, /not a list/],
  ["a wrong token", {}, { token: "wrong" }, /HTTP 401: Bad credentials/],
  ["no token", {}, { token: "" }, /token input is empty/],
] as [string, object, object, RegExp][]) {
  test(`with ${kind} everything is reported, and the run stays red`, async (t) => {
    const files = [{ filename: "a.ais", after: SOUND }, ...otherFiles(100)];
    const { run } = await pullRequest(t, { ...options, files, checkout: { "legacy.ais": WITH_ERROR } });
    const result = await run({ scope: "changed-files", ...inputs });
    assert.deepEqual([result.status, annotatedFiles(result)], [1, ["legacy.ais"]]);
    assert.match(remarks(result).join(), message);
  });
}

const LEGACY = { "legacy.ais": WITH_ERROR };

for (const event of ["merge_group", "push"] as const) {
  test(`the ${event} of a merge queue has the scope of its pull request`, async (t) => {
    const { github, run } = await pullRequest(t, { files: [edited], checkout: LEGACY });
    const inputs = { scope: "changed-lines", suggestions: "true" };
    const result = await run(inputs, github.queued(event));
    assert.deepEqual([result.status, places(result), remarks(result)], [0, [newer], []]);
    assert.match(github.requests.join(), event === "push" ? /^GET pulls\/7\/files$/ : /^GET compare[^,]*$/);
    await run({ ...inputs, "check-run": "true" }, github.queued(event));
    assert.deepEqual([github.checkRuns[0].head_sha, github.checkRuns[0].conclusion], [MERGE_SHA, "success"]);
  });
}

test("a merge queue still finds a new error past the 300 files of a comparison, and no old one", async (t) => {
  const files = [...otherFiles(300), { filename: "z.ais", after: WITH_ERROR }];
  const { github, run } = await pullRequest(t, { files, checkout: LEGACY });
  const result = await run({ scope: "changed-files" }, github.queued("merge_group"));
  assert.deepEqual([result.status, annotatedFiles(result)], [1, ["z.ais"]]);
});

test("a merge queue that may not compare commits takes its pull request's files, or names the permission", async (t) => {
  const inQueue = async (permissions: string[]) => {
    const { github, run } = await pullRequest(t, { files: [edited], checkout: LEGACY, permissions });
    return run({ scope: "changed-lines" }, github.queued("merge_group"));
  };
  assert.deepEqual(places(await inQueue(["pull-requests:read"])), [newer]);
  assert.match(remarks(await inQueue([])).join(), /"contents: read"/);
});

test("a warning is in changed-lines if the change touches only a step on the way to it", async (t) => {
  const waiting = (caption: string, lastLine: string) =>
    script([
      "AIT_Exec(InstallerName, SW_SHOWNORMAL);",
      "while (true)",
      ...padding,
      `if (AIT_FocusWindow("${caption}", "#32770", 5.0) != 0) break; endif;`,
      "AIT_Sleep(1.0);",
      "loop;",
      lastLine,
    ]);
  const shown = async (before: string) => {
    const { run } = await pullRequest(t, { files: [{ filename: "a.ais", before, after: waiting("Setup", "// new") }] });
    return (await run({ scope: "changed-lines" })).annotations.map(({ properties }) => properties.title);
  };
  assert.deepEqual(await shown(waiting("Install", "// new")), ["endless-wait"]);
  assert.deepEqual(await shown(waiting("Setup", "// old")), []);
});

test("a deletion shows the warning that it causes elsewhere, and no old one beside it", async (t) => {
  const define = ["integer older;", "// old", "float pause = 1.0;", ...padding];
  const before = script(['AIT_LogMessage("機能を表示する表");', "AIT_Sleep(pause);"], { define });
  const after = script([], { define: define.filter((line) => line !== "// old") });
  for (const encoding of ["utf-8", "shift_jis"] as const) {
    const [old, now] = [before, after].map((text) => Buffer.from(encode(text, encoding)));
    for (const checkout of [{}, { "a.ais": `// base\n${after}` }]) {
      const { run } = await pullRequest(t, { files: [{ filename: "a.ais", before: old, after: now }], checkout });
      assert.deepEqual(places(await run({ scope: "changed-lines" })), [`warning a.ais:${lineOf(after, "pause")}`]);
    }
  }
});

const json = (settings: object) => `${JSON.stringify(settings, null, 2)}\n`;
const RAISED = json({ rules: { "unreferenced-variable": "error" } });
const DECLARED = json({ declarations: ["api.h"] });
const API = "// 照明の関数です\nvoid AIT_LampOn();\nvoid AIT_LampOff();\n";
const LAMPS = { "lamp.ais": script(["AIT_LampOn();", "AIT_LampOff();"]), "aitlint.json": DECLARED };
const settings = (before?: string, after?: string) => ({ filename: "aitlint.json", before, after });

for (const [kind, files, checkout, expected] of [
  ["new settings that change no finding", [settings(undefined, json({ product: "itdm2" }))], {}, []],
  ["a lowered level", [settings("{}\n", json({ rules: { "undeclared-identifier": "warning" } }))], {}, []],
  ["a raised level", [settings("{}\n", RAISED)], {}, ["spare.ais"]],
  [
    "a raised level, where the base has edited the file",
    [settings("{}\n", RAISED)],
    { "aitlint.json": `\n${RAISED}` },
    ["spare.ais"],
  ],
  ["deleted settings", [settings(json({ rules: { "unreferenced-variable": "off" } }))], {}, ["spare.ais"]],
  ["an exclusion that ends", [settings(json({ exclude: ["legacy.ais"] }), "{}\n")], {}, ["legacy.ais"]],
  ["settings with no diff", [{ ...settings("{}\n", RAISED), withoutPatch: true }], {}, ["legacy.ais", "spare.ais"]],
  [
    "settings of another folder",
    [{ filename: "x/aitlint.json", after: RAISED }],
    { "x/a.ais": WITH_WARNING },
    ["x/a.ais"],
  ],
  [
    "a deleted declaration",
    [{ filename: "api.h", before: API, after: API.replace(/.*Off.*\n/, "") }],
    LAMPS,
    ["lamp.ais"],
  ],
  [
    "renamed declarations",
    [
      settings(json({ declarations: ["old.h"] }), DECLARED),
      { filename: "api.h", previous_filename: "old.h", before: API, after: API },
    ],
    LAMPS,
    [],
  ],
] as [string, PullFile[], Files, string[]][]) {
  test(`with ${kind}, untouched scripts show only what that causes`, async (t) => {
    const { run } = await pullRequest(t, { files, checkout: { ...LEGACY, "spare.ais": WITH_WARNING, ...checkout } });
    for (const scope of ["changed-files", "changed-lines"]) {
      const result = await run({ scope });
      assert.deepEqual([annotatedFiles(result), remarks(result)], [expected, []]);
    }
  });
}

test("a mismatch with PPDEFAIT.DMP shows if the change touches the script's side of it", async (t) => {
  const version = (Version: string, body: string[] = []) => script(body, { fields: { Version } });
  const checkout = { "PPDEFAIT.DMP": "000001;LEDGER;0200;Ledger;C:\\AIT\\a.ais;setup.exe;\r\n" };
  const shown = async (before: string, scope: string) => {
    const { run } = await pullRequest(t, {
      files: [{ filename: "a.ais", before, after: version("0210") }],
      checkout,
    });
    return annotatedFiles(await run({ scope }));
  };
  assert.deepEqual(await shown(version("0200"), "changed-files"), ["PPDEFAIT.DMP"]);
  assert.deepEqual(await shown(version("0200"), "changed-lines"), ["PPDEFAIT.DMP"]);
  assert.deepEqual(await shown(version("0210", ["// note"]), "changed-lines"), []);
});

test("a mismatch with PPDEFAIT.DMP shows if the change deletes the script or the line that was paired before", async (t) => {
  const line = (version: string, folder: string) =>
    `000001;LEDGER;${version};Ledger;C:\\${folder}\\a.ais;setup.exe;\r\n`;
  const stays = { "old/a.ais": script([], { fields: { Version: "0100" } }), "PPDEFAIT.DMP": line("0210", "AIT") };
  const shown = async (file: PullFile) => {
    const { run } = await pullRequest(t, { files: [file], checkout: stays });
    return annotatedFiles(await run({ scope: "changed-lines" }));
  };
  const after = stays["PPDEFAIT.DMP"];
  assert.deepEqual(await shown({ filename: "A.ais", before: SOUND }), ["PPDEFAIT.DMP"]);
  assert.deepEqual(await shown({ filename: "b.ais", before: SOUND }), []);
  assert.deepEqual(await shown({ filename: "PPDEFAIT.DMP", before: after + line("0100", "old"), after }), [
    "PPDEFAIT.DMP",
  ]);
});

test("a baseline hides old findings everywhere, says when it is stale, and shows what a change takes out of it", async (t) => {
  const old = { ...LEGACY, "spare.ais": WITH_WARNING };
  const recorded = (files: Files) => {
    const cwd = scratch(t, files);
    lintFiles({ cwd, paths: [], baseline: "known.json", updateBaseline: true });
    return readFileSync(path.join(cwd, "known.json"), "utf8");
  };
  const [before, after] = [recorded(old), recorded(LEGACY)];

  const stale = await pullRequest(t, { checkout: { ...old, "spare.ais": SOUND, "known.json": before } });
  const result = await stale.run({ baseline: "known.json", "upload-sarif": "true" });
  assert.deepEqual([result.status, result.outputs.errors, stale.github.uploads[0].results], [0, "0", []]);
  for (const text of [result.stdout, result.summary]) assert.match(text, /known\.json.*spare\.ais/);

  const checkout = { ...old, "unlisted.ais": WITH_ERROR, "aitlint.json": json({ baseline: "known.json" }) };
  const { run } = await pullRequest(t, { files: [{ filename: "known.json", before, after }], checkout });
  assert.deepEqual(annotatedFiles(await run({})), ["unlisted.ais", "spare.ais"]);
  assert.deepEqual(annotatedFiles(await run({ scope: "changed-lines" })), ["spare.ais"]);
});

test("undoing a patch gives the earlier text, and the earlier number of each line that stayed", () => {
  for (const seed of seeds(200)) {
    const choose = random(seed);
    const before = numbered(30, (index) => choose.pick([`line ${index}`, "", "-- x", "@@ -1 +1 @@"]));
    const after = before.flatMap((line) => (choose.chance(0.85) ? [line] : choose.pick([[], ["+new"], [line, "new"]])));
    const [old, now] = [before, after].map((lines) => `${lines.join("\n")}\n`);
    const patch = parsePatch(diffLines(old, now).join("\n"));
    const { text, lineOf } = undo(patch, now, (line) => line);
    assert.equal(text, old);
    after.forEach((line, index) => assert.ok(patch.added.has(index + 1) || before[lineOf(index + 1)! - 1] === line));
  }
});
