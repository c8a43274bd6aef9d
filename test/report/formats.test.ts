import assert from "node:assert/strict";
import { test } from "node:test";
import { parseDocument, DomUtils } from "htmlparser2";
import { concisePieces } from "../../src/report/concise";
import { gitlabPieces } from "../../src/report/gitlab";
import { jsonPieces } from "../../src/report/json";
import { junitPieces } from "../../src/report/junit";
import { junitDocument } from "../../src/report/junit-xml";
import { commandsIn } from "../support/action";
import { reportedWith, saying, WITH_PLACES } from "./reported";

const joined = (pieces: Iterable<string>) => [...pieces].join("");
const SEVERITIES = [{ severity: "error" }, { severity: "warning" }, { severity: "notice" }] as const;
const HOSTILE = 'a"<b>&]]>\x01\ud800\uffff##[error]\n::error::c.ais';

test("JSON has `related` only where there are other places, steps first", () => {
  const { findings } = JSON.parse(joined(jsonPieces([WITH_PLACES, reportedWith("c.ais", [{}])], "ja")));
  assert.deepEqual(findings[0].related, [
    { path: "a.ais", line: 3, column: 1, message: "起動します。" },
    { path: "a.ais", line: 2, column: 1, message: "終了します。" },
    { path: "設定/b.ais", line: 9, column: 1, message: "ここで設定しています。" },
  ]);
  assert.deepEqual([findings[1].message, "related" in findings[1]], ["誤りです。直してください。", false]);
  assert.equal(joined(jsonPieces([], "en")), '{"version":1,"files":0,"findings":[]}\n');
});

test("concise is a line for each finding, in the form of a tag jump", () => {
  const files = [
    WITH_PLACES,
    reportedWith("clean.ais", []),
    reportedWith("my pc/b\n.ais", [{ line: 12, code: "AITCW-0001" }]),
  ];
  assert.equal(
    joined(concisePieces(files, "en")),
    "a.ais(1,2): error: Wrong. Fix it. [unsafe-bool]\nmy pc/b\ufffd.ais(12,2): error: Wrong. Fix it. [unsafe-bool (AITCW-0001)]\n",
  );
  assert.equal(
    joined(concisePieces([WITH_PLACES], "ja")),
    "a.ais(1,2): エラー: 誤りです。直してください。 [unsafe-bool]\n",
  );
});

const gitlab = (files, language: "en" | "ja" = "en") => JSON.parse(joined(gitlabPieces(files, language)));
const fingerprints = (files, language?: "ja") => gitlab(files, language).map(({ fingerprint }) => fingerprint);

test("Code Quality has the members that GitLab requires", () => {
  const [{ fingerprint, ...first }, ...others] = gitlab([reportedWith("pc/a.ais", [...SEVERITIES])]);
  assert.deepEqual(first, {
    description: "Wrong. Fix it.",
    check_name: "unsafe-bool",
    severity: "major",
    location: { path: "pc/a.ais", lines: { begin: 1, end: 1 } },
  });
  assert.match(fingerprint, /^[0-9a-f]{64}$/);
  assert.deepEqual(
    others.map(({ severity }) => severity),
    ["minor", "info"],
  );
  assert.deepEqual(gitlab([]), []);
});

test("a Code Quality fingerprint is unique, and survives moved lines and another language", () => {
  const at = (line: number, text: string) =>
    ["a.ais", "b.ais"].map((name) => reportedWith(name, [{ line }, { line }, { line: line + 1 }], text));
  const before = fingerprints(at(1, "x = 1;\nx = 1;"));
  assert.equal(new Set(before).size, 6);
  assert.deepEqual(fingerprints(at(2, "// new\r\n  x = 1;\r\n  x = 1;"), "ja"), before);
});

const elements = (xml: string, name: string) =>
  DomUtils.getElementsByTagName(name, parseDocument(xml, { xmlMode: true }));

test("JUnit has a case for each finding, each clean file and each failure", () => {
  const files = [reportedWith("a.ais", [...SEVERITIES]), reportedWith("clean.ais", [])];
  const xml = joined(junitPieces(files, { language: "en", failures: [saying("Cannot read c.ais.")] }));
  assert.deepEqual(
    { ...elements(xml, "testsuites")[0].attribs },
    { name: "aitlint", tests: "5", failures: "2", errors: "1" },
  );
  assert.deepEqual(
    elements(xml, "testcase").map(({ attribs, children: [problem] }) =>
      [attribs.classname, attribs.name, problem?.name, problem?.attribs.type, problem?.attribs.message].join("|"),
    ),
    [
      "a.ais|unsafe-bool (1:2)|failure|error|Wrong. Fix it.",
      "a.ais|unsafe-bool (1:2) (2)|failure|warning|Wrong. Fix it.",
      "a.ais|unsafe-bool (1:2) (3)|skipped|notice|Wrong. Fix it.",
      "clean.ais|aitlint|||",
      "aitlint|aitlint|error||Cannot read c.ais.",
    ],
  );
  const [failure] = elements(joined(junitPieces([WITH_PLACES], { language: "ja" })), "failure");
  assert.match(DomUtils.textContent(failure), /^a\.ais:1:2: 誤りです。.*\n3 行目: 起動します。\n/);
});

test("any text stays text in JUnit, and holds only characters that XML allows", () => {
  const problem = { kind: "failure", message: HOSTILE, details: HOSTILE } as const;
  const xml = joined(
    junitDocument("t", [{ name: HOSTILE, cases: [{ name: "c", seconds: 1.5, problem, output: HOSTILE }] }]),
  );
  assert.doesNotMatch(xml, /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|\]\]>|&(?!#?\w+;)/u);
  const readable = 'a"<b>&]]>\ufffd\ufffd\ufffd##[error]\n::error::c.ais';
  assert.equal(DomUtils.textContent(elements(xml, "system-out")), readable);
  assert.equal(elements(xml, "testsuite")[0].attribs.name, readable.replace("\n", "\ufffd"));
  assert.equal(elements(xml, "testcase")[0].attribs.time, "1.500");
  assert.deepEqual(commandsIn(xml + joined(gitlabPieces([reportedWith(HOSTILE, [{}])], "en"))), []);
});
