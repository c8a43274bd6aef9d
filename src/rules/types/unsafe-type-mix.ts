import { define, main } from "../examples";
import { defineRule } from "../rule";
import { operandsWith } from "./operands";

const example = (condition: string): string =>
  define("integer tries = 0;", "bool found = false;") + main(`if (${condition})`, "    AIT_Sleep(1.0);", "endif;");

export const unsafeTypeMix = defineRule({
  name: "unsafe-type-mix",
  level: "warning",
  vendor: true,
  summary: () => ({ en: "& or | joins an integer with a bool.", ja: "整数と bool 型の値をビット演算しています。" }),
  explanation: () => ({
    en: "These work bit by bit, so `2 & true` is 0 although both sides are true.",
    ja: "`&` と `|` はビットごとの演算です。そのため `2 & true` は、両辺が真でも 0 になります。",
  }),
  messages: () => ({
    "unsafe-mix": {
      en: [
        '"{{operator}}" joins {{left}} and {{right}} bit by bit.',
        'To join two conditions, write "{{operator}}{{operator}}".',
      ],
      ja: [
        "「{{operator}}」は {{left}}と {{right}}をビットごとに演算します。",
        "条件をつなぐには「{{operator}}{{operator}}」と書いてください。",
      ],
    },
  }),
  examples: () => ({ bad: example("tries & found"), good: example("tries > 0 && found") }),
  check({ analysis, report }) {
    for (const { binary, operands } of operandsWith(analysis, "unsafe-mix")) report(binary, "unsafe-mix", operands);
  },
});
