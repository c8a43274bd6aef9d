import { RESERVED_WORDS } from "../../language/keywords";
import { define } from "../examples";
import { defineRule } from "../rule";
import { variableAndLabelNames } from "./declared-names";

export const reservedName = defineRule({
  name: "reserved-name",
  level: "error",
  summary: () => ({
    en: "A keyword or a macro is used as the name of a variable or a label.",
    ja: "キーワードやマクロを、変数またはラベルの名前に使っています。",
  }),
  explanation: () => ({
    en:
      "Letter case is ignored, so `error`, `next`, `loop`, `version` and `product` are all keywords. Of the macros, " +
      "only those that were read in the manual count as reserved.",
    ja: "大文字と小文字は区別されません。そのため `error`、`next`、`loop` はキーワードです。`version` と `product` も同様です。マクロは、マニュアルで確認できたものだけを予約済みとして扱います。",
  }),
  messages: () => ({
    keyword: {
      en: ['"{{name}}" is a keyword of AIT, in any letter case.', "Choose another name."],
      ja: ["「{{name}}」は、大文字と小文字の違いにかかわらず AIT のキーワードです。", "別の名前にしてください。"],
    },
    macro: {
      en: ['"{{name}}" is a macro of AIT, in any letter case.', "Choose another name."],
      ja: ["「{{name}}」は、大文字と小文字の違いにかかわらず AIT のマクロです。", "別の名前にしてください。"],
    },
  }),
  examples: () => ({ bad: define('string version = "2.1";'), good: define('string foundVersion = "2.1";') }),
  check({ analysis, report }) {
    for (const name of analysis.derive(variableAndLabelNames)) {
      if (RESERVED_WORDS.has(name.key)) report(name, "keyword", { name: name.text });
    }
    for (const { name } of analysis.script.variables) {
      if (analysis.catalogue.macros.get(name.key)?.evidence === "documented")
        report(name, "macro", { name: name.text });
    }
  },
});
