import assert from "node:assert/strict";
import { test } from "node:test";
import { fixBytes, fixText } from "../../src/lint/fix";
import { lintBytes, lintText } from "../../src/lint/lint";
import { packageInfo } from "../../src/rules/examples";
import { applyEdits } from "../../src/source/edits";
import { decode, encode } from "../../src/source/encoding";
import { findComments } from "../../src/syntax/comments";
import { fragmentOptions, inMain } from "../support/findings";
import { tokensOf, validScript } from "../support/generated-scripts";
import { random, seeds, type Random } from "../support/random";

const raw = String.raw;
const fixed = (text: string) => Buffer.from(fixBytes(Buffer.from(text), fragmentOptions()).bytes).toString();

for (const [before, after] of [
  ["n = 1 // one\nm = 2", "n = 1; // one\nm = 2;"],
  ["if (b)\n  n = 1;;\nendif", "if (b)\n  n = 1;\nendif;"],
  ["do\n  n++;\nwhile (n < 3)", "do\n  n = n + 1;\nwhile (n < 3);"],
  ["for (n = 9; n > 0; --n) m += 2; next;", "for (n = 9; n > 0; n = n - 1) m = m + 2; next;"],
  ["n -= m - 1\nn *= (m + 1);", "n = n - (m - 1);\nn = n * (m + 1);"],
  ["n-=-1; n+=+1; n*=-1;", "n= n - -1; n= n + +1; n= n *-1;"],
  ['s = "a"\nAIT_Sleep(f)\n  AIT_Sleep(f);', 's = "a";\nAIT_Sleep(f);\n  AIT_Sleep(f);'],
  [raw`AIT_PlayKey("C:\temp\new");`, raw`AIT_PlayKey("C:'\temp'\new");`],
  ["AIT_Sleep(3); AIT_FocusWindow(s, s, -0);", "AIT_Sleep(3.0); AIT_FocusWindow(s, s, -0.0);"],
  ["　AIT_Sleep（３）； // （注）", " AIT_Sleep(3.0); // （注）"],
  ["AIT_LogMessage(”次へ（Ｎ）”);", 'AIT_LogMessage("次へ（Ｎ）");'],
  [raw`s = "C:\temp\new";`, raw`s = "C:'\temp'\new";`],
  [raw`s = "C:\Program Files\表\";`, raw`s = "C:'\Program Files'\表'\";`],
  [raw`s = "C:\\temp\\App";`, raw`s = "C:'\temp'\App";`],
  [raw`s = "\\server\test";`, raw`s = "'\'\server'\test";`],
  [raw`s = InstallPoint + "\run.exe";`, raw`s = InstallPoint + "'\run.exe";`],
]) {
  test(`--fix turns ${JSON.stringify(before)} into ${JSON.stringify(after)}`, () =>
    assert.equal(fixed(inMain(before)), inMain(after)));
}

test("--fix fixes DEFINE and PACKAGE_INFO too", () => {
  assert.equal(fixed("DEFINE { integer a;; };"), "DEFINE { integer a; }");
  assert.equal(
    fixed(packageInfo({ InstallDirectory: "\\Apps\\new" })),
    packageInfo({ InstallDirectory: "'\\Apps'\\new" }),
  );
});

for (const guess of [
  "m = n++;",
  "AIT_Slep(f);",
  "AIT_Sleep(n);",
  "if (n = 1) m = 1; endif;",
  "if (b); n = 1; endif;",
  "n = 1 m = 2;",
  `s = "it's";`,
  'AIT_PlayKey("{ESCAPE}");',
  raw`s = "C:\Apps\nDone";`,
  raw`s = s + "\\bin";`,
  raw`s = "a\b";`,
  raw`s = "C:\Apps\a.exe\nwas not found";`,
  raw`AIT_LogMessage("\tsetup.log");`,
  raw`s = "C:\App がありません。\nsetup.exe";`,
  raw`s = "C:\App is locked.\nclose?";`,
  raw`AIT_LogMessage("C:\App not found\nabort");`,
  raw`AIT_PlayKey("D:\tadmin");`,
  raw`AIT_MessageBox("Q:\nready", s);`,
  's = "Installed on "\n  AIT_GetDate();',
  "AIT_Sleep(010);",
  "n = 1;\n; AIT_Exec(s, SW_HIDE);",
  "s -= s;",
]) {
  test(`--fix leaves ${guess} alone`, () => {
    const { findings } = lintText(inMain(guess), fragmentOptions());
    assert.notDeepEqual(findings, []);
    assert.deepEqual(
      findings.filter(({ fix }) => fix),
      [],
    );
    assert.equal(fixed(inMain(guess)), inMain(guess));
  });
}

