import { main } from "../examples";
import { defineSyntaxRule } from "../rule";

export const multilineString = defineSyntaxRule({
  name: "multiline-string",
  level: "error",
  vendor: true,
  code: "AITCE-0007",
  summary: () => ({
    en: "A string is not closed before the end of its line.",
    ja: "文字列が行末までに閉じられていません。",
  }),
  explanation: () => ({
    en: "A string ends on the line where it begins, unless that line ends with `_`.",
    ja: "文字列は、開始した行の中で閉じる必要があります。次の行に続ける場合は、行末に `_` を付けます。",
  }),
  messages: () => ({
    "multiline-string": {
      en: [
        "This string runs over the end of the line.",
        'Join the lines, or continue the string with "_" as the very last character of the line.',
      ],
      ja: ["この文字列は複数の行にまたがっています。", "1 行にまとめるか、行の最後の文字を「_」にしてください。"],
    },
    "unclosed-string": {
      en: ["This string is not closed before the end of the line.", 'Add the missing ".'],
      ja: ["この文字列は行末までに閉じられていません。", '「"」を追加してください。'],
    },
    "escaped-closing-quote": {
      en: [
        `This string is not closed, because '" stands for a quote inside the text.`,
        `For an apostrophe at the end of a string, write ''".`,
      ],
      ja: [
        `「'"」は文字列の中の引用符を表すため、この文字列が閉じられていません。`,
        `文字列をアポストロフィで終える場合は、「''"」と書いてください。`,
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_LogMessage("The licence page\nwas accepted");'),
    good: main('AIT_LogMessage("The licence page _\nwas accepted");'),
  }),
});
