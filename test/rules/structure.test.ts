import assert from "node:assert/strict";
import { test } from "node:test";
import { lintBytes, lintText } from "../../src/lint/lint";
import { packageInfo } from "../../src/rules/examples";
import { encode } from "../../src/source/encoding";
import { assertFindings, fragmentOptions, inMain, testRule } from "../support/findings";

const info = packageInfo();
const withValue = (name: string, value: string) => packageInfo({ [name]: value });
const withBadValue = (name: string, value: string) =>
  withValue(name, value).replace(`${name} = "${value}"`, `${name} = ‹"${value}"›`);

testRule("missing-section", [
  [`${info}‹MAIN› { } ERROR { }`, /no DEFINE section.*before MAIN/],
  `${info}DEFINE { } MAIN { ‹}›`,
  `${info}define { } main { } error { }`,
]);
testRule("missing-section undeclared-identifier", [`${info}‹MAIN› { ‹n› = 1; } ERROR { }`]);
test("an empty file is one finding", () => {
  for (const rest of ["", " \r\n", "// nothing yet"]) assertFindings("missing-section", `‹›${rest}`, {}, /no sections/);
});
testRule("section-order", ["MAIN { a = 1; } ‹DEFINE› { integer a; }", "ERROR { } ‹DEFINE› { } MAIN { }"]);
testRule("duplicate-section", ["MAIN { } ‹MAIN› { }"]);

testRule("missing-package-field", [
  [packageInfo({ InstallDrive: undefined }).replace("PACKAGE_INFO", "‹PACKAGE_INFO›"), /InstallDrive/],
  info,
]);
testRule("unknown-package-field", [
  [info.replace("PackageID", "‹PackgeID›"), /Did you mean "PackageID"/],
  info.replace("PackageID", "packageid"),
]);
testRule("duplicate-package-field", [packageInfo({}, '‹version› = "1";')]);
testRule("missing-token", [
  info.replace('Version = "0210";', "‹Version = 210;›"),
  info.replace('Version = "0210";', 'Version = "0210"‹›'),
]);

const LIMITS = {
  PackageID: 44,
  Product: 50,
  Version: 6,
  InstallerName: 256,
  IconGroupName: 40,
  SerialNumber: 64,
  JUser: 40,
  EUser: 40,
  JCompany: 80,
  ECompany: 80,
};
testRule("invalid-package-value", [
  ...Object.entries(LIMITS).flatMap(([name, limit]) => [
    withValue(name, "A".repeat(limit)),
    withBadValue(name, "A".repeat(limit + 1)),
  ]),
  withValue("InstallDirectory", `'\\${"a".repeat(127)}`),
  withBadValue("InstallDirectory", `'\\${"a".repeat(128)}`),
  withValue("Product", "表".repeat(25)),
  [withBadValue("Product", `${"表".repeat(25)}A`), /51 bytes/],
  withValue("Product", "ｱ".repeat(50)),
  withValue("Product", "é".repeat(50)),
  withValue("PackageID", "A-B_9"),
  withValue("Version", "01/A"),
  withValue("InstallDrive", "d:"),
  withValue("InstallerName", "disk1'\\setup.exe"),
  withValue("ScriptFileVersion", "anything at all"),
  ...[
    ["PackageID", "ledger"],
    ["PackageID", ""],
    ["Product", "a'\\b"],
    ["Product", "a\\tb"],
    ["Version", "1.0"],
    ["InstallDrive", "C"],
    ["InstallDrive", "C:'\\"],
    ["InstallDirectory", "Apps"],
    ["InstallDirectory", "C:'\\Apps"],
    ["InstallDirectory", "\\Apps\\new"],
    ["JUser", "a\\nb"],
    ...[..."*:|<>?"].map((sign) => ["InstallerName", `a${sign}b`]),
  ].map(([name, value]) => withBadValue(name, value)),
]);
test("a length is counted in the code page that the file shows", () => {
  const product = (letters: number) => withValue("Product", `${"A".repeat(letters)}×`);
  const rules = (text: string, encoding) =>
    lintBytes(encode(text, encoding), fragmentOptions("", { encoding })).findings.map(({ rule }) => rule);
  for (const encoding of ["shift_jis", "gbk", "cp949"]) {
    assert.deepEqual(rules(product(48), encoding), []);
    assert.deepEqual(rules(product(49), encoding), ["invalid-package-value"]);
  }
  assert.deepEqual(rules(product(49), "windows-1252"), []);
  assert.deepEqual(rules(product(49), "utf-8"), []);
  assert.deepEqual(rules(`// けいひ\n${product(49)}`, "utf-8"), ["invalid-package-value"]);
});
testRule("stray-escape", [withValue("InstallDirectory", "‹'›Apps'\\Ledger")]);
testRule("undocumented-construct", [withBadValue("Product", "a;b"), withBadValue("SerialNumber", "")]);

