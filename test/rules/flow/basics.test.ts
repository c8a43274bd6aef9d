import { postResult } from "../../../src/rules/examples";
import { testRule } from "../../support/findings";

const find = (timeOut = ", 0.0") => `AIT_FocusWindow("Setup", "#32770"${timeOut})`;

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
  "while (n < 9) if (AIT_GetLastError() > 0) n = 0; else n = 9; endif; loop; while (b) b = false; loop;",
  "‹while (n < m)› n = 0; loop;",
  "Top: AIT_Sleep(f); ‹goto Top;›",
  polling("integer idle = 0;", "Top: AIT_Sleep(1.0); if (idle < 9) ‹goto Top;› endif;"),
  "while (true) if (AIT_FileExists(s) == 1) break; endif; loop;",
  "while (true) while (true) if (b) goto Last; endif; b = true; loop; loop; Last:",
  "while (true) if (AIT_GetLastError() > 0) AIT_Exit(); endif; loop;",
  "‹while (true)› if (b) AIT_Exit(); endif; loop;",
  "while (AIT_FileExists(s) == 0) AIT_Sleep(f); loop;",
  "while (s != Product) AIT_GetCtrlText(n, EDIT_CTRL, s); loop;",
  "while ((n = n + 1) < 3) AIT_Sleep(f); loop;",
  "do n = 1; while (false);",
  "do AIT_Sleep(f); n = n + 1; while (n < 3);",
  "Top: n = n + 1; if (n < 3) goto Top; endif;",
  polling("const bool DEBUG = false;", "if (DEBUG) while (true) AIT_Sleep(1.0); loop; endif;"),
]);

testRule("undeclared-identifier", [polling("integer count;", "while (count < 9) ‹cuont› = count + 1; loop;")], {
  levels: { "endless-loop": "warning" },
});

testRule("busy-loop", [
  `while (‹${find()}› == 0) loop;`,
  `for (n = 0; n < 99; n = n + 1) if (‹${find()}› > 0) AIT_PlayKey("a"); endif; if (${find()} > 0) break; endif; next;`,
  `Top: if (‹${find()}› == 0) goto Top; endif;`,
  `while (‹${find()}› == 0) AIT_Sleep(0.0); loop;`,
  `while (n < 3) while (‹${find()}› == 0) loop; AIT_Sleep(f); n = n + 1; loop;`,
  `while (${find()} == 0) AIT_Sleep(f); loop;`,
  `while (${find(", 1.0")} == 0) loop; while (${find("")} == 0) loop;`,
  `while (${find()} == 0) AIT_CtrlClick(s, BUTTON_CTRL, LBUTTON); loop;`,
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
  reporting(`if (r != 0) ‹AIT_Exit()›; endif; ${ok}`),
  reporting(`${register} if (w == 0) AIT_Exit(); endif; ${post}`),
  reporting(`if (r != 0) ${failed} AIT_Exit(); endif; ${ok}`),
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
