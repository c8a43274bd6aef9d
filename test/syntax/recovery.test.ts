import assert from "node:assert/strict";
import { test } from "node:test";
import { lintText } from "../../src/lint/lint";
import { applyEdits } from "../../src/source/edits";
import { parse } from "../../src/syntax/parse";
import { SCRIPT_RULES } from "../../src/rules";
import { packageInfo } from "../../src/rules/examples";
import { PROBLEM_KINDS } from "../../src/syntax/problems";
import { assertFindings, fragmentOptions, inMain, testRule as testAnyRule } from "../support/findings";

const testedTexts: string[] = [];

function testRule(rules: string, cases: Parameters<typeof testAnyRule>[1]) {
  testedTexts.push(...cases.map((entry) => [entry].flat()[0] as string));
  testAnyRule(rules, cases);
}

testRule("missing-token", [
  ["n = 1‹›\nm = 2;", /";" is missing before "m"/],
  "n = 1‹› // why\n\n// more\nAIT_Sleep(f);",
  "n = 1‹› m = 2;",
  "AIT_Sleep(f)‹›",
  "if (b)\n  n = 1‹›\nendif;",
  "if (b)\n  n = 1;\nendif‹›\nm = 1;",
  "while (n < 3)\n  break‹›\nloop;",
  "do\n  n = n + 1;\nwhile (n < 3)‹›\nm = 1;",
  "do\n  while (n < 3)\n    n = n + 1;\n  loop;\nwhile (n < 3)‹›\nm = 1;",
  "goto Last‹›\nLast:",
  "DEFINE { integer a‹›\n integer c; } MAIN { a = 1; c = a; }",
  ["if (n == 1‹›\n  n = 2;\nendif;", /Expected "\)"/],
  ["if ‹n› == 1\n  n = 2;\nendif;", /Expected "\("/],
  ["AIT_Sleep(f‹;›", /"\)"/],
  ["AIT_FocusWindow(s ‹s›,\n  f);\nn = 1;", /"," or "\)"/],
  ["n = ‹;›", /a value/],
  "n = 1 + ‹*› 2;",
  "n = (1 + 2‹;›",
  's = "a"‹›\n  "b";',
  "for (n = 0‹,› n < 3; n = n + 1)\n  m = n;\nnext;",
  "for (n = 0; n < 3‹)›\n  m = n;\nnext;",
  "switch (n)\ncase 1‹;›\n  break;\nendswitch;",
  "switch (n)\ncase 1: break;\ndefault‹›\n  break;\nendswitch;",
  ["switch (n)\n‹case 1:›\nendswitch;", /needs a statement/],
  "goto ‹;›",
  "DEFINE { integer ‹=› 3; }",
  ["DEFINE { integer a = 1‹›\n  c = 2; } MAIN { a = c; }", /Expected ","/],
  ["‹AIT_Sleep› 1.0", /with parentheses/],
  ["‹REM› a comment", /begins with "\/\/"/],
  "DEFINE { integer a ‹c›; } MAIN { a = 1; c = a; }",
  ["DEFINE { ‹a = 3;› } MAIN { a = a + 1; }", /no type/],
  "DEFINE { ‹const a = 3;› } MAIN { AIT_Sleep(a); }",
  [packageInfo().replace(/Version = /, "‹Version:› "), /not a field/],
  ...["Last", "Done", "End"].map((label) => `goto ${label};\n‹${label}›\nn = 1;`),
  ["‹iff (b)›\n  n = 1;\nelse\n  n = 2;\nendif;", /Did you mean "if"/],
  "‹(n < 3)›\n  n = n + 1;\n  break;\nloop;",
  "MAIN‹›\n  AIT_Sleep(1.0);\n}",
  ["‹MAIN› {\n  AIT_Sleep(1.0);\nERROR { }", /MAIN section is never closed/],
  "DEFINE { }\n‹{› AIT_Sleep(1.0); }\nERROR { }",
]);

