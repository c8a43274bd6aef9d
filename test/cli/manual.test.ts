import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { Ajv } from "ajv";
import { patternTest } from "../../src/lint/patterns";
import { encodingNamed, ENCODINGS } from "../../src/source/encoding";
import { cli } from "../support/cli";
import { fencedBlocks, readPage } from "../support/markdown";
import { scratch, writeFiles } from "../support/scratch";
import { script, SOUND, WITH_WARNING } from "../support/scripts";

const SETTINGS = "docs/settings.md";

/** A block is a file if the last code span before its colon is the name of one. */
function fileNamedBy(intro: string) {
  return /`([\w./]+\.\w+)`[^`]*:$/.exec(intro)?.[1];
}

/** Writes the page's files and runs its commands, in the order of the page. */
function follow(t: TestContext, page: string) {
  const cwd = scratch(t);
  let commands = 0;
  for (const { language, code, intro } of fencedBlocks(page)) {
    const name = fileNamedBy(intro);
    if (language !== "console" && name) writeFiles(cwd, { [name]: code });
    if (language !== "console") continue;
    for (const [, command, expected] of code.matchAll(/^\$ aitlint(.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { stdout, stderr } = cli(command.split(" ").slice(1), { cwd });
      assert.equal(stdout + stderr, expected, command);
      commands++;
    }
  }
  assert.ok(commands > 0);
  return cwd;
}

/** The code spans of each row of the table under a heading. */
function rowsUnder(heading: string) {
  const [section] = readPage(SETTINGS).split(`## ${heading}\n`)[1].split("\n## ");
  return section.match(/^\| `.*/gm).map((row) => Array.from(row.matchAll(/`(.*?)`/g), ([, code]) => code));
}

test("the examples of the command line print what the page shows", (t) => {
  follow(t, "docs/cli.md");
});

test("the examples of adopting old scripts print what the page shows", (t) => {
  follow(t, "docs/adopting.md");
});

test("the examples of settings do what the page says", (t) => {
  const cwd = follow(t, SETTINGS);
  const blocks = fencedBlocks(SETTINGS);
  assert.ok(new Ajv().validate(JSON.parse(readPage("schemas/aitlint.schema.json")), JSON.parse(blocks[0].code)));

  const [definitions] = blocks
    .filter(({ language }) => language === "ait")
    .map(({ code }) => code.split("\n").slice(2, -2));
  writeFiles(cwd, {
    "suppressed.ais": script([], { define: definitions }),
    "legacy/a.ais": WITH_WARNING,
    "vendor/a.ais": SOUND,
    "strict.ais": WITH_WARNING,
  });
  const { files, findings } = JSON.parse(cli(["--format", "json"], { cwd }).stdout);
  assert.deepEqual([files, findings.map(({ path, severity }) => `${path} ${severity}`)], [3, ["strict.ais error"]]);
});

test("the tables of patterns and encodings are true", () => {
  for (const [pattern, covered, spared] of rowsUnder("Patterns")) {
    assert.deepEqual([covered, spared].map(patternTest([pattern])), [true, false], pattern);
  }
  assert.deepEqual(
    rowsUnder("Encodings").map((names) => [...new Set(names.map(encodingNamed))]),
    ENCODINGS.map((encoding) => [encoding]),
  );
});
