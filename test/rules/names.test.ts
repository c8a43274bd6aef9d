import { BUILT_IN_CATALOGUE, extendCatalogue } from "../../src/language/catalogue";
import { parseDeclarations } from "../../src/syntax/declarations";
import { testRule } from "../support/findings";

testRule("function-name-as-identifier", [
  "DEFINE { integer ‹ait_sleep›; } MAIN { ait_sleep = 1; }",
  "DEFINE { integer ‹AIT_VerifyPos›; }",
  "goto AIT_Exec; ‹AIT_Exec›:",
  ["n = ‹AIT_GetLastError›;", /parentheses/],
  "DEFINE { integer AIT_SleepCount; }",
]);

testRule("reserved-name", [
  "DEFINE { integer ‹next›; } MAIN { next = 1; next = next + 1; for (;;) break; next; }",
  "DEFINE { integer ‹version› = 2; } MAIN { version = version + 1; }",
  "DEFINE { integer ‹SW_HIDE›; }",
  "DEFINE { bool ‹true›; }",
  "goto error; ‹error›:",
  "DEFINE { const integer IDOK = 1, SW_SHOW = 5, ERROR_DISK_FULL = 112, HKEY_USERS = 3, nextPage = 0; }",
]);

testRule("identifier-too-long", [
  `DEFINE { integer ${"a".repeat(64)}; }`,
  `DEFINE { integer ‹${"a".repeat(65)}›; } MAIN { ${"a".repeat(65)} = 1; }`,
  `goto ${"a".repeat(65)}; ‹${"a".repeat(65)}›:`,
]);

testRule("redeclared-identifier", [
  'DEFINE { integer a; string ‹A›; } MAIN { a = "x"; a = 1; }',
  "DEFINE { integer a, ‹a›; }",
  "goto n; ‹n›:",
]);

testRule("const-assignment", [
  "DEFINE { const integer A = 1; } MAIN { ‹A = 2.5›; }",
  "‹SW_HIDE = 1›;",
  'InstallerName = "setup2.exe";',
]);

testRule("undeclared-identifier", [
  ["‹total› = 1; total = total + 1;", /used 3 times/],
  "AIT_Sleep(‹nowhere› + 1);",
  ["s = ‹InstallPont›;", /Did you mean "InstallPoint"/],
  ["AIT_Exec(s, ‹SW_SHOWNORMLA›);", /Did you mean "SW_SHOWNORMAL"/],
  "n = ‹SOME_MACRO›;",
  "AIT_LogMessage(‹SOME_TEXT›);",
  ...[
    "OK_END",
    "LOOP_MAX",
    "KEY_PATH",
    "FILE_NAME",
    "WAIT_MAX",
    "DM_RTN",
    "PAGE_LICENSE",
    "STATUS_DONE",
    "idle",
    "ERROR_",
  ].map((name) => `n = ‹${name}›;`),
  "‹ERROR_COUNT› = 1;",
  "AIT_FileOpen(s, GENERIC_READ, OPEN_EXISTING, ‹HWND_LOG›);",
  "DEFINE { const integer ERROR_LIMIT = 1; integer a; } MAIN { a = ‹ERROR_LIMT›; }",
  "DEFINE { const integer LIMIT = 1; } MAIN { AIT_SetKeyState(NUMLOCK, ‹LIMT›); }",
  "DEFINE { integer a = ‹nowhere›; }",
  "s = InstallPoint + installdrive + Version + JUser + ECompany + PackageID + ScriptFileVersion;",
]);

