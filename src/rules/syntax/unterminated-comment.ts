import { main } from "../examples";
import { defineSyntaxRule } from "../rule";

export const unterminatedComment = defineSyntaxRule({
  name: "unterminated-comment",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A comment that begins with /* is never closed.",
    ja: "/* で始まるコメントが閉じられていません。",
  }),
  explanation: () => ({
    en: "Everything from `/*` to the end of the file is lost in the comment.",
    ja: "`/*` からファイルの終わりまでが、すべてコメントになってしまいます。",
  }),
  messages: () => ({
    "unclosed-comment": {
      en: ["This comment is never closed.", 'End it with "*/".'],
      ja: ["このコメントは閉じられていません。", "「*/」で閉じてください。"],
    },
  }),
  examples: () => ({
    bad: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1\n`,
    good: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1 */\n`,
  }),
});