testRule(
  "script-version-too-new",
  [
    withBadValue("ScriptFileVersion", "9.10"),
    withBadValue("ScriptFileVersion", "9.9.0.1"),
    ...["9.9", "9.9.0", "8.99", "09.09", "next"].map((version) => withValue("ScriptFileVersion", version)),
  ],
  { engineVersion: "9.9" },
);
testRule("script-version-too-new", [withValue("ScriptFileVersion", "99")]);

const nest = (depth: number, head: string, closer: string, inner = "") =>
  `${`${head}\n`.repeat(depth)}${inner}n = n + 1;\n${`${closer}\n`.repeat(depth)}`;
for (const [head, closer] of [
  ["if (b)", "endif;"],
  ["while (n < 9)", "loop;"],
  ["do", "while (n < 9);"],
  ["for (; n < 9;)", "next;"],
  ["switch (n) case 1:", "endswitch;"],
]) {
  testRule("nesting-too-deep", [
    nest(255, head, closer),
    nest(255, head, closer, "‹if (b)› if (b) m = 1; endif; endif;\n"),
  ]);
}

for (const keyword of ["break", "continue"]) {
  const jumps = `if (b) ${keyword}; endif;\n`.repeat(255);
  testRule(`too-many-${keyword}s`, [
    `while (b)\n${jumps}b = false;\nloop;`,
    [`do\n${jumps}b = false; ‹${keyword};›\nwhile (b);`, /"do" loop/],
    `while (b)\n${jumps}while (b)\n${jumps}b = false;\nloop;\nloop;`,
  ]);
}
testRule("too-many-breaks", [
  `while (b) switch (n) case 1:\n${"if (b) break; endif;\n".repeat(256)}endswitch; b = false; loop;`,
]);

const cases = Array.from({ length: 255 }, (_, index) => `case ${index}:`).join("\n");
testRule("too-many-cases", [
  `switch (n)\n${cases}\ndefault: break; endswitch;`,
  `switch (n)\n${cases}\n‹case 255:› break; endswitch;`,
]);

test("65535 lines pass and 65536 fail, with or without a final line break", () => {
  const rules = (lines: number, end: string) =>
    lintText(`MAIN {${"\r\n".repeat(lines - 1)}}${end}`, fragmentOptions()).findings.map(
      ({ rule, line }) => `${rule}@${line}`,
    );
  for (const end of ["", "\r\n", "\r\n\x1a"]) {
    assert.deepEqual(rules(65535, end), []);
    assert.deepEqual(rules(65536, end), ["too-many-lines@65536"]);
  }
});

testRule("misplaced-break", ["if (b) ‹break;› endif;", "switch (n) case 1: if (b) break; endif; endswitch;"]);
testRule("misplaced-continue", [
  "switch (n) case 1: ‹continue;› endswitch;",
  "while (n < 3) n = n + 1; switch (n) case 1: continue; endswitch; loop;",
]);

const on = (selector: string, ...labels: string[]) =>
  `switch (${selector}) ${labels.map((label) => `${label}: break;`).join(" ")} endswitch;`;
testRule("identifier-in-case", [on("n", "case ‹m›"), on("n", "case ‹nowhere›"), on("b", "case true", "case FALSE")]);
testRule("expression-in-case", [
  on("n", "case ‹1 + 1›"),
  on("b", "case ‹!true›"),
  on("n", "case ‹-m›"),
  on("n", "case -1", "case +1"),
]);
testRule("switch-type-mismatch", [on("s", "case ‹1›"), on("n", 'case ‹"1"›'), on("AIT_GetDate()", "case 1")]);
testRule("duplicate-case", [
  on("n", "case 1", "case ‹+1›"),
  on("s", 'case "a"', 'case "A"', 'case ‹"a"›'),
  on("n", "case 1") + on("n", "case 1"),
]);
testRule("duplicate-default", [on("n", "case 1", "default", "‹default:›").replace("›:", "›")]);
testRule("switch-only-default", ["‹switch (n)› default: break; endswitch;"]);

