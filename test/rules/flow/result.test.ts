import assert from "node:assert/strict";
import { test } from "node:test";
import { wordQuoting } from "../../../src/lint/finding";
import { lintText } from "../../../src/lint/lint";
import { postResult } from "../../../src/rules/examples";
import { testRule } from "../../support/findings";
import { scriptOf } from "./styles";

const MESSAGE = 'AIT_RegisterWindowMessage("ITM_REC_QUIT")';
const post = (code = "n") => `AIT_PostMessage(HWND_BROADCAST, ${MESSAGE}, ${code}, 0);`;
const find = (caption: string, timeOut: string) => `AIT_FocusWindow("${caption}", "#32770", ${timeOut})`;
const START = "AIT_Exec(InstallerName, SW_SHOWNORMAL)";
const started = (body: string, code = "n") => `n = 0; if (${START}) ${body} else n = 2; endif; ${post(code)}`;

const polls = (caption: string, answer: string, code = "n") =>
  `n = 1; if (${START}) for (m = 0; m < 60; m = m + 1)
    if (${find(caption, "1.0")} != 0) AIT_PlayKey("a"); ${answer} endif;
    if (${find("Complete", "1.0")} != 0) n = 0; break; endif;
  next; endif; ${post(code)}`;
const prepares = (onFailure: string, onFinish = "n = 0;") =>
  `n = 1; if (AIT_FileExists("a.iss") != 1) ${onFailure} endif;
  if (${START} && ${find("Complete", "600.0")} != 0) ${onFinish} endif; Out: ${post()}`;
const uninstalls = (before: string, code: string) =>
  `${before} AIT_GetProfileString("a.ini", "A", "B", s); n = 0;
  if (AIT_Exec(s, SW_HIDE)) if (${find("Removed", "9.0")} == 0) n = 1; endif; endif; ${post(code)}`;

testRule("false-success", [
  [started(`if (${find("Wizard", "600.0")} != 0) AIT_PlayKey("a"); endif;`, "‹n›"), /If "Wizard" never appears/],
  [started('for (m = 0; m < 20 && AIT_FileExists("a") != 1; m = m + 1) AIT_Sleep(1.0); next;', "‹n›"), /"a"/],
  [`n = 0; if (${START}) AIT_Sleep(60.0); endif; ${post("‹n›")}`, /cannot be started/],
  [`if (b) ${post("1")} endif; ${post("‹0›")}`, /already reported a failure/],
  [started(`${post("‹0›")} m = ${find("Wizard", "3.0")}; AIT_Exit();`), /before it waits for "Wizard"/],
  [
    started(`for (m = 0; m < 9 && ${find("Wizard", "1.0")} == 0; m = m + 1) next; if (m > 9) n = 1; endif;`, "‹n›"),
    /"Wizard"/,
  ],
  [`${post("‹0›")} ${START};`, /before it starts/],
  [`if (b) ‹n = 5›; endif; n = 0; ${post()}`, /never reported/],
  started(`if (${find("Overwrite", "30.0")} != 0) AIT_PlayKey("a"); endif;`),
  started(`if (${find("Error", "600.0")} != 0) n = 3; endif;`),
  started(`if (${find("Notice", "600.0")} != 0) AIT_PlayKey("a"); endif; if (AIT_FileExists("a") != 1) n = 3; endif;`),
  `if (b) n = 5; AIT_Sleep(1.0); n = 0; endif; ${post()}`,
  `AIT_Exec("taskkill /im setup.exe", SW_HIDE); ${post("0")}`,
  [polls("Setup Error", "n = 0; break;", "‹n›"), /If "Setup Error" appears/],
  polls("インストールの失敗", "n = 0; break;", "‹n›"),
  polls("Setup Error", "n = 3; break;"),
  polls("Setup Error", ""),
  polls("Error: already installed", "n = 0; break;"),
  ...["Error Reporter", "Done: 0 failed", "変換完了 (エラー 0 件)", "エラー監視ツール セットアップの完了"].map(
    (caption) => polls(caption, "n = 0; break;"),
  ),
  ...["Error 10", "Ledger 1.0 Error", "失敗 (成功 0 件)", "エラー 10 件", "セットアップの完了に失敗"].map((caption) =>
    polls(caption, "n = 0; break;", "‹n›"),
  ),
  polls("Setup Error", `if (AIT_VerifyExistence("Newer version", STATIC_CTRL) == 1) n = 0; endif; break;`),
  started(`AIT_Sleep(60.0); if (${find("Error", "3.0")} != 0) AIT_PlayKey("a"); endif;`),
  [uninstalls("", "‹n›"), /cannot be started/],
  uninstalls('AIT_Exec("prepare.exe", SW_HIDE);', "n"),
  [prepares("‹n = 7›;", "n = 0; goto Out;"), /goes on after this failure/],
  prepares("‹n = 7›;", "n = 0; goto Out; else n = 2;"),
  prepares("n = 7; goto Out;"),
  prepares("n = 3010;", "if (n == 1) n = 0; endif; goto Out;"),
  `n = 1; if (!${START}) n = 2; endif; if (${find("Complete", "600.0")} != 0) n = 0; endif; ${post()}`,
]);

