import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { RULES } from "../../src/rules";
import { cli, ROOT } from "../support/cli";
import { fencedBlocks, readPage } from "../support/markdown";

const blocks = fencedBlocks("README.md");
const pages = readdirSync(path.join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".md"))
  .map((file) => `docs/${file.replaceAll(path.sep, "/")}`);

test("the README's broken script is part of examples/broken.ais", () => {
  assert.ok(readPage("examples/broken.ais").includes(blocks.find(({ language }) => language === "ait").code));
});

test("the README's commands print what it shows", () => {
  const sessions = blocks.filter(({ language }) => language === "console");
  assert.notEqual(sessions.length, 0);
  for (const { code } of sessions) {
    const [, command, output] = /^\$ node dist\/cli\.js (.*)\n([^]*)$/.exec(code);
    const { stdout, stderr } = cli(command.split(" "));
    assert.equal(stdout + stderr, output);
  }
});

test("the sound examples draw no finding", () => {
  const sound = readdirSync(path.join(ROOT, "examples")).filter(
    (file) => file.endsWith(".ais") && file !== "broken.ais",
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
  for (const page of pages.filter((file) => !file.startsWith("docs/rules/")))
    assert.ok(readPage("README.md").includes(`(${page})`), page);
  for (const page of ["README.md", ...pages]) {
    for (const [, target] of readPage(page).matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)) {
      assert.ok(existsSync(path.join(ROOT, path.dirname(page), target)), `${page}: ${target}`);
    }
  }
});
