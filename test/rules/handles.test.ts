import assert from "node:assert/strict";
import { test } from "node:test";
import { lintText } from "../../src/lint/lint";
import { inMain, testRule } from "../support/findings";

const open = (access = "GENERIC_WRITE", name = "a.rsp") => `AIT_FileOpen("${name}", ${access}, OPEN_ALWAYS, n)`;
const OPEN_KEY = 'AIT_RegOpenKey(HKEY_USERS, "A", n)';
const [WRITE, CLOSE] = ['AIT_FilePutLine(n, "a");', "AIT_FileClose(n);"];
const marked = (call: string) => call.replace("(n", "(‹n›");
const withFile = (body: string, access?: string) => `if (${open(access)}) ${body} endif;`;

testRule("invalid-handle", [
  [withFile(`${CLOSE} ${marked(WRITE)} ${WRITE}`), /has been closed/],
  withFile(`if (b) ${CLOSE} endif; ${marked(WRITE)} ${CLOSE}`),
  withFile(`${CLOSE} ${marked(CLOSE)}`),
  [`if (!${open()}) m = 2; endif; ${marked(WRITE)} ${CLOSE}`, /If AIT_FileOpen fails/],
  [withFile(`${marked(WRITE)} ${CLOSE}`, "GENERIC_READ"), /only for reading/],
  [withFile(`AIT_FileGetLine(‹n›, s); ${CLOSE}`), /only for writing/],
  [withFile("AIT_FileGetLine(‹n›, s);", "GENERIC_READ").replace("OPEN_ALWAYS", "CREATE_ALWAYS"), /as an empty file/],
  [`if (${OPEN_KEY}) ${marked(CLOSE)} endif;`, /handle of a file, but "n" is that of a registry key/],
  `n = 0; ${marked(WRITE)} ${withFile(CLOSE)}`,
  'n = AIT_ExistWindow("A", ""); if (n == 1) AIT_SetActWnd(‹n›); endif;',
  'n = AIT_FocusWindow("A", ""); if (n == 0) AIT_SetActWnd(‹n›); endif;',

  withFile(`${WRITE} AIT_FileGetLine(n, s); ${CLOSE}`, "GENERIC_READ | GENERIC_WRITE"),
  withFile(`m = n; AIT_FilePutLine(m, "a"); ${CLOSE}`),
  `${open()}; ${WRITE} ${CLOSE}`,
  `b = ${open()}; if (b) ${WRITE} endif; ${CLOSE}`,
  `n = 0; if (b) ${withFile(WRITE)} endif; ${CLOSE}`,
  withFile(`if (b) ${CLOSE} endif; ${CLOSE}`),
  `for (m = 0; m < 3; m = m + 1) ${withFile(WRITE + CLOSE)} next;`,
  'AIT_RegSetDWORDValue(HKEY_USERS, "A", 1);',
  `DEFINE { integer n; } MAIN { ${withFile(WRITE + CLOSE)} } ERROR { ${CLOSE} }`,
  withFile(`AIT_RegCloseKey(‹n›); ${WRITE} ${CLOSE}`),
]);

test("invalid-handle shows where the handle was opened and closed", () => {
  const { findings } = lintText(inMain(withFile(`\n${CLOSE}\n${WRITE}`)));
  assert.deepEqual(
    findings.find(({ rule }) => rule === "invalid-handle").steps.map(({ line }) => line),
    [4, 5],
  );
});

const start = (options = "") => `AIT_Exec(InstallerName + "${options}", SW_HIDE)`;
testRule("unclosed-handle", [
  [withFile(`${WRITE} ‹${start(" /r a.rsp")}›; ${WRITE} ${CLOSE}`), /"a.rsp" is still open/],
  withFile(`${WRITE} ‹${start()}›;`),
  withFile(`${WRITE} ‹AIT_FileCopy("a.rsp", "b.rsp")›; ${CLOSE}`),
  [`if (‹${open()}›) ${WRITE} endif;`, /never closed/],
  `if (‹${OPEN_KEY}›) AIT_RegSetDWORDValue(n, "A", 1); endif;`,
  [
    `for (m = 0; m < 9; m = m + 1) if (‹${OPEN_KEY}›) AIT_RegGetStringValue(n, "A", s); endif; AIT_Sleep(1.0); next;`,
    /run again/,
  ],

  withFile(`${WRITE} ${CLOSE} ${start(" /r a.rsp")};`),
  withFile(`${WRITE} ${start()}; ${WRITE} ${CLOSE}`),
  `if (${open("GENERIC_WRITE", "own.log")}) ${WRITE} ${start()}; ${CLOSE} endif;`,
  withFile(`${WRITE} if (b) goto Last; endif; ${CLOSE}`) + " Last:",
  withFile(`AIT_FileGetLine(n, s); ${start(" /r a.rsp")};`, "GENERIC_READ"),
]);
