import { define, main } from "../examples";
import { defineRule } from "../rule";
import { operandsWith } from "./operands";

const counters = define("integer tries = 0;", "bool found = false;");

export const unsafeBool = defineRule({
  name: "unsafe-bool",
  level: "warning",
  vendor: true,
  summary: () => ({ en: "A bool is used as a number.", ja: "bool 型の値を数値として使っています。" }),
  explanation: () => ({
    en: "A bool counts as 1 or 0, so dividing by `false` ends the script. The manual shows the divisor; that arithmetic and `<`, `>`, `<=`, `>=` draw the same warning is inferred. `0 < n < 9` is such a case: `0 < n` is a bool.",
    ja: "bool 型の値は 1 か 0 として扱われるため、`false` で割るとスクリプトが終了します。マニュアルにあるのは除数の例です。算術演算と大小比較も同じ警告になるという点は推定です。`0 < n < 9` もその一例で、`0 < n` が bool 型になります。",
  }),
  messages: () => ({
    "unsafe-bool": {
      en: [
        '"{{operator}}" is applied to {{left}} and {{right}}; the bool counts as 1 or 0.',
        'Use an integer, or test the bool with "if".',
      ],
      ja: [
        "{{left}}と {{right}}に「{{operator}}」を使っているため、bool 型の値は 1 か 0 として扱われます。",
        "整数を使うか、bool 型の値を「if」で判定してください。",
      ],
    },
  }),
  examples: () => ({
    bad: counters + main("tries = tries + found;"),
    good: counters + main("if (found)", "    tries = tries + 1;", "endif;"),
  }),
  check({ analysis, report }) {
    for (const { binary, operands } of operandsWith(analysis, "unsafe-bool")) report(binary, "unsafe-bool", operands);
  },
});