testRule("missing-token", [
  ["‹if (b)›\n  n = 1;\nm = 2;", /"if" is never closed.*endif;/],
  ["‹while (n < 3)›\n  n = n + 1;", /loop;/],
  ["‹for (n = 0; n < 3; n = n + 1)›\n  m = n;", /next;/],
  ["‹switch (n)›\ncase 1:\n  break;", /endswitch;/],
  ["‹do›\n  n = 1;", /while/],
  "if (b)\n  ‹if (n > 1)›\n    n = 1;\n  m = 2;\nendif;",
  "‹if (b)›\n  if (n > 1)\n    n = 1;\n  endif;\nm = 2;",
  "‹if (b)›\n  n = 1;\nif (n > 1)\n  n = 2;\nendif;",
  "if (b)\n\t‹if (n > 1)›\n\t\tn = 1;\nelse\n\tn = 2;\nendif;",
  "while (n < 3)\n‹if (b)›\nn = n + 1;\nloop;",
  "if (b)\n  ‹while (n < 3)›\n    n = n + 1;\nendif;",
  "switch (n)\ncase 1:\n  ‹if (b)›\n    m = 1;\n  break;\ncase 2:\n  break;\nendswitch;",
  ["for (n = 0; n < 3; n = n + 1)\n  m = n;\n‹loop;›", /ends with "next;"/],
  "if (b)\n  n = 1;\n‹}›\nm = 1;",
  ["if (n == 1)\n  m = 1;\n‹else if (n == 2)›\n  m = 2;\nendif;", /"else if" opens a second/],
  "if (n == 1)\n  m = 1;\n‹else if (n == 2)›\n  m = 2;\nelse if (n == 3)\n  m = 3;\nelse\n  m = 4;\nendif;\nm = 5;",
  "if (n == 1)\n  m = 1;\nelse if (n == 2)\n  m = 2;\nendif;\nendif;",
  "do\n  do\n    n = n + 1;\n  while (n < 3);\n  while (m < 3)\n    m = m + 1;\n  loop;\nwhile (n < 9);",
  "IF (b) N = 1; ElSe n = 2; ENDIF ;",
  "for (;;) break; next;",
  "AIT_Sleep /* a */ (\n  f // b\n)\n;",
  "switch (n) case 1: case -2: case +3: m = 1; endswitch;",
  "DEFINE { integer iffy = 1, done = 1, end = 1, then = 1, wend = 1, int = 1; } MAIN { if (iffy) then = done; end = wend + int; endif; }",
]);

testRule("unexpected-token", [
  "DEFINE { integer a;‹;› }",
  "DEFINE { }‹;› MAIN { }",
  "AIT_Sleep(f)‹)›;",
  "‹)› n = 1;",
  "n = 1;\n‹endif;›",
  "if (b)\n  if (b)\n    n = 1;\n  endif;\n  ‹endif;›\n  n = 2;\nendif;",
  "n = 1;\n‹else›\nn = 2;\nendif;",
  "if (b)\n  n = 1;\nelse\n  n = 2;\n‹else›\n  n = 3;\nendif;",
  "n = 1;\n  break;\n‹while (n < 3);›",
  "‹case 1:›\n  break;\ncase 2:\n  break;\nendswitch;",
  "switch (n)\n‹m = 1;›\nbreak;\ncase 1: break;\nendswitch;",
  ["‹integer late;›\nlate = 1;", /Move the declaration to DEFINE/],
  'DEFINE { ‹AIT_Sleep(1.0);› AIT_LogMessage("x"); }',
  "MAIN { }\n‹AIT_Sleep(1.0);› AIT_Sleep(2.0);",
  ["DEFINE { }\n‹MIAN› { }\nERROR { }", /Write MAIN/],
  "MAIN { ‹{› AIT_Sleep(1.0); }\nERROR { }",
  "MAIN { ‹}› }",
  "MAIN‹(›) { }",
  ["DEFINE { ‹int› a = 0; } MAIN { a = a + 1; }", /Write "integer"/],
  'DEFINE { const ‹strng› a = "x"; } MAIN { AIT_LogMessage(a); }',
  ["if (n + 1 ‹=› 2)\n  m = 1;\nendif;", /"=="/],
  "if (n > 1) ‹&&› (m > 1)\n  m = 1;\nendif;",
  ["DEFINE { ‹dim› a; } MAIN { a = 1; }", /integer, float, bool or string/],
  "f = ‹1.0f›;",
  "f = ‹1.2.3›;",
]);

