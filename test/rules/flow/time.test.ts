import { postResult } from "../../../src/rules/examples";
import { testRule } from "../../support/findings";

const find = (caption = "Setup", timeOut = "0.0") => `AIT_FocusWindow("${caption}", "#32770", ${timeOut})`;
const START = "AIT_Exec(InstallerName, SW_SHOWNORMAL)";
const TICK = "AIT_Sleep(1.0);";

testRule("endless-wait", [
  [`‹while (${find()} == 0)› ${TICK} loop;`, /If "Setup" never appears/],
  [`‹while (AIT_FileExists("a.ini") != 1)› ${TICK} loop;`, /If "a.ini" never appears/],
  `Top: ${TICK} if (${find()} == 0) ‹goto Top;› endif;`,
  `n = 0; ‹while (n < 9)› if (${find()} == 0) ${TICK} continue; endif; n = n + 1; loop;`,
  `DEFINE { integer n; } MAIN { ‹while (n != 60 && ${find()} == 0)› ${TICK} n = n + 7; loop; }`,
  `DEFINE { integer n; } MAIN { while (n != 60 && ${find()} == 0) ${TICK} n = n + 5; loop; }`,
  [
    `‹while (true)› if (${find("Error")} != 0) AIT_Sleep(2.0); endif; if (${find("Done")} != 0) break; endif; ${TICK} loop;`,
    /"Done"/,
  ],
  [
    `n = 1; ‹while (true)› if (${find("Done")} != 0) n = 0; break; endif; if (${find("Error")} != 0) break; endif; ${TICK} loop; ${postResult(0).replace("0, 0", "n, 0")}`,
    /"Done"/,
  ],
  [`‹while (!AIT_FileDelete("a"))› ${TICK} loop;`, /If AIT_FileDelete keeps failing/],
  [`DEFINE { integer n = 0; } MAIN { ‹while (${find()} != 0 && n < 9)› ${TICK} loop; }`, /never goes away/],
  `while (${find()} != 0) ${TICK} loop;`,
  ...[`‹while (${find()} != 0)› n = n + 7;`, `while (${find()} != 0) n = n + 5;`].map(
    (head) => `DEFINE { integer n; } MAIN { ${head} ${TICK} if (n == 60) break; endif; loop; }`,
  ),
  ...["if (n == LIMIT) break; endif;", 'if (n == 60) AIT_LogMessage("a"); endif;'].map(
    (test) =>
      `DEFINE { const integer LIMIT = 0; integer n; } MAIN { while (${find()} != 0) n = n + 7; ${TICK} ${test} loop; }`,
  ),
  `while (AIT_CtrlClick("Next", BUTTON_CTRL, LBUTTON)) ${TICK} loop;`,
  `for (n = 60; n; n = n - 1) if (${find()} != 0) break; endif; ${TICK} next;`,
  `for (n = 0; n < m; n = n + 1) if (${find()} != 0) break; endif; ${TICK} next;`,
  `while (${find()} == 0 && AIT_GetTime() < "18:00") ${TICK} loop;`,
  `DEFINE { const bool DEBUG = false; } MAIN { if (DEBUG) while (${find()} == 0) ${TICK} loop; endif; }`,
  [
    `DEFINE { integer n = 600; } MAIN { if (!${START}) n = 0; endif; ‹while (n != 0 && ${find()} == 0)› ${TICK} n = n - 7; loop; }`,
    /counts in "n"/,
  ],
  `DEFINE { integer n = 602; } MAIN { if (!${START}) n = 0; endif; while (n != 0 && ${find()} == 0) ${TICK} n = n - 7; loop; }`,
]);

const nine = (body: string) => `for (n = 0; n < 9; n = n + 1) ${body} next;`;
testRule("repeated-start", [
  nine(`if (${find()} != 0) break; endif; ‹${START}›; ${TICK}`),
  nine(`if (${START}) break; endif; ${TICK}`),
  nine(`${START}; if (${find("Setup", "300.0")} != 0) break; endif;`),
  nine(`AIT_Exec("tasklist", SW_HIDE); if (${find()} != 0) break; endif; ${TICK}`),
  `for (n = 0; n < 3; n = n + 1) ${START}; if (${find("Setup", "5.0")} != 0) break; endif; next;`,
  `for (n = 0; n < 4; n = n + 1) ‹${START}›; if (${find("Setup", "2.0")} != 0) break; endif; next;`,
]);

