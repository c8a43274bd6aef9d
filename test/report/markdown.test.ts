import assert from "node:assert/strict";
import { test } from "node:test";
import { escapeMarkdown, fenced } from "../../src/report/markdown";
import { rulePage } from "../../src/report/rule-page";
import { formatSummary } from "../../src/report/summary";
import { RULES } from "../../src/rules";
import { reportedWith } from "./reported";

for (const [text, expected] of [
  ["<img src=x>&lt;", "&lt;img src=x&gt;&amp;lt;"],
  ["a|b\r\n# c", "a\\|b \\# c"],
  ["![x](y) `z` *_~$", "!\\[x\\](y) \\`z\\` \\*\\_\\~\\$"],
  ["C:'\\|", "C:'\\\\\\|"],
  ["@team #12 :smile: http://x www.x", "@&#8288;team \\#&#8288;12 :&#8288;smile: http:&#8288;//x www&#8288;.x"],
  ['設定/a.ais:12:5 "x"', '設定/a.ais:12:5 "x"'],
]) {
  test(`${JSON.stringify(text)} stays text in Markdown`, () => assert.equal(escapeMarkdown(text), expected));
}

test("a fence outlasts the backticks inside it", () => {
  assert.equal(fenced("a", "ait"), "```ait\na\n```");
  assert.equal(fenced("````\n"), "`````\n````\n`````");
});

test("a summary has the tally, the notes, then the findings with errors first", () => {
  const files = [reportedWith("a|b.ais", [{ severity: "notice" }, { line: 2, message: "<b>" }])];
  assert.equal(
    formatSummary(files, ["A <note>."], 1000),
    [
      "## aitlint\n\n**1 error, 1 notice in 1 file.**\n\nA &lt;note&gt;.\n",
      "| Severity | Place | Finding | Rule |",
      "| --- | --- | --- | --- |",
      "| error | a\\|b.ais:2:2 | &lt;b&gt; | unsafe-bool |",
      "| notice | a\\|b.ais:1:2 | Wrong. Mend it. | unsafe-bool |\n",
    ].join("\n"),
  );
  assert.equal(formatSummary([], [], 1000), "## aitlint\n\n**No findings in 0 files.**\n\n");
});

test("a summary keeps to its limit in bytes, and counts what it leaves out", () => {
  const files = [reportedWith("設定.ais", Array(40).fill({}))];
  for (let limit = 300; limit < 2000; limit += 37) {
    const page = formatSummary(files, ["注".repeat(50)], limit);
    assert.ok(Buffer.byteLength(page) <= limit);
    const shown = page.match(/^\| error/gm)?.length ?? 0;
    assert.match(page, new RegExp(`leaves out ${40 - shown} findings`));
  }
});

test("a rule's page has its level, code, explanation and examples", () => {
  for (const rule of RULES) {
    const { level, code, explanation, examples } = rule;
    const parts = [`Default level: ${level}`, code, explanation, examples?.bad, examples?.good];
    for (const part of parts) assert.ok(rulePage(rule).includes(part ?? ""), `${rule.name}: ${part}`);
  }
});
