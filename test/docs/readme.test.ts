import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { RULES } from "../../src/rules";
import { cli, ROOT } from "../support/cli";
import { fencedBlocks, readPage } from "../support/markdown";
import { scratch } from "../support/scratch";

const READMES = ["README.md", "README.ja.md"];
const pages = readdirSync(path.join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".md"))
  .map((file) => `docs/${file.replaceAll(path.sep, "/")}`);

for (const readme of READMES) {
  const blocks = fencedBlocks(readme);

  test(`the script of ${readme} is part of examples/false-success.ais`, () => {
    assert.ok(readPage("examples/false-success.ais").includes(blocks.find(({ language }) => language === "ait").code));
  });

  test(`the commands of ${readme} print what it shows`, () => {
    const sessions = blocks.filter(({ language }) => language === "console");
    assert.notEqual(sessions.length, 0);
    for (const { code } of sessions) {
      const [, command, output] = /^\$ node dist\/cli\.js (.*)\n([^]*)$/.exec(code);
      const { stdout, stderr } = cli(command.split(" "));
      assert.equal(stdout + stderr, output);
    }
  });
}

test("the Japanese README's set-up is that of the pages, whose tests run it", () => {
  const tested = ["docs/install.md", "docs/pre-commit.md", "docs/eslint.md"].map(readPage).join();
  const copies = fencedBlocks("README.ja.md").filter(({ code }) => /^(npm|repos:|import)/.test(code));
  assert.equal(copies.length, 5);
  for (const { code } of copies) assert.ok(tested.includes(code), code);
});

test("the Japanese README's settings and its commands for checking work", (t) => {
  const cwd = scratch(t, {
    "aitlint.json": fencedBlocks("README.ja.md").find(({ language }) => language === "json").code,
    "a.ais": readPage("examples/false-success.ais"),
    "バックアップ/old.ais": "?",
  });
  const commands = [...readPage("README.ja.md").matchAll(/^\| `aitlint((?: (?:--|explain).*?)?)`/gm)];
  assert.equal(commands.length, 6);
  for (const [, words] of commands) {
    const { status, stdout, stderr } = cli(words.split(" ").slice(1), { cwd });
    assert.equal(status, 0, stderr);
    assert.match(stdout, /ます。/);
  }
});

test("the sound examples draw no finding", () => {
  const sound = readdirSync(path.join(ROOT, "examples")).filter(
    (file) => file.endsWith(".ais") && !["broken.ais", "false-success.ais"].includes(file),
  );
  const report = JSON.parse(cli(["--format", "json", ...sound.map((file) => `examples/${file}`)]).stdout);
  assert.deepEqual(report, { version: 1, files: sound.length, findings: [] });
});

test("the README counts the rules rightly", () => {
  const vendor = RULES.filter((rule) => rule.vendor).length;
  assert.match(
    readPage("README.md").replace(/\s+/g, " "),
    new RegExp(`all ${vendor} .* and ${RULES.length - vendor} more`),
  );
});

test("the README lists every page, and every link leads to a file", () => {
  for (const page of pages.filter((file) => !file.includes("/rules/")))
    assert.ok(readPage("README.md").includes(`(${page})`), page);
  for (const page of [...READMES, ...pages]) {
    for (const [, target] of readPage(page).matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)) {
      assert.ok(existsSync(path.join(ROOT, path.dirname(page), target)), `${page}: ${target}`);
    }
  }
});
