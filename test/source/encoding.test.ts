import assert from "node:assert/strict";
import { test } from "node:test";
import { codePageLength } from "../../src/source/code-page-length";
import { decode, encode, encodingNamed, looksBinary } from "../../src/source/encoding";
import { editDistance, nearest } from "../../src/source/nearest";
import { SourceText } from "../../src/source/source-text";

const inScript = (text: string) => `MAIN {\r\n    AIT_LogMessage("${text}");\r\n}\r\n`;

for (const text of [
  "表",
  "ソ",
  "能",
  "図",
  "マ",
  "ダ",
  "完了",
  "次へ(N)",
  "Setup完了",
  "ｾｯﾄｱｯﾌﾟ",
  "①㈱髙",
  "　",
  "JP1配布",
  "使用許諾契約書",
  "閉じる",
  "Adobe製品",
  "山﨑",
  "珈琲",
]) {
  test(`Shift_JIS is detected from ${text}`, () => {
    assert.deepEqual(decode(encode(inScript(text), "shift_jis")), {
      text: inScript(text),
      encoding: "shift_jis",
      bomLength: 0,
    });
  });
}

for (const text of [
  "Café",
  "Générale",
  "Größe",
  "Übersicht",
  "© 2026",
  "Acme®",
  "don’t",
  "“Next”",
  "Instalación",
  "élan",
  "5 €",
  "Ação",
  "vähää",
  "Windows™ – 64",
  "l’été",
  "Installation terminée",
]) {
  test(`Windows-1252 is detected from ${text}`, () => {
    assert.equal(decode(encode(inScript(text), "windows-1252")).text, inScript(text));
  });
}

test("a byte order mark wins over the chosen encoding, and that over detection", () => {
  assert.deepEqual(decode(encode("\ufeff表", "utf-16be"), "shift_jis"), {
    text: "表",
    encoding: "utf-16be",
    bomLength: 2,
  });
  assert.equal(decode(Uint8Array.of(0x95, 0x5c), "windows-1252").text, "•\\");
});

test("one damaged byte does not turn a Japanese script into Windows-1252", () => {
  const bytes = Buffer.concat([
    encode(inScript("インストールが完了しました"), "shift_jis"),
    Uint8Array.of(0x2f, 0x2f, 0x95, 0x0a),
  ]);
  assert.equal(decode(bytes).encoding, "shift_jis");
});

test("encodings go by their usual names", () => {
  assert.deepEqual(["CP932", "Shift-JIS", "windows-31j", "UTF8", "cp1252", "ebcdic"].map(encodingNamed), [
    "shift_jis",
    "shift_jis",
    "shift_jis",
    "utf-8",
    "windows-1252",
    undefined,
  ]);
});

test("a program is binary, and a script with one stray control character is not", () => {
  assert.ok(looksBinary("MZ\x90\0\x03\0\0\0"));
  assert.ok(!looksBinary(`${inScript("a".repeat(40))}\0`));
  assert.ok(!looksBinary(""));
});

test("lengths are in bytes of the code page", () => {
  assert.deepEqual(["abc", "表a", "ｱｲ", "é©", "表©"].map(codePageLength), [3, 3, 2, 2, 4]);
});

test("CRLF, LF and CR each end a line", () => {
  const source = new SourceText("a\r\nb\nc\r𠮷d");
  assert.deepEqual(
    [1, 2, 3, 4].map((line) => source.lineText(line)),
    ["a", "b", "c", "𠮷d"],
  );
  assert.deepEqual(source.positionAt(9), { line: 4, column: 3 });
});

test("the nearest name ignores letter case, and takes a swap for one edit", () => {
  assert.equal(editDistance("CUONT", "count"), 1);
  assert.equal(nearest("tryes", ["trees2", "tries", "idle"]), "tries");
  assert.equal(nearest("idle", ["title", "handle"]), undefined);
});