test("a fix that would add an error does not hold back the others", () => {
  assert.equal(fixed(inMain("n++;\ns -= s;\nm++;")), inMain("n = n + 1;\ns -= s;\nm = m + 1;"));
  assert.equal(fixed(inMain("n++;\ns -= s;\n".repeat(100))), inMain("n = n + 1;\ns -= s;\n".repeat(100)));
});

for (const [before, after] of [
  ["AIT_Slep(f);", "AIT_Sleep(f);"],
  ["if (n & 4 == 4) m = 1; endif;", "if ((n & 4) == 4) m = 1; endif;"],
  ["if (n = 1) m = 1; endif;", "if (n == 1) m = 1; endif;"],
  ['AIT_PlayKey("{TAB 2}");', 'AIT_PlayKey("{REPEAT 2}{TAB}{END_REPEAT}");'],
  ["if (b) m = 1; end if;", "if (b) m = 1; endif;"],
]) {
  test(`${after} is suggested for ${before}`, () => {
    const [{ suggestion }] = lintText(inMain(before), fragmentOptions()).findings;
    assert.equal(applyEdits(inMain(before), suggestion.edits), inMain(after));
  });
}

/** Slips that --fix undoes exactly. */
function withSlips({ chance }: Random, script: string): string {
  const SLIPS: Record<string, string[]> = { ";": ["；", ";;", ""], "(": ["（"], ",": ["，"], "=": ["＝"] };
  return tokensOf(script).reduceRight((text, { text: token, start, end }) => {
    const slips = (SLIPS[token] ?? []).filter((slip) => script[end] === "\n" || slip.length === 1);
    const slip = slips.find(() => chance(0.08));
    const endsDo = slip === "" && /while.*$/.test(script.slice(script.lastIndexOf("\n", start), start));
    return slip === undefined || endsDo ? text : text.slice(0, start) + slip + text.slice(end);
  }, script);
}

test("fixing restores the exact bytes, in every encoding and with every line end", () => {
  // CP932 has two codes for each of these characters, and an encoder would write the other one.
  const doubleCoded = Buffer.from([0x2f, 0x2f, 0x87, 0x90, 0xed, 0x40, 0xfa, 0x4a, 0xee, 0xf9, 0x82, 0xa0, 0x0a]);
  for (const seed of seeds(60)) {
    const choose = random(seed);
    const script = validScript(choose, 6);
    const [encoding, lineEnd] = [
      choose.pick(["utf-8", "utf-16le", "utf-16be", "shift_jis"] as const),
      choose.pick(["\n", "\r\n", "\r"]),
    ];
    const head = encoding === "shift_jis" ? doubleCoded : encode(choose.pick(["", "\ufeff"]), encoding);
    const save = (text: string) => Buffer.concat([head, encode(text.replaceAll("\n", lineEnd), encoding)]);
    assert.deepEqual(Buffer.from(fixBytes(save(withSlips(choose, script))).bytes), save(script), `seed ${seed}`);
  }
});