testRule("unexpected-token", [
  ["if (n == 1)\n  m = 1;\n‹elseif› (n == 2)\n  m = 2;\nelse\n  m = 3;\nendif;", /"else if"/],
  ["n ‹+=› 1;", /n = n \+ …/],
  "n ‹*=› m + 1;",
  ["if (b) ‹{›\n  n = 1;\n}", /no braces.*endif;/],
  "if (b)\n‹{›\n  n = 1;\n}\nendif;",
  "if (n == 1) ‹{›\n  m = 1;\n} else if (n == 2) {\n  m = 2;\n} else {\n  m = 3;\n}\nm = 4;",
  "if (b)\n  if (n > 1) ‹{›\n    m = 1;\n  }\nendif;",
  "while (n < 3) ‹{› n = n + 1; }",
  "do ‹{› n = n + 1; } while (n < 3);",
  "switch (n) ‹{›\ncase 1: break;\n}",
  ["if (b)\n  n = 1;\n‹end if›;", /Write "endif;"/],
  "if (b)\n  n = 1;\n‹End If›\nm = 1;",
  "if (b)\n  n = 1;\n‹endfi›;",
  "if (b)\n  n = 1;\n‹end›;",
  ["while (n < 3)\n  n = n + 1;\n‹endwhile›;", /Write "loop;"/],
  "if (b) ‹then›\n  n = 1;\nendif;",
  "for (n = 0; n < 3; n = n + 1)\n  m = n;\nnext ‹n›;",
  "do\n  n = n + 1;\nloop ‹while› (n < 3);",
  ["if (n ‹<>› 1) m = 1; endif;", /"!="/],
  "if (b ‹and› n > 1) m = 1; endif;",
  "if (‹not› b) m = 1; endif;",
  ["‹return›;", /goto/],
  "‹return› 0;",
  "s = ‹'abc'›;",
  ['s = ‹"say ""hi"" now"›;', /Write '"/],
  "‹return›(0);",
  "‹exit›;",
  ["n ‹:=› 1;", /Write "="/],
  ["AIT_PlayKey(‹{TAB}{ENTER}›);", /double quotes/],
  ["for (‹int› i = 0; i < 3; i = i + 1)\n  m = i;\nnext;", /Move the declaration to DEFINE/],
  ["‹do› while (n < 3)\n  n = n + 1;\nloop;", /Remove "do"/],
  ["do\n  n = n + 1;\nloop ‹until› (n > 3);", /do … while/],
  ["do ‹until› (n > 3)\n  n = n + 1;\nloop;", /Reverse the condition/],
  "do\n  n = n + 1;\n‹UNTIL›(n > 3);\nm = 1;",
  "DEFINE { integer until = 1; } MAIN { do until = until + 1; while (until < 3); }",
  ["while (n < 3)\n  n = n + 1;\n‹done›;", /does not close a block/],
  ["DEFINE { float ‹const› PAUSE = 1.0; } MAIN { AIT_Sleep(PAUSE); }", /Write it first/],
  "DEFINE { float constant = 1.0; } MAIN { AIT_Sleep(constant); }",
  ["switch (n)\ncase 1‹,› 2:\n  break;\nendswitch;", /case 1: case 2:/],
  ["switch (n)\ncase 1: break;\ncase ‹else›:\n  break;\nendswitch;", /default:/],
  ["switch (n)\ncase 1: break;\n‹end select›", /endswitch;/],
]);

testRule("invalid-sign", [
  ["‹n++›;", /n = n \+ 1/],
  ["‹n--›;", /n = n - 1/],
  "‹++n›;",
  "for (n = 0; n < 3; ‹n++›) m = n; next;",
  "m = n ‹++› 1;",
  "‹n /* why */ ++›;",
  "m = n + +1; m = n - -1; m = -(-n);",
]);

testRule("unknown-character", [
  ["n = ‹#›30;", /U\+0023/],
  "n = m ‹^› 2;",
  ["n = m‹[›1];", /no arrays/],
  ["f = 1‹。5›;", /half-width "\."/],
  ["n = b ‹?› 1 : 2;", /Use "if"/],
  ["s = ‹「次へ」›;", /double quotes/],
  ["if (n ‹≦› 1) m = 1; endif;", /"<="/],
  "‹／＊› 説明（ここ） ‹＊／› n = 1;",
  "‹#› a comment; in another language\nn = 1;",
  "‹'› a comment\nn = 1;",
  "‹--› comment\nn = 1;",
  ['s = "a" ‹_›\n  + "b";', /Only a string needs it/],
  "‹説明です›\nn = 1;",
  "‹これは›（説明）です\nn = 1;",
  ["‹　　›n = 1;", /full-width space \(U\+3000\)/],
  ["n = 1‹；›", /half-width ";"/],
  "AIT_Sleep‹（›f‹）；›",
  "n ‹＝› ‹１２›;",
  "n = ‹ー›1;",
  "AIT_LogMessage(‹“›次へ（Ｎ）；”);",
  'AIT_FocusWindow("a‹”›, "b");',
  "‹／／› 説明（ここ）\nn = 1;",
  "n =‹\u00a0›1;",
  "DEFINE { integer ‹回数›; } MAIN { 回数 = 1; 回数 = 回数 + 1; }",
  "DEFINE { integer ‹_count›; } MAIN { _count = 1; }",
  's = "　；“x”"; // 　；”\n/* ； */',
]);

test("text in a string is left alone when a full-width character elsewhere is reported", () => {
  assertFindings("unknown-character", inMain('s = "（　）“x”"; // ；\nn = 1‹；›'));
});

testRule("multiline-string", [
  's = ‹"one›\ntwo";\nn = 1;',
  'AIT_LogMessage(‹"one);›\nAIT_LogMessage("two");',
  'AIT_LogMessage(one‹");›\nn = 1;',
  ['s = ‹"the users\'";›', /apostrophe at the end/],
  [`AIT_LogMessage(‹"Pressed 'OK'" + s);›`, /apostrophe at the end/],
  's = "one_\ntwo_\r\nthree_ four";',
]);

testRule("invalid-escape", [
  ['s = ‹"say \\"hi\\" now"›;', /Write '"/],
  's = ‹"\\""› + s;',
  's = "one‹\'›\ntwo";',
  `s = "say '"hi'" now, it''s C:'\\";`,
]);

testRule("unexpected-token", ["DEFINE { integer then; } MAIN { if (then) then\n= 1; endif; }"]);
testRule("unterminated-comment", [
  "MAIN { AIT_Sleep(1.0) ‹/*› never closed",
  "MAIN { AIT_Sleep(1.0 + ‹/*› never closed",
]);
testRule("unterminated-comment", ["MAIN { }\n‹/*› never closed\n\n", "MAIN { /* a /* b */ } // /*"]);
testRule("unterminated-comment analysis-aborted", [
  "MAIN { if (true) goto Later;\n‹/*› never closed\n  ‹e›ndif; Later: }",
]);

testRule("stray-escape", [
  "s = \"it‹'›s Bob's\";",
  's = "a‹\\›b";',
  's = "C:‹\\›Apps\\";',
  `s = "it''s a'\\b\\n\\t_x";`,
]);

testRule("undocumented-construct", [
  "n = 1;‹;›",
  "if (b)‹;› n = 1; endif;",
  "while (AIT_FileExists(s) == 0)‹;› loop;",
  "n = m‹--›1;",
  ["n = ‹0x1F›;", /Write 31/],
  "n = ‹010›;",
  "s = ‹n›;",
  's = ‹"n" + n›;',
  "n = ‹n & f›;",
  "b = ‹s && b›;",
  "if (‹s›) n = 1; endif;",
  "b = !‹s›;",
  "AIT_Exec(s, ‹b›);",
  "DEFINE { integer a = ‹1 + 2›, c = ‹SW_HIDE›; }",
  "DEFINE { integer ‹AIT_Exit›; string ‹InstallPoint›; }",
  "switch (‹f›) case 1.0: break; endswitch;",
  "switch (n) case ‹IDOK›: break; case ‹(2)›: break; case ‹3.5›: break; endswitch;",
  "switch (n) ‹default:› break; case 1: break; endswitch;",
  "‹switch (n)› endswitch;",
  "if (b) ‹goto Inside;› endif; while (n < 3) Inside: n = n + 1; loop;",
  "MAIN { goto Last; Last: } ERROR { goto Last; ‹Last›: }",
  "while (n < 3) if (b) goto Inside; endif; m = 1; Inside: n = n + 1; loop;",
  "DEFINE { integer a = -1, c = 007, d = 0; const integer E; bool g = !true; }",
]);
testRule("undocumented-construct", [["‹n == 0›;", /single "="/], "‹n + 1›;", "b && AIT_Exec(s, SW_HIDE);"]);
testRule("stray-escape", [[`s = "C:‹'¥›Apps";`, /yen sign/]]);

function remedied(statements: string) {
  const text = inMain(statements);
  const [{ fix, suggestion }] = lintText(text, fragmentOptions()).findings;
  const edits = (fix ?? suggestion)?.edits;
  return edits && applyEdits(text, edits);
}

for (const [before, after] of [
  ["n /* why */ ++;", "n /* why */ = n + 1;"],
  ["n/* why */--;", "n/* why */ = n - 1;"],
  ["n // why\n  ++;", "n // why\n  = n + 1;"],
  ["n ++;", "n = n + 1;"],
  ["n /* a */ += /* b */ m /* c */ * 2;", "n /* a */ = n + /* b */ (m /* c */ * 2);"],
  ["if (b) n = 1; end if;", "if (b) n = 1; endif;"],
  ["if (b) n = 1; end if /* b */ ;", undefined],
  ["if (b) n = 1; next /* b */ ;", undefined],
  ['s = "see \\\\nas";', `s = "see '\\'\\nas";`],
]) {
  test(`the edit for ${JSON.stringify(before)} loses nothing`, () =>
    assert.equal(remedied(before), after && inMain(after)));
}

test("five separate mistakes give five findings", () => {
  assertFindings(
    "missing-token undeclared-identifier missing-token argument-type misplaced-break",
    `DEFINE {\n  integer a = 1‹›\n  integer c = 2;\n}\nMAIN {\n  ‹total› = a;\n  ‹if (a > c)›\n    AIT_Sleep(‹3›);\n  ‹break;›\n}\n`,
  );
});

test("a name that is used only in a broken statement is not called unused", () => {
  assertFindings("missing-token", "DEFINE { integer a; } MAIN { AIT_Sleep(1.0 ‹a›); }", {
    levels: { "unreferenced-variable": "warning" },
  });
});

test("the cases above reach every kind of problem, so that each is worded with its data", () => {
  const texts = testedTexts.map((text) => text.replace(/[‹›]/g, "")).flatMap((text) => [text, inMain(text)]);
  const reached = new Set(texts.flatMap((text) => parse(text).problems.map(({ kind }) => kind)));
  const onlyInHugeScripts = ["expression-too-deep", "blocks-too-deep"];
  assert.deepEqual(
    PROBLEM_KINDS.filter((kind) => !reached.has(kind)),
    onlyInHugeScripts,
  );
});

test("every kind of syntax problem has its message in exactly one rule", () => {
  for (const kind of PROBLEM_KINDS)
    assert.equal(SCRIPT_RULES.filter(({ messages }) => kind in messages).length, 1, kind);
});
