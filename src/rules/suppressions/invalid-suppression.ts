import { describeRule } from "../rule";
import { suppressing } from "./examples";

export const invalidSuppression = describeRule({
  name: "invalid-suppression",
  level: "warning",
  summary: () => ({
    en: "A suppression comment is misspelled, or names a rule that does not exist.",
    ja: "抑止コメントのつづりが誤っているか、存在しないルールを指定しています。",
  }),
  explanation: () => ({
    en: "Such a comment suppresses nothing. The instruction comes first in its comment. A reason goes after ` -- `, so that it is not taken for a rule.",
    ja: "このようなコメントは何も抑止しません。指示はコメントの先頭に書きます。理由は、ルール名と区別できるよう ` -- ` の後に書きます。",
  }),
  messages: () => ({
    rule: {
      en: [
        'There is no rule "{{name}}", so it suppresses nothing.',
        '"aitlint rules" lists the names; a reason goes after " -- ".',
      ],
      ja: [
        "「{{name}}」というルールはないため、何も抑止されません。",
        "ルール名は「aitlint rules」で確認してください。理由は「 -- 」の後に書いてください。",
      ],
    },
    misspelled: {
      en: [
        '"{{name}}" is not a suppression comment.',
        "Write aitlint-disable-next-line, aitlint-disable-line, aitlint-disable or aitlint-enable.",
      ],
      ja: [
        "「{{name}}」は抑止コメントではありません。",
        "aitlint-disable-next-line、aitlint-disable-line、aitlint-disable、aitlint-enable のどれかを書いてください。",
      ],
    },
    misplaced: {
      en: ['"{{name}}" has no effect after other text in a comment.', 'Put it first, or write "//" before it.'],
      ja: ["コメントの途中に書いた「{{name}}」は無効です。", "コメントの先頭に移すか、直前に「//」を書いてください。"],
    },
  }),
  examples: () => ({ bad: suppressing("undocumented", "1"), good: suppressing("undocumented-construct") }),
});
