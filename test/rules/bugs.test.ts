import { packageInfo, postResult } from "../../src/rules/examples";
import { testRule } from "../support/findings";

const raw = String.raw;
const find = (timeOut = ", 0.0") => `AIT_FocusWindow("Setup", "#32770"${timeOut})`;

testRule("control-character-in-path", [
  [raw`s = ‹"C:\temp\new"›;`, /"\\t" is a tab/],
  raw`s = ‹"C:\Program Files\tools"›;`,
  raw`s = ‹"C:'\Apps\run.exe"›;`,
  raw`s = ‹"\\server\test"›;`,
  raw`s = InstallPoint + ‹"\readme.txt"›;`,
  raw`AIT_FileExists(‹"conf\new"›);`,
  raw`s = "C:'\temp'\new";`,
  raw`s = "first\nsecond\tthird";`,
  raw`s = "System\nerror 5 occurred"; s = "..\ntrying again"; s = "C:'\Apps'\a.exe\nwas not found";`,
  raw`s = ‹"C:\temp\new folder"›;`,
  raw`s = "Installed in C:'\Apps\nDone\n"; s = "C:'\Apps\n";`,
  raw`s = "Error:\nnothing found"; s = "A:\tyes\nB:\tno";`,
  raw`s = InstallPoint + "\n"; s = InstallPoint + "\nwas created"; s = "See\nreadme.txt";`,
  raw`AIT_LogMessage(InstallPoint + "\tinstalled"); AIT_MessageBox("C:\nnot enough space", s);`,
  raw`AIT_FilePutLine(n, InstallPoint + "\nsilent=1"); AIT_FilePutLine(n, "C:\r\ncd '\App");`,
  raw`AIT_PlayKey("D:'\Data\tadmin\n"); s = "C:'\App がありません。\nsetup.exe";`,
  raw`AIT_LogMessage(‹"C:\temp\new"›); AIT_LogMessage(InstallPoint + ‹"\readme.txt"›);`,
  raw`AIT_PlayKey(InstallPoint + ‹"\tools"›); AIT_PlayKey(‹"C:'\Apps\run.exe"›);`,
]);

testRule("invalid-key", [
  ['AIT_PlayKey("a‹{ESCAPE}›");', /\{ESC\}/],
  ['AIT_PlayKey("‹{TAB 3}›");', /\{REPEAT 3\}\{TAB\}\{END_REPEAT\}/],
  'AIT_PlayKey("‹{ENTER›");',
  'AIT_PlayKey("{SHIFT_LOCK}"); AIT_PlayKey("‹{SHIFT_UNLOK}›");',
  'AIT_PlayKey("‹{REPEAT 2}›{TAB}");',
  'DEFINE { const string KEYS = "{F13}"; } MAIN { AIT_PlayKey(‹KEYS›); }',
  'AIT_PlayKey(s + "‹{RETURN}›");',
  'AIT_PlayKey("{Enter}%(n)次へ{REPEAT 2}{TAB}{END_REPEAT}");',
  'AIT_PlayKey("{REPEAT 2}" + s + "{END_REPEAT}"); AIT_PlayKey("{" + s + "}");',
  'AIT_LogMessage("{ESCAPE}");',
]);

const [lock, unlock] = ['AIT_PlayKey("{CTRL_LOCK}")', 'AIT_PlayKey("{CTRL_UNLOCK}");'];
testRule("unreleased-key", [
  [`‹${lock}›;`, /\{CTRL_UNLOCK\}/],
  `‹${lock}›; if (b) ${unlock} endif;`,
  `‹${lock}›; if (b) goto Last; endif; ${unlock} Last:`,
  `‹${lock}›; AIT_PlayKey("{ALT_UNLOCK}");`,
  `‹${lock}›; if (b) AIT_Exit(); endif; ${unlock}`,
  `${lock}; if (b) ${unlock} else ${unlock} endif;`,
  `if (n == 1) ${lock}; endif; m = 1; if (n == 1) ${unlock} endif;`,
  `if (n == 1) ${lock}; b = true; endif; if (b) ${unlock} endif;`,
  `${lock}; AIT_PlayKey(s);`,
  `if (${lock}) ${unlock} endif;`,
  `if (!${lock}) goto Last; endif; ${unlock} Last:`,
  `if (‹${lock}›) m = 2; endif;`,
  'AIT_PlayKey("{CTRL_LOCK}a{CTRL_UNLOCK}{CAPSLOCK_ON}");',
]);

testRule("invalid-macro-argument", [
  "AIT_FileOpen(s, ‹OPEN_ALWAYS›, ‹GENERIC_READ›, n);",
  "AIT_FileOpen(s, GENERIC_READ | ‹SW_HIDE›, OPEN_ALWAYS, n);",
  "AIT_Exec(s, SW_SHOW); AIT_Exec(s, 1); AIT_Exec(s, n); AIT_MessageBox(s, s, MB_YESNO); AIT_CtrlClick(s, SW_HIDE);",
]);