test("a finding about two places names the other", () => {
  for (const text of [
    "DEFINE { integer «a», a; }",
    "DEFINE { const integer «A» = 1; } MAIN { A = 2; }",
    "MAIN { goto L; «L»: L: }",
    "MAIN { goto L; } ERROR { «L»: }",
    "MAIN { «L»: AIT_Sleep(L); }",
    "«MAIN» { } MAIN { }",
    "«MAIN» { } DEFINE { }",
    packageInfo({}, 'version = "1";').replace("Version", "«Version»"),
    inMain(on("n", "case «1»", "case 1")),
    inMain(on("«n»", 'case "1"')),
    inMain("switch (n) case 1: break; «default:» break; default: break; endswitch;"),
  ]) {
    const { source, findings } = lintText(text.replace(/[«»]/g, ""), fragmentOptions());
    const places = findings.filter(({ severity }) => severity === "error").flatMap(({ related }) => related);
    const offsets = places.map(({ line, column, endColumn }) =>
      [column, endColumn + 1].map((at) => source.lineStarts[line - 1] + at - 1),
    );
    assert.deepEqual(offsets, [[text.indexOf("«"), text.indexOf("»")]], text);
  }
});

testRule("garbled-text", [
  'AIT_LogMessage(‹"\ufffdZ\ufffdb\ufffdg"›); s = ‹"\ufffd\\\ufffd"›;',
  "‹// \ufffd›\n/* \ufffd */",
  ['s = ‹"繧ｭ繝｣繝ｳ繧ｻ繝ｫ"›;', /"キャンセル"/],
  ['s = ‹"ƒZƒbƒgƒAƒbƒv"›;', /"セットアップ"/],
  ['s = ‹"ã‚\u00adãƒ£ãƒ³ã‚»ãƒ«"›;', /"キャンセル"/],
  ['s = ‹"Š®—¹"›;', /"完了"/],
  ['s = ‹"\x83Z\x83b\x83g"›;', /"セット"/],
  ['s = ‹"ã\x82»ã\x83\x83ã\x83\x88"›;', /"セット"/],
  's = ‹"ï¿½Zï¿½b"›; s = ‹"・ｽZ・ｽb・ｽg"›;',
  'AIT_FocusWindow(‹"Ledger ??????"›, "#32770"); AIT_CtrlClick(‹"??(&N) >"›, BUTTON_CTRL, LBUTTON);',
  'DEFINE { const string TITLE = ‹"~??"›; } MAIN { AIT_FocusWindow(TITLE, "#32770"); AIT_FocusWindow(TITLE, ""); }',
  'AIT_FocusWindow("Really quit??", "#32770"); AIT_LogMessage("Version ???"); AIT_FileDelete("log????.txt");',
  ...["————", "••••", "“é”…", "ﾌｧｲﾙ・ｽﾃｰﾀｽ"].map((text) => `s = "${text}";`),
  ...["設定ｳｨｻﾞｰﾄﾞ", "経費ｼｽﾃﾑ 認証ｷｰ 連携ｻｰﾊﾞ", "糸の縺れ", "Créée à l’été", "‚Übersicht‘", "安装向导"].map(
    (text) => `s = "${text}";`,
  ),
]);

test("bytes that cannot be decoded are a warning, and break the promise of an encoding setting", () => {
  const [before, after] = inMain("AIT_LogMessage(s); // 表示する\n§").split("§");
  const saved = (encoding, head: string, damage: number[], tail: string) =>
    Buffer.concat([encode(before + head, encoding), Buffer.from(damage), encode(tail + after, encoding)]);
  const found = (bytes: Uint8Array, encoding?) =>
    lintBytes(bytes, fragmentOptions("", { encoding }))
      .findings.map(({ severity, rule }) => `${severity} ${rule}`)
      .join();
  for (const damage of [[0x95], [0x85, 0x40], [0xa0], [0xff]]) {
    const inString = saved("shift_jis", 's = "インストール', damage, '";');
    assert.equal(found(inString), "warning garbled-text");
    assert.equal(found(inString, "shift_jis"), "error analysis-aborted");
    assert.equal(found(saved("shift_jis", "// 完了しました", damage, ""), "shift_jis"), "warning garbled-text");
  }
  assert.equal(found(saved("utf-8", 's = "\ufffd', [], '";'), "utf-8"), "warning garbled-text");
  assert.equal(found(saved("utf-8", 's = "キャンセル', [], '"; // \u3042'), "utf-8"), "");
  assert.equal(found(saved("utf-8", 's = "キャンセルします"; // ', [0x82, 0xa0], "")), "warning garbled-text");
  assert.equal(found(saved("utf-16le", 's = "', [0x00, 0xd8], '";')), "warning garbled-text");
});

test("past 500 open blocks the rest of the section is refused, and other sections are checked", () => {
  const { findings } = lintText(`${inMain(nest(600, "if (b)", "endif;"))}ERROR { lost = 1; }`, fragmentOptions());
  assert.deepEqual(
    findings.map(({ rule }) => rule),
    ["nesting-too-deep", "analysis-aborted", "undeclared-identifier"],
  );
});
