import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { RULES } from "../src/rules";
import { encode } from "../src/source/encoding";
import { cli, ROOT } from "./support/cli";
import { linkedProject } from "./support/linked-package";
import { fencedBlocks } from "./support/markdown";
import { scratch } from "./support/scratch";
import { FIXABLE, FIXED, script, SOUND, WITH_ERROR, WITH_WARNING } from "./support/scripts";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundle, as a CommonJS user loads it
const library: typeof import("../src/index") = require("aitlint");
const { lint, fix, lintFiles, rules } = library;

const brief = (findings: { rule: string; severity: string }[]) =>
  findings.map(({ rule, severity }) => `${severity} ${rule}`);

test("it exports four names", () => {
  assert.deepEqual(Object.keys(library).sort(), ["fix", "lint", "lintFiles", "rules"]);
  assert.deepEqual(
    rules.map(({ name }) => name),
    RULES.map(({ name }) => name),
  );
  assert.deepEqual(Object.keys(rules[0]), ["name", "code", "level", "summary", "fixable"]);
});

test("text, bytes and files give the command's findings, and no other field", () => {
  const file = "examples/broken.ais";
  const expected = JSON.parse(cli(["--format", "json", file]).stdout).findings;
  const bytes = readFileSync(path.join(ROOT, file));
  const results = [
    ...[bytes, bytes.toString(), `\ufeff${bytes}`, encode(`\ufeff${bytes}`, "utf-16be")].map((given) =>
      lint(given, { cwd: ROOT, filename: file }),
    ),
    lintFiles([file], { cwd: ROOT }).files[0].findings,
  ];
  assert.ok(expected.length > 0);
  for (const findings of results)
    assert.deepEqual(
      findings.map((finding) => ({ path: file, ...finding })),
      expected,
    );
});

test("settings are read only for a filename or a config, and the options win", (t) => {
  const cwd = scratch(t, { "aitlint.json": '{"rules": {"unreferenced-variable": "error"}, "encoding": "shift_jis"}' });
  assert.deepEqual(brief(lint(WITH_WARNING, { cwd })), ["warning unreferenced-variable"]);
  assert.deepEqual(brief(lint(WITH_WARNING, { cwd, filename: "new/a.ais" })), ["error unreferenced-variable"]);
  assert.deepEqual(brief(lint(WITH_WARNING, { cwd, config: "aitlint.json" })), ["error unreferenced-variable"]);
  assert.deepEqual(lint(WITH_WARNING, { cwd, filename: "a.ais", rules: { "unreferenced-variable": "off" } }), []);
  assert.deepEqual(lint(script('AIT_LogMessage("表示する");'), { cwd, filename: "a.ais" }), []);
});

test("the language is the option's, else the settings', and never the system's", (t) => {
  const cwd = scratch(t, { "aitlint.json": '{"language": "ja"}', "a.ais": WITH_ERROR });
  const japanese = /[ぁ-ん]/;
  assert.doesNotMatch(lint(WITH_ERROR, { cwd })[0].message, japanese);
  assert.doesNotMatch(lint(WITH_ERROR, { cwd, filename: "a.ais", language: "en" })[0].message, japanese);
  assert.match(fix(WITH_ERROR, { language: "ja" }).findings[0].message, japanese);
  const { files, failures } = lintFiles(["a.ais", "gone.ais"], { cwd });
  for (const text of [files[0].findings[0].message, failures[0]]) assert.match(text, japanese);
  assert.throws(() => lint(SOUND, { language: "ja", encoding: "x" }), { name: "UserError", message: japanese });
  assert.throws(() => lint(SOUND, { language: "fr" as never }), /no language "fr"/);
});

test("related places are those of the command's JSON", (t) => {
  const cwd = scratch(t, { "s/a.ais": SOUND, "PPDEFAIT.DMP": "000001;LEDGER;0200;Ledger;C:\\a.ais;a.exe;" });
  const [{ related }] = lintFiles(["."], { cwd }).files[0].findings;
  assert.equal(related[0].path, "s/a.ais");
  assert.deepEqual(related, JSON.parse(cli(["--format", "json"], { cwd }).stdout).findings[0].related);
});

test("a vendor code names a rule", () => {
  const { code, name } = rules.find((rule) => rule.name === "missing-token")!;
  assert.deepEqual(brief(lint(FIXABLE, { rules: { [code!]: "notice" } })), [`notice ${name}`]);
});

test("fix gives back the kind of thing that it was given", () => {
  assert.deepEqual(fix(FIXABLE), { output: FIXED, fixed: 1, findings: [] });
  assert.equal(fix(`\ufeff${FIXABLE}`).output, `\ufeff${FIXED}`);
  assert.deepEqual(brief(fix(WITH_ERROR).findings), ["error undeclared-identifier"]);
  const inShiftJis = (text: string) => encode(`// 表示の設定\n${text}`.replaceAll("\n", "\r\n"), "shift_jis");
  assert.deepEqual(Buffer.from(fix(inShiftJis(FIXABLE)).output), Buffer.from(inShiftJis(FIXED)));
});

test("lintFiles writes only when asked, and checks nothing for an empty list", (t) => {
  const cwd = scratch(t, { "a.ais": FIXABLE, "b.AIS": SOUND });
  const [a, b] = [path.join(cwd, "a.ais"), path.join(cwd, "b.AIS")];
  assert.deepEqual(lintFiles([], { cwd, fix: true }), { files: [], failures: [] });
  assert.equal(lintFiles(["."], { cwd }).files[0].findings.length, 1);
  assert.equal(readFileSync(a, "utf8"), FIXABLE);
  assert.deepEqual(lintFiles(["."], { cwd, fix: true }).files, [
    { path: a, findings: [], fixed: 1 },
    { path: b, findings: [], fixed: 0 },
  ]);
  assert.equal(readFileSync(a, "utf8"), FIXED);
});

test("a mistake in the call names its cause", () => {
  const refused = (call: () => unknown, message: RegExp, name = "UserError") => assert.throws(call, { name, message });
  refused(() => lint(SOUND, { rules: { "unsafe-bol": "off" } }), /Did you mean "unsafe-bool"/);
  refused(() => lint(SOUND, { rules: { "unsafe-bool": "warn" as never } }), /Did you mean "warning"/);
  refused(() => fix(SOUND, { encoding: "ebcdic" }), /no encoding "ebcdic"/);
  refused(() => lintFiles(["."], { config: "lost.json" }), /lost\.json/);
  refused(() => lint(undefined as never), /string or a Uint8Array/, "TypeError");
  refused(() => lintFiles("a.ais" as never), /array/, "TypeError");
});

test("each example in the docs prints what they say", (t) => {
  const blocks = fencedBlocks("docs/library.md");
  const cwd = linkedProject(t, { "examples/ledger.ais": readFileSync(path.join(ROOT, "examples/ledger.ais")) });
  const examples = blocks.flatMap(({ language, code }, index) =>
    language === "js" ? [[code, blocks[index + 1].code]] : [],
  );
  assert.equal(examples.length, 4);
  for (const [input, expected] of examples) {
    const env = { ...process.env, FORCE_COLOR: "0" };
    assert.equal(
      execFileSync(process.execPath, ["--input-type=module"], { cwd, env, input, encoding: "utf8" }),
      expected,
    );
  }
});
