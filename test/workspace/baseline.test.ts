import assert from "node:assert/strict";
import { readFileSync, renameSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { word } from "../../src/messages/message";
import { RULES } from "../../src/rules";
import { encode } from "../../src/source/encoding";
import { shownPath } from "../../src/workspace/file-system";
import { lintFiles, type LintRequest } from "../../src/workspace/lint-files";
import { scratch, writeFiles, type Files } from "../support/scratch";
import { FIXABLE, script, SOUND } from "../support/scripts";

/** A script with an undeclared name for each of `names`. */
const using = (names: string, PackageID = "LEDGER") =>
  script(
    names.split(" ").map((name) => `AIT_Sleep(${name});`),
    { fields: { PackageID } },
  );

/** A repository whose present findings are all in its baseline. */
function adopted(t: TestContext, files: Files) {
  const cwd = scratch(t, { ".git/": "", "aitlint.json": '{"baseline": "known.json"}', ...files });
  const at = (name: string) => path.join(cwd, name);
  const run = (paths: string[] = [], request: Partial<LintRequest> = {}) => {
    const { files, failed, baseline } = lintFiles({ cwd, paths, ...request });
    assert.deepEqual(failed, []);
    const shown = files.flatMap(({ path: file, source, findings }) =>
      findings.map(({ line }) => `${shownPath(cwd, file)} ${source.lineText(line).trim()}`),
    );
    return { shown, stale: baseline.stale, notes: baseline.notes.map((note) => word(note, "en")).join("\n") };
  };
  const check = (...paths: string[]) => [run(paths).shown, run(paths).stale];
  const update = (...paths: string[]) => run(paths, { updateBaseline: true }).notes;
  update();
  return {
    at,
    run,
    check,
    update,
    write: (changed: Files) => writeFiles(cwd, changed),
    move: (from: string, to: string) => renameSync(at(from), at(to)),
    text: () => readFileSync(at("known.json"), "utf8"),
  };
}

test("known findings are hidden, and new ones shown, also of the same rule or on a copied line", (t) => {
  const { check, write, run } = adopted(t, { "a.ais": using("old older"), "b.ais": FIXABLE });
  assert.deepEqual(run(), { shown: [], stale: 0, notes: "The baseline known.json hides 3 known findings." });
  write({ "a.ais": using("old fresh") });
  assert.deepEqual(check(), [["a.ais AIT_Sleep(fresh);"], 1]);
  write({ "a.ais": using("old older"), "b.ais": script(Array(2).fill('AIT_LogMessage("start")')), "c.ais": FIXABLE });
  assert.deepEqual(check(), [['b.ais AIT_LogMessage("start")', 'c.ais AIT_LogMessage("start")'], 0]);
});

test("every rule's finding stays known when lines move, and the file is laid out and saved otherwise", (t) => {
  const examples = RULES.flatMap(({ name, examples, subject }) => (examples && !subject ? [[name, examples.bad]] : []));
  const files = (change: (text: string) => string | Uint8Array) =>
    Object.fromEntries(examples.map(([name, text]) => [`${name}.ais`, change(text)]));
  const { check, write, text, update } = adopted(
    t,
    files((given) => given),
  );
  const before = text();
  assert.ok(before.split('"rule"').length > examples.length / 2);
  write(
    files((given) =>
      encode(`\ufeff// 履歴\n\n${given.replace(/^ +/gm, "\t")}\n\n`.replaceAll("\n", "\r\n"), "utf-16le"),
    ),
  );
  assert.deepEqual(check(), [[], 0]);
  update();
  assert.equal(text(), before);
});

test("a comment at the end of the line changes nothing, and a change to its code does", (t) => {
  const { check, write } = adopted(t, { "a.ais": using("old") });
  write({ "a.ais": script("AIT_Sleep( old ); // 待つ") });
  assert.deepEqual(check(), [[], 0]);
  write({ "a.ais": script("AIT_Sleep(old + 1.0);") });
  assert.deepEqual(check(), [["a.ais AIT_Sleep(old + 1.0);"], 1]);
});

test("scripts of one name are known again in renamed folders, together or one by one", (t) => {
  const files = { "s/a/setup.ais": using("x"), "s/b/setup.ais": using("y z"), "s/c/setup.ais": using("x", "OTHER") };
  const { check, move, write, update, text } = adopted(t, files);
  move("s/a", "s/経理");
  move("s/b", "s/1");
  move("s", "packages");
  for (const paths of [[], ["packages/1/setup.ais"], ["packages/経理"], ["packages/c/setup.ais"]]) {
    assert.deepEqual(check(...paths), [[], 0]);
  }
  write({ "packages/1/setup.ais": using("y fresh z"), "packages/new/setup.ais": using("x", "NEW") });
  assert.deepEqual(check(), [["packages/1/setup.ais AIT_Sleep(fresh);", "packages/new/setup.ais AIT_Sleep(x);"], 0]);
  assert.match(update(), /now holds 6 findings: 2 added, 0 removed/);
  assert.doesNotMatch(text(), /"s\//);
});

test("a renamed script is known again, but no other package takes the place of a deleted one", (t) => {
  const { check, move, write, at } = adopted(t, { "a.ais": using("x"), "old/b.ais": using("y") });
  move("a.ais", "renamed.ais");
  rmSync(at("old"), { recursive: true });
  write({ "new/b.ais": using("y", "OTHER") });
  assert.deepEqual(check(), [["new/b.ais AIT_Sleep(y);"], 1]);
});

test("only what a run has looked at is stale, and an update keeps the rest", (t) => {
  const files = { "a.ais": using("x y"), "b.ais": using("z"), "s/gone.ais": using("v"), "s/moved.ais": using("w") };
  const { check, write, at, move, update, run, text } = adopted(t, { ...files, "s/c.ais": SOUND, "t/": "" });
  write({ "a.ais": using("x") });
  rmSync(at("s/gone.ais"));
  move("s/moved.ais", "t/moved.ais");
  assert.deepEqual(
    [check("b.ais"), check("a.ais"), check("s"), check()].map(([, stale]) => stale),
    [0, 1, 1, 2],
  );
  assert.match(run().notes, /has 2 stale entries, no longer found in s\/gone.ais, a.ais\. Remove them/);
  assert.match(update("a.ais"), /now holds 4 findings: 0 added, 1 removed/);
  assert.match(update("s"), /now holds 3 findings: 0 added, 1 removed/);
  assert.deepEqual(check(), [[], 0]);

  const before = text();
  assert.equal(run([], { levels: { "undeclared-identifier": "off" } }).stale, 0);
  run(["a.ais"], { levels: { "undeclared-identifier": "off" }, updateBaseline: true });
  assert.equal(text(), before);
  write({ "aitlint.json": '{"baseline": "known.json", "exclude": ["b.ais"]}' });
  assert.deepEqual(check(), [[], 1]);
});

test("a product file that is checked only against one script has nothing stale", (t) => {
  const lines = "000001;LEDGER;0200;Ledger;C:\\a.ais;a.exe;\r\nbroken\r\n";
  const { check, update, text } = adopted(t, { "a.ais": SOUND, "PPDEFAIT.DMP": lines });
  const before = text();
  assert.match(before, /invalid-product-file[^]*product-file-mismatch/);
  assert.deepEqual(check("a.ais"), [[], 0]);
  update("a.ais");
  assert.equal(text(), before);
});

test("it applies from any folder, and to names in either normal form", (t) => {
  const folder = "バックアップ";
  const { run, at, check, text, move } = adopted(t, {
    [`${folder.normalize("NFD")}/a.ais`]: using("x"),
    "b.ais": SOUND,
  });
  assert.ok(text().includes(`"${folder}/a.ais"`));
  assert.deepEqual(run([], { cwd: at(folder.normalize("NFD")) }).shown, []);
  move(folder.normalize("NFD"), folder);
  assert.deepEqual(check(), [[], 0]);
});

test("an update adds a line for a finding, keeps CRLF, and leaves a file that is current alone", (t) => {
  const { update, write, text, at } = adopted(t, { "a.ais": using("x z") });
  const before = text().replaceAll("\n", "\r\n");
  write({ "known.json": before });
  const { mtimeMs } = statSync(at("known.json"));
  update();
  assert.equal(statSync(at("known.json")).mtimeMs, mtimeMs);
  write({ "a.ais": using("z y x") });
  update();
  const added = '        { "rule": "undeclared-identifier", "at": "y", "in": "AIT_Sleep(y);" },\r\n';
  assert.deepEqual([text().includes(added), text().replace(added, "")], [true, before]);
});

test("a missing, damaged or unnamed baseline is refused before anything is fixed or replaced", (t) => {
  const files = { "a.ais": FIXABLE, "package.json": '{"version": "1.0"}', "merged.json": "{\n<<<<<<< HEAD\n" };
  const cwd = scratch(t, files);
  for (const [request, message] of [
    [{ baseline: "gone.json" }, /^The baseline gone.json does not exist. To make it/],
    [{ baseline: "merged.json" }, /^merged.json:2:1: This is a merge conflict.*marks\.$/],
    [{ baseline: "package.json", updateBaseline: true }, /package.json is not a baseline/],
    [{ baseline: "new.ais", updateBaseline: true }, /^Cannot write new.ais: that is the name of a script/],
    [{ updateBaseline: true }, /needs a file/],
  ] as const) {
    assert.throws(() => lintFiles({ cwd, paths: [], fix: "write", ...request }), { name: "UserError", message });
  }
  for (const [name, text] of Object.entries(files)) assert.equal(readFileSync(path.join(cwd, name), "utf8"), text);
});
