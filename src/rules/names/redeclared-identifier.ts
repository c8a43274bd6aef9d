import { define } from "../examples";
import { defineRule } from "../rule";
import { declaredAt, variableAndLabelNames } from "./declared-names";

export const redeclaredIdentifier = defineRule({
  name: "redeclared-identifier",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A name is declared twice.",
    ja: "同じ名前を 2 回宣言しています。",
  }),
  explanation: () => ({
    en: "Letter case is ignored, so `Tries` and `tries` are one name. A label cannot share a variable's name either.",
    ja: "大文字と小文字は区別されないため、`Tries` と `tries` は同じ名前です。ラベルにも変数と同じ名前は付けられません。",
  }),
  messages: () => ({
    twice: {
      en: ['"{{name}}" was already declared on line {{line}}.', "Rename one of them, or remove one."],
      ja: [
        "「{{name}}」は {{line}} 行目ですでに宣言されています。",
        "どちらかの名前を変えるか、一方を削除してください。",
      ],
    },
  }),
  examples: () => ({
    bad: define("integer tries;", "string Tries;"),
    good: define("integer tries;", "string triesText;"),
  }),
  check({ analysis, source, report }) {
    for (const name of analysis.derive(variableAndLabelNames)) {
      const first = analysis.variables.get(name.key)?.declaration?.name;
      if (first && first !== name)
        report(name, "twice", { name: name.text, line: source.positionAt(first.start).line }, declaredAt(first));
    }
  },
});
