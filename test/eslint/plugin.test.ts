import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ESLint, Linter } from "eslint";
import sourcePlugin from "../../src/eslint/plugin";
import { SCRIPT_RULES } from "../../src/rules";
import { ROOT } from "../support/cli";
import { linkedProject } from "../support/linked-package";
import { fencedBlocks } from "../support/markdown";
import { scratch, writeFiles } from "../support/scratch";
import { script, WITH_ERROR, WITH_WARNING } from "../support/scripts";
import { ait, brief, eslintCommand, eslintIn } from "./eslint";

const check = (text: string, rules = {}, options = {}) =>
  eslintIn(ROOT, rules, options).lintText(text, { filePath: "a.ais" });
const docs = fencedBlocks("docs/eslint.md");

test("it has a rule for each of ours about scripts, and recommends those that are on", () => {
  const names = [...SCRIPT_RULES.map(({ name }) => name), "invalid-suppression", "unused-suppression"];
  assert.deepEqual(Object.keys(ait.rules), names);
  for (const { name, level } of SCRIPT_RULES)
    assert.equal(
      ait.configs.recommended.rules![`ait/${name}`],
      { error: "error", warning: "warn", notice: "warn" }[level],
    );
  assert.equal(ait.meta.version, JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8")).version);
});

test("the configurations in the docs work with ESLint's command", async (t) => {
  const [plain, changed, japanese] = docs.filter(({ language }) => language === "js").map(({ code }) => code);
  const cwd = linkedProject(t, {
    "eslint.config.mjs": plain,
    "changed.mjs": changed,
    "japanese.mjs": japanese,
    "a.ais": WITH_WARNING,
    "営業 & 経理/B.AIS": WITH_ERROR,
  });
  assert.deepEqual(brief(eslintCommand(cwd, [])).sort(), [
    "1 ait/unreferenced-variable",
    "2 ait/undeclared-identifier",
  ]);
  assert.deepEqual(brief(eslintCommand(cwd, ["--config", "changed.mjs", "a.ais"])), ["2 ait/unreferenced-variable"]);
  const [{ messages }] = await new ESLint({ cwd, overrideConfigFile: "japanese.mjs" }).lintFiles("a.ais");
  assert.match(messages[0].message, /[ぁ-ん]/);
});

test("the comments in the docs work", async () => {
  const { code } = docs.find(({ heading }) => heading === "Comments")!;
  const whole = script("AIT_Sleep(1);").replace("DEFINE\n{\n}\n", code);
  assert.deepEqual(brief(await check(whole)), ["1 ait/argument-type"]);
});

test("a script is analysed once, however many rules are on", (t) => {
  const checks = SCRIPT_RULES.map((rule) => t.mock.method(rule, "check"));
  const off = SCRIPT_RULES.findIndex(({ name }) => name === "unsafe-bool");
  new Linter().verify(WITH_ERROR, [sourcePlugin.configs.recommended, { rules: { "ait/unsafe-bool": "off" } }], "a.ais");
  assert.deepEqual(
    checks.map(({ mock }) => mock.callCount()),
    SCRIPT_RULES.map(({ level }, index) => Number(index !== off && level !== "off")),
  );
  assert.equal(new Set(checks.flatMap(({ mock }) => mock.calls.map((call) => call.arguments[0].analysis))).size, 1);
});

test("the plugin works under another name, with one rule", () => {
  const config = {
    files: ["*.ais"],
    plugins: { jp1: ait },
    language: "jp1/ait",
    rules: { "jp1/argument-type": 2 as const },
  };
  const messages = new Linter().verify("MAIN { AIT_Sleep(1); x = 1; }", config, "a.ais");
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ["jp1/argument-type"],
  );
});

test("the rules that ESLint has on decide what is superseded, and which suppression is unused", async () => {
  const output = script('AIT_FileOpen("a", GENERIC_READ, OPEN_EXISTING, "x");');
  assert.deepEqual(brief(await check(output)), ["2 ait/invalid-output-argument"]);
  assert.deepEqual(brief(await check(output, { "ait/invalid-output-argument": "off" })), ["2 ait/argument-type"]);
  const idle = script("// aitlint-disable-next-line unsafe-bool");
  assert.deepEqual(brief(await check(idle)), ["1 ait/unused-suppression"]);
  assert.deepEqual(brief(await check(idle, { "ait/unsafe-bool": "off" })), []);
  assert.deepEqual(brief(await check(`/* eslint ait/unsafe-bool: off */\n${idle}`)), []);
});

