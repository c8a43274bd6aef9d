import { BUILT_IN_CATALOGUE, extendCatalogue } from "../../src/language/catalogue";
import { testRule } from "../support/findings";

testRule("integer-out-of-range", [
  "n = 2147483647; n = -2147483648;",
  "n = ‹2147483648›;",
  "n = -‹2147483649›;",
  "n = 1 - ‹2147483648›;",
  "AIT_Sleep(‹99999999999›);",
]);
testRule("float-out-of-range", [
  "f = 3.402823466e+38; f = 1.175494351e-38; f = 0.0; f = .5; f = 5.; f = 4E2;",
  "f = ‹3.402823467e+38›;",
  "f = ‹1.17549435e-38›;",
  "f = ‹1e-999›;",
  "f = 0e-999;",
]);

testRule("incompatible-operands", [
  ["b = ‹n == s›;", /an integer with a string/],
  "b = ‹s < f›;",
  "b = ‹s != b›;",
  "b = s < Product && n == f && b == true;",
]);
testRule("invalid-operand-type", [
  "n = ‹f % 2›;",
  "n = ‹s * 2› + 1;",
  "s = ‹s - s›;",
  "n = ‹f & f›;",
  "b = ‹b | b›;",
  "n = ‹-s›;",
  "n = n % 2 & m | 1; s = s + s;",
]);
testRule("unary-on-string", ['s = ‹-"a"›;', 'b = ‹!("a")›;']);
testRule("division-by-zero", [
  "n = ‹n / 0›;",
  "f = ‹f / 0.0›;",
  "if (b) n = ‹n % (0)›; endif;",
  "DEFINE { const integer Z = 0; integer a; } MAIN { a = ‹1 / Z›; }",
  "DEFINE { const integer Z = 0; integer a; } MAIN { if (Z != 0) a = 1 / Z; endif; }",
  "DEFINE { const integer Z = 0; bool a; } MAIN { a = Z != 0 && 1 / Z > 1; }",
  "n = 0 / n; f = f / 0.5;",
  "n = n / KEYSTATE_OFF; n = ‹n / SW_HIDE›;",
]);
testRule("unsafe-bool", ["n = ‹n / b›;", "n = ‹b + 1›;", "b = ‹0 < n < 9›;", "b = b == (n > 1) || !b;"]);
testRule("unsafe-type-mix", ["n = ‹n & b›;", "n = ‹b | n›;", "b = n && b;"]);

testRule("assignment-type", [
  'n = ‹"1"›;',
  "b = ‹s›;",
  'DEFINE { float a = ‹"1.0"›; }',
  "f = n; n = b; f = b; n = m = 0;",
  "n = AIT_GetEnv(s); s = AIT_GetEnv(s);",
]);
testRule("lossy-conversion", ["n = ‹f›;", "n = ‹n * 1.5›;", "b = ‹n›;", "b = ‹f›;", "n = n / 2; b = n > 0;"]);

testRule("unknown-function", [
  ["‹AIT_Slep›(f);", /Did you mean "AIT_Sleep".*declarations/],
  ["‹Sleep›(f);", /"AIT_Sleep"/],
  "s = ‹AIT_Nothing›(n) + 1;",
  "ait_sleep(f); AIT_TaskbarClk();",
]);
testRule("argument-count", [
  ["‹AIT_FileExists()›;", /1 or 2 arguments, but is given 0/],
  "n = ‹AIT_GetLastError(1)›;",
  "‹AIT_MessageBox(s, s, 1, 1, 1)›;",
  "AIT_MessageBox(s, s); AIT_FocusWindow(s, s);",
]);
testRule("unconfirmed-call", [
  [
    '‹AIT_CtrlClick("完了")›;',
    /unconfirmed form, AIT_CtrlClick takes 3 or 4 arguments, but it is given 1.*aitlint api import/,
  ],
  ['AIT_RegKeyExists(‹"HKLM"›, s);', /takes an integer as argument 1, but it is given a string/],
  'AIT_CtrlClick(BUTTON_CTRL, ‹"OK"›, LBUTTON);',
  ['AIT_CtrlClick("OK", ‹LBUTTON›, BUTTON_CTRL);', /another kind of macro than LBUTTON/],
  'AIT_CtrlClick("OK", BUTTON_CTRL, ‹3.0›);',
  "AIT_CtrlClick(1, BUTTON_CTRL, LBUTTON, ‹3›);",
  ['AIT_GetProfileString(s, s, s, ‹"value"›);', /stores a result in argument 4/],
  "AIT_GetProfileString(s, s, s, ‹n›);",
  ["‹AIT_StatusBox()›;", /at least 1 argument,/],
  ["‹AIT_DMPSTRC(1)›;", /no arguments/],
  "AIT_StatusBox(s, 1, 2, true); AIT_MinWnd(1, 2, 3); AIT_IMESetOpenStatus(0); AIT_DirCreate(AIT_GetEnv(s));",
]);
const declared = { name: "AIT_DirCreate", evidence: "declared", signatures: [{ result: "bool", parameters: [] }] };
const catalogue = extendCatalogue(BUILT_IN_CATALOGUE, { functions: [declared], macros: [] });
testRule("argument-count", ["AIT_DirCreate();", "‹AIT_DirCreate(s)›;"], { catalogue });
testRule("argument-type", [
  ["AIT_Sleep(‹3›);", /Write 3\.0/],
  "AIT_Sleep(‹n›);",
  "AIT_LogMessage(‹n›);",
  "AIT_Exec(s, ‹s›);",
  "AIT_VerifyLocation(s, EDIT_CTRL, 1, 2, 3, 4); AIT_VerifyLocation(n, EDIT_CTRL, 1, 2, 3, 4);",
  "AIT_Sleep(n * 1.0); AIT_Sleep(AIT_GetTime());",
]);
const open = (handle: string) => `AIT_FileOpen(s, GENERIC_READ | GENERIC_WRITE, OPEN_ALWAYS, ${handle});`;
testRule("invalid-output-argument", [open("‹0›"), open("‹n + 1›"), open('‹"h"›'), open("‹SW_HIDE›"), open("n")]);
testRule("void-in-expression", [
  "n = ‹AIT_Sleep(f)› + 1;",
  "if (‹AIT_LogMessage(s)›) n = 1; endif;",
  "AIT_LogMessage(‹AIT_Sleep(f)›);",
  "for (AIT_Sleep(f); n < 3; AIT_Sleep(f)) n = n + 1; next;",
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
testRule("invalid-operand-type", [['s = ‹s & "x"›;', /write "\+"/]]);
testRule("argument-type", [["AIT_Sleep(‹n›);", /multiply by 1\.0/]]);
testRule("stray-escape", [[`s = "C:‹'¥›Apps";`, /yen sign/]]);
