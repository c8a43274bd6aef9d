import assert from "node:assert/strict";
import { test } from "node:test";
import { wordQuoting } from "../../src/lint/finding";
import { lintText } from "../../src/lint/lint";
import { inMain, testRule } from "../support/findings";

const focus = (caption: string, timeOut = "1.0") => `AIT_FocusWindow("${caption}", "#32770", ${timeOut})`;
const exists = (caption: string) => `AIT_ExistWindow("${caption}", "#32770", 1.0)`;
const KEYS = 'AIT_PlayKey("%(n)")';
const onPage = (body: string) => `if (${focus("Setup")} != 0) ${KEYS}; ${body} endif;`;

const paged = (guard: string, keys: string, second = "B") =>
  `DEFINE { integer page = 1; } MAIN { if (${focus("A")} != 0) ${KEYS}; page = 2; endif;
  if (${guard} ${focus(second)} != 0) ${keys}; endif; }`;

testRule("unfocused-input", [
  [`AIT_Exec(InstallerName, SW_SHOW); ‹${KEYS}›; ${KEYS};`, /No window has been focused/],
  `‹AIT_CtrlClick("OK", BUTTON_CTRL, LBUTTON)›;`,
  `if (‹AIT_VerifyExistence("OK", BUTTON_CTRL)› == 1) m = 2; endif;`,
  [`if (${focus("A")} == 0) ‹${KEYS}›; endif;`, /If "A" is not there/],
  [`${focus("A")}; ‹${KEYS}›;`, /If "A" never appears/],
  [`if (${exists("A")} == 1) ‹${KEYS}›; endif;`, /"A" was found but not focused/],
  `if (${focus("A")} != 0 || b) ‹${KEYS}›; endif;`,
  `for (n = 0; n < 9; n = n + 1) if (${focus("A")} != 0) break; endif; next; ‹${KEYS}›;`,
  onPage(`${focus("Next")}; ‹${KEYS}›;`),
  onPage(`if (${focus("Next")} == 0) ‹${KEYS}›; endif;`),
  onPage(`if (${focus("Next", "60.0")} != 0) goto Last; endif; ‹${KEYS}›;`) + " Last:",
  onPage(`if (${focus("Setup")} != 0) goto Last; endif; ‹${KEYS}›;`) + " Last:",
  ...["== 1", "!= 0"].map((test) => onPage(`if (${exists("Next")} ${test}) ‹${KEYS}›; endif;`)),
  onPage(`if (AIT_VerifyEnabled("OK", BUTTON_CTRL) == 1 && ${focus("Setup")} == 0) ‹${KEYS}›; endif;`),
  onPage(`AIT_Exec("second.exe", SW_SHOW); ‹${KEYS}›;`),

  onPage(`${KEYS};`),
  onPage(`if (${exists("Setup")} != 0) ${KEYS}; endif;`),
  `${focus("A")}; if (AIT_VerifyExistence("OK", BUTTON_CTRL) == 1) ${KEYS}; endif;`,
  `${focus("A")}; if (AIT_CtrlClick("OK", BUTTON_CTRL, LBUTTON)) m = 2; endif;`,
  `for (n = 0; n < 60; n = n + 1) if (${focus("A")} != 0) break; endif; next; if (n != 60) ${KEYS}; endif;`,
  `n = 0; while (n < m && ${focus("A")} == 0) n = n + 1; loop; if (n < m) ${KEYS}; endif;`,
  `n = 0; while (${focus("A")} == 0 && n < 60) n = n + 1; loop; if (n < 60) ${KEYS}; endif;`,
  `f = 0.0; do b = ${focus("A")} != 0; f = f + 0.5; while (!b && f < 30.0); if (b) ${KEYS}; endif;`,
  `n = 30; while (n > 0) if (${focus("A")} != 0) n = -1; else n = n - 1; endif; loop; if (n < 0) ${KEYS}; endif;`,
  `n = 0; while (${exists("A")} != 1) n = n + 1; if (n > 9) goto Last; endif; loop; ${focus("A")}; ${KEYS}; Last:`,
  onPage(`if (${focus("Optional", "30.0")} != 0) ${KEYS}; endif; ${KEYS};`),
  onPage(`if (${focus("Error")} != 0) goto Last; endif; ${KEYS};`) + " Last:",
  onPage(`if (${focus("Error")} == 0) ${KEYS}; else ${KEYS}; endif;`),
  onPage(`${focus("Setup")}; ${KEYS};`),
  onPage(`if (${exists("~Set")} == 1) ${KEYS}; endif;`),
  onPage(`AIT_Exec("helper.exe", SW_HIDE); ${KEYS};`),
  `if (${exists("A")} == 1) ${focus("A")}; ${KEYS}; endif;`,
  `n = ${focus("A")}; m = ${focus("B")}; if (n != 0 || m != 0) ${KEYS}; endif;`,
  `n = ${focus("A")}; m = AIT_VerifyExistence("OK", BUTTON_CTRL); if (n != 0 && m == 1) ${KEYS}; endif;`,
  'AIT_PlayKey("{CAPSLOCK_OFF}{KANJI_OFF}"); AIT_PlayKey("^({ESC})"); AIT_PlayKey("notepad{ENTER}");',
  'ERROR { AIT_PlayKey("{ESC}"); }',
  [paged("page == 2 ||", `‹${KEYS}›`), /Because of "\|\|"/],
  paged("page == 2 &&", KEYS),
  paged("page == 2 ||", KEYS, "A"),
]);

