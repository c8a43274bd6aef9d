import { callIndex } from "../../analysis/arguments";
import { main } from "../examples";
import { defineRule } from "../rule";
import { argumentCountsOf, formsOf } from "./forms";

export const argumentCount = defineRule({
  name: "argument-count",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A function is given too few or too many arguments.",
    ja: "関数に渡す引数の数が合っていません。",
  }),
  explanation: () => ({
    en: "Only functions whose form is known are checked; `unconfirmed-call` covers the rest. Some forms are inferred from the manual's samples, and the optional time-out of `AIT_FocusWindow` is model-recalled; a declarations file overrides them.",
    ja: "形式が分かっている関数だけをチェックします。それ以外は `unconfirmed-call` の対象です。一部の形式は、マニュアルのサンプルから推定しています。`AIT_FocusWindow` の省略可能なタイムアウトは、言語モデルの記憶によるものです。どちらも宣言ファイルで上書きできます。",
  }),
  messages: () => ({
    count: {
      en: ["{{name}} takes {{wanted}}, but is given {{given}}.", "Call it as {{forms:or}}."],
      ja: [
        "{{name}} の引数は {{wanted}}ですが、{{given}} 個を渡しています。",
        "{{forms:or}} の形式で呼び出してください。",
      ],
    },
  }),
  examples: () => ({ bad: main("AIT_Exec(InstallerName);"), good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);") }),
  check({ analysis, report }) {
    for (const { call, api, signature } of analysis.derive(callIndex).doubtful) {
      if (api === undefined || signature !== undefined || api.signatures.length === 0) continue;
      const given = call.arguments.length;
      report(call, "count", { name: api.name, wanted: argumentCountsOf(api), given, forms: formsOf(api) });
    }
  },
});
