import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import iconv from "iconv-lite";
import { codePageLength } from "../../src/source/code-page-length";
import { applyEdits } from "../../src/source/edits";
import {
  decode,
  decodeAs,
  editBytes,
  encode,
  encodingNamed,
  ENCODINGS,
  firstUndecodable,
  firstUnwritable,
  looksBinary,
} from "../../src/source/encoding";
import { editDistance, nearest } from "../../src/source/nearest";
import { SourceText } from "../../src/source/source-text";
import { random, seeds } from "../support/random";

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

test("so do the Chinese and Korean code pages", () => {
  for (const name of ["GBK", "CP936", "GB2312"]) assert.equal(encodingNamed(name), "gbk");
  for (const name of ["CP949", "EUC-KR", "UHC", "ks_c_5601-1987", "windows-949"])
    assert.equal(encodingNamed(name), "cp949");
  for (const name of ["Big5", "cp950"]) assert.equal(encodingNamed(name), "big5");
});

for (const [encoding, theirs, characters] of [
  ["shift_jis", "cp932", 9480],
  ["gbk", "cp936", 21792],
  ["cp949", "cp949", 17048],
  ["big5", "cp950", 13503],
  ["windows-1252", "cp1252", 123],
] as const) {
  test(`${encoding} reads and writes every character as iconv-lite does`, () => {
    const codes = Array.from({ length: 0x8000 }, (_, index) => [0x80 + (index >> 8), index & 0xff]);
    const known = [...codes, ...codes.slice(0x80, 0x100).map(([, byte]) => [byte])]
      .map((code) => Buffer.from(code))
      .filter((code) => /^[^\ufffd\x80]$/.test(iconv.decode(code, theirs)));
    assert.equal(known.length, characters);
    const text = iconv.decode(Buffer.concat(known), theirs);
    assert.equal(decodeAs(Buffer.concat(known), encoding), text);
    assert.equal(decodeAs(encode(text, encoding), encoding), text);
  });
}

test("CP932 has all 1,880 user-defined characters, and of two codes writes the one that Windows does", () => {
  const gaiji = String.fromCharCode(...Array.from({ length: 1880 }, (_, index) => 0xe000 + index));
  assert.equal(decodeAs(encode(gaiji, "shift_jis"), "shift_jis"), gaiji);
  assert.equal(
    Buffer.from(encode("\ue000\ue69d\ue757≒纊Ⅰ￢¥", "shift_jis")).toString("hex"),
    "f040f941f9fc81e0fa5c875481ca5c",
  );
  assert.deepEqual(
    ["表", "表é𠮷"].map((text) => firstUnwritable(text, "shift_jis")),
    [undefined, "é"],
  );
});

test("a damaged character keeps the quote after it, and is told from a U+FFFD that the file holds", () => {
  const damaged = Uint8Array.of(0x22, 0x95, 0x22, 0xff);
  assert.equal(decode(damaged, "shift_jis").text, '"\ufffd"\ufffd');
  assert.equal(firstUndecodable(damaged, decode(damaged, "shift_jis")), 1);
  const held = encode("𠮷\ufffd", "utf-8");
  assert.equal(firstUndecodable(held, decode(held)), undefined);
});

function anyBytes(seed: number) {
  const { below, pick, chance } = random(seed);
  const parts = Array.from({ length: 30 }, () =>
    chance(0.2) ? [...Buffer.from(pick(["𠮷", "表", "é"]))] : below(256),
  );
  return Uint8Array.from(parts.flat());
}

test("in any bytes and any encoding, an edit changes no other byte", () => {
  for (const seed of seeds(200)) {
    for (const encoding of ENCODINGS) {
      const bytes = anyBytes(seed);
      const decoded = decode(bytes, encoding);
      const at = [...decoded.text].slice(0, random(seed).below(20)).join("").length;
      const edits = [{ start: at, end: at, text: "!!!!" }];
      const [edited, added] = [Buffer.from(editBytes(bytes, decoded, edits)), encode("!!!!", decoded.encoding)];
      const after = decode(edited, encoding);
      assert.equal(after.text, applyEdits(decoded.text, edits), `seed ${seed}, ${encoding}`);
      assert.equal(edited.length, bytes.length + added.length);
      assert.deepEqual(editBytes(edited, after, [{ start: at, end: at + 4, text: "" }]), bytes);
    }
  }
});

test("any bytes are read as UTF-8 just as an editor reads them", () => {
  const editor = new TextDecoder("utf-8", { ignoreBOM: true });
  for (const seed of seeds(300)) {
    const bytes = Buffer.concat([anyBytes(seed), Buffer.from("\0a\0\0表\0".slice(seed % 7)), anyBytes(seed + 1)]);
    assert.equal(decodeAs(bytes, "utf-8"), editor.decode(bytes), `seed ${seed}`);
  }
});

test("with no TextDecoder, Buffer or require, bytes are read just the same", () => {
  const { outputFiles } = buildSync({
    entryPoints: ["src/source/encoding.ts"],
    bundle: true,
    globalName: "bare",
    write: false,
  });
  const bare = runInNewContext(`${outputFiles[0].text}; bare`);
  for (const seed of seeds(300)) {
    for (const encoding of [undefined, "utf-8"] as const)
      assert.deepEqual({ ...bare.decode(anyBytes(seed), encoding) }, decode(anyBytes(seed), encoding), `seed ${seed}`);
  }
  assert.deepEqual([...bare.encode("aé表𠮷", "utf-8")], [...Buffer.from("aé表𠮷")]);
});

test("a program is binary, and a script with one stray control character is not", () => {
  assert.ok(looksBinary("MZ\x90\0\x03\0\0\0"));
  assert.ok(!looksBinary(`${inScript("a".repeat(40))}\0`));
  assert.ok(!looksBinary(""));
});

test("lengths are in bytes of the code page", () => {
  assert.deepEqual(
    ["abc", "表a", "ｱｲ", "é©", "表©", "×", "表×", "𠮷"].map((text) => codePageLength(text)),
    [3, 3, 2, 2, 3, 1, 4, 2],
  );
  for (const codePage of ["shift_jis", "gbk", "cp949", "big5"] as const)
    assert.deepEqual([codePageLength("a×°§", codePage), codePageLength("a\ufffd\ufffd", codePage)], [7, 3]);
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