test("no two-byte character that is read from CP932, user-defined or not, holds back a fix", () => {
  const pairs = Array.from({ length: 0x8000 }, (_, index) => Buffer.from([0x80 + (index >> 8), index & 0xff]));
  const characters = pairs.filter((pair) => /^[^\ufffd]$/.test(decode(pair, "shift_jis").text));
  assert.ok(characters.length > 9000);
  const save = (body: string) => Buffer.concat([Buffer.from("// "), ...characters, Buffer.from(`\n${inMain(body)}`)]);
  const { bytes } = fixBytes(save("AIT_Sleep(1);"), fragmentOptions("", { encoding: "shift_jis" }));
  assert.ok(save("AIT_Sleep(1.0);").equals(bytes));
});

test("on any damaged script, fixing adds no error and a second run changes nothing", () => {
  const DAMAGE = ["", "", ";", "++", " += ", "（", "　", "”", "3", "\n", "\\", '"', "}"];
  const errorsIn = (bytes: Uint8Array) =>
    lintBytes(bytes)
      .findings.filter(({ severity }) => severity === "error")
      .map(({ rule }) => rule);
  for (const seed of seeds(200)) {
    const choose = random(seed);
    const script = validScript(choose, 4);
    const damaged = tokensOf(script).reduceRight(
      (text, { start, end }) =>
        choose.chance(0.03) ? text.slice(0, choose.pick([start, end])) + choose.pick(DAMAGE) + text.slice(end) : text,
      script,
    );
    const bytes = encode(damaged, choose.pick(["utf-8", "shift_jis"]));
    const once = fixBytes(bytes).bytes;
    const before = errorsIn(bytes);
    for (const rule of errorsIn(once))
      assert.equal(before.splice(before.indexOf(rule) >>> 0, 1)[0], rule, `seed ${seed}`);
    assert.equal(fixBytes(once).bytes, once, `seed ${seed}`);
  }
});

test("a file with a UTF-8 byte order mark and a Shift_JIS comment is fixed, and keeps that comment", () => {
  const save = (body: string) =>
    Buffer.concat([encode("\ufeff", "utf-8"), encode(`// 表示の設定\n${inMain(body)}`, "shift_jis")]);
  assert.deepEqual(Buffer.from(fixBytes(save("AIT_Sleep(1);"), fragmentOptions()).bytes), save("AIT_Sleep(1.0);"));
});

test("no fix or suggestion drops a comment, and a finding that has a fix is fixed", () => {
  const SLIPS = [
    ...[
      "n ++ ;",
      "-- n ;",
      "n += m - 1 ;",
      "n *= 2",
      "s -= s ;",
      "s += n ++ ;",
      "n = 1 ; ;",
      "n = 1",
      "AIT_Sleep ( - 3 ) ;",
    ],
    ...[
      "AIT_Sleep （ ３ ） ；",
      "if ( n & 4 == 4 ) m = 1 ; end if ;",
      "if ( n = 1 ) m = 1 ; endif",
      raw`s = "C:\temp\new" ;`,
    ],
  ];
  const commentsOf = (text: string) => findComments(text).map(({ text }) => text);
  for (const seed of seeds(300)) {
    const { pick, chance, below } = random(seed);
    const slips = Array.from({ length: 1 + below(3) }, () => pick(SLIPS)).join("\n");
    const text = inMain(slips.replace(/ /g, (_, at) => (chance(0.2) ? pick([` /* ${at} */ `, ` // ${at}\n`]) : " ")));
    const { findings } = lintText(text, fragmentOptions());
    for (const { edits } of findings.flatMap(({ fix, suggestion }) => fix ?? suggestion ?? []))
      assert.deepEqual(commentsOf(applyEdits(text, edits)), commentsOf(text), text);

    const { source, fixed, passes, findings: left } = fixText(text, fragmentOptions());
    const promised = findings.filter(({ fix }) => fix).length;
    assert.deepEqual(commentsOf(source.text), commentsOf(text), text);
    assert.ok(promised === 0 ? fixed === 0 : fixed >= promised, `${promised} promised, ${fixed} fixed: ${text}`);
    assert.ok(!left.some(({ fix }) => fix), text);
    assert.equal(passes.reduce(applyEdits, text), source.text);
  }
});
