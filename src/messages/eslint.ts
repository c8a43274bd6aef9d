import { defineMessages } from "./message";

export const eslintMessages = defineMessages("eslint", () => ({
  directiveInOtherEncoding: {
    en: 'This file is not in UTF-8, and with this comment in it "eslint --fix" could destroy its text, so it was not checked. Write "aitlint-" in place of "eslint-", and name the rules without "ait/".',
    ja: "このファイルは UTF-8 ではないため、チェックしませんでした。このコメントがあると、「eslint --fix」で内容を壊すおそれがあります。「eslint-」を「aitlint-」に変え、ルール名から「ait/」を除いてください。",
  },
  garbled: {
    en: 'This text was read as UTF-8 but is in another encoding, so it was not checked. Reopen the file in its own encoding, such as Shift_JIS, or check it with the "aitlint" command.',
    ja: "UTF-8 ではないテキストが UTF-8 として読み込まれたため、チェックしませんでした。Shift_JIS など本来の文字コードで開き直すか、「aitlint」コマンドを使用してください。",
  },
  directiveOnLines: {
    en: "An {{label}} comment must be on one line.",
    ja: "{{label}} のコメントは 1 行で書いてください。",
  },
}));
