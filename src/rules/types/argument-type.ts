import { callIndex } from "../../analysis/arguments";
import { typeName } from "../../messages/types";
import { main } from "../examples";
import { defineRule } from "../rule";
import { asFloat, formsOf } from "./forms";

export const argumentType = defineRule({
  name: "argument-type",
  level: "error",
  vendor: true,
  summary: () => ({ en: "An argument has the wrong type.", ja: "引数の型が違います。" }),
  explanation: () => ({
    en: "Arguments do not convert as assignments do: even `2` is refused where a float is wanted. The manual is silent on a bool for a number and on a float for an integer, so those draw only `undocumented-construct`. Some functions' forms are inferred from the manual's samples; a declarations file overrides them.",
    ja: "代入とは異なり、引数の型は変換されません。float 型の引数に `2` を渡すだけでもエラーになります。数値の代わりの bool 型と、integer 型の代わりの float 型は、マニュアルに記載がありません。そのため `undocumented-construct` の指摘にとどめます。一部の関数の形式はマニュアルのサンプルからの推定で、宣言ファイルによって上書きできます。",
  }),
  fixable: true,
  messages: () => ({
    type: {
      en: ["Argument {{position}} of {{name}} must be {{wanted}}, but is {{given}}.", "Call it as {{forms:or}}."],
      ja: [
        "{{name}} の第 {{position}} 引数は {{wanted}}ですが、{{given}}の値を渡しています。",
        "{{forms:or}} の形式で呼び出してください。",
      ],
    },
    integer: {
      en: [
        "Argument {{position}} of {{name}} must be a float, but is an integer.",
        "Use a float variable, or multiply by 1.0.",
      ],
      ja: [
        "{{name}} の第 {{position}} 引数は float 型ですが、integer 型の値を渡しています。",
        "float 型の変数を使うか、1.0 を掛けてください。",
      ],
    },
    literal: {
      en: ["Argument {{position}} of {{name}} must be a float, but is an integer.", "Write {{text}}.0."],
      ja: [
        "{{name}} の第 {{position}} 引数は float 型ですが、integer 型の値を渡しています。",
        "{{text}}.0 と書いてください。",
      ],
    },
  }),
  examples: () => ({ bad: main("AIT_Sleep(2);"), good: main("AIT_Sleep(2.0);") }),
  check({ analysis, source, report }) {
    for (const { api, parameter, argument, position, fit } of analysis.derive(callIndex).notable) {
      if (fit !== "invalid") continue;
      const given = analysis.typeOf(argument);
      const place = { position, name: api.name };
      const needsFloat = parameter.type === "float" && !parameter.output && given === "integer";
      const fix = needsFloat ? asFloat(argument, source) : undefined;
      if (fix) report(argument, "literal", { ...place, text: source.slice(argument) }, { fix });
      else if (needsFloat) report(argument, "integer", place);
      else
        report(argument, "type", {
          ...place,
          wanted: typeName(parameter.type),
          given: typeName(given),
          forms: formsOf(api),
        });
    }
  },
});
