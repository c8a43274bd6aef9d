import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { decode, encode } from "../../src/source/encoding";
import { packageInfo } from "../../src/rules/examples";
import { cli } from "../support/cli";
import { fencedBlocks } from "../support/markdown";
import { writeFiles } from "../support/scratch";
import { startServer } from "./client";

const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "aitlint-")));
const ABOUT_WHOLE_SCRIPTS = {
  "missing-section": "off",
  "missing-return-code": "off",
  "unreferenced-variable": "off",
  "unused-value": "off",
};
const settings = (more = {}) => JSON.stringify({ ...more, rules: { ...ABOUT_WHOLE_SCRIPTS, ...more.rules } });

let server;
let opened = 0;
before(async () => {
  writeFiles(folder, { "aitlint.json": settings() });
  server = await startServer(folder, { args: ["--stdio"], locale: "en-US" });
});
after(async () => {
  assert.equal(await server.stop(), 0);
  rmSync(folder, { recursive: true });
});

const open = (text: string) => server.open(`script-${++opened}.ais`, text);
const inMain = (statements: string) =>
  `DEFINE { integer Tries; string name = "a"; }\r\nMAIN {\r\n${statements}\r\n}\r\n`;
const rulesOf = (diagnostics) => diagnostics.map(({ code }) => code);
const SLEEP = "MAIN { AIT_Sleep(1); }";

const ENDLESS_WAIT = `${packageInfo()}DEFINE { }
MAIN {
    AIT_Exec(InstallerName, SW_SHOWNORMAL);
    while (true)
        if (AIT_FocusWindow("セットアップ", "#32770", 0.0) > 0) break; endif;
        AIT_Sleep(1.0);
    loop;
    AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("ITM_REC_QUIT"), 0, 0);
}
ERROR { }
`;

test("findings are the command's, under its settings, overrides, declarations and encodings", async () => {
  const files = {
    "same/aitlint.json": JSON.stringify({
      declarations: ["api.txt"],
      exclude: ["vendor"],
      overrides: [{ files: ["old/**"], rules: { "argument-type": "notice" } }],
    }),
    "same/api.txt": "bool AIT_Probe(string name);",
    "same/broken.ais": readFileSync("examples/broken.ais"),
    "same/old/broken.ais": readFileSync("examples/broken.ais"),
    "same/vendor/broken.ais": readFileSync("examples/broken.ais"),
    "same/declared.ais": 'MAIN { AIT_LogMessage("😀"); AIT_Probe(1); }',
    "same/日本語 #1.ais": encode(packageInfo({ Product: `${"a".repeat(49)}×`, JUser: "情報システム部" }), "shift_jis"),
    "same/twice.ais": "DEFINE { integer a;\ninteger A; }\nMAIN { }\nMAIN { }",
    "same/endless.ais": ENDLESS_WAIT,
    "same/PPDEFAIT.DMP": "000001;ledger;0210;Ledger;C:\\ledger.ais;setup.exe\r\n",
  };
  writeFiles(folder, files);
  const expected = findingsOfCommand("same");
  assert.ok(expected.some(({ related }) => related?.length > 0));

  for (const name of Object.keys(files).filter((file) => /ais$|DMP$/.test(file))) {
    const text = decode(readFileSync(path.join(folder, name))).text;
    const script = await server.open(name, text);
    const wanted = expected.filter((finding) => finding.path === name).map(asDiagnostic);
    assert.equal(wanted.length > 0, !name.includes("vendor"), name);
    assert.deepEqual(script.diagnostics.map(comparable), wanted, name);
    const edited = await script.after(() => script.notify("didChange", { contentChanges: [{ text: `${text}\r\n` }] }));
    assert.deepEqual(rulesOf(edited), rulesOf(script.diagnostics), `${name}, once it differs from the saved file`);
  }
});