test("unfocused-input shows the look that missed", () => {
  const { findings } = lintText(inMain(`${focus("A")};\n${KEYS};`));
  const { steps } = findings.find(({ rule }) => rule === "unfocused-input");
  assert.deepEqual(
    steps.map(({ line }) => line),
    [4],
  );
  assert.match(wordQuoting(steps[0].message, "en"), /"A"/);
});

testRule("wrong-window-name", [
  '‹AIT_FocusWindow("#32770", "Setup")›;',
  's = "TWizardForm"; ‹AIT_ExistWindow(s, "Ledger Setup")›;',
  '‹AIT_FocusWindow("HH Parent", "~Help")›;',
  'AIT_FocusWindow("会計", "会計メイン"); AIT_FocusWindow("", "会計メイン");',
  '‹AIT_FocusWindow("MsiDialogCloseClass", "セットアップ")›;',
  ...["32770", "#32270", "#37270", "#3277", "#327700", "＃３２７７０", "#3277O", "#32770 "].map(
    (name) => `AIT_FocusWindow("A", "‹${name}›");`,
  ),
  's = "‹#23770›"; AIT_FocusWindow("A", s); AIT_FocusWindow("B", s);',
  'AIT_FocusWindow("Setup‹*›", "#32770");',
  'AIT_FocusWindow("*Setup‹*›", "#32770"); AIT_FocusWindow("*** Notice ***", "#32770");',
  'AIT_FocusWindow("", "#32768"); AIT_FocusWindow("Help", "HH Parent"); AIT_FocusWindow("~A", ""); AIT_FocusWindow("*a.txt", "Notepad");',
  'AIT_FocusWindow("InstallShield", "InstallShield_Win"); AIT_FocusWindow("MyApp", "MyApp Main Window"); AIT_FocusWindow("A", "TForm1");',
  ['AIT_FocusWindow("A", "‹MsiDialogClosClass›");', /Write "MsiDialogCloseClass"/],
  ...["MsiDialogNoCloseClass", "twizardform", "TWizardForm1"].map((name) => `AIT_FocusWindow("A", "${name}");`),
]);

testRule("handle-comparison", [
  ...["== 1", "!= 1", "== true", "== -1", "< 0", ">= 0"].map((test) => `if (‹${focus("A")} ${test}›) m = 2; endif;`),
  `if (‹1 == (n = ${focus("A")})›) m = n; endif;`,
  `n = ${focus("A")}; if (‹n == 1›) m = 2; endif;`,
  ...["!= 0", "> 0", "<= 0", ">= 1", "< 1", "== false", "== m"].map(
    (test) => `if (${focus("A")} ${test}) m = 2; endif;`,
  ),
  `n = ${focus("A")}; if (n == -1 || n == 0) m = 2; endif;`,
  `if (0 < ${focus("A")}) m = 2; endif;`,
  `n = ${focus("A")}; m = n; n = ${exists("A")}; if (n == 1) m = 2; endif;`,
  `n = -1; if (b) n = ${focus("A")}; endif; if (n == -1) m = 2; endif;`,
  [`if (‹${focus("A")} >= 0›) m = 2; endif;`, /so ">= 0" does not tell/],
]);

testRule("tristate-as-bool", [
  "if (‹AIT_FileExists(s)›) n = 1; endif;",
  "b = !‹AIT_FileExists(s)› && b;",
  `if (‹${exists("A")}›) n = 1; endif;`,
  `b = ‹${exists("A")}›;`,
  `n = ${focus("A")}; m = n; n = AIT_FileExists(s); if (‹n›) m = 2; endif;`,
  "n = AIT_FileExists(s); if (n != -1 && n) m = 2; endif;",
  "n = AIT_FileExists(s); if (n < 0) goto Last; endif; if (!n) m = 2; endif; Last:",
  `if (AIT_FileExists(s) == 1 || AIT_FileExists(s) != 0 || ${focus("A")}) n = 1; endif;`,
  "while (!AIT_FileEOF(n)) AIT_FileGetLine(n, s); loop;",
  ['if (‹AIT_FindSubStr(s, "HOST=")›) n = 1; endif;', /true when it is absent/],
  'if (!AIT_FindSubStr(s, "#") || AIT_FindSubStr(s, "=") >= 0) n = 1; endif;',
]);

testRule("blocking-message-box", [
  '‹AIT_MessageBox("ここまで来た", "デバッグ")›;',
  onPage(`‹AIT_MessageBox("Page 2", "Setup")›; ${KEYS};`),
  onPage(`AIT_MessageBox("Insert the card", "Setup"); if (${focus("Setup")} != 0) ${KEYS}; endif;`),
  `AIT_MessageBox("Ledger will be installed", "IT"); ${onPage("")} AIT_MessageBox("Done", "IT");`,
  'DEFINE { const bool DEBUG = false; } MAIN { if (DEBUG) AIT_MessageBox("debug", "debug"); endif; }',
]);

test("a misread handle in a longer condition is one finding", () => {
  const { findings } = lintText(inMain(`if (b && ${focus("A")} == 1) ${KEYS}; endif;`));
  const rules = findings.map(({ rule }) => rule);
  assert.ok(rules.includes("handle-comparison"));
  assert.ok(!rules.includes("dead-branch"));
});

test("dead-branch reports a misread handle where handle-comparison is off", () => {
  const text = inMain(`if (b && ${focus("A")} == 1) ${KEYS}; endif;`);
  const { findings } = lintText(text, { levels: { "handle-comparison": "off" } });
  assert.ok(findings.some(({ rule }) => rule === "dead-branch"));
});