testRule("tristate-as-bool", [
  "if (‹AIT_FileExists(s)›) n = 1; endif;",
  "b = !‹AIT_FileExists(s)› && b;",
  "DEFINE { integer r; } MAIN { r = AIT_FileExists(Product); if (‹r›) AIT_Sleep(1.0); endif; }",
  "DEFINE { integer r; } MAIN { r = AIT_FileExists(Product); if (r != -1 && r) AIT_Sleep(1.0); endif; }",
  `if (AIT_FileExists(s) == 1 || AIT_FileExists(s) != 0 || ${find()} || AIT_ExistWindow(s, s)) n = 1; endif;`,
]);

testRule("assignment-in-condition", [
  "if (‹n = 1›) m = 1; endif;",
  "if (‹b = 1›) m = 1; endif;",
  'if (‹s = "a"›) m = 1; endif;',
  "if (b && (‹n = m›)) m = 1; endif;",
  `if ((n = ${find()}) > 0) m = 1; endif;`,
  "if (!(b = AIT_Exec(s, SW_HIDE))) m = 1; endif;",
  "for (n = 0; n < 3; n = n + 1) m = n; next;",
]);

testRule("bitwise-precedence", [
  "if (‹n & 4 == 4›) m = 1; endif;",
  "if (‹n != 0 | m›) m = 1; endif;",
  "b = (n & 4) == 4; n = n & m + 1;",
]);

const cases = (first: string) => `switch (n)\ncase 1:\n${first}\ncase 2:\nm = 2;\nendswitch;`;
const falls = (first: string) => cases(first).replace("case 2:", "‹case 2:›");
testRule("switch-fallthrough", [
  falls("m = 1;"),
  falls("if (b) break; endif;"),
  falls("switch (m) case 5: break; endswitch;"),
  falls("m = 1; // the first"),
  cases(""),
  cases("m = 1; // falls through"),
  cases("m = 1;\n/* FALLTHRU */"),
  cases("m = 1; // フォールスルー"),
  cases("if (b) break; else goto Last; endif;") + " Last:",
  cases("AIT_Exit();"),
  `while (n < 3) n = n + 1; ${cases("continue;")} loop;`,
]);

testRule("unreachable-code", [
  "goto Last; ‹n = 1;› m = 2; if (b) n = 3; endif; Last:",
  "while (n < 3) break; ‹n = 1;› loop;",
  "if (b) goto Last; else goto Last; endif; ‹n = 1;› Last:",
  "while (true) if (b) goto Last; endif; b = true; loop; ‹n = 1;› Last:",
  "switch (n) case 1: goto Last; break; endswitch; Last:",
  "if (false) n = 1; endif; while (false) n = 1; loop;",
  "AIT_Exit(); n = 1;",
  "goto Second; First: n = 1; goto Last; Second: goto First; Last:",
]);

const polling = (declarations: string, body: string) => `DEFINE { ${declarations} } MAIN { ${body} }`;
testRule("endless-loop", [
  ["‹while (n < 3)› AIT_Sleep(f); loop;", /changes "n"/],
  "‹while (true)› AIT_Sleep(f); loop; n = 1;",
  "if (b) ‹for (;;)› n = 1; next; else ‹for (;;)› n = 2; next; endif; n = 3;",
  "‹for (n = 0; n < 3; m = m + 1)› AIT_Sleep(f); next;",
  "‹for (;;)› switch (n) case 1: break; endswitch; next;",
  "‹do› AIT_Sleep(f); while (b);",
  "while (true) ‹while (true)› AIT_Sleep(f); loop; loop;",
  polling("integer idle = 0;", `‹while (idle < 9)› if (${find()} > 0) idle = 0; endif; AIT_Sleep(1.0); loop;`),
  polling("integer idle = 0;", "‹while (1)› if (idle > 9) break; endif; AIT_Sleep(1.0); loop;"),
  "‹while (n < 9)› if (b) n = 0; endif; AIT_Sleep(f); loop;",
  "while (n < 9) if (b) n = 0; else n = 9; endif; loop; while (n < m) n = 0; loop; while (b) b = false; loop;",
  "Top: AIT_Sleep(f); ‹goto Top;›",
  polling("integer idle = 0;", "Top: AIT_Sleep(1.0); if (idle < 9) ‹goto Top;› endif;"),
  "while (true) if (AIT_FileExists(s) == 1) break; endif; loop;",
  "while (true) while (true) if (b) goto Last; endif; b = true; loop; loop; Last:",
  "while (true) if (b) AIT_Exit(); endif; loop;",
  "while (AIT_FileExists(s) == 0) AIT_Sleep(f); loop;",
  "while (s != Product) AIT_GetCtrlText(n, EDIT_CTRL, s); loop;",
  "while ((n = n + 1) < 3) AIT_Sleep(f); loop;",
  "do n = 1; while (false);",
  "do AIT_Sleep(f); n = n + 1; while (n < 3);",
  "Top: n = n + 1; if (n < 3) goto Top; endif;",
  polling("const bool DEBUG = false;", "if (DEBUG) while (true) AIT_Sleep(1.0); loop; endif;"),
]);

