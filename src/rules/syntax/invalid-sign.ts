import { define, main } from "../examples";
import { defineSyntaxRule } from "../rule";

export const invalidSign = defineSyntaxRule({
  name: "invalid-sign",
  level: "error",
  vendor: true,
  summary: () => ({ en: "++ or -- is used, and AIT has neither.", ja: "AIT にない ++ または -- を使用しています。" }),
  explanation: () => ({
    en: "Write the addition out. The manual rejects `++`; that it rejects `--` too is inferred.",
    ja: "加算や減算は、代入文として書いてください。マニュアルでは `++` をエラーとしています。`--` もエラーになるという点は推定です。",
  }),
  fixable: true,
  messages: () => ({
    increment: {
      en: ['AIT has no "{{found}}".', 'Write "{{spelledOut}}" as a statement of its own.'],
      ja: ["AIT に「{{found}}」はありません。", "独立した文として「{{spelledOut}}」と書いてください。"],
    },
    "plus-plus": {
      en: ['AIT has no "{{found}}".', "Write a single sign."],
      ja: ["AIT に「{{found}}」はありません。", "符号を 1 つにしてください。"],
    },
  }),
  examples: () => ({
    bad: define("integer tries = 0;") + main("tries++;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;"),
  }),
});