function findingsOfCommand(...args: string[]) {
  return JSON.parse(cli(["--format", "json", ...args], { cwd: folder }).stdout).findings;
}

function asDiagnostic({ line, column, endLine, endColumn, rule, severity, message, related = [] }) {
  return {
    range: { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } },
    code: rule,
    severity: ["error", "warning", "notice"].indexOf(severity) + 1,
    message,
    related: related.map((place) => [place.line - 1, place.column - 1, place.message]),
  };
}

function comparable({ range, code, severity, message, relatedInformation = [] }) {
  const related = relatedInformation.map(
    ({
      location: {
        range: { start },
      },
      message,
    }) => [start.line, start.character, message],
  );
  return { range, code, severity, message, related };
}

test("findings follow an edit, and go when the document is closed", async () => {
  const script = await server.open("untitled:Untitled-1", SLEEP);
  assert.deepEqual(rulesOf(script.diagnostics), ["argument-type"]);
  const { end } = script.diagnostics[0].range;
  const type = (text: string) =>
    script.after(() => script.notify("didChange", { contentChanges: [{ range: { start: end, end }, text }] }));
  assert.deepEqual(await type(".0"), []);
  assert.deepEqual(rulesOf(await type("#")), ["unknown-character"]);
  assert.deepEqual(await script.after(() => script.notify("didClose")), []);
  assert.equal(await script.ask("hover"), null);
});

test("findings follow settings and declarations that are made, changed, broken and removed", async () => {
  const script = await server.open("live/a.ais", "MAIN { AIT_Probe(1); }");
  const write = (files) => script.after(() => writeFiles(path.join(folder, "live"), files));
  const writeAndTell = (files) =>
    script.after(() => {
      writeFiles(path.join(folder, "live"), files);
      server.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
    });
  const undeclared = rulesOf(script.diagnostics);
  assert.equal(undeclared.length, 1);

  const declared = await write({
    "api.txt": "AIT_Probe(string name);",
    "aitlint.json": settings({ declarations: ["api.txt"] }),
  });
  assert.deepEqual(rulesOf(declared), ["argument-type"]);
  assert.deepEqual(await write({ "api.txt": "AIT_Probe(integer count);" }), []);

  assert.match(
    (await writeAndTell({ "api.txt": "AIT_Probe(count);" }))[0].message,
    /api\.txt:1:11: Expected a parameter/,
  );
  assert.match(
    (await writeAndTell({ "aitlint.json": '{ "rules": ' }))[0].message,
    /aitlint\.json:1:.*default settings/,
  );
  await script.after(() => script.notify("didChange", { contentChanges: [{ text: "MAIN { AIT_Probe(2); }" }] }));
  assert.equal(server.messages.length, 2, "each mistake is shown once");

  const [japanese] = await writeAndTell({ "aitlint.json": settings({ language: "ja" }) });
  assert.match(japanese.message, /ください。$/);
  assert.deepEqual(rulesOf(await script.after(() => rmSync(path.join(folder, "live/aitlint.json")))), undeclared);
});

test("a baseline hides the old findings and no new one, and is followed", async () => {
  const old = "MAIN {\nAIT_Sleep(1);\n}";
  writeFiles(folder, { "known/aitlint.json": settings({ baseline: "baseline.json" }), "known/a.ais": old });
  const script = await server.open("known/a.ais", old.replace("{", "{\nAIT_Sleep(2);"));
  assert.match(script.diagnostics[0].message, /baseline\.json/);
  const found = await script.after(() => cli(["--update-baseline"], { cwd: path.join(folder, "known") }));
  assert.deepEqual(
    found.map(({ range }) => script.textOf(range)),
    ["2"],
  );
});

