import { defineMessages } from "./message";

export const actionMessages = defineMessages("action", {
  atMergeLine: {
    en: "(At line {{line}} of the merge with the base branch.)",
    ja: "（ベースブランチとのマージ結果では {{line}} 行目です。）",
  },
});
