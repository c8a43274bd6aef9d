import assert from "node:assert/strict";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { Ajv } from "ajv";
import { settingsSchema } from "../../scripts/docs/settings-schema";
import { parseRuleLevel } from "../../src/lint/choices";
import { lintText } from "../../src/lint/lint";
import { SettingsResolver, type SettingsRequest } from "../../src/workspace/settings";
import { JsonField } from "../../src/source/json-field";
import { validate } from "../../src/source/json-schema";
import { encode, DETECTED_ENCODINGS } from "../../src/source/encoding";
import { readPage } from "../support/markdown";
import { scratch, type Files } from "../support/scratch";
import { script } from "../support/scripts";

const json = JSON.stringify;

function resolver(t: TestContext, files: Files, request: Partial<SettingsRequest> = {}) {
  const cwd = scratch(t, files);
  const settings = new SettingsResolver({ cwd, ...request });
  return {
    options: (file = "a.ais") => settings.optionsFor(path.join(cwd, file)),
    excluded: (file: string) => settings.isExcluded(path.join(cwd, file)),
  };
}

test("the nearest file applies, and nothing is inherited", (t) => {
  const { options } = resolver(t, {
    "aitlint.json": json({ $schema: "x", rules: { "unsafe-bool": "off" }, product: "itdm2" }),
    "old/aitlint.json": json({ encoding: "CP932" }),
  });
  assert.deepEqual(options("new/deep/a.ais"), { levels: { "unsafe-bool": "off" }, product: "itdm2" });
  assert.deepEqual(options("old/deep/a.ais"), { levels: {}, encoding: "shift_jis" });
});

test("a later override wins over an earlier one, and flags over both", (t) => {
  const settings = {
    rules: { "unsafe-bool": "off", "busy-loop": "off", "invalid-key": "off" },
    encoding: "utf-8",
    overrides: [
      { files: ["old"], rules: { "unsafe-bool": "notice", "busy-loop": "notice" }, engineVersion: "1.0" },
      { files: ["old/**/b*.ais"], rules: { "unsafe-bool": "error" }, encoding: "utf-16le" },
    ],
  };
  const flags = { levels: { "busy-loop": "warning" }, encoding: "shift_jis" } as const;
  const { options } = resolver(t, { "aitlint.json": json(settings) }, flags);
  assert.deepEqual(options("old/x/B1.AIS"), {
    levels: { "unsafe-bool": "error", "busy-loop": "warning", "invalid-key": "off" },
    encoding: "shift_jis",
    engineVersion: "1.0",
  });
  assert.equal(options("old/a.ais").levels["unsafe-bool"], "notice");
  assert.equal(options("b.ais").levels["unsafe-bool"], "off");
});

test("comments and last commas are allowed, and names in any letter case", (t) => {
  const text =
    '// 設定\r\n{ /* "a": { */ "product": "ITDM2", "exclude": ["a//b", "/*.ais", "a,]",], "$schema": 1, "rules": {"busy-loop": "OFF", /* "b": 1 */} } //';
  const { options, excluded } = resolver(t, { "aitlint.json": text });
  assert.deepEqual(
    [options(), ["x.ais", "a,]"].every(excluded)],
    [{ levels: { "busy-loop": "off" }, product: "itdm2" }, true],
  );
});

test("a given file replaces the nearest, which is not even read", (t) => {
  const files = { "aitlint.json": "broken", "ci/strict.json": json({ product: "itdm2" }) };
  assert.equal(resolver(t, files, { config: "ci/strict.json" }).options().product, "itdm2");
  assert.throws(() => resolver(t, {}, { config: "gone.json" }), /Cannot read gone.json: there is no such file/);
});

for (const [pattern, covered, spared] of [
  ["old", ["old/a.ais", "x/OLD/y/a.ais"], ["older/a.ais", "a.ais"]],
  ["old/", ["old/a.ais", "x/old/a.ais"], ["a.ais"]],
  ["/old", ["old/a.ais"], ["x/old/a.ais"]],
  ["./old/**", ["old", "old/.x/a.ais"], ["x/old/a.ais"]],
  ["old\\*.ais", ["old/a.ais"], ["old/x/a.ais"]],
  ["*.{bak,tmp}.ais", ["a.bak.ais", "x/a.tmp.AIS"], ["a.ais"]],
  ["Tools (x86)", ["Tools (x86)/a.ais"], ["Tools x86/a.ais"]],
  ["C++ & co/v[12]", ["C++ & co/v1/a.ais"], ["C++ & co/v3/a.ais"]],
  ["旧版", ["旧版/表.ais"], ["新版/表.ais"]],
  ["aitlint-*", ["aitlint-x/a.ais"], ["a.ais"]],
] as const) {
  test(`the pattern ${pattern}`, (t) => {
    const { excluded } = resolver(t, { "aitlint.json": json({ exclude: [pattern] }) });
    assert.deepEqual([...covered, ...spared].filter(excluded), covered);
  });
}