test("the language is the client's unless one is chosen", async () => {
  const cases = [
    [{ locale: "ja" }, /ください。$/],
    [{ env: { LC_ALL: "ja_JP.UTF-8" } }, /ください。$/],
    [{ locale: "ja", initializationOptions: { language: "en" } }, /^Argument/],
    [{ locale: "en", args: ["--lang", "ja"] }, /ください。$/],
  ];
  await Promise.all(
    cases.map(async ([options, expected]) => {
      const other = await startServer(folder, options);
      const { diagnostics } = await other.open("a.ais", SLEEP);
      await other.stop();
      assert.match(diagnostics[0].message, expected, JSON.stringify(options));
    }),
  );
});

test("a file that the editor read in a wrong encoding gets one finding, which says so", async () => {
  cpSync("examples/japanese.ais", path.join(folder, "sjis.ais"));
  const sjis = readFileSync("examples/japanese.ais");
  const utf8 = Buffer.from(decode(sjis).text);
  writeFiles(folder, { "latin.ais": sjis, "utf8.ais": utf8, "right.ais": sjis });
  for (const [name, text, encoding] of [
    ["sjis.ais", sjis.toString("utf8"), "shift_jis"],
    ["latin.ais", sjis.toString("latin1"), "shift_jis"],
    ["utf8.ais", decode(utf8, "shift_jis").text, "utf-8"],
  ]) {
    const { diagnostics } = await server.open(name, text);
    assert.equal(diagnostics.length, 1);
    assert.match(diagnostics[0].message, new RegExp(`is in ${encoding}.*would garble`));
  }
  const right = await server.open("right.ais", `// 追記\n${utf8}`);
  assert.deepEqual(right.diagnostics, []);
  writeFiles(folder, { "right.ais": utf8 });
  const reloaded = { contentChanges: [{ text: decode(utf8, "shift_jis").text }] };
  assert.match((await right.after(() => right.notify("didChange", reloaded)))[0].message, /is in utf-8/);
  assert.deepEqual((await open(`\ufeff${utf8}`)).diagnostics, []);
});

async function applied(marked: string, title: RegExp, only?: string[]) {
  const script = await open(marked);
  const action = (await script.actions(only)).find((offered) => title.test(offered.title));
  return action && script.edited(action.edit);
}

test("a fix is the preferred action, and a guess is only offered", async () => {
  const actionsAt = async (statements) =>
    (await (await open(inMain(statements))).actions(["quickfix"])).map(({ title, isPreferred }) => [
      title,
      isPreferred,
    ]);
  assert.deepEqual(await actionsAt("Tries¦++;"), [
    ['Write "Tries = Tries + 1"', true],
    ["Suppress invalid-sign on this line", undefined],
    ["Suppress invalid-sign in this file", undefined],
  ]);
  assert.deepEqual((await actionsAt("Tri¦se = 1;"))[0], ['Write "Tries"', false]);
  assert.deepEqual(await actionsAt("AIT_Sleep(¦1.0);"), []);
  assert.equal(await applied(inMain("Tries¦++;"), /^Write/), inMain("Tries = Tries + 1;"));
});

test("fix-all writes what --fix writes, in one pass or several", async () => {
  for (const statements of ["AIT_Sleep(1);\r\nTries++;", "Tries += 1\r\nAIT_Sleep(1)；\r\nTries++\r\nTrise = 1;"]) {
    writeFiles(folder, { "fixed.ais": inMain(statements) });
    cli(["--fix", "fixed.ais"], { cwd: folder });
    const fixed = readFileSync(path.join(folder, "fixed.ais"), "utf8");
    assert.notEqual(fixed, inMain(statements));
    assert.equal(await applied(inMain(statements), /./, ["source.fixAll"]), fixed);
  }
});

