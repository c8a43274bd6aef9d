import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { messageOf } from "../../../src/lint/finding";
import { lintText } from "../../../src/lint/lint";
import { MUTANTS, type Mutant } from "./mutants";

/** A sound script may look just like these: a retry, a page that is switched off, a text that is kept for later. */
const NOT_WARNED_OF = [
  "goto-pages: each page starts the installer again",
  "goto-pages: a page that is never reached",
  "silent-msi: the switches are built and never used",
];

const folder = path.join(__dirname, "sound");
const read = (script: string) => readFileSync(path.join(folder, `${script}.ais`), "utf8");
const title = ([script, slip]: Mutant) => `${script}: ${slip}`;

function alarms(text: string) {
  const { findings, analysis } = lintText(text);
  assert.deepEqual(analysis?.script.problems, []);
  return findings
    .filter(({ severity }) => severity !== "notice")
    .map((finding) => `${finding.line}: ${finding.rule}: ${messageOf(finding, "en")}`);
}

const scripts = readdirSync(folder).map((file) => path.basename(file, ".ais"));
for (const script of scripts) {
  test(`the sound script ${script} draws no error or warning`, () => assert.deepEqual(alarms(read(script)), []));
}

test("a syntax error in a sound script draws no warning about what it does", () => {
  for (const script of scripts) {
    const broken = read(script).replace("DEFINE\n{", "DEFINE\n{ integer broken 0;");
    assert.deepEqual(
      lintText(broken)
        .findings.filter(({ severity }) => severity === "warning")
        .map(({ rule }) => rule),
      [],
      script,
    );
  }
});

for (const [kind, mutants] of Object.entries(MUTANTS)) {
  test(`slips of the kind "${kind}" are found`, () => {
    const missed = mutants.filter(([script, slip, from, to]) => {
      assert.ok(read(script).includes(from), `${script} lacks the text for: ${slip}`);
      return alarms(read(script).replace(from, () => to)).length === 0;
    });
    assert.deepEqual(
      missed.map(title),
      mutants.map(title).filter((name) => NOT_WARNED_OF.includes(name)),
    );
  });
}
