import { main } from "../examples";
import { defineSyntaxRule } from "../rule";

export const invalidEscape = defineSyntaxRule({
  name: "invalid-escape",
  level: "error",
  vendor: true,
  code: "AITCE-0008",
  summary: () => ({
    en: "A string holds an escape that AIT does not have.",
    ja: "文字列の中で、AIT にないエスケープを使用しています。",
  }),
  explanation: () => ({
    en: "AIT escapes with an apostrophe: `'\"` is a quote, `'\\` a backslash and `''` an apostrophe. The backslash serves only in `\\n`, `\\r` and `\\t`, so `\\\"` ends the string.",
    ja: "AIT のエスケープ文字はアポストロフィです。引用符は `'\"`、バックスラッシュは `'\\`、アポストロフィは `''` と書きます。バックスラッシュによるエスケープは `\\n`、`\\r`、`\\t` だけです。そのため、`\\\"` と書くと文字列がそこで終わります。",
  }),
  messages: () => ({
    "backslash-quote": {
      en: [
        'A backslash does not escape a quote, so this string ends at its first \\".',
        `Write '" for a quote inside a string.`,
      ],
      ja: [
        'バックスラッシュでは引用符をエスケープできません。この文字列は最初の「\\"」で終わります。',
        `文字列の中の引用符は「'"」と書いてください。`,
      ],
    },
    "apostrophe-at-line-end": {
      en: ["An apostrophe cannot escape the end of a line.", 'End the line with "_" to continue the string.'],
      ja: ["アポストロフィでは改行をエスケープできません。", "文字列を続ける場合は、行末に「_」を付けてください。"],
    },
  }),
  examples: () => ({
    bad: main('AIT_LogMessage("Pressed \\"Next\\" twice");'),
    good: main(`AIT_LogMessage("Pressed '"Next'" twice");`),
  }),
});
