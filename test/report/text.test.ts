import assert from "node:assert/strict";
import { test } from "node:test";
import { applyPatch } from "diff";
import { statisticsText } from "../../src/report/statistics";
import { formatText } from "../../src/report/text";
import { diffLines } from "../../src/report/text-diff";
import { script } from "../support/scripts";
import { reported, reportedWith, WITH_PLACES } from "./reported";

function report(text: string, name = "a.ais") {
  return formatText([reported(name, text)], { colour: false, language: "en" });
}

/** The source line and the marks of the first finding, without their gutter. */
const excerpt = (body: string) =>
  report(script(body))
    .split("\n")
    .slice(1, 3)
    .map((line) => line.slice(7));

test("marks line up under tabs, wide, half-width, combining and astral characters", () => {
  for (const [comment, shown, columns] of [
    ["\t", "  ", 2],
    ["表\t", "表    ", 6],
    ["ｿﾌﾄ", "ｿﾌﾄ", 3],
    ["ｶﾞ", "ｶﾞ", 2],
    ["e\u0301", "e\u0301", 1],
    ["𠮷", "𠮷", 2],
  ] as const) {
    assert.deepEqual(excerpt(`/*${comment}*/AIT_Sleep(pause);`), [
      `    /*${shown}*/AIT_Sleep(pause);`,
      `${" ".repeat(18 + columns)}^^^^^`,
    ]);
  }
  assert.equal(excerpt('AIT_LogMessage("a")；')[1], `${" ".repeat(23)}^^`);
});

test("control characters in a line or a file name do not reach the terminal", () => {
  const text = report(script("/*\x1b[2J\x9b\u202e*/AIT_Sleep(pause);"), "a\x1b]0;x\x07\nb.ais");
  assert.doesNotMatch(text.replaceAll("\n", ""), /[\p{Cc}\p{Cf}]/u);
  assert.match(text, /^a\ufffd\]0;x\ufffd\ufffdb\.ais:/);
});

test("of a long line only the part around the finding is shown, in whole characters", () => {
  const filler = `/*${"𠮷".repeat(5000)}*/`;
  const [line, marks] = excerpt(`${filler} AIT_Sleep(pause); ${filler}`);
  assert.match(line, /^\.\.\.𠮷+\*\/ AIT_Sleep\(pause\); \/\*𠮷+\.\.\.$/u);
  assert.ok(line.length <= 166);
  assert.equal(marks, `${" ".repeat(line.indexOf("pause"))}^^^^^`);
});

test("an empty file, and a finding at the end of one with no final line break", () => {
  assert.match(report(""), /^a\.ais:1:1: error: .*\n {5}= .*\n\nChecked 1 file: 1 error\.\n$/);
  assert.match(report(script().trimEnd().slice(0, -1).trimEnd()), /\| +\^+\n/);
});

test("diffs apply, also past the length at which the search gives up", () => {
  for (const [count, end] of [
    [3, "\n"],
    [3, ""],
    [1500, "\r\n"],
    [1500, ""],
  ] as const) {
    const text = (tail: string) => Array.from({ length: count }, (_, n) => `x = ${n}${tail}`).join(end || "\n") + end;
    assert.equal(applyPatch(text(""), `--- a\n+++ b\n${diffLines(text(""), text(";")).join("\n")}\n`), text(";"));
  }
});

test("steps are numbered, and come with other places before the remedy", () => {
  assert.deepEqual(formatText([WITH_PLACES], { colour: false, language: "ja" }).split("\n"), [
    "a.ais:1:2: エラー: 誤りです。 [unsafe-bool]",
    "   1 | text",
    "     |  ^^^",
    "     1. a.ais:3:1: 起動します。",
    "     2. a.ais:2:1: 終了します。",
    "     - 設定/b.ais:9:1: ここで設定しています。",
    "     = 直してください。",
    "",
    "1 ファイルをチェックしました（エラー 1 件）。",
    "",
  ]);
});

test("statistics count by rule, the most frequent first, with the worst severity", () => {
  const files = [
    reportedWith("a.ais", [{ rule: "busy-loop", severity: "notice" }, { rule: "busy-loop" }]),
    reportedWith("b.ais", Array(10).fill({ severity: "warning" })),
  ];
  const text = (language: "en" | "ja") => statisticsText(files, { colour: false, language });
  const tally = "Checked 2 files: 1 error, 10 warnings, 1 notice.";
  assert.match(
    text("en"),
    new RegExp(`^10  unsafe-bool  warning  \\S.*\\n 2  busy-loop    error    \\S.*\\n\\n${tally}\\n$`),
  );
  assert.match(text("ja"), /^10 {2}unsafe-bool {2}警告 {4}\S.*\n 2 {2}busy-loop {4}エラー {2}\S/);
});