testRule("undeclared-identifier", [polling("integer count;", "while (count < 9) ‹cuont› = count + 1; loop;")]);

testRule("busy-loop", [
  `while (‹${find()}› == 0) loop;`,
  `for (n = 0; n < 99; n = n + 1) if (‹${find()}› > 0) AIT_PlayKey("a"); endif; if (${find()} > 0) break; endif; next;`,
  `Top: if (‹${find()}› == 0) goto Top; endif;`,
  `while (‹${find()}› == 0) AIT_Sleep(0.0); loop;`,
  `while (n < 3) while (‹${find()}› == 0) loop; AIT_Sleep(f); n = n + 1; loop;`,
  `while (${find()} == 0) AIT_Sleep(f); loop;`,
  `while (${find(", 1.0")} == 0) loop; while (${find("")} == 0) loop;`,
  `while (${find()} == 0) AIT_CtrlClick(s, BUTTON_CTRL); loop;`,
  `while (n < 9) for (m = 0; m < 2; m = m + 1) b = ${find()} > 0; next; AIT_Sleep(f); n = n + 1; loop;`,
  `Top: if (${find()} > 0) goto Last; endif; goto Wait; Wait: AIT_Sleep(f); goto Top; Last:`,
  `do b = ${find()} > 0; while (false);`,
]);

testRule("never-assigned", [
  "DEFINE { string ‹a›; const float ‹C›; } MAIN { AIT_LogMessage(a); AIT_Sleep(C); }",
  "DEFINE { integer a; } MAIN { a = a + 1; }",
  "DEFINE { string a; } MAIN { AIT_GetWindowText(1, a); AIT_LogMessage(a); }",
  'DEFINE { integer a; } MAIN { AIT_FileOpen("f", GENERIC_READ, OPEN_ALWAYS, a); }',
  'DEFINE { string a; } MAIN { AIT_LogMessage(a); } ERROR { a = "x"; }',
]);

const [ok, failed] = [postResult(0), postResult(-1)];
const register = 'w = AIT_RegisterWindowMessage("DMP_REC_QUIT");';
const post = "AIT_PostMessage(HWND_BROADCAST, w, 0, 0);";
const reporting = (body: string, close = "}") =>
  `DEFINE { integer w, r, idle; bool done; } MAIN { w = 0; r = AIT_GetLastError(); idle = 0; done = false; ${body} ${close}`;
testRule("missing-return-code", [
  "‹MAIN› { } ‹ERROR› { }",
  "‹MAIN› { AIT_PostMessage(AIT_GetLastError(), 16, 0, 0); }",
  reporting(`if (r == 0) ${ok} endif;`, "‹}›"),
  reporting(`${register} if (r != 0) goto Last; endif; ${post} Last:`, "‹}›"),
  reporting(`while (idle < 9) idle = idle + 1; if (${find(", 1.0")} > 0) idle = 0; ${ok} break; endif; loop;`, "‹}›"),
  reporting(`${register} if (w != 0) ${post} endif;`),
  reporting(`${register} if (w == 0) goto Last; endif; ${post} Last:`),
  reporting(`if ((w = AIT_RegisterWindowMessage("ITM_REC_QUIT")) != 0) ${post} endif;`),
  reporting(`${register} if (w != 0) if (r == 0) ${post} else ${post} endif; endif;`),
  reporting(`${register} r = 1; if (w == 0) AIT_LogMessage("no"); else ${post} endif;`),
  reporting(`if (r == 0) ${ok} endif; if (r != 0) ${failed} endif;`),
  reporting(`while (!done) if (${find(", 1.0")} > 0) ${ok} done = true; endif; loop;`),
  reporting(`if (r == 0) ${ok} done = true; endif; if (!done) ${failed} endif;`),
  reporting(`while (true) if (${find(", 1.0")} > 0) ${ok} break; endif; loop;`),
  reporting("AIT_Exit();"),
  reporting(`for (idle = 0; idle < 3; idle = idle + 1) ${ok} next;`),
  reporting(`while (${find(", 1.0")} > 0) ${ok} loop;`, "‹}›"),
  reporting(`${register} done = w != 0; if (done) ${post} endif;`),
  reporting(`switch (AIT_FileExists("a")) case 1: ${ok} break; case 0: case -1: ${failed} break; endswitch;`),
  reporting(`switch (AIT_FileExists("a")) case 1: ${ok} break; case 0: break; endswitch;`, "‹}›"),
  reporting(
    `while (idle < 9) if (${find(", 1.0")} > 0) ${ok} break; endif; idle = idle + 1; if (idle == 9) ${failed} endif; loop;`,
  ),
  reporting(`${register} AIT_LogMessage("end"); if (w == 0) goto Last; endif; ${post} Last:`),
  reporting(`${register} AIT_LogMessage("end"); if (w != 0) if (r == 0) ${post} else ${post} endif; endif;`),
  reporting(`${register} w = ${find()}; if (w == 0) goto Last; endif; ${register} ${post} Last:`, "‹}›"),
  reporting(`idle = 1; while (idle == 1) if (${find(", 1.0")} > 0) ${ok} idle = 0; endif; loop;`),
  ...["while (idle < 9)", "while (true) if (idle >= 9) break; endif;"].map((head) =>
    reporting(
      `${head} if (${find(", 1.0")} > 0) ${ok} break; endif; idle = idle + 1; loop; if (idle >= 9) ${failed} endif;`,
    ),
  ),
]);