test("an excluded folder stays excluded with settings of its own, unless it is a repository", (t) => {
  const { excluded } = resolver(t, {
    "aitlint.json": json({ exclude: ["vendor", "build", "*.bak.ais"] }),
    "vendor/aitlint.json": "broken",
    "build/project/.git/": "",
    "build/project/aitlint.json": "{}",
    "team/aitlint.json": "{}",
  });
  assert.deepEqual(["vendor/a.ais", "build/project/a.ais", "team/a.bak.ais"].map(excluded), [true, false, false]);
});

test("a mistake in outer settings does not stop scripts that have their own", (t) => {
  assert.equal(resolver(t, { "aitlint.json": "broken", "x/aitlint.json": "{}" }).excluded("x/a.ais"), false);
});

for (const encoding of DETECTED_ENCODINGS.filter((name) => name !== "windows-1252")) {
  test(`settings and declarations saved as ${encoding}`, (t) => {
    const save = (text: string) => encode((encoding === "shift_jis" ? "" : "\ufeff") + text, encoding);
    const { options, excluded } = resolver(t, {
      "aitlint.json": save(json({ exclude: ["予定表"], declarations: ["api\\ソフト.txt"] })),
      "api/ソフト.txt": save("// 社内の関数表\r\nbool AIT_Ours(string name);\r\n"),
    });
    assert.ok(excluded("予定表/a.ais"));
    const rulesFor = (call: string) => lintText(script(call), options()).findings.map(({ rule }) => rule);
    assert.deepEqual([rulesFor('AIT_Ours("x");'), rulesFor("AIT_Ours();")], [[], ["argument-count"]]);
  });
}

const MISTAKES: [string, RegExp][] = [
  ['{\n  "rule": {}\n}', /^aitlint.json:2:3: There is no setting "rule". Did you mean "rules"\?/],
  ['{"engineversion": "1"}', /Did you mean "engineVersion"/],
  ['{"__proto__": {}}', /no setting "__proto__"/],
  ['{"rules": {"unsafe-boool": "off"}}', /:1:12: There is no rule "unsafe-boool". Did you mean "unsafe-bool"/],
  ['{"rules": {"unsafe-bool": "warn"}}', /:1:27: There is no level "warn". Did you mean "warning"/],
  ['{"rules": {"unsafe-bool": 2}}', /no level "2". The choices are off, notice, warning, error/],
  ['{"rules": []}', /"rules" must be an object/],
  ['{"language": "jp"}', /:1:14: There is no language "jp". Did you mean "ja"/],
  ['{"baseline": true}', /"baseline" must be text/],
  ['{"overrides": [{"files": []}]}', /"files" must have at least 1 entry/],
  ['{"product": "itdm"}', /Did you mean "itdm2"/],
  ['{"encoding": "shift_jsi"}', /Did you mean "shift_jis"/],
  ['{"engineVersion": 1.1}', /"engineVersion" must be text/],
  ['{"engineVersion": "v1"}', /must be numbers with dots/],
  ['{"exclude": "old"}', /:1:13: "exclude" must be a list/],
  ['{"exclude": ["a", 1]}', /:1:19: Each entry of "exclude" must be text/],
  ['{"exclude": [""]}', /must not be empty/],
  ['{"exclude": ["!keep.ais"]}', /"!" is not supported/],
  ['{"overrides": [{"rules": {}}]}', /:1:16: Each entry of "overrides" needs "files"/],
  ['{"overrides": [{"file": ["a"]}]}', /Did you mean "files"/],
  ["[]", /The file must be an object/],
];