testRule("constant-result", [
  `${START}; ${post("‹0›")}`,
  `n = 1; if (${START}) n = 2; endif; ${post("‹n›")}`,
  `if (${START}) n = AIT_GetLastError(); else n = 1; endif; ${post()}`,
  `DEFINE { const bool REAL = false; integer n = 1; } MAIN { ${START}; if (REAL) n = 0; endif; ${post()} }`,
  post("0"),
  [`n = 1; if (AIT_FileCopy("a", "b")) n = 2; endif; ${post("‹n›")}`, /MAIN never reports 0/],
  `n = 1; if (AIT_FileCopy("a", "b")) n = 0; endif; ${post()}`,
  `AIT_FileDelete("a"); ${post("0")}`,
  `n = 1; if (AIT_SetProfileString("a.ini", "Found", "Old", "1")) n = 2; endif; ${post()}`,
  `MAIN { ${post("2")} } ERROR { AIT_FileDelete("a"); ${post("1")} }`,
  `n = 1; if (AIT_FileExists("a") == 1) n = 2; endif; ${post()}`,
  `n = 1; if (AIT_Exec("cmd /c a.bat", SW_HIDE)) n = 2; endif; ${post("‹n›")}`,
  `AIT_Exec("cmd /c a.bat", SW_HIDE); ${post("0")}`,
]);

testRule("misplaced-return-code", [
  `‹AIT_PostMessage(HWND_BROADCAST, ${MESSAGE}, 0, n)›;`,
  `‹AIT_PostMessage(HWND_BROADCAST, n, ${MESSAGE}, 0)›;`,
  `‹AIT_PostMessage(${MESSAGE}, HWND_BROADCAST, n, 0)›;`,
  `‹AIT_PostMessage(0, ${MESSAGE}, n, 0)›;`,
  `AIT_PostMessage(HWND_BROADCAST, ${MESSAGE}, n, n); AIT_PostMessage(m, 273, 0, n);`,
]);

testRule("hidden-failure-code", [
  post("‹-256›"),
  `n = 1; if (b) ‹n = 1024›; endif; ${post()}`,
  `n = 1603; if (b) n = 3010; endif; ${post()}`,
  `n = 256; if (n % 256 == 0) n = 1; endif; ${post()}`,
]);

const inherits = (initial: number, onError: string) =>
  `DEFINE { integer n = ${initial}; } MAIN { if (${START}) n = 0; else n = 2; endif; ${post()} } ERROR { ${onError} }`;
testRule("error-reports-success", [
  inherits(0, post("‹n›")),
  inherits(1, post()),
  inherits(0, post("‹n›")).replace(START, 'AIT_FileCopy("a", "b")'),
  inherits(1, post()).replace(START, 'AIT_FileCopy("a", "b")').replace("n = 0;", 'n = 0; AIT_FileDelete("a");'),
  inherits(0, `if (n == 0) n = -1; endif; ${post()}`),
]);

testRule("missing-return-code", [
  `DEFINE { bool told; } MAIN { ${post("0")} told = true; } ERROR { if (!told) ${post("1")} endif; }`,
  `DEFINE { integer w; } MAIN { w = ${MESSAGE}; ${post("0")} } ERROR { if (w != 0) AIT_PostMessage(HWND_BROADCAST, w, 1, 0); endif; }`,
  `if (AIT_StrLength(s) > 3) ${post("0")} endif; if (AIT_StrLength(s) <= 3) ${post("1")} endif;`,
  `if (n < m) ${post("0")} endif; if (m <= n) ${post("1")} endif;`,
  `DEFINE { integer w; } MAIN { w = ${MESSAGE}; if (w == 0) AIT_PostMessage(HWND_BROADCAST, w, 1, 0); endif; ‹}›`,
]);

const [itm, dmp] = [postResult(1), postResult(1, "DMP_REC_QUIT")];
testRule("wrong-quit-message", [
  [`MAIN { ${itm} } ERROR { ${dmp.replace(/"\w+"/, "‹$&›")} }`, /each product listens for only one/],
  `MAIN { ${itm} ${dmp} } ERROR { ${dmp} ${itm} }`,
]);

test("a finding carries its deciding steps, in the order in which they happen", () => {
  const main = `if (!START) rc = 2; goto Out; endif;
    for (i = 0; i < 60; i = i + 1) if (@Setup@ != 0) ENTER; rc = 0; break; endif; TICK; next;
    Out: POST;`;
  const [finding, ...others] = lintText(scriptOf("integer i, rc;", main)).findings;
  assert.deepEqual(others, []);
  assert.deepEqual(
    finding.steps.map(({ message }) => wordQuoting(message, "en")),
    ['"rc" starts as 0.', '"Setup" is not found.', "The count reaches its limit.", "The code 0 is posted."],
  );
});
