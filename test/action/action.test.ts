import assert from "node:assert/strict";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { readManifest, runAction } from "../support/action";
import { startGithub } from "../support/github-server";
import { parseSarif } from "../support/sarif";
import { scratch } from "../support/scratch";
import { script, SOUND, WITH_ERROR, WITH_WARNING } from "../support/scripts";
import { annotatedFiles, lineOf, pullRequest, remarks, withFindings } from "./fixtures";

test("by default it checks every script, annotates, and asks nothing of GitHub", async (t) => {
  const github = await startGithub(t);
  const workspace = scratch(t, { "a.ais": WITH_WARNING, "設定 & more/B.AIS": WITH_ERROR, "c.ais": SOUND });
  const { event, env } = github.pullRequest();
  const result = await runAction({ workspace, event, env: { ...env, RUNNER_TEMP: scratch(t) }, ownProcess: true });

  const line = String(lineOf(WITH_ERROR, "pause"));
  const [error, warning, ...others] = result.annotations;
  const place = { file: "設定 & more/B.AIS", line, endLine: line, col: "15", endColumn: "20" };
  assert.deepEqual({ ...error.properties, title: undefined }, { ...place, title: undefined });
  assert.match(error.properties.title, /^undeclared-identifier/);
  assert.deepEqual([error.name, warning.name, others], ["error", "warning", []]);
  assert.ok(result.stdout.includes(`設定 & more/B.AIS:${line}:15: error:`));
  assert.match(result.summary, /1 error, 1 warning in 3 files/);
  assert.deepEqual([result.status, result.outputs.errors, result.outputs.warnings], [1, "1", "1"]);
  assert.equal(parseSarif(readFileSync(result.outputs["sarif-file"], "utf8")).results.length, 2);
  assert.deepEqual(readdirSync(workspace).sort(), ["a.ais", "c.ais", "設定 & more"]);
  assert.deepEqual(github.requests, []);
});

test("with no inputs and none of the runner's files it behaves as with the manifest's defaults", async (t) => {
  const workspace = scratch(t, { "a.ais": WITH_ERROR });
  const unset = ["WORKSPACE", "REPOSITORY", "EVENT_PATH", "OUTPUT", "STEP_SUMMARY"];
  const env = Object.fromEntries(unset.map((name) => [`GITHUB_${name}`, undefined]));
  const bare = await runAction({ workspace, withoutDefaults: true, env, ownProcess: true });
  const usual = await runAction({ workspace });
  assert.deepEqual([bare.status, bare.annotations, bare.stderr], [1, usual.annotations, ""]);
  assert.deepEqual(Object.keys(usual.outputs).sort(), Object.keys(readManifest().outputs).sort());
});

test("past ten of a severity, findings are counted, logged and summarised", async (t) => {
  const result = await runAction({ workspace: scratch(t, { "a.ais": withFindings(12, 13) }) });
  const names = result.annotations.map(({ name }) => name);
  assert.deepEqual(names, [...Array(10).fill("error"), ...Array(10).fill("warning")]);
  assert.equal(annotatedFiles(result).length, 20);
  for (const text of [result.stdout, result.summary]) {
    assert.match(text, /leaves 5 more findings without one/);
    assert.equal(text.match(/a\.ais:\d+:\d+/g)?.length, 25);
  }
});

test("a flood of findings reaches the log whole, and the summary within its limit", async (t) => {
  const result = await runAction({ workspace: scratch(t, { [`${"名".repeat(60)}.ais`]: withFindings(0, 4000) }) });
  assert.equal(result.stdout.match(/\.ais:\d+:\d+: warning/g)?.length, 4000);
  assert.ok(Buffer.byteLength(result.summary) <= 1024 * 1024);
  assert.match(result.summary, /leaves out \d+ findings/);
});

for (const [failOn, content, status] of [
  ["error", WITH_WARNING, 0],
  ["warning", WITH_WARNING, 1],
  ["warning", WITH_ERROR, 1],
  ["warning", SOUND, 0],
  ["Never", WITH_ERROR, 0],
] as const) {
  const kind = { [SOUND]: "nothing", [WITH_ERROR]: "an error", [WITH_WARNING]: "a warning" }[content];
  test(`fail-on ${failOn} exits with ${status} on ${kind}`, async (t) => {
    const result = await runAction({ workspace: scratch(t, { "a.ais": content }), inputs: { "fail-on": failOn } });
    assert.equal(result.status, status);
    if (status === 1) assert.equal(result.annotations[0].name, "error");
  });
}

