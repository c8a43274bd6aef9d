import { describeRule } from "../rule";
import { suppressing } from "./examples";

export const unusedSuppression = describeRule({
  name: "unused-suppression",
  level: "warning",
  summary: () => ({ en: "A suppression comment suppresses nothing.", ja: "抑止コメントが何も抑止していません。" }),
  explanation: () => ({
    en: "It is left over, and would hide a real finding later. A comment that names a rule which is switched off is not reported.",
    ja: "消し忘れたコメントは、後で本当の指摘を隠してしまいます。無効にしてあるルールを指定したコメントは指摘しません。",
  }),
  messages: () => ({
    one: {
      en: ["This comment turns off {{name}}, but there is nothing to suppress.", "Remove it."],
      ja: ["このコメントは {{name}} を無効にしていますが、抑止する指摘がありません。", "削除してください。"],
    },
    all: {
      en: ["This comment turns off every rule, but there is nothing to suppress.", "Remove it."],
      ja: ["このコメントはすべてのルールを無効にしていますが、抑止する指摘がありません。", "削除してください。"],
    },
  }),
  examples: () => ({ bad: suppressing("undocumented-construct", "1"), good: suppressing("undocumented-construct") }),
});