for (const [text, message] of [
  ...MISTAKES,
  ['{"exclude": ["old\\new"]}', /single backslash/],
  ['{"exclude": ["..\\\\old"]}', /below the folder of this file/],
  ['{"exclude": ["old\\scripts"]}', /:1:14: This is not valid JSON. Write "\/"/],
  ['{\r\n  "rules": {},\r\n,}', /:3:1: This is not valid JSON/],
  ['{"exclude": [,]}', /:1:14: This is not valid JSON. A value is expected/],
  ['{\n  "rules": {}\n  "exclude": []\n}', /:3:3: .*A "," is missing/],
  ["{\n  /* why\n}", /:2:3: .*A "\*\/" is missing/],
  ["// only this", /The file is empty/],
  ['/* { */ {"a": 1 /* , */ "b": 2}', /:1:25: .*A "," is missing/],
  ["[".repeat(101), /:1:101: .*nested more than 100 deep/],
  ["{\u3000}", /:1:2: .*half-width/],
  ['{"rules": {}', /A "}" is missing/],
  ["", /The file is empty/],
  ['{"exclude": ["{a}"], "rules": {},\n "exclude" : []}', /:2:2: "exclude" is given twice/],
  ['{"declarations": ["gone.txt"]}', /:1:19: Cannot read gone.txt: there is no such file/],
  ['{"declarations": ["bad.txt"]}', /^bad.txt:1:\d+: Expected/],
] as [string, RegExp][]) {
  test(`refuses ${json(text)}`, (t) => {
    const { options } = resolver(t, { "aitlint.json": text, "bad.txt": "bool AIT_Ours(" });
    assert.throws(() => options(), { name: "UserError", message });
  });
}

test("a level for a rule is read by name or vendor code", () => {
  assert.deepEqual(parseRuleLevel("unsafe-bool = off"), ["unsafe-bool", "off"]);
  assert.deepEqual(parseRuleLevel("aitce-0001=notice"), ["missing-token", "notice"]);
  assert.throws(() => parseRuleLevel("unsafe-bool"), /not NAME=LEVEL/);
  assert.throws(() => parseRuleLevel("unsafe-bool=eror"), /Did you mean "error"/);
});

test("the committed schema is current, and refuses the same mistakes", () => {
  const schema = JSON.parse(readPage("schemas/aitlint.schema.json"));
  assert.deepEqual(schema, JSON.parse(settingsSchema()));
  const accepts = new Ajv({ strict: true }).compile(schema);
  assert.ok(accepts({ rules: { "AITCE-0001": "off" }, overrides: [{ files: ["a"], encoding: "shift_jis" }] }));
  assert.deepEqual(
    MISTAKES.filter(([text]) => accepts(JSON.parse(text))),
    [],
  );
});

/** The value with one part of it replaced, removed or added, in every way. */
function* mutants(value: unknown): Generator<unknown> {
  yield* [null, true, -1, 0, 0.5, 2 ** 40, "", "!x y", [], [1], {}];
  if (typeof value !== "object" || value === null) return;
  const rebuilt = (entries: [string, unknown][]) =>
    Array.isArray(value) ? entries.map(([, entry]) => entry) : Object.fromEntries(entries);
  const entries = Object.entries(value);
  yield rebuilt([...entries, ["constructor", 1]]);
  for (const [index, [key, entry]] of entries.entries()) {
    yield rebuilt(entries.toSpliced(index, 1));
    for (const mutant of mutants(entry)) yield rebuilt(entries.with(index, [key, mutant]));
  }
}

test("the validator gives Ajv's verdict on both schemas", () => {
  const settings = { rules: { "busy-loop": "off" }, overrides: [{ files: ["a"], engineVersion: "1" }], baseline: "b" };
  const reaction = { after: 1, open: "w", close: true, registry: { k: { v: 1 } }, files: { f: null } };
  const control = { type: "button", name: "ok", id: 1, bounds: [0, 0, 1, 1], items: ["a"], onClick: [reaction] };
  const scenario = {
    date: "2025-01-01T09:00:00",
    onStart: reaction,
    windows: { w: { caption: "c", controls: [control] } },
  };
  for (const [schema, sample] of [
    [JSON.parse(settingsSchema()), settings],
    [JSON.parse(readPage("schemas/scenario.schema.json")), scenario],
  ]) {
    const accepts = new Ajv({ allowUnionTypes: true }).compile(schema);
    assert.ok(accepts(sample));
    for (const mutant of mutants(sample)) {
      const check = () => validate(JsonField.parse(json(mutant), "a.json"), schema);
      if (accepts(mutant)) check();
      else assert.throws(check, { name: "UserError", message: /^a\.json:1:\d+: / }, json(mutant));
    }
  }
});