test("a suppression keeps the indentation and line ends, joins one that is there, and works", async () => {
  const comment = "\t// aitlint-disable-next-line";
  for (const [before, title, expected] of [
    [inMain("\tAIT_Sleep(¦1);"), /this line/, inMain(`${comment} argument-type\r\n\tAIT_Sleep(1);`)],
    [
      inMain(`${comment} invalid-sign -- old\r\n\tTries++; AIT_Sleep(¦1);`),
      /this line/,
      inMain(`${comment} argument-type, invalid-sign -- old\r\n\tTries++; AIT_Sleep(1);`),
    ],
    [inMain("AIT_Sleep(¦1);"), /this file/, `// aitlint-disable argument-type\r\n${inMain("AIT_Sleep(1);")}`],
  ]) {
    assert.equal(await applied(before, title), expected);
    assert.deepEqual((await open(expected)).diagnostics, []);
  }
  assert.equal(await applied(inMain('AIT_LogMessage("a_\r\nb"); AIT_Sleep(¦1);'), /this line/), undefined);
});

for (const [statements, ...expected] of [
  ["ait_focus¦window(", /integer AIT_FocusWindow\(string caption/, /Waits for a window/, /inferred/i],
  ["AIT_Ctrl¦Click();", /unconfirmed/i],
  ["Tries = NA¦ME;", /string name = "a"/],
  ["AIT_Exec(name, sw_hi¦de);", /const integer SW_HIDE = 0/, /Documented/],
  ["name = Install¦Point;", /joined/],
  ['AIT_PlayKey("{EN¦TER}");', /END\\?_REPEAT/],
  ["AIT_Sleep(¦1);", /argument-type/],
  ["// aitlint-disable-line stray-¦escape", /escapes nothing/],
]) {
  test(`hover explains ${statements}`, async () => {
    const { contents } = await (await open(inMain(statements))).ask("hover");
    for (const pattern of expected) assert.match(contents.value, pattern);
  });
}

test("hover has nothing to say in a string, a comment or past the end", async () => {
  for (const statements of ['AIT_LogMessage("AIT_Sl¦eep");', "// na¦me"])
    assert.equal(await (await open(inMain(statements))).ask("hover"), null);
  assert.equal(await (await open(inMain(""))).ask("hover", { position: { line: 99, character: 99 } }), null);
});

for (const [statements, parameter] of [
  ["AIT_FocusWindow(¦", "string caption"],
  ['AIT_FocusWindow("a, (b", /* , */ ¦', "string className"],
  ['if (AIT_FocusWindow(AIT_StrLeft(name, 2), ("#" + ¦', "string className"],
  ['AIT_FocusWindow(name,\r\n  "#327¦70", 0.0);', "string className"],
  ["AIT_FocusWindow(name, name);¦", undefined],
  ["if (¦", undefined],
]) {
  test(`signature help after ${JSON.stringify(statements)} points at ${parameter}`, async () => {
    const help = await (await open(inMain(statements))).ask("signatureHelp");
    const signature = help?.signatures[help.activeSignature];
    assert.equal(signature?.parameters[help.activeParameter].label, parameter);
    if (help) assert.match(signature.documentation, /Waits for a window[^]*Inferred/);
  });
}

test("signature help chooses the form that the arguments so far suit", async () => {
  for (const [first, type] of [
    ['"OK"', "string"],
    ["Tries", "integer"],
  ]) {
    const { signatures, activeSignature } = await (
      await open(inMain(`AIT_CtrlSetFocus(${first}, ¦`))
    ).ask("signatureHelp");
    assert.match(signatures[activeSignature].label, new RegExp(`\\(${type} `));
  }
});

for (const [text, offered, withheld] of [
  [inMain("AIT_Fo¦"), "AIT_FocusWindow Tries InstallPoint endif IDOK", "ENTER integer"],
  [inMain("AIT_Exec(name, ¦"), "SW_HIDE SW_SHOWNORMAL Tries", "IDOK HKEY_USERS endif"],
  [inMain("AIT_LogMessage(na¦);"), "name", "SW_HIDE"],
  [inMain('AIT_PlayKey(name + "{¦'), "ENTER CTRL+ALT END_REPEAT", "name"],
  [inMain('AIT_LogMessage("{¦");'), "", "ENTER name"],
  [inMain('AIT_PlayKey("a"¦'), "name", "ENTER"],
  [inMain("// AIT_¦"), "", "AIT_Sleep"],
  [inMain("// aitlint-disable-line stray-¦"), "stray-escape", "name"],
  [`${inMain("goto F¦\r\nFinish:")}ERROR { Failed: }`, "Finish", "Failed name"],
  ["PACKAGE_INFO {\n  ¦\n}", "PackageID", "AIT_Sleep InstallPoint"],
  ["PACKAGE_INFO { Product = ¦ }", "", "PackageID"],
  ["DEFINE {\n  ¦", "integer const", "AIT_Sleep true"],
  ["DEFINE { const in¦", "integer", "const"],
  ["DEFINE { integer in¦", "", "integer"],
  ["DEFINE { bool done = ¦", "false", "float"],
  [inMain("Tries = 1.¦"), "", "Tries"],
  [inMain("if (Tries == ¦"), "IDOK Tries", ""],
  [inMain("AIT_PostMessage(¦"), "HWND_BROADCAST Tries", "SW_HIDE"],
  [inMain("AIT_StrLeft(name, ¦"), "Tries", "HWND_BROADCAST SW_HIDE"],
  ["DEFINE { }\n¦", "MAIN", "integer"],
]) {
  test(`completion in ${JSON.stringify(text.slice(-45))} offers ${offered || "nothing"}`, async () => {
    const labels = (await (await open(text)).ask("completion")).map(({ label }) => label);
    const among = (names: string) =>
      names
        .split(" ")
        .filter((name) => labels.includes(name))
        .join(" ");
    assert.deepEqual([among(offered), among(withheld)], [offered, ""]);
  });
}

test("a declared macro may fit any integer, and a declared function may take any macro", async () => {
  writeFiles(folder, {
    "own/aitlint.json": settings({ declarations: ["api.txt"] }),
    "own/api.txt": "const integer LAMP_ON;\nAIT_Lamp(integer state);",
  });
  for (const [call, expected] of [
    ["AIT_Lamp(¦", ["SW_HIDE", "LAMP_ON"]],
    ["AIT_StrLeft(name, ¦", ["LAMP_ON"]],
  ]) {
    const items = await (await server.open(`own/${++opened}.ais`, inMain(call))).ask("completion");
    assert.deepEqual(
      items.map(({ label }) => label).filter((label) => ["SW_HIDE", "LAMP_ON"].includes(label)),
      expected,
    );
  }
});

test("a byte order mark that the client sends stays first, whatever is written on its line", async () => {
  const script = "MAIN { AIT_Sleep(¦1); }";
  for (const title of [/this line/, /this file/])
    assert.match(await applied(`\ufeff${script}`, title), /^\ufeff\/\/ aitlint-disable\S* argument-type\r\nMAIN/);
  assert.equal(
    await applied("\ufeffDEFINE { integer n; } MAIN { n += 1\r\nn++ }", /./, ["source.fixAll"]),
    `\ufeff${await applied("DEFINE { integer n; } MAIN { n += 1\r\nn++ }", /./, ["source.fixAll"])}`,
  );
});

test("a client that shows no Markdown and no tree gets plain text and a list", async () => {
  const textDocument = { hover: { contentFormat: ["plaintext"] }, documentSymbol: {} };
  const other = await startServer(folder, { capabilities: { textDocument } });
  const script = await other.open("plain.ais", inMain("Tri¦es = 1;"));
  const [{ contents }, symbols] = await Promise.all([script.ask("hover"), script.ask("documentSymbol")]);
  await other.stop();
  assert.deepEqual(contents, { kind: "plaintext", value: "integer Tries" });
  assert.deepEqual(
    symbols.map(({ name, containerName, location }) => [name, containerName, location.range.start.line]),
    [
      ["DEFINE", undefined, 0],
      ["Tries", "DEFINE", 0],
      ["name", "DEFINE", 0],
      ["MAIN", undefined, 1],
    ],
  );
});

test("a completed key has one pair of braces", async () => {
  for (const typed of ["¦", "{¦", "{EN¦", "{¦}", "{E¦SC}"]) {
    const script = await open(inMain(`AIT_PlayKey("{TAB}${typed}{UP}");`));
    const { textEdit } = (await script.ask("completion")).find(({ label }) => label === "ENTER");
    assert.equal(script.edited([textEdit]), inMain('AIT_PlayKey("{TAB}{ENTER}{UP}");'));
  }
});

const USES = 'TRI¦ES = tries + 1; // tries\r\nname = "tries";\r\nAIT_Sleep(1.0 tries';

test("a name is found in any letter case, also in a broken statement, and not in a string or comment", async () => {
  const script = await open(inMain(USES));
  const found = async (includeDeclaration) =>
    (await script.ask("references", { context: { includeDeclaration } })).map(({ range }) => script.textOf(range));
  assert.equal(script.textOf((await script.ask("definition")).range), "Tries");
  assert.deepEqual(await found(true), ["Tries", "TRIES", "tries", "tries"]);
  assert.deepEqual(await found(false), ["TRIES", "tries", "tries"]);
  assert.equal((await script.ask("documentHighlight")).length, 4);
  assert.equal(
    script.edited(await script.ask("rename", { newName: "count" })),
    inMain('count = count + 1; // tries\r\nname = "tries";\r\nAIT_Sleep(1.0 count').replace("Tries", "count"),
  );
});

test("a label is renamed in its own section, and a package value leads to its field", async () => {
  const labels = await open("MAIN { goto LAST; Last: } ERROR { goto la¦st; Last: }");
  assert.equal(
    labels.edited(await labels.ask("rename", { newName: "Quit" })),
    "MAIN { goto LAST; Last: } ERROR { goto Quit; Quit: }",
  );
  const field = await open(`${packageInfo()}MAIN { AIT_LogMessage(pro¦duct); }`);
  assert.equal(field.textOf((await field.ask("definition")).range), "Product");
});

test("a rename that would break the script is refused with its reason", async () => {
  const script = await open(inMain(USES));
  for (const [newName, message] of [
    ...["2nd", "回数", "a b", "", "a".repeat(65)].map((name) => [name, /is not a name/]),
    ...["Loop", "version", "InstallPoint", "ait_sleep", "SW_HIDE"].map((name) => [name, /AIT itself uses/]),
    ["NAME", /already uses/],
  ])
    await assert.rejects(script.ask("rename", { newName }), { message }, newName);
  assert.equal((await script.ask("rename", { newName: "TRIES" })).changes[script.uri].length, 4);
  for (const use of ["AIT_Sl¦eep(1.0);", "name = Pro¦duct;", "bre¦ak;"])
    await assert.rejects((await open(packageInfo() + inMain(use))).ask("prepareRename"), {
      message: /Only a variable or a label/,
    });
});

test("the manual's line for a tag jump is what the command writes", () => {
  const { code } = fencedBlocks("docs/editors.md").find(({ language }) => language === "text");
  assert.ok(cli(["--lang", "en", "--format", "concise", "broken.ais"], { cwd: "examples" }).stdout.includes(code));
});

test("the outline has the sections, with their fields, variables, windows and labels", async () => {
  const script = await open(
    `PACKAGE_INFO { Product = "A"; }\n${inMain('AIT_FocusWindow("Setup", "#32770");\nFinish:')}ERROR {`,
  );
  assert.deepEqual(
    (await script.ask("documentSymbol")).map(({ name, children }) => [name, ...children.map((child) => child.name)]),
    [["PACKAGE_INFO", "Product"], ["DEFINE", "Tries", "name"], ["MAIN", '"Setup"', "Finish"], ["ERROR"]],
  );
});