test("a rule's own input wins over rules, which wins over the settings", async (t) => {
  const settings = JSON.stringify({ rules: { "unreferenced-variable": "error", "unsafe-bool": "off" } });
  const text = script("done = 5 + done; AIT_Sleep(pause);", { define: ["integer spare;", "bool done = true;"] });
  const workspace = scratch(t, { "a.ais": text, "ci.json": settings });
  const levels = async (inputs: Record<string, string>) => {
    const { annotations } = await runAction({ workspace, inputs: { config: "ci.json", ...inputs } });
    const levelOf = (rule: string) => annotations.find(({ properties }) => properties.title.startsWith(rule))?.name;
    return ["unreferenced-variable", "unsafe-bool", "undeclared-identifier"].map(levelOf);
  };
  const rules = "# For now\r\nunreferenced-variable=warning\r\n\r\n  undeclared-identifier=notice\r\n";
  assert.deepEqual(await levels({}), ["error", undefined, "error"]);
  assert.deepEqual(await levels({ rules }), ["warning", undefined, "notice"]);
  const own = { "unreferenced-variable": "off", "unsafe-bool": "error" };
  assert.deepEqual(await levels({ rules, ...own }), [undefined, "error", "notice"]);
});

for (const [inputs, message] of [
  [{ scope: "changed-line" }, /input scope .*Did you mean "changed-lines"/],
  [{ "check-run": "yes" }, /input check-run .*false, true/],
  [{ language: "jp" }, /input language: .*"jp".*en, ja/],
  [{ rules: "unsafe-bol=off" }, /input rules: .*unsafe-bool/],
  [{ "unsafe-bool": "warn" }, /input unsafe-bool: .*warning/],
  [{ "working-directory": "a.ais" }, /"a.ais" is not a folder/],
  [{ config: "none.json" }, /none\.json/],
  [{ baseline: "none.json" }, /none\.json/],
  [{ paths: "empty" }, /No script/],
  [{ "sarif-file": "a.ais/report.sarif" }, /SARIF file could not be written/],
  [{ "sarif-file": "a.ais" }, /SARIF file could not be written.*name of a script/],
] as const) {
  test(`${JSON.stringify(inputs)} fails the step with its cause, even with fail-on never`, async (t) => {
    const workspace = scratch(t, { "a.ais": SOUND, "empty/": "" });
    const result = await runAction({ workspace, inputs: { ...inputs, "fail-on": "never" } });
    assert.deepEqual([result.status, result.stderr, result.annotations.length], [1, "", 1]);
    assert.match(remarks(result)[0], message);
    assert.doesNotMatch(result.stdout, /\.js:\d+/);
  });
}

test("paths that cannot be read fail the step, and take one annotation from the findings", async (t) => {
  const workspace = scratch(t, { "my scripts/a.ais": withFindings(10), "other.ais": WITH_ERROR });
  const result = await runAction({
    workspace,
    inputs: { paths: "gone.ais\nlost.ais\nmy scripts", "fail-on": "never" },
  });
  assert.deepEqual([result.status, result.annotations.length, result.outputs.errors], [1, 10, "10"]);
  assert.match(result.stdout, /gone\.ais[^]*lost\.ais[^]*leaves 1 more finding /);
});

test("paths start at the repository's root, whatever the working directory", async (t) => {
  const workspace = scratch(t, { "repo/.git/": "", "repo/pc/x/a.ais": WITH_ERROR, "repo/b.ais": WITH_ERROR });
  const inputs = { "working-directory": "repo/pc", "sarif-file": "out/r.sarif" };
  const result = await runAction({ workspace, inputs });
  assert.deepEqual(annotatedFiles(result), ["pc/x/a.ais"]);
  assert.equal(result.outputs["sarif-file"], path.join(workspace, "repo/pc/out/r.sarif"));
  assert.deepEqual(parseSarif(readFileSync(result.outputs["sarif-file"], "utf8")).uris, ["pc/x/a.ais"]);
  assert.deepEqual(annotatedFiles(await runAction({ workspace })), ["b.ais", "pc/x/a.ais"]);
});

