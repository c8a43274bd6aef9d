import assert from "node:assert/strict";
import { test } from "node:test";
import stringWidth from "string-width";
import { PAGE_WIDTH, wrap } from "../../src/cli/layout";
import { BUILT_IN_CATALOGUE } from "../../src/language/catalogue";
import { KEY_NAMES, parseKeys } from "../../src/language/key-notation";
import { functionPage } from "../../src/report/function-page";
import { KEY_EXAMPLES } from "../../src/report/keys-page";
import { systemLanguage } from "../../src/workspace/language";
import { cli } from "../support/cli";
import { scratch } from "../support/scratch";
import { WITH_ERROR } from "../support/scripts";

const languageOf = (text: string) => (/[ぁ-ん]/.test(text) ? "ja" : "en");
const JAPANESE_SYSTEM = { LC_ALL: "ja_JP.UTF-8" };

test("the nearer to the call wins, also for mistakes in usage and settings", (t) => {
  const cwd = scratch(t, {
    "a.ais": WITH_ERROR,
    "ja/a.ais": WITH_ERROR,
    "ja/aitlint.json": '{"language": "ja"}',
    "en.json": '{"language": "en"}',
    "broken.json": '{"language": "ja", "rules": {,}}',
  });
  for (const [args, env, expected] of [
    ["a.ais", JAPANESE_SYSTEM, "ja"],
    ["a.ais --config en.json", JAPANESE_SYSTEM, "en"],
    ["ja/a.ais", {}, "ja"],
    ["ja", { AITLINT_LANG: "en" }, "en"],
    ["a.ais --lang=en", { AITLINT_LANG: "wrong" }, "en"],
    ["a.ais --format json", JAPANESE_SYSTEM, "en"],
    ["a.ais --format json", { AITLINT_LANG: "ja_JP.UTF-8" }, "ja"],
    ["ja --format gitlab", {}, "ja"],
    ["gone.ais --format json", JAPANESE_SYSTEM, "ja"],
    ["--config broken.json", {}, "ja"],
    ["--fromat json --output --lang ja", {}, "ja"],
    ["--lang fr", { AITLINT_LANG: "ja" }, "ja"],
    ["--lang JA explain nothing", {}, "ja"],
    ["run --lang ja", {}, "ja"],
  ] as const) {
    const { stdout, stderr } = cli(args.split(" "), { cwd, env });
    assert.match(stdout + stderr, /pause|^aitlint: /m);
    assert.equal(languageOf(stdout + stderr), expected, `${args} ${JSON.stringify(env)}`);
  }
  const wrong = cli([], { cwd, env: { AITLINT_LANG: "jp" } });
  assert.deepEqual([wrong.status, wrong.stdout], [2, ""]);
  assert.match(wrong.stderr, /^aitlint: AITLINT_LANG: There is no language "jp". Did you mean "ja"\?/);
});

test("the system's language follows POSIX's order", (t) => {
  const original = process.env;
  t.after(() => (process.env = original));
  for (const [env, expected] of [
    [{ LANG: "ja_JP.SJIS" }, "ja"],
    [{ LANG: "ja_JP.UTF-8", LC_ALL: "C.UTF-8" }, "en"],
    [{ LANG: "en_US.UTF-8", LC_ALL: "", LC_MESSAGES: "ja_JP" }, "ja"],
    [{ LANG: "de_DE.UTF-8", LANGUAGE: "de:ja:en" }, "ja"],
    [{ LANG: "C", LANGUAGE: "ja" }, "en"],
    [{ LANG: "jam_JM" }, "en"],
  ] as const) {
    process.env = env;
    assert.equal(systemLanguage(), expected, JSON.stringify(env));
  }
});

test("text wraps by display width, loses nothing, and strands no punctuation", () => {
  const text = "「スクリプト」を aitlint.json で、チェック（確認）します。ちょっと、待ってください。";
  for (let width = 14; width < 60; width++) {
    const lines = wrap(text, width);
    assert.equal(lines.join("").replaceAll(" ", ""), text.replaceAll(" ", ""));
    for (const line of lines) assert.ok(stringWidth(line) <= width && !/^[ 。、」）ょっ]|[「（]$/.test(line), line);
  }
  assert.deepEqual(wrap("a --very-long-word b", 5), ["a", "--very-long-word", "b"]);
});

test("each command has its own help in Japanese, which fits a console", () => {
  const main = cli(["--help", "--lang", "ja"]).stdout;
  const commands = new Set(main.match(/(?<=^ {2}aitlint )[a-z]+/gm));
  assert.ok(commands.size >= 6);
  for (const command of commands) {
    const { status, stdout } = cli([command, "--help", "--lang", "ja"]);
    assert.ok(status === 0 && stdout.includes(`aitlint ${command}`) && !stdout.includes("--max-warnings"), stdout);
    for (const line of (main + stdout).split("\n")) {
      assert.ok(stringWidth(line) <= PAGE_WIDTH && !/^ *[。、]|\b(the|is|of)\b/.test(line), line);
    }
  }
});

test("explain describes a function, with the user's declarations, and the keys", (t) => {
  const cwd = scratch(t, { "api.json": '{"declarations": ["api.txt"]}', "api.txt": "bool AIT_Ours(out string name);" });
  const explain = (...args: string[]) => cli(["explain", ...args], { cwd });
  assert.match(explain("ait_focuswindow").stdout, /^AIT_FocusWindow\n\nWaits[^]* {4}integer AIT_Focus[^]*is inferred/);
  assert.match(explain("Ours", "--config", "api.json").stdout, /bool AIT_Ours\(out string name\)[^]*your declarations/);
  assert.match(explain("AIT_CtrlClik").stderr, /no function "AIT_CtrlClik". Did you mean "AIT_CtrlClick"/);
  const keys = explain("keys").stdout;
  for (const name of KEY_NAMES) assert.ok(keys.includes(`{${name}}`), name);
  for (const example of Object.values(KEY_EXAMPLES)) {
    const { actions, problems } = parseKeys(example);
    assert.ok(problems.length === 0 && actions.some(({ kind }) => kind !== "character"), example);
  }
});

test("the page of an unconfirmed function says so", () => {
  for (const api of BUILT_IN_CATALOGUE.functions.values()) {
    const [english, japanese] = (["en", "ja"] as const).map((language) =>
      functionPage(api, BUILT_IN_CATALOGUE, language),
    );
    const unconfirmed = api.evidence === "unconfirmed";
    assert.deepEqual([/unconfirmed/.test(english), /未確認/.test(japanese)], [unconfirmed, unconfirmed], api.name);
  }
});
