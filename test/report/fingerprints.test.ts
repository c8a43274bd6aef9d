import assert from "node:assert/strict";
import { test } from "node:test";
import { lineFingerprints } from "../../src/report/fingerprints";

const all = (content: string | Buffer) => lineFingerprints(Buffer.from(content), Infinity);

// The expected values are what github/codeql-action's own function gives for these bytes.
const VECTORS: [kind: string, content: string | Buffer, expected: string[]][] = [
  ["an empty file", "", ["c129715d7a2bc9a3:1"]],
  ["a file with no final line break", "MAIN\n{\n}", ["eee1838763b4d904:1", "4fd69fb6a5a94f39:1", "13db8c734146ff90:1"]],
  ["a byte order mark and wide characters", "\ufeff表𠮷\r\nx", ["e31a61ce1ae83c91:1", "638816509450efbf:1"]],
  ["Shift_JIS", Buffer.from("955c8ea60d0a835c", "hex"), ["dc68476ea55eec75:1", "3a812e1108ad3a40:1"]],
  [
    "UTF-16, where CRLF counts as two breaks",
    Buffer.from("\ufeffa\r\nb", "utf16le"),
    ["b3bad2d6a74ed9cc:1", "5411fe58aead5a73:1", "9c1902381de81e91:1"],
  ],
  ["a blank between CR and LF", "a\r \nb", ["67c066a59e652f5e:1", "cc4c43d77869440f:1", "8ee5a81e681643c1:1"]],
  ["a line longer than the window", `${"x".repeat(150)}\n`, ["52b56201ffb58620:1", "c129715d7a2bc9a3:1"]],
];

for (const [kind, content, expected] of VECTORS) {
  test(`fingerprints agree with codeql-action for ${kind}`, () => assert.deepEqual(all(content), expected));
}

test("blanks and the kind of line break do not count", () => {
  assert.deepEqual(all(" MAIN\t\r\n{ \r}\n"), all("MAIN\n{\n}\n"));
});

test("lines with the same hash are numbered", () => {
  const [first, second] = all("AIT_Sleep(1);\n".repeat(20));
  assert.equal(second, first.replace(/:1$/, ":2"));
});
