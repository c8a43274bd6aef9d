import assert from "node:assert/strict";
import { test } from "node:test";
import { wordQuoting } from "../../../src/lint/finding";
import { lintText } from "../../../src/lint/lint";
import { inMain, testRule } from "../../support/findings";

const WORK = 'AIT_PlayKey("a");';
const find = 'AIT_FocusWindow("Setup", "#32770", 0.0) != 0';
const withSwitch = (declaration: string, body: string) => `DEFINE { ${declaration} integer n; } MAIN { ${body} }`;

testRule("dead-branch", [
  `n = 1; if (b) n = 2; endif; if (‹n == 3›) ${WORK} endif;`,
  `if (n > 5) if (‹n > 3›) m = 1; else ${WORK} endif; endif;`,
  `n = 1; if (b) n = 2; endif; switch (n) case 1: break; case ‹3›: ${WORK} endswitch;`,
  `for (n = 9; ‹n < 5›; n = n + 1) ${WORK} next;`,
  "if (‹n != 1 || n != 2›) m = 1; endif;",
  'if (‹s == "a" && b && s == "b"›) m = 1; endif;',
  "if (‹n >= n›) m = 1; endif;",
  ['if (‹AIT_StrUpper(s) == "Tokyo"›) m = 1; endif;', /letter case/],
  'switch (AIT_StrLeft(s, 2)) case "AB": break; case ‹"ABC"›: m = 1; endswitch;',
  `if (${find}) goto Last; endif; if (‹${find}›) ${WORK} endif; Last:`,
  `if (${find}) ${WORK} endif; if (${find}) ${WORK} endif;`,
  'if (n > 1 && n < 3 || AIT_StrUpper(s) == "東京 A-1") m = 1; endif;',
  "if (n == 1 && (n = m) > 0 && n == 2) m = 1; endif;",
  "n = 1; if (b) n = 2; endif; if (n == 3) m = 1; endif;",
  ...["const bool DEBUG = false;", "bool DEBUG = false;"].map((declaration) =>
    withSwitch(declaration, `if (DEBUG) n = 1; ${WORK} endif; if (n == 1) ${WORK} endif;`),
  ),
  ...["‹n >= 0›", "‹n < 0›", "n > 0", "n >= -5"].map(
    (inTime) =>
      `for (n = 9; n > 0; n = n - 1) if (${find}) break; endif; AIT_Sleep(1.0); next; if (${inTime}) m = 1; endif;`,
  ),
  `for (n = 0; n < 9; n = n + 1) if (${find}) break; endif; next; AIT_LogMessage("a"); if (‹n > 9›) m = 1; endif;`,
  `for (n = 0; n < 9; n = n + 1) if (${find}) goto Last; endif; next; if (n >= 9) m = 1; endif; Last:`,
  `for (n = 0; n < 9; n = n + 1) if (${find}) break; endif; next; if (n > 9) n = 9; endif; m = n;`,
  ...["‹9 < n›", "‹n > 9›", "9 <= n", "20 < n"].map(
    (isLate) => `for (n = 0; 9 > n; n = n + 1) if (${find}) break; endif; next; if (${isLate}) m = 1; endif;`,
  ),
  "for (n = 9; n > 0; n = n - 1) m = m + n; next; if (n >= 0) m = 1; endif;",
  ["n = 0; do AIT_Sleep(1.0); n = n + 1; while (‹n > 9›);", /the loop never repeats/],
]);

testRule("constant-condition", [
  "n = 1; if (b) n = 2; endif; if (‹n == 3›) m = 1; endif;",
  "if (n > 5) if (‹n > 3›) m = 1; endif; endif;",
  'switch (AIT_FileExists("a")) case 1: break; case ‹2›: m = 1; endswitch;',
  "if (n > 5) if (n > 3 && m > 0) m = 1; endif; endif;",
  withSwitch("const bool DEBUG = false;", "if (DEBUG) n = 1; endif; if (n == 1) AIT_Sleep(1.0); endif;"),
]);

const machine = (next: string, rest = "", after = "") =>
  `n = 1; for (m = 0; m < 9; m = m + 1) switch (n) case 1: ${next}; break; case 2: ${WORK} ${rest} endswitch; ${after} next;`;
testRule("unhandled-state", [
  [machine("‹n = 3›"), /Once "n" is 3/],
  machine("n = 2"),
  machine("n = 3", "break; default: AIT_Sleep(1.0);"),
  machine("n = 3", "", "if (n == 3) n = 2; endif;"),
]);

const declared = (body: string) => `DEFINE { integer n; string s; } MAIN { ${body} }`;
const use = "AIT_PostMessage(1, 2, n, 0);";
testRule("unused-value", [
  declared(`‹n = 1›; n = 2; ${use}`),
  [declared("‹n = AIT_GetLastError()›; n = 2;"), /nothing ever reads it/],
  declared(`n = 0; n = 2; ${use}`),
  declared(`n = 1; if (Version == "1") n = 2; endif; ${use}`),
  declared(`n = 1; if (false) ${use} endif;`),
  `${declared("n = 1; AIT_Sleep(1.0); n = 2;")} ERROR { ${use} }`,
]);

testRule("overwritten-value", [
  '‹s = s + " /a"›; s = " /b"; AIT_LogMessage(s);',
  's = s + " /a"; s = s + " /b"; AIT_LogMessage(s);',
  's = s + " /a"; if (b) s = " /b"; endif; AIT_LogMessage(s);',
]);

test("dead-branch shows which part of a condition decides it", () => {
  const text = inMain(`n = 1; if (b) n = 2; endif;\nif (m > 0\n&& n == 3) ${WORK} endif;`);
  const { related } = lintText(text).findings.find(({ rule }) => rule === "dead-branch");
  assert.deepEqual(
    related.map(({ line, message }) => [line, wordQuoting(message, "en")]),
    [[6, "This part is never true here."]],
  );
});
