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
  "AIT_Exec(s, SW_SHOW); AIT_Exec(s, 1); AIT_Exec(s, n); AIT_MessageBox(s, s, MB_YESNO);",
]);

const cases = (first: string) => `switch (n)\ncase 1:\n${first}\ncase 2:\nm = 2;\nendswitch;`;
const falls = (first: string) => cases(first).replace("case 2:", "‹case 2:›");
testRule("switch-fallthrough", [
  falls("m = 1;"),
  falls("if (b) break; endif;"),
  falls("switch (m) case 5: break; endswitch;"),
  falls("m = 1; // the first"),
  ...[
    "[続行]ボタンを押す",
    "続けて使用許諾に同意する",
    "次へ進む",
    "次のケースは旧版用",
    "no breakpoints here",
    "falls into a wait",
  ].map((comment) => falls(`m = 1; // ${comment}`)),
  ...[
    "次へ続く",
    "続行",
    "ｂｒｅａｋなし",
    "break は不要",
    "case 2 へ流す",
    "次のケースも実行",
    "ﾌｫｰﾙｽﾙｰ",
    "no break",
  ].map((comment) => cases(`m = 1; // ${comment}`)),
  cases("m = 1;\n// aitlint-disable-next-line switch-fallthrough"),
  cases("m = 1;\n// aitlint-disable-next-line switch-fallthrough -- falls through on purpose"),
  cases(""),
  cases("m = 1; // falls through"),
  cases("m = 1;\n/* FALLTHRU */"),
  cases("m = 1; // フォールスルー"),
  cases("if (b) break; else goto Last; endif;") + " Last:",
  cases("AIT_Exit();"),
  `while (n < 3) n = n + 1; ${cases("continue;")} loop;`,
]);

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
