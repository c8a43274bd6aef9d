import assert from "node:assert/strict";
import { test } from "node:test";
import { wordQuoting } from "../../src/lint/finding";
import { lintText } from "../../src/lint/lint";
import { packageInfo, postResult } from "../../src/rules/examples";
import { testRule } from "../support/findings";

const raw = String.raw;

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

testRule("debug-installer-path", [
  raw`‹InstallerName = "C:'\Work'\setup.exe"›;`,
  raw`‹installername = "'\'\server'\share'\" + s›;`,
  raw`s = "D:'\Work"; ‹InstallerName = s + "'\setup.exe"›;`,
  raw`DEFINE { const bool DEBUG = false; } MAIN { if (DEBUG) InstallerName = "D:'\w'\s.exe"; endif; }`,
  raw`DEFINE { integer debug; } MAIN { debug = 0; if (debug == 1) InstallerName = "D:'\w'\s.exe"; endif; }`,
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

const SPACED = { InstallDirectory: raw`'\Program Files'\Ledger`, ECompany: "Smith and Jones" };
const script = (body: string, changes = {}) =>
  `${packageInfo(changes)}DEFINE { string folder, command; } MAIN { ${body} }`;
const start = (command: string, changes = {}) => script(`AIT_Exec(${command}, SW_HIDE);`, changes);

testRule("authors-path", [
  [start(raw`"‹D:'\work'\setup.exe› /S"`), /never the installer that JP1 delivers/],
  start(raw`"‹E:'\build'\other.exe›"`),
  start(raw`"msiexec /i ‹C:'\temp'\a.msi›"`, { InstallerName: "A.MSI" }),
  script(raw`AIT_FileCopy("‹C:'\Users'\sato›'\Desktop'\a.ini", "a.ini");`),
  start(raw`InstallerName + " -f1 ‹D:'\Work›'\setup.iss"`),
  script(raw`AIT_DirCreate("C:'\Work'\a"); AIT_PlayKey("D:'\Work'\Ledger");`),
  script(raw`AIT_PlayKey("‹D:'\sato'\test›'\Ledger");`),
  script(raw`AIT_DirCreate("d:'\work"); AIT_Exec(InstallerName + " /DATA=D:'\Work'\Ledger", SW_HIDE);`),
  script(raw`AIT_DirCreate("D:'\Data"); AIT_Exec(InstallerName + " /DATA=‹D:'\Work›'\Ledger", SW_HIDE);`),
  start(raw`"C:'\Old'\uninst.exe"`),
  start(raw`"'\'\files'\media'\setup.exe"`),
  start(raw`"C:'\Program Files'\Old'\setup.exe"`),
  script(raw`AIT_Exec("C:'\Old'\setup.exe /x", SW_HIDE); AIT_Exec(InstallerName, SW_HIDE);`),
  script(raw`folder = "C:'\Temp'\setup.exe"; AIT_FileCopy(InstallerName, folder); AIT_Exec(folder, SW_HIDE);`),
  script(
    raw`AIT_FileDelete("C:'\Users'\Public'\a.lnk"); AIT_DirCreate("C:'\Users'\" + AIT_GetEnv("USERNAME") + "'\x");`,
  ),
]);

testRule("unexpanded-variable", [
  [start('"‹InstallerName›"'), /gets the word "InstallerName"/],
  start(`"msiexec /i '"‹installername›'" /qn"`),
  start('InstallerName + " PIDKEY=‹SerialNumber›"'),
  start('InstallerName + " /D=%‹InstallPoint›%"'),
  script('AIT_PlayKey("{TAB}‹JUser›{TAB}");'),
  script(raw`AIT_SetProfileString("a.ini", "A", "Home", "‹InstallPoint›'\bin");`),
  script('command = InstallerName; AIT_Exec("‹command›", SW_HIDE);'),
  script('AIT_GetProfileString("a.ini", "A", "B", command); if (command != "") AIT_Exec("‹command›", SW_HIDE); endif;'),
  script(
    'AIT_GetProfileString("a.ini", "A", "B", command); if (!AIT_Exec(command, SW_HIDE)) AIT_Exec("command", SW_HIDE); endif;',
  ),
  script('command = AIT_GetEnv("TOOL"); if (command == "") AIT_Exec("command", SW_HIDE); endif;'),
  [script(raw`AIT_FileDelete("‹%TEMP%›'\a.log");`), /AIT_GetEnv\("TEMP"\)/],
  start(raw`"‹%windir%›'\notepad.exe"`),
  script(raw`folder = InstallPoint; AIT_FileDelete("‹folder›'\a.ini");`),
  'DEFINE { string userName; } MAIN { userName = JUser; AIT_LogMessage(userName); AIT_PlayKey("{TAB}‹userName›"); }',
  script('AIT_RegSetStringValue(HKEY_USERS, "Version", "‹Version›"); AIT_PlayKey("Version 2");'),
  script('AIT_PlayKey("%(u)" + "‹JUser›" + "{TAB}");'),
  start(raw`"cmd /c del %TEMP%'\a.log"`),
  start('InstallerName + " SERIALNUMBER=" + SerialNumber + " /InstallPoint:x -serialnumber 1"'),
  start('"reg query HKLM /v InstallDirectory"'),
  script('AIT_SetProfileString("a.ini", "A", "SerialNumber", "JUser and others"); AIT_LogMessage("InstallPoint");'),
  script(
    'command = "command"; AIT_Exec(command, SW_HIDE); folder = JUser; AIT_PlayKey(folder); AIT_PlayKey("folder");',
  ),
  ['s = AIT_GetEnv("‹%windir%›");', /Write "windir"/],
  'DEFINE { const string K_TAB = "{TAB}"; } MAIN { AIT_PlayKey("a" + K_TAB + "b" + "‹K_TAB›" + "c"); }',
  'DEFINE { const string log = "a"; } MAIN { AIT_PlayKey(log + "." + "log"); }',
]);

const QUOTES_IF_NEEDED = `folder = InstallPoint; if (AIT_FindSubStr(folder, " ") >= 0) folder = "'"" + folder + "'""; endif;`;

testRule("unquoted-path", [
  [start('‹InstallerName + " DIR=" + InstallPoint›', SPACED), /value of InstallPoint has a space/],
  start('‹InstallerName + " COMPANY=" + ECompany›', SPACED),
  start(raw`‹InstallPoint + "'\app.exe /register"›`, SPACED),
  start(raw`‹AIT_GetEnv("ProgramFiles") + "'\Old'\uninst.exe /S"›`),
  start(raw`"‹C:'\Program Files (x86)'\›Old'\uninst.exe /S"`),
  start(raw`InstallerName + " /log ‹C:'\My Logs'\›a.log"`),
  [start(raw`"‹'"›" + InstallerName + " /S"`), /never closed/],
  start('InstallerName + " DIR=" + InstallPoint'),
  start("InstallerName", { InstallerName: "Ledger Setup.exe" }),
  start(raw`InstallPoint + "'\app.exe"`, SPACED),
  start(raw`InstallerName + " DIR='"" + InstallDrive + InstallDirectory + "'""`, SPACED),
  start('InstallerName + " /S /D=" + InstallPoint', SPACED),
  start(raw`"cmd /c '"'"C:'\My App'\a.exe'" /s'""`),
  start(raw`"C:'\Tools'\a.exe conf'\a.ini"`),
  start(raw`"xcopy C:'\A D:'\B'\ /e"`),
  start('"cmd /c cd /d " + InstallPoint + " && app.exe"', SPACED),
  start('"cmd /c set HOME=" + InstallPoint + "&& app.exe"', SPACED),
  start('‹"cmd /c burncd " + InstallPoint›', SPACED),
  script(
    'if (AIT_FindSubStr(JUser, " ") < 0) AIT_Exec(‹InstallerName + " /DIR=" + InstallPoint›, SW_HIDE); endif;',
    SPACED,
  ),
  script(`${QUOTES_IF_NEEDED} AIT_Exec(InstallerName + " /DIR=" + folder, SW_HIDE);`, SPACED),
]);

const CUTS_TO_FOLDER = raw`folder = InstallerName;
while (!AIT_IsEmpty(folder) && AIT_StrRight(folder, 1) != "'\") folder = AIT_StrLeft(folder, AIT_StrLength(folder) - 1); loop;`;

testRule("misjoined-path", [
  script(`${CUTS_TO_FOLDER} AIT_Exec(folder + "runtime.exe /q", SW_HIDE);`),
  script(`${CUTS_TO_FOLDER} AIT_Exec(InstallerName + "‹/S›", SW_HIDE);`),
  script(raw`AIT_DirCopy(InstallPoint, InstallPoint + "Backup"); AIT_FileDelete(InstallPoint + "Backup'\a.log");`),
  script('AIT_DirCopy(InstallPoint, InstallPoint + "旧"); AIT_FileDelete(InstallPoint + "‹a.log›");'),
  script(`${CUTS_TO_FOLDER} AIT_FileDelete(InstallPoint + "‹a.ini›");`),
  script(
    raw`folder = AIT_GetEnv("TEMP"); AIT_GetSubStr(command, folder, 2); if (command != "'\") folder = folder + "'\"; endif; AIT_FileDelete(folder + "a.log");`,
  ),
  script('AIT_FileCopy(InstallPoint, InstallPoint + "‹a.ini›");'),
  script(raw`AIT_DirCopy("data", InstallPoint + "‹Backup›");`),
  [script('AIT_FileDelete(InstallPoint + "‹a.ini›");'), /"C:\\Apps\\Ledgera.ini"/],
  [script('AIT_FileDelete(AIT_GetEnv("TEMP") + "‹a.log›");'), /"<TEMP>a.log"/],
  script('folder = InstallDrive + "‹Temp›"; AIT_DirCreate(folder); AIT_DirRemove(folder);'),
  script(raw`folder = "C:'\Temp"; AIT_FileDelete(folder + "‹a.log›");`),
  script('AIT_PlayKey(InstallPoint + "‹app.exe›");'),
  [start('InstallerName + "‹/S›"'), /No space/],
  [script("AIT_DirCreate(‹InstallDrive + InstallPoint›);"), /only one drive/],
  script(
    raw`AIT_DirCreate(InstallPoint + "'\" + "a"); AIT_DirCreate(InstallPoint + "_old"); AIT_DirCreate(InstallPoint + Version);`,
  ),
  script(raw`AIT_DirCreate("C:'\Logs'\app" + "Old.d"); folder = "C:'\Logs'\app_"; AIT_FileDelete(folder + "a.log");`),
  script('AIT_DirCreate(InstallPoint + "Temp");', { InstallDirectory: raw`'\Apps'\ `.trim() }),
  script('AIT_PlayKey(InstallPoint + "{TAB}"); AIT_LogMessage(InstallPoint + "is made");'),
  start('InstallerName + " /D:" + InstallPoint + " /S"'),
  [start('InstallerName + " /qn" + "‹PIDKEY=1›"'), /No space separates/],
  start(`InstallerName + " DIR='"a'"" + "‹PIDKEY=1›"`),
  start(`InstallerName + " /v" + "PIDKEY=1 " + "ALLUSERS=1"`),
  start(`InstallerName + " /v'"" + "PIDKEY=1'""`),
  [script(raw`AIT_FileDelete(‹InstallDirectory + "'\a.ini"›);`), /names no drive/],
  start('‹InstallerName + " DIR=" + InstallDirectory›'),
  script(raw`folder = "D:"; AIT_DirCreate(folder + InstallDirectory); AIT_PlayKey(InstallDirectory);`),
  ...["‹InstallPoint + folder›", raw`InstallPoint + "'\" + folder`, raw`InstallPoint + "'\old" + folder`].map((path) =>
    script(`if (AIT_FindFirstFile("*.tmp", folder) != 0) AIT_FileDelete(${path}); endif;`),
  ),
]);

testRule("not-a-program", [
  [start("‹InstallerName›", { InstallerName: "a.MSI" }), /msiexec \/i/],
  start(`‹"'"" + InstallerName + "'" /qn"›`, { InstallerName: "a.msi" }),
  start(raw`InstallPoint + "'\fix‹.reg›"`),
  ...[
    'AIT_StrLower(AIT_StrRight(InstallerName, 4)) == ".msi"',
    'AIT_StrRight(InstallerName, 3) != "EXE"',
    'AIT_FindSubStr(InstallerName, ".msi") >= 0',
  ].map((isPackage) =>
    script(
      `command = InstallerName; if (${isPackage}) command = "msiexec /i " + InstallerName; endif; AIT_Exec(command, SW_HIDE);`,
      { InstallerName: "a.msi" },
    ),
  ),
  script('if (AIT_StrRight(InstallerName, 4) == ".msi") AIT_Exec(‹InstallerName›, SW_HIDE); endif;', {
    InstallerName: "a.msi",
  }),
  script('if (AIT_StrRight(InstallerName, 4) == ".msi") AIT_Exec("fix‹.msi›", SW_HIDE); endif;'),
  start('"msiexec /i " + InstallerName', { InstallerName: "a.msi" }),
  start(raw`"C:'\Windows'\System32'\msiexec /i a.msi"`),
  start(raw`"C:'\Windows'\regedit fix.reg"`),
  [start('"‹cmd.exe› prepare.bat"'), /Without "\/c"/],
  ...["cmd.exe", "cmd /q /C prepare.bat", "cmd/c prepare.bat", "mycmd prepare.bat"].map((line) => start(`"${line}"`)),
  start('"cmd " + AIT_GetEnv("OPTIONS") + " prepare.bat"'),
]);

testRule("forced-restart", [
  start('InstallerName + " /quiet ‹/ForceRestart›"'),
  start('InstallerName + " ‹REBOOT=Force›"'),
  start('"‹shutdown -t 0 -r›"'),
  'AIT_CtrlClick("‹はい、今すぐコンピュータを再起動します。›", OPTIONBUTTON_CTRL, LBUTTON);',
  'AIT_SetCheck("‹&Restart now›", CHECKBOX_CTRL, BST_CHECKED);',
  start('InstallerName + " /norestart REBOOT=ReallySuppress /reboot=no -reboot 0 /shutdown -r"'),
  script(`${postResult(0)} AIT_Exec("shutdown /r /t 60", SW_HIDE);`),
  'AIT_SetCheck("Restart now", CHECKBOX_CTRL, BST_UNCHECKED); AIT_CtrlClick("Restart now", CHECKBOX_CTRL, LBUTTON);',
  'AIT_CtrlClick("今すぐ再起動しない", BUTTON_CTRL, LBUTTON); AIT_VerifyExistence("Restart now", BUTTON_CTRL);',
  start('"‹shutdown /r› /t 30"'),
  start('"shutdown /r /t 3600"'),
  start(`"schtasks /create /tn Later /sc once /st 23:00 /tr '"shutdown /r'""`),
  ...["今すぐ Windows を再起動", "Yes, I want to restart my computer now.", "Restart Now"].map((caption) => [
    `AIT_CtrlClick("‹${caption}›", BUTTON_CTRL, LBUTTON);`,
    /Choose to restart later/,
  ]),
  ...["エクスプローラーを今すぐ再起動する", "Restart the service now", "Restart Outlook now"].map(
    (caption) => `AIT_SetCheck("${caption}", CHECKBOX_CTRL, BST_CHECKED);`,
  ),
]);

testRule("root-in-subkey", [
  raw`s = "‹HKLM'\›SOFTWARE"; AIT_RegDeleteKey(HKEY_LOCAL_MACHINE, s + "'\A");`,
  raw`AIT_RegDeleteKey(HKEY_LOCAL_MACHINE, "‹コンピューター'\HKEY_LOCAL_MACHINE'\›SOFTWARE");`,
  raw`AIT_RegDeleteKey(HKEY_LOCAL_MACHINE, "‹'\›SOFTWARE");`,
  raw`AIT_RegDeleteKey(HKEY_CLASSES_ROOT, "HKUST'\A"); AIT_LogMessage("HKLM'\SOFTWARE");`,
]);

testRule("current-user-registry", [
  'AIT_RegDeleteKey(‹HKEY_CURRENT_USER›, "A");',
  'AIT_RegDeleteKey(HKEY_USERS, "A");',
]);

testRule("lookalike-character", [
  ['AIT_FileExists("C:‹¥›Apps¥memo.ini");', /U\+00A5/],
  's = "C:‹￥›Apps";',
  's = "‹¥›¥files¥share";',
  's = "‹＼›memo.ini"; AIT_FileDelete(InstallPoint + s);',
  raw`AIT_DirCreate("C:'\Logs‹¥›2024¥a"); AIT_DirCreate("C:‹¥›2024"); AIT_DirCreate("C‹：›'\Logs");`,
  'AIT_RegDeleteKey(HKEY_USERS, "SOFTWARE‹₩›A");',
  start('InstallerName + "‹\u3000›/S"'),
  start('InstallerName + " ‹–›silent"'),
  start('InstallerName + " ‹／›S"'),
  'AIT_FocusWindow("‹～›ヘルプ", "");',
  [`s = "‹\u202a›C:'\\Apps";`, /invisible character \(U\+202A\)/],
  'AIT_PlayKey("4711‹\u200b›0815");',
  ['AIT_FocusWindow("セットアッ‹フ\u309a›", "");', /"プ" is made of two/],
  packageInfo({ InstallerName: "disk1‹¥›setup.exe" }),
  'AIT_FocusWindow("～ようこそ～", ""); AIT_FocusWindow("９時～", "");',
  raw`AIT_FileDelete("C:'\見積（￥1,000）'\サーバーA${"\u3000"}一覧.txt"); s = "¥500"; AIT_LogMessage("C:￥Apps を確認");`,
  packageInfo({ SerialNumber: "AB12‹－›3456" }),
  packageInfo({ SerialNumber: "シリアルキー" }),
]);

test("a slip in a package value shows the assignment that joins it", () => {
  const text = script('command = InstallerName + " DIR=" + InstallPoint; AIT_Exec(command, SW_HIDE);', SPACED);
  const { steps } = lintText(text).findings.find(({ rule }) => rule === "unquoted-path");
  assert.deepEqual(
    steps.map(({ message }) => wordQuoting(message, "en")),
    ["InstallPoint has this value.", "InstallPoint goes into the text here."],
  );
});
