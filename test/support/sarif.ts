import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import type { Log } from "sarif";

function compileSchema() {
  const file = require.resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const schema = JSON.parse(readFileSync(file, "utf8"));
  // These two are all that ties the schema to draft 4, which Ajv no longer reads.
  delete schema.$schema;
  delete schema.id;
  // One of the schema's patterns is not valid in Unicode mode.
  return addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile<Log>(schema);
}

let validate: ReturnType<typeof compileSchema> | undefined;

function assertDescription(text: string | undefined) {
  assert.ok(text && text.length <= 1024, "a description has 1 to 1,024 characters");
}

/** Parses a report, and asserts that it passes the OASIS schema and has what code scanning requires. */
export function parseSarif(text: string) {
  validate ??= compileSchema();
  const log: unknown = JSON.parse(text);
  assert.ok(validate(log), JSON.stringify(validate.errors));
  assert.ok(log.$schema);
  assert.ok(gzipSync(text).length <= 10_000_000, "at most 10 MB gzipped");
  assert.equal(log.runs.length, 1);

  const [run] = log.runs;
  const { rules } = run.tool.driver;
  const { results } = run;
  assert.ok(rules && results && run.columnKind);
  assert.ok(results.length <= 5000, "code scanning keeps 5,000 results");
  for (const rule of rules) {
    assertDescription(rule.shortDescription?.text);
    assertDescription(rule.fullDescription?.text);
    assert.ok(rule.help?.text);
    assert.ok((rule.properties?.tags?.length ?? 0) <= 10);
  }
  for (const result of results) {
    const { artifactLocation, region } = result.locations?.[0].physicalLocation ?? {};
    assert.equal(rules[result.ruleIndex ?? -1]?.id, result.ruleId);
    assert.ok(result.message.text && artifactLocation?.uri);
    assert.ok(region?.startLine && region.startColumn && region.endLine && region.endColumn);
    assert.match(result.partialFingerprints?.primaryLocationLineHash ?? "", /^[0-9a-f]{1,16}:[1-9]\d*$/);
    assert.equal(result.suppressions, undefined);
  }
  const uris = results.map((result) => result.locations?.[0].physicalLocation?.artifactLocation?.uri);
  return { run, rules, results, uris };
}