const WRONG = "AIT_Sleep(1);";
const ONE = ["2 ait/argument-type"];
const COMMENTS: [string[], string[]][] = [
  [["// eslint-disable-next-line ait/argument-type -- why", WRONG, WRONG], ONE],
  [[`${WRONG} /* eslint-disable-line */`, WRONG], ONE],
  [["/* eslint-disable ait/argument-type */", WRONG, WRONG, "/* eslint-enable */", WRONG], ONE],
  [["// aitlint-disable-next-line argument-type", WRONG, WRONG], ONE],
  [[`AIT_LogMessage("// eslint-disable-line"); ${WRONG}`], ONE],
  [["// eslint is not addressed here", WRONG], ONE],
  [
    ["/* eslint ait/unsafe-bool: [ */", WRONG],
    ["2 Failed to parse JSON", ...ONE],
  ],
  [["// eslint-disable-line ait/unsafe-bool"], ["1 Unused eslint-disable directive"]],
  [["/* eslint-disable-line", "*/"], ["2 An eslint-disable-line comment must be on one line."]],
];
for (const [lines, expected] of COMMENTS) {
  test(`comment: ${lines[0]}`, async () => {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const found = brief(await check(script(lines).replaceAll("\n", lineEnd)));
      assert.deepEqual(
        found.map((line, index) => line.slice(0, expected[index]?.length)),
        expected,
      );
    }
  });
}

test("noInlineConfig is obeyed", async () => {
  const found = brief(
    await check(
      script(`${WRONG} // eslint-disable-line`),
      {},
      { baseConfig: { linterOptions: { noInlineConfig: true } } },
    ),
  );
  assert.match(found.join("\n"), /^2 ait\/argument-type\n1 .*has no effect/);
});

test("a guess is a suggestion, and is never applied", async () => {
  const text = script('AIT_PlayKeys("{ENTER}");');
  const [{ messages, output }] = await check(text, {}, { fix: true });
  const { range, text: name } = messages[0].suggestions![0].fix;
  assert.equal(output, undefined);
  assert.equal(text.slice(0, range[0]) + name + text.slice(range[1]), script('AIT_PlayKey("{ENTER}");'));
});

test("aitlint.json gives the product, engine and declarations, anew for each run as an editor needs", async (t) => {
  const text = script('AIT_Lamp("a");', { fields: { ScriptFileVersion: "9.0.0.0" } });
  const cwd = scratch(t, { "team/a.ais": text, "team/api.txt": "void AIT_Lamp(integer id);" });
  const eslint = eslintIn(cwd);
  const run = async (settings: object) => {
    writeFiles(cwd, { "team/aitlint.json": JSON.stringify(settings) });
    return [...new Set(brief(await eslint.lintText(text, { filePath: "team/a.ais" })))];
  };
  assert.deepEqual(await run({ rules: { "unknown-function": "off" } }), ["2 ait/unknown-function"]);
  assert.deepEqual(
    await run({ product: "software-distribution", engineVersion: "1.0.0.0", declarations: ["api.txt"] }),
    ["2 ait/script-version-too-new", "2 ait/argument-type", "1 ait/wrong-quit-message"],
  );
  assert.match((await run({ prodcut: "itdm2" })).join("\n"), /^2 Parsing error: .*aitlint\.json.*"product".*$/);
});

test("the VS Code settings in the docs agree with each other", () => {
  const settings = JSON.parse(docs.find(({ language }) => language === "json")!.code);
  const lent = settings["files.associations"]["*.ais"];
  assert.ok(settings["eslint.validate"].includes(lent) && `[${lent}]` in settings);
});

test("settings.aitlint.language wins over aitlint.json, in findings and suggestions", async (t) => {
  const cwd = scratch(t, {
    "ja/aitlint.json": '{ "language": "ja" }',
    "bad/aitlint.json": '{ "language": "ja", "x": 1 }',
  });
  const said = async (filePath: string, language?: string) => {
    const eslint = eslintIn(cwd, {}, { baseConfig: { settings: { aitlint: { language } } } });
    const [{ messages }] = await eslint.lintText(script('AIT_PlayKeys("{ENTER}");'), { filePath });
    return messages.flatMap(({ message, suggestions = [] }) => [message, ...suggestions.map(({ desc }) => desc)]);
  };
  const languages = (texts: string[]) => texts.map((text) => (/[ぁ-ん]/.test(text) ? "ja" : "en")).join();
  assert.equal(languages(await said("a.ais")), "en,en");
  assert.equal(languages(await said("a.ais", "ja")), "ja,ja");
  assert.equal(languages(await said("ja/a.ais")), "ja,ja");
  assert.equal(languages(await said("ja/a.ais", "en")), "en,en");
  assert.equal(languages(await said("bad/a.ais")), "ja");
  const mistakes = (await said("a.ais", "jp")).filter((text) => text.includes("settings.aitlint.language"));
  assert.match(mistakes.join("\n"), /^settings.*"jp".*en, ja\.$/);
});