testRule("busy-loop", [
  nine('if (‹AIT_FileExists("a")› == 1) break; endif;'),
  nine(`if (‹${find()}› != 0) ${TICK} break; endif;`),
  `while (‹AIT_ExistWindow("Setup", "#32770", 0.0)› == 1) loop;`,
  `for (n = 0; n < 3; n = n + 1) if (${find()} != 0) break; endif; next;`,
  nine('s = s + "a"; if (AIT_FileExists(s) == 1) break; endif;'),
]);

testRule("milliseconds-for-seconds", [
  ["AIT_Sleep(‹500.0›);", /write 0\.5/],
  "f = 3000.0; AIT_Sleep(‹f›); AIT_Sleep(f);",
  `m = ${find("Setup", "‹60000.0›")};`,
  "AIT_SetDefaultWaitTimeout(‹5000.0›);",
  `for (n = 0; n < 99 && ${find()} == 0; n = n + 1) AIT_Sleep(‹200.0›); next;`,
  [`‹for (n = 0; n < 60000 && ${find()} == 0; n = n + 1)› ${TICK} next;`, /17 hours/],
  `AIT_Sleep(600.0); AIT_Sleep(3600.0); AIT_Sleep(50 * 60.0); m = ${find("Setup", "1000.0")} + ${find("Setup", "7200.0")};`,
]);

const waitUpTo = (limit: number, count = "n = n + 1") =>
  `while (n < ${limit} && ${find()} == 0) ${TICK} ${count}; loop;`;
testRule("stale-counter", [
  `n = 0; ${waitUpTo(90)} ${waitUpTo(30, "‹n = n + 1›")}`,
  `n = 0; ${waitUpTo(60)} n = 0; ${waitUpTo(60)} ${waitUpTo(60, "‹n = n + 1›")}`,
  `n = 0; ${waitUpTo(60)} ${waitUpTo(60)} ${waitUpTo(90)}`,
  `n = 0; ${waitUpTo(90)} n = 0; ${waitUpTo(30)}`,
]);

const withTotal = (condition: string, body = "", declaration = "integer total = 0") =>
  `DEFINE { ${declaration}; integer n; } MAIN { for (n = 0; n < 60 && ${condition}; n = n + 1) ${TICK} ${body} next; }`;
const polling = (condition: string, body = "") =>
  `m = ${find()}; for (n = 0; n < 60 && ${condition}; n = n + 1) ${TICK} ${body} next;`;
testRule("unchanged-in-loop", [
  [withTotal("‹total < 900›"), /Nothing in this loop counts "total" up/],
  withTotal("true", "if (‹total >= 900›) break; endif;"),
  withTotal("total < 900", "total = total + 1;"),
  withTotal("true", "if (total >= 3) break; endif;"),
  withTotal("total > 0", "", "integer total = 900"),
  withTotal("total < 900", "", "const integer total = 0"),
  [polling("‹m == 0›"), /never calls AIT_FocusWindow again/],
  polling("true", "if (‹m != 0›) break; endif;"),
  `AIT_GetProfileString("a.ini", "A", "B", s); for (n = 0; n < 60 && ‹s != "1"›; n = n + 1) ${TICK} next;`,
  polling("m == 0", `m = ${find()};`),
  polling("m != 0", `if (${find("Done")} != 0) break; endif;`),
  polling("true", 'if (m != 0) AIT_LogMessage("Waiting"); endif;'),
  `b = ${START}; for (n = 0; n < 60 && b; n = n + 1) ${TICK} next;`,
  withTotal("‹total < 900›", "total = total - 1;"),
  withTotal("total < 900", "total = total + n;"),
  `DEFINE { integer n, m; } MAIN { ${waitUpTo(9)} n = 0; for (m = 0; m < 9 && ‹n < 5›; m = m + 1) ${TICK} next; }`,
]);