const handler = (declarations: string, before: string, code: string) =>
  `DEFINE { integer w; ${declarations} } ERROR { ${register} ${before} AIT_PostMessage(HWND_BROADCAST, w, ${code}, 0); }`;
testRule("error-reports-success", [
  handler("", "", "‹0›"),
  handler("const integer OK_END = 0;", "", "‹OK_END›"),
  handler("integer r = 5;", "r = 0;", "‹r›"),
  [handler("", "", "‹256›"), /shows as 00/],
  handler("", "", "-1"),
  handler("", `w = AIT_RegisterWindowMessage("Other"); AIT_PostMessage(HWND_BROADCAST, w, 0, 0); ${register}`, "-1"),
  handler("integer r = 0;", "r = -1;", "r"),
  handler("integer r = 5;", "if (w == 0) r = 0; endif;", "r"),
  "ERROR { AIT_PostMessage(AIT_GetLastError(), 16, 0, 0); }",
  ok,
]);

const registers = (name: string) => `n = AIT_RegisterWindowMessage(${name});`;
testRule("wrong-quit-message", [
  [registers('‹"ITM_REC_QUITE"›'), /Write "ITM_REC_QUIT"/],
  registers('‹"DMP_RECQUIT"›'),
  registers('‹"DMP_REC_QUIT "›'),
  ...['"DMP_REC_QUIT"', '"itm_rec_quit"', '"TaskbarCreated"', '"MY_APP_QUIT"', "s"].map(registers),
]);
testRule(
  "wrong-quit-message",
  [
    registers('‹"DMP_REC_QUIT"›'),
    registers('"ITM_REC_QUIT"'),
    registers('"DMP_REC_QUIT"') + registers('"ITM_REC_QUIT"'),
  ],
  { product: "itdm2" },
);

testRule("debug-installer-path", [
  raw`‹InstallerName = "C:'\Work'\setup.exe"›;`,
  raw`‹installername = "'\'\server'\share'\" + s›;`,
  raw`InstallerName = "x64'\setup.exe"; InstallerName = s + "'\setup.exe"; s = "C:'\Work";`,
  raw`InstallerName = "C:'\Windows'\System32'\msiexec.exe /i " + InstallerName;`,
]);

const withInfo = (body: string, changes = {}) =>
  `${packageInfo({ SerialNumber: "4711-0815", ...changes })}MAIN { ${body} }`;
testRule("hardcoded-package-value", [
  withInfo(raw`AIT_FileExists(‹"c:'\apps'\ledger'\ledger.exe"›);`),
  withInfo(raw`AIT_PlayKey(‹"C:'\Apps'\Ledger{ENTER}"›);`),
  withInfo(raw`AIT_PlayKey(InstallDrive + ‹"'\Apps'\Ledger"›);`),
  [withInfo('AIT_PlayKey(‹"4711-0815{TAB}"›);'), /^(?!.*4711).*SerialNumber/],
  withInfo(
    raw`AIT_FileExists("C:'\Apps'\Ledger2"); AIT_FileExists("C:'\Apps'\Ledger Tools"); AIT_FileExists("C:'\Apps"); AIT_PlayKey("4711-08150");`,
  ),
  withInfo(raw`if (InstallPoint == "C:'\Apps'\Ledger") AIT_Sleep(1.0); endif;`),
  withInfo(raw`AIT_FileExists("C:'\Program Files'\Other"); AIT_PlayKey("1");`, {
    InstallDirectory: "'\\Program Files",
    SerialNumber: "1",
  }),
]);
