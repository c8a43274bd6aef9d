// Each script fails. `/*!*/` marks the line that the failure must point at.
import assert from "node:assert/strict";
import { test } from "node:test";
import gallery from "./fixtures/gallery.json";
import { compiled, MAIN_LINE, post, runOn, script } from "./scripts";

const START = `AIT_Exec(InstallerName, SW_SHOWNORMAL); AIT_FocusWindow("Gallery", ""); AIT_SetDefaultWaitTimeout(0.0);`;
const click = (caption) => `AIT_CtrlClick("${caption}", BUTTON_CTRL, LBUTTON)`;
const exists = (caption) => `AIT_ExistWindow("${caption}", "")`;
const focus = (caption) => `AIT_FocusWindow("${caption}", "")`;
const GUARDED_POST = `h = AIT_RegisterWindowMessage("ITM_REC_QUIT"); if (h != 0) AIT_PostMessage(HWND_BROADCAST, h, i, 0); endif;`;

const CASES = {
  "a failed call whose branch sets the code": `
    if (${exists("Optional")} == 1) j = 1; endif; AIT_FileDelete("absent");
    if (!${click("Next")}) i = 9; goto done; endif; /*!*/
    done: if (${exists("Left over")} == 1) j = 2; endif; AIT_FileDelete("absent");
    ${GUARDED_POST}`,
  "a failed call whose branch posts": `
    if (${focus("Absent")} <= 0) /*!*/
      if (${exists("Other")} == 1) j = 1; endif;
      ${post(3)} AIT_Exit(); endif;`,
  "a jump to a label that tidies up": `
    if (${focus("Absent")} == 0) goto failed; endif; /*!*/
    ${post(0)} AIT_Exit();
    failed: if (${exists("Other")} == 1) ${click("OK")}; endif; ${click("Cancel")};
    ${post(1)}`,
  "a result that is kept and tested later": `
    b = ${click("Next")}; /*!*/
    AIT_FileDelete("absent");
    if (b == false) i = 2; endif; ${post("i")}`,
  "a flag": `
    if (!${click("Next")}) b = true; endif; /*!*/
    if (${exists("Optional")} == 1) j = 1; endif;
    if (b) i = 2; endif; ${post("i")}`,
  "the last error as the code": `
    AIT_FileDelete("absent"); /*!*/
    i = AIT_GetLastError();
    ${post("i")}`,
  "the second of two conditions": `
    if (${exists("Optional")} == 0 &&
      !${click("Next")}) /*!*/
      i = 2; endif; ${post("i")}`,
  "a code that marks the stage": `
    i = 1; if (${focus("Gallery")} > 0)
      i = 2; if (${click("Next")}) /*!*/
        i = 0; endif; endif; ${post("i")}`,
  "a dialog that was found": `
    ${click("Ask")}; if (${exists("Optional")} == 1) j = 1; endif;
    if (${focus("Question")} > 0) /*!*/
      ${click("OK")}; i = 2; endif;
    if (${exists("Other")} == 1) j = 1; endif; ${post("i")}`,
  "a text that was read": `
    AIT_GetCtrlText("Name:", EDIT_CTRL, s); /*!*/
    if (AIT_StrUpper(s) != "SOMEBODY") i = 2; endif; ${post("i")}`,
  "a switch on a result": `
    switch (AIT_FileExists("absent")) /*!*/
      case 1: break; case 0: i = 5; break; endswitch; ${post("i")}`,
  "a polling loop, in which one caption is nearly right": `
    i = -1; while (j < 5)
      if (${focus("Disk full")} != 0) break; endif;
      if (${focus("Galery")} != 0) i = 0; break; endif; /*!*/
      if (${focus("Restart")} != 0) break; endif;
      AIT_Sleep(1.0); j = j + 1; loop; ${GUARDED_POST}`,
  "a polling loop, whose first page has gone and whose second never comes": `
    i = -1; while (j < 5)
      if (${focus("Gallery")} != 0) ${click("Close")}; j = 0; endif;
      if (${focus("Second")} != 0) j = 0; endif; /*!*/
      if (${focus("Third")} != 0) i = 0; endif;
      AIT_Sleep(1.0); j = j + 1; loop; ${post("i")}`,
  "a polling loop with many pages, none of which comes": `
    i = -1; for (j = 0; j < 3; j = j + 1)
      if (${focus("First")} != 0) j = 0; endif; /*!*/
      ${Array.from({ length: 12 }, (_, page) => `if (${focus(page)} != 0) j = 0; endif;`).join("\n")}
      next; ${post("i")}`,
  "a window that will not go": `
    while (j < 5 && ${exists("Gallery")} == 1) /*!*/
      AIT_Sleep(1.0); j = j + 1; loop;
    if (j == 5) i = 4; endif; ${post("i")}`,
  "an exit with no code": `
    if (!${click("Next")}) /*!*/
      AIT_Exit(); endif; ${post(0)}`,
  "a time-out while a window will not go": `
    while (${exists("Gallery")} == 1) /*!*/
      AIT_Sleep(1.0); loop;`,
  "a time-out in one long wait": `
    ${exists("Optional")};
    AIT_FocusWindow("Absent", "", 999.0); /*!*/`,
  "a time-out in one long sleep, which no earlier call caused": `
    if (${exists("Optional")} == 1) j = 1; endif;
    AIT_Sleep(999.0); /*!*/`,
  "a code that no call led to": `
    if (${exists("Optional")} == 1) ${click("OK")}; endif; AIT_FileDelete("absent");
    if (${focus("Gallery")} == 0) AIT_Exit(); endif; ${click("Close")};
    ${post(3)} /*!*/`,
};

async function expectCause(main) {
  const { failure } = await runOn(compiled(script(main)), gallery, { timeOutSeconds: 30 });
  assert.equal(
    failure.line - MAIN_LINE,
    main.split("\n").findIndex((line) => line.includes("/*!*/")),
  );
}

for (const [name, main] of Object.entries(CASES)) test(name, () => expectCause(START + main));

test("a program that could not be started, for a window that never came", () =>
  expectCause(`AIT_Exec("absent.exe", SW_HIDE); /*!*/\nif (${focus("Gallery")} == 0) i = 8; endif; ${post("i")}`));