test("a workspace behind a link, or below a folder that some repository ignores, is checked", async (t) => {
  const outer = scratch(t, {
    ".git/": "",
    ".gitignore": "build/\n",
    "build/work/.git/": "",
    "build/work/a.ais": WITH_ERROR,
  });
  symlinkSync(path.join(outer, "build/work"), path.join(outer, "link"), "junction");
  assert.deepEqual(annotatedFiles(await runAction({ workspace: path.join(outer, "link") })), ["a.ais"]);
});

test("commands and HTML in scripts and file names stay text", async (t) => {
  const name =
    process.platform === "win32" ? "##[error]a,b%0A.ais" : "::error::x\n::add-mask::<img src=x>,%0A##[group].ais";
  const text = script([
    'AIT_Sleep("##[error]x <script>|`"); // ##[add-mask]y',
    "/*",
    "::warning::z */ AIT_Sleep(pause);",
  ]);
  const result = await runAction({ workspace: scratch(t, { [name]: text }) });
  assert.deepEqual(annotatedFiles(result), [name, name]);
  assert.equal(result.commands.length, 2);
  assert.doesNotMatch(result.summary, /</);
});

test("an empty file and a finding at the very end are annotated", async (t) => {
  const workspace = scratch(t, { "a.ais": "", "b.ais": `${SOUND}/*` });
  const result = await runAction({ workspace, inputs: { "sarif-file": "r.sarif" } });
  assert.deepEqual([...new Set(annotatedFiles(result))], ["a.ais", "b.ais"]);
  assert.ok(parseSarif(readFileSync(path.join(workspace, "r.sarif"), "utf8")).results.length >= 2);
});

test("the input language wins over AITLINT_LANG, which wins over the settings, and the locale does not count", async (t) => {
  const speaks = async (settings: object, env: object, inputs = {}) => {
    const workspace = scratch(t, { "a.ais": SOUND, "aitlint.json": JSON.stringify(settings) });
    const { stdout } = await runAction({ workspace, inputs, env: { LC_ALL: "ja_JP.UTF-8", ...env } });
    return /[ぁ-ん]/.test(stdout) ? "ja" : "en";
  };
  assert.equal(await speaks({}, {}), "en");
  assert.equal(await speaks({ language: "ja" }, {}), "ja");
  assert.equal(await speaks({ language: "ja" }, { AITLINT_LANG: "en" }), "en");
  assert.equal(await speaks({}, { AITLINT_LANG: "en" }, { language: "ja" }), "ja");
  assert.equal(await speaks({ language: "ja" }, {}, { scope: "wrong" }), "ja");
  assert.equal(await speaks({ language: "ja", wrong: 1 }, {}), "ja");
});

test("in Japanese no English sentence reaches the log, the summary, the check run, the review or the upload", async (t) => {
  const broken = script(["AIT_Sleep(timeuot + timeout);", 'AIT_LogMessage("a")'], { define: ["float timeout = 1.0;"] });
  const files = [{ filename: "a.ais", after: broken }];
  const { github, run } = await pullRequest(t, { files, checkout: { "legacy.ais": withFindings(11) } });
  const all = { scope: "changed-lines", "check-run": "true", suggestions: "true", "upload-sarif": "true" };
  const results = [
    await run({ ...all, language: "ja" }),
    await run({ language: "ja", paths: ".\ngone.ais\nlost.ais" }),
  ];
  const sent = [github.checkRuns[0], github.reviews[0], github.uploads[0].results];
  for (const text of [
    ...results.flatMap(({ stdout, summary }) => [stdout, summary]),
    ...sent.map((part) => JSON.stringify(part)),
  ]) {
    assert.match(text, /[ぁ-ん]/);
    assert.doesNotMatch(text, /\b[A-Za-z]+ [a-z]+ [a-z]+[ .]/);
  }
  await run(all);
  assert.equal(github.reviews.length, 1, "a suggestion is known again in the other language");
});
