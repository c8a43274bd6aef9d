import { isCertainName } from "../../language/functions";
import { define } from "../examples";
import { defineRule } from "../rule";
import { variableAndLabelNames } from "./declared-names";

export const functionNameAsIdentifier = defineRule({
  name: "function-name-as-identifier",
  level: "error",
  vendor: true,
  code: "AITCE-0003",
  summary: () => ({
    en: "The name of a function is used as a variable or a label.",
    ja: "関数の名前を変数やラベルに使っています。",
  }),
  explanation: () => ({
    en: "The names of the API functions are reserved. A longer name that begins with one is fine.",
    ja: "API の関数名は予約されています。関数名で始まる、より長い名前は使えます。",
  }),
  messages: () => ({
    declared: {
      en: ['"{{name}}" is the name of a function.', "Choose another name."],
      ja: ["「{{name}}」は関数の名前です。", "別の名前にしてください。"],
    },
    used: {
      en: ['"{{name}}" is a function, not a variable.', "To call it, write parentheses after it: {{name}}(…)."],
      ja: ["「{{name}}」は変数ではなく関数です。", "呼び出すには、{{name}}(…) のように括弧を付けてください。"],
    },
  }),
  examples: () => ({ bad: define("float AIT_Sleep = 0.5;"), good: define("float sleepSeconds = 0.5;") }),
  check({ analysis, report }) {
    for (const name of analysis.derive(variableAndLabelNames)) {
      const api = analysis.catalogue.functions.get(name.key);
      if (api && isCertainName(api)) report(name, "declared", { name: name.text });
    }
    for (const name of analysis.strayNames) {
      if (analysis.referentOf(name).kind === "function") report(name, "used", { name: name.text });
    }
  },
});
