import { testRule } from "../support/findings";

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
    "do not fall through",
    "フォールスルーしない",
    "次へ続かない",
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