testRule("unverified-macro", [
  "AIT_CtrlClick(s, TAB_CTRL, LBUTTON);",
  "n = CAPSLOCK; m = AIT_GetKeyState(CAPSLOCK);",
  ["n = ‹TAB_CTRL›; m = tab_ctrl;", /unconfirmed/],
  "AIT_CtrlClick(s, ‹GRID_CTRL›, LBUTTON);",
  "AIT_CtrlClick(s, BUTTON_CTRL, ‹wheel›);",
  "AIT_PostMessage(n, ‹wm_close›, 0, 0);",
  ...["CAPTION", "caption"].map((name) => `AIT_CtrlClick(‹${name}›, BUTTON_CTRL, LBUTTON);`),
  ...["HKLM", "hklm"].map((name) => `AIT_RegCloseKey(‹${name}›);`),
  "AIT_Exec(s, ‹SW_MAX›);",
  "if (AIT_GetLastError() == ‹ERROR_LOGON_FAILURE›) n = 1; endif;",
  "switch (n) case ‹ERROR_BAD_FORMAT›: break; endswitch;",
  ...`WM_CLOSE NO_ERROR BM_CLICK SC_CLOSE VK_RETURN IDCLOSE MB_DEFBUTTON4 KEY_WOW64_64KEY REG_SZ HKEY_DYN_DATA NULL
    INVALID_HANDLE_VALUE FILE_SHARE_READ CB_SETCURSEL LVM_GETITEMCOUNT S_OK MAX_PATH IME_PROP_UNICODE
    HTSYSMENU NM_CUSTOMDRAW LANG_GERMAN TOKEN_QUERY SE_SHUTDOWN_NAME IDC_ARROW COLOR_WINDOW THREAD_PRIORITY_NORMAL`
    .split(/\s+/)
    .flatMap((name) => [`n = ‹${name}›;`, `n = ‹${name.toLowerCase()}›;`]),
  "AIT_MessageBox(s, s, MB_OK | ‹MB_RTLREADING›);",
  "AIT_PostMessage(n, ‹WM_CLOSE›, 0, 0);",
  "AIT_RegOpenKey(HKEY_LOCAL_MACHINE, s, n);",
]);

testRule("unreferenced-variable", [
  "DEFINE { integer ‹a›; const float ‹C› = 1.0; }",
  "DEFINE { integer a; } MAIN { A = 1; }",
  "DEFINE { integer a; } ERROR { a = 1; }",
  'DEFINE { integer ‹a›; } MAIN { AIT_LogMessage("a"); /* a */ }',
]);
testRule("undeclared-identifier", ["DEFINE { integer count; } MAIN { ‹cuont› = 1; }"], {
  levels: { "unreferenced-variable": "warning" },
});

testRule("undefined-label", [
  ["goto ‹Finsh›; Finish:", /Did you mean "Finish"/],
  ["goto ‹ERROR›;", /cannot enter the ERROR/],
  "goto finish; FINISH:",
]);
testRule("label-in-other-section", ["MAIN { goto ‹Last›; } ERROR { Last: }"]);
testRule("duplicate-label", ["goto Last; Last: ‹last›:"]);
testRule("label-in-expression", ["Last: n = ‹Last› + 1;"]);
testRule("unreferenced-label", ["‹Last›:", "if (b) goto Inner; endif; if (n > 0) Inner: n = 1; endif;"]);

const declarations = `
  bool AIT_Custom(string name, out integer size [, float timeOut]);
  integer AIT_Sleep(integer milliseconds);
  integer AIT_ExistWindow(string caption, string className [, float timeOut]);
  bool AIT_CtrlClick(string caption, integer type {BUTTON_CTRL, TAB_CTRL} [, integer button]);
  const integer MY_MACRO = 4;`;
const options = { catalogue: extendCatalogue(BUILT_IN_CATALOGUE, parseDeclarations(declarations, "api.txt")) };
testRule(
  "argument-type",
  ["b = AIT_Custom(s, n, 1.0); n = AIT_Sleep(MY_MACRO); AIT_CtrlClick(s, TAB_CTRL);", "AIT_Custom(‹n›, n);"],
  options,
);
testRule("unverified-macro", ["AIT_CtrlClick(s, TAB_CTRL, ‹XBUTTON1›);"], options);
testRule("argument-count", ["‹AIT_CtrlClick(s)›;"], options);
testRule("undeclared-identifier", ["AIT_CtrlClick(s, ‹BUTON_CTRL›);"], options);
testRule("invalid-macro-argument", ["AIT_CtrlClick(s, ‹SW_HIDE›);"], options);
testRule("tristate-as-bool", ["if (‹AIT_ExistWindow(s, s)›) n = 1; endif;"], options);

testRule("undeclared-identifier", [["b = n == ‹BAD_FORMAT›;", /declarations file/]]);
testRule("reserved-name", ["if (b) n = 1; ‹else›: n = 2; endif;"]);
