import assert from "node:assert/strict";
import { test } from "node:test";
import { lineFingerprints } from "../../src/report/fingerprints";
import { sarifReport } from "../../src/report/sarif";
import { RULES } from "../../src/rules";
import { DETECTED_ENCODINGS, encode } from "../../src/source/encoding";
import { parseSarif } from "../support/sarif";
import { script, WITH_ERROR, WITH_WARNING } from "../support/scripts";
import { reported, reportedWith, saying, WITH_PLACES } from "./reported";

const formatSarif = (files, options = {}) => sarifReport(files, { language: "en", ...options }).text;

test("with no files it is one valid document, which describes every rule and names no category", () => {
  const { run, rules, results } = parseSarif(formatSarif([]));
  assert.deepEqual([results, run.automationDetails], [[], undefined]);
  assert.deepEqual(
    rules.map(({ id }) => id),
    RULES.map(({ name }) => name),
  );
  for (const { id, help } of rules) assert.ok(help?.markdown?.startsWith(`# ${id}\n`));
});

test("the schema check refuses what is not SARIF", () => {
  assert.throws(() => parseSarif(formatSarif([]).replace('"columnKind"', '"columnSort"')), /additional properties/);
});

test("every rule's example gives a valid report", () => {
  const files = RULES.flatMap(({ name, examples }) => (examples ? reported(`${name}.ais`, examples.bad) : []));
  assert.ok(parseSarif(formatSarif(files)).results.length >= files.length);
});

test("a result has the finding's level and place", () => {
  const findings = [{ severity: "error" }, { severity: "warning" }, { severity: "notice", endLine: 3 }] as const;
  const { results } = parseSarif(formatSarif([reportedWith("a.ais", [...findings])]));
  assert.deepEqual(
    results.map(({ level }) => level),
    ["error", "warning", "note"],
  );
  const region = { startLine: 1, startColumn: 2, endLine: 3, endColumn: 5 };
  assert.deepEqual(results[2].locations, [{ physicalLocation: { artifactLocation: { uri: "a.ais" }, region } }]);
});

test("each segment of a path is percent-encoded, and a file outside the root has a file URL", () => {
  const names = ["my pc/100%#?.ais", "設定/a:b.ais", "\ud800.ais", "../out.ais"];
  const { uris } = parseSarif(formatSarif(names.map((name) => reportedWith(name, [{}]))));
  assert.deepEqual(uris.slice(0, 3), ["my%20pc/100%25%23%3F.ais", "%E8%A8%AD%E5%AE%9A/a%3Ab.ais", "%EF%BF%BD.ais"]);
  assert.match(uris[3] ?? "", /^file:\/\/.*\/out\.ais$/);
});

test("braces and links in a message stay text", () => {
  const findings = ["{ENTER} {0} a[1] '\\", "\\[click](1)"].map((text) => ({ problem: saying(text) }));
  const { results } = parseSarif(formatSarif([reportedWith("a.ais", findings)]));
  assert.deepEqual(
    results.map(({ message }) => message.text),
    ["{{ENTER}} {{0}} a[1] '\\ Fix it.", "\\\\\\[click\\](1) Fix it."],
  );
});

test("the category ends with one slash", () => {
  for (const category of ["pc", "pc/"])
    assert.equal(parseSarif(formatSarif([], { category })).run.automationDetails?.id, "pc/");
});

test("a fix is placed by line and UTF-16 column, in every encoding", () => {
  const line = 'AIT_LogMessage("表示の設定です")';
  const text = script(line).replaceAll("\n", "\r\n");
  for (const encoding of DETECTED_ENCODINGS.filter((name) => name !== "windows-1252")) {
    const file = reported("a.ais", encode(text, encoding));
    const [{ fixes, partialFingerprints }] = parseSarif(formatSarif([file])).results;
    const [row, column] = [file.findings[0].line, line.length + 5];
    const deletedRegion = { startLine: row, startColumn: column, endLine: row, endColumn: column };
    assert.deepEqual(fixes?.[0].artifactChanges[0].replacements, [{ deletedRegion, insertedContent: { text: ";" } }]);
    assert.equal(partialFingerprints?.primaryLocationLineHash, lineFingerprints(file.bytes, row)[row - 1]);
  }
});

test("a guess is no fix, and a suppressed finding no result", () => {
  const guess = reported("a.ais", script("AIT_Sleep(timeuot + timeout);", { define: ["float timeout = 1.0;"] }));
  const suppressed = reported(
    "b.ais",
    WITH_WARNING.replace("spare;", "$& // aitlint-disable-line unreferenced-variable"),
  );
  const { results, uris } = parseSarif(formatSarif([guess, suppressed]));
  assert.ok(guess.findings[0].suggestion);
  assert.deepEqual([uris, results[0].fixes], [["a.ais"], undefined]);
});

test("an alert keeps its fingerprint when lines are added above it", () => {
  const [first, second] = [WITH_ERROR, `// new\n${WITH_ERROR}`].map(
    (text) => parseSarif(formatSarif([reported("a.ais", text)])).results[0],
  );
  assert.notDeepEqual(first.locations, second.locations);
  assert.deepEqual(first.partialFingerprints, second.partialFingerprints);
});

test("past 5,000 results the least severe are left out, and the report says so", () => {
  const warnings = reportedWith("a.ais", Array(5000).fill({ severity: "warning" }));
  assert.equal(sarifReport([warnings], { language: "en" }).omitted, 0);
  const { text, omitted } = sarifReport([warnings, reported("z.ais", WITH_ERROR)], { language: "en" });
  const { run, results } = parseSarif(text);
  assert.deepEqual([omitted, results.length, results[0].level], [1, 5000, "error"]);
  assert.match(run.invocations?.[0].toolExecutionNotifications?.[0].message.text ?? "", /leaves out .*\(1\)/);
});

test("steps are a code flow, and other places are related locations", () => {
  const [{ codeFlows, relatedLocations }] = parseSarif(formatSarif([WITH_PLACES])).results;
  const brief = ({ physicalLocation: { artifactLocation, region }, message }) =>
    `${decodeURI(artifactLocation.uri)}:${region.startLine} ${message.text}`;
  const steps = codeFlows?.[0].threadFlows[0].locations.map(({ location }) => brief(location));
  assert.deepEqual(steps, ["a.ais:3 It starts.", "a.ais:2 It ends."]);
  assert.deepEqual(relatedLocations?.map(brief), ["設定/b.ais:9 Set here."]);
});

test("in Japanese the words change, and no alert's identity does", () => {
  const [en, ja] = ["en", "ja"].map((language) => parseSarif(formatSarif([WITH_PLACES], { language })));
  const identity = ({ results: [{ ruleId, locations, partialFingerprints }] }) => [
    ruleId,
    locations,
    partialFingerprints,
  ];
  assert.deepEqual(identity(ja), identity(en));
  assert.deepEqual([ja.run.language, ja.results[0].message.text], ["ja-JP", "誤りです。直してください。"]);
  for (const [index, { help, shortDescription }] of ja.rules.entries()) {
    assert.equal(shortDescription?.text, RULES[index].summary.ja);
    assert.match(help?.markdown ?? "", /既定のレベル/);
  }
});
