import { callIndex, foreignMacros } from "../../analysis/arguments";
import { main } from "../examples";
import { defineRule } from "../rule";

export const invalidMacroArgument = defineRule({
  name: "invalid-macro-argument",
  level: "warning",
  summary: () => ({
    en: "A parameter is given a macro of the wrong family.",
    ja: "引数に別の種類のマクロを渡しています。",
  }),
  explanation: () => ({
    en: "Every macro is an integer (inferred), so any of them has the right type, and the function reads its number as something else. Only parameters whose macros are listed in the manual, or in your declarations, are checked.",
    ja: "マクロはすべて整数（推定）のため、どれを渡しても型のエラーになりません。関数はその値を別の意味に解釈します。チェックするのは、マニュアルか宣言ファイルにマクロの一覧がある引数だけです。",
  }),
  messages: () => ({
    family: {
      en: [
        "{{macro}} is of a family of macros that argument {{position}} of {{name}} does not take.",
        "Use one of {{allowed}}.",
      ],
      ja: [
        "{{macro}} は、{{name}} の第 {{position}} 引数に指定できない種類のマクロです。",
        "{{allowed}} のどれかを指定してください。",
      ],
    },
  }),
  examples: () => ({
    bad: main("AIT_Exec(InstallerName, OPEN_EXISTING);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
  }),
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(callIndex).notable) {
      const allowed = parameter.macros;
      if (allowed === undefined) continue;
      const families = allowed.map((name) => analysis.catalogue.macros.get(name.toLowerCase())?.family);
      for (const macro of foreignMacros(analysis, argument, families))
        report(macro, "family", { macro: macro.text, position, name: api.name, allowed });
    }
  },
});
