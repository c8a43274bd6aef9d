import { messageOf, wordQuoting } from "../../src/lint/finding";
import { LANGUAGES } from "../../src/messages/message";
import assert from "node:assert/strict";
import { test } from "node:test";
import { lintText } from "../../src/lint/lint";
import type { LintOptions } from "../../src/lint/options";

/** What any part of a script would draw. Each is switched on again for the tests that are about it. */
const WHOLE_SCRIPT_RULES = [
  "missing-section",
  "missing-return-code",
  "unreferenced-variable",
  "unfocused-input",
  "unused-value",
  "overwritten-value",
  "constant-condition",
  "dead-branch",
  "endless-wait",
  "endless-loop",
  "busy-loop",
  "false-success",
  "constant-result",
];

export function fragmentOptions(rule = "", options: LintOptions = {}): LintOptions {
  const off = WHOLE_SCRIPT_RULES.filter((name) => !rule.split(" ").includes(name)).map((name) => [name, "off"]);
  return { ...options, levels: { ...Object.fromEntries(off), ...options.levels } };
}

const VARIABLES = 'integer n = 1, m = 1; float f = 1.0; bool b = true; string s = "";';
const CHANGES = "n = AIT_GetLastError(); m = n; f = n; b = n > 0; s = Product;";

/** Statements in a MAIN that has the variables n, m (integer), f (float), b (bool) and s (string), all of unknown value. */
export function inMain(statements: string): string {
  return `DEFINE { ${VARIABLES} }\nMAIN {\n${CHANGES}\n${statements}\n}\n`;
}

/** The text with each finding's span marked ‹like this›. */
function marked(text: string, options: LintOptions) {
  const { findings, source } = lintText(text, options);
  const offset = (line: number, column: number) => source.lineStarts[line - 1] + column - 1;
  const marks = findings.flatMap((finding) => [
    { at: offset(finding.line, finding.column), mark: "‹" },
    { at: offset(finding.endLine, finding.endColumn), mark: "›" },
  ]);
  const result = marks
    .sort((a, b) => a.at - b.at)
    .reduceRight((soFar, { at, mark }) => soFar.slice(0, at) + mark + soFar.slice(at), text);
  return { result, findings };
}

/** Asserts that the findings are exactly at the ‹marks›, and of these rules, separated by spaces (one name serves for all). */
export function assertFindings(rules: string, expected: string, options: LintOptions = {}, says?: RegExp) {
  const { result, findings } = marked(expected.replace(/[‹›]/g, ""), fragmentOptions(rules, options));
  const told = findings.map((finding) => `${finding.rule}: ${messageOf(finding, "en")}`).join("\n");
  assert.equal(result, expected, `Expected:\n${expected}\nFound:\n${result}\n${told}`);
  const names = rules.split(" ");
  assert.deepEqual(
    findings.map(({ rule }) => rule),
    names.length > 1 ? names : findings.map(() => rules),
    told,
  );
  assert.doesNotMatch(told, /\{\{\w+\}\}|undefined(?!-)|NaN/);
  for (const finding of findings) {
    const places = [...finding.steps, ...finding.related].map(({ message }) => message);
    const titles = [finding.fix, finding.suggestion].flatMap((fix) => fix?.description ?? []);
    for (const message of [finding.problem, finding.remedy, ...places, ...titles])
      for (const language of LANGUAGES) assert.doesNotMatch(wordQuoting(message, language), /\{\{\w+[^{}]*\}\}/);
  }
  if (says) assert.match(told, says);
}

type Case = string | [text: string, says: RegExp];

/**
 * One test for each case. A case with no marks is a near miss, which must draw no finding of any rule.
 * One that has no section of its own is put `inMain`.
 */
export function testRule(rules: string, cases: Case[], options: LintOptions = {}) {
  for (const entry of cases) {
    const [text, says] = typeof entry === "string" ? [entry] : entry;
    const whole = /^[‹\s]*(PACKAGE_INFO|DEFINE|MAIN|ERROR)\b/.test(text) ? text : inMain(text);
    const title = text.replace(/\s+/g, " ").slice(-110);
    test(`${rules} ${text.includes("‹") ? "reports" : "accepts"} ${title}`, () =>
      assertFindings(rules, whole, options, says));
  }
}
