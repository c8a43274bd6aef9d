import assert from "node:assert/strict";
import { test } from "node:test";
import { LANGUAGES } from "../../src/messages/message";
import { escapeMarkdown, fenced } from "../../src/report/markdown";
import { rulePage } from "../../src/report/rule-page";
import { formatSummary } from "../../src/report/summary";
import { RULES } from "../../src/rules";
import { reportedWith, saying, WITH_PLACES } from "./reported";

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
  const files = [reportedWith("a|b.ais", [{ severity: "notice" }, { line: 2, problem: saying("<b>") }])];
  assert.equal(
    formatSummary(files, { language: "en", notes: [saying("A <note>.")], mostBytes: 1000 }),
    [
      "## aitlint\n\n**1 error, 1 notice in 1 file.**\n\nA &lt;note&gt;.\n",
      "| Severity | Place | Finding | Rule |",
      "| --- | --- | --- | --- |",
      "| error | a\\|b.ais:2:2 | &lt;b&gt; Fix it. | unsafe-bool |",
      "| notice | a\\|b.ais:1:2 | Wrong. Fix it. | unsafe-bool |\n",
    ].join("\n"),
  );
  assert.equal(
    formatSummary([], { language: "en", notes: [], mostBytes: 1000 }),
    "## aitlint\n\n**No findings in 0 files.**\n\n",
  );
});

test("a summary keeps to its limit in bytes, and counts what it leaves out", () => {
  const files = [reportedWith("設定.ais", Array(40).fill({}))];
  for (const language of LANGUAGES) {
    for (let mostBytes = 300; mostBytes < 2000; mostBytes += 37) {
      const page = formatSummary(files, { language, notes: [saying("注".repeat(50))], mostBytes });
      assert.ok(Buffer.byteLength(page) <= mostBytes);
      const left = 40 - (page.match(/unsafe-bool/g)?.length ?? 0);
      assert.match(page, new RegExp(`leaves out ${left} findings|指摘 ${left} 件を省きました`));
    }
  }
});

test("a summary in Japanese, with the steps of a finding", () => {
  assert.deepEqual(formatSummary([WITH_PLACES], { language: "ja", notes: [], mostBytes: 1000 }).split("\n").slice(2), [
    "**1 ファイル中、エラー 1 件**",
    "",
    "| 重大度 | 場所 | 指摘 | ルール |",
    "| --- | --- | --- | --- |",
    "| エラー | a.ais:1:2 | 誤りです。直してください。<br>3 行目: 起動します。<br>2 行目: 終了します。<br>" +
      "設定/b.ais の 9 行目: ここで設定しています。 | unsafe-bool |",
    "",
  ]);
});

test("a rule's page has its level, code, explanation and examples", () => {
  for (const rule of RULES) {
    const { level, code, explanation, examples } = rule;
    const levels = { en: `Default level: ${level}`, ja: `既定のレベル: ${level}` };
    for (const language of LANGUAGES) {
      const page = rulePage(rule, language);
      for (const part of [levels[language], code, explanation[language], examples?.bad, examples?.good])
        assert.ok(page.includes(part ?? ""), `${rule.name}: ${part}`);
    }
  }
});
