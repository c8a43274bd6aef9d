import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../src/source/edits";
import { ScriptFile } from "../../src/web/checker/script-file";

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const bytesOf = (text: string) => Buffer.from(text, "latin1");

/** Replaces the first `old` in the editor's text. */
function saved(file: ScriptFile, old: string, text: string) {
  const start = file.lineEnds.editorText.indexOf(old);
  return hex(file.saved([{ start, end: start + old.length, text }]));
}

// 0x8790 and 0x81E0 are both "≒", and 0x85 0x85 is no character.
const AWKWARD = "a \x87\x90\r\nb \x81\xe0\nc \x85\x85 \r\nd \x95\x5c\re\r\n";

test("an edit leaves mixed line ends, second codes and undecodable bytes as they are", () => {
  const file = new ScriptFile(bytesOf(AWKWARD), "shift_jis");
  assert.equal(saved(file, "c", "表\nx"), hex(bytesOf(AWKWARD.replace("c", "\x95\x5c\r\nx"))));
});

test("so does replacing all of the text with a copy that differs in two places", () => {
  const file = new ScriptFile(bytesOf(AWKWARD), "shift_jis");
  const { editorText } = file.lineEnds;
  const change = (text: string) => text.replace("a", "A").replace("e", "E");
  assert.equal(saved(file, editorText, change(editorText)), hex(bytesOf(change(AWKWARD))));
});

test("any edit saves the text that the editor shows", () => {
  const file = new ScriptFile(Buffer.from("\ufeffa𠮷\r\n\r\nb𠮟\nc"), undefined);
  const { editorText } = file.lineEnds;
  const offsets = [...editorText.matchAll(/|$/gu)].map(({ index }) => index);
  for (const start of offsets)
    for (const end of offsets.filter((offset) => offset >= start))
      for (const text of ["", "\n", "𠮟\n\nb", "a𠮷\n"]) {
        const reopened = new ScriptFile(file.saved([{ start, end, text }]), undefined);
        assert.equal(reopened.lineEnds.editorText, applyEdits(editorText, [{ start, end, text }]));
      }
});

test("UTF-16 keeps its byte order mark, and a file with LF gets LF", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  assert.equal(saved(new ScriptFile(utf16("a\nb\n"), undefined), "b", "表\nc"), hex(utf16("a\n表\nc\n")));
});

test("a file of ASCII takes the encoding of the settings, or else the first code page that fits", () => {
  const ascii = (chosen?) => new ScriptFile(bytesOf("x"), chosen);
  assert.deepEqual(
    [
      saved(ascii(), "x", "表\n"),
      saved(ascii(), "x", "é"),
      saved(ascii(), "x", "é表"),
      saved(ascii("utf-8"), "x", "表"),
    ],
    ["955c0d0a", "e9", "c3a9e8a1a8", "e8a1a8"],
  );
});

test("a character that the encoding lacks is refused, with its line", () => {
  const file = new ScriptFile(bytesOf(AWKWARD), "shift_jis");
  assert.throws(() => saved(file, "b", "\n𠮷"), /shift_jis has no "𠮷".* line 3/);
});
