import assert from "node:assert/strict";
import { test } from "node:test";
import { BUILT_IN_FUNCTIONS, formatDeclaration } from "../../src/language/functions";
import { parseDeclarations } from "../../src/syntax/declarations";

const reprinted = (text: string) =>
  parseDeclarations(text, "api.txt").functions.flatMap(({ name, signatures }) =>
    signatures.map((signature) => formatDeclaration(name, signature)),
  );

test("a prototype may be laid out as in the manual", () => {
  const text =
    "BOOL AIT_Probe (\r\n  string strName,   // 名前\r\n  out integer nSize // size\r\n  [,float fWait]\r\n  [,bool bQuiet]\r\n)";
  assert.deepEqual(reprinted(text), [
    "bool AIT_Probe(string strName, out integer nSize [, float fWait] [, bool bQuiet]);",
  ]);
});

test("results, parameters and nested brackets are optional", () => {
  assert.deepEqual(
    reprinted("AIT_A(); void AIT_B(void); AIT_C([float t]); AIT_D（string s, [integer a [, integer b]]）；"),
    ["void AIT_A();", "void AIT_B();", "void AIT_C([float t]);", "void AIT_D(string s [, integer a] [, integer b]);"],
  );
});

test("prototypes of one name are overloads", () => {
  const { functions } = parseDeclarations("bool AIT_A(string s); bool ait_a(integer n);", "api.txt");
  assert.deepEqual(
    functions.map(({ signatures }) => signatures.length),
    [2],
  );
});

test("macros come from constants and from a parameter's list", () => {
  const { macros } = parseDeclarations("const integer A = 0x10, B = -2, C; AIT_F(integer n {A, D});", "api.txt");
  assert.deepEqual(
    macros.map(({ name, value }) => [name, value]),
    [
      ["A", 16],
      ["B", -2],
      ["C", undefined],
      ["D", undefined],
    ],
  );
});

test("the built-in catalogue survives being written and read", () => {
  const lines = BUILT_IN_FUNCTIONS.flatMap(({ name, signatures }) =>
    signatures.map((signature) => formatDeclaration(name, signature)),
  );
  assert.deepEqual(reprinted(lines.join("\n")), lines);
});

for (const [text, message] of [
  ["bool AIT_A(strName);", /^api\.txt:1:12: Expected a parameter with its type/],
  ["\nint AIT_A();", /^api\.txt:2:1: Expected a prototype/],
  ["const integer A B;", /^api\.txt:1:17: Expected ";"/],
  ["AIT_A(); /* open", /^api\.txt:1:10: This comment is never closed/],
] as const) {
  test(`${text.trim()} is refused with its place`, () =>
    assert.throws(() => parseDeclarations(text, "api.txt"), { name: "UserError", message }));
}
