import type { Analysis } from "../../analysis/analysis";
import { callIndex, foreignMacros } from "../../analysis/arguments";
import { argumentFit, bestSignatures } from "../../analysis/overloads";
import type { ApiFunction, Parameter } from "../../language/functions";
import { typeName } from "../../messages/types";
import type { Call, Expression } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule, type RuleContext } from "../rule";
import { argumentCountsOf, asFloat, cannotBeWritten, formsOf } from "./forms";

const REMEDY = {
  en: 'If your manual agrees, call it as {{forms:or}}; if not, run "aitlint api import" on the manual and list the result under "declarations".',
  ja: "マニュアルも同じであれば、{{forms:or}} の形式で呼び出してください。異なる場合は「aitlint api import」でマニュアルを取り込み、その結果を「declarations」に指定してください。",
} as const;

const messages = {
  count: {
    en: ["By its unconfirmed form, {{name}} takes {{wanted}}, but it is given {{given}}.", REMEDY.en],
    ja: ["未確認の形式によると {{name}} の引数は {{wanted}}ですが、{{given}} 個を渡しています。", REMEDY.ja],
  },
  type: {
    en: [
      "By its unconfirmed form, {{name}} takes {{wanted}} as argument {{position}}, but it is given {{given}}.",
      REMEDY.en,
    ],
    ja: [
      "未確認の形式によると {{name}} の第 {{position}} 引数は {{wanted}}ですが、{{given}}の値を渡しています。",
      REMEDY.ja,
    ],
  },
  output: {
    en: [
      "By its unconfirmed form, {{name}} stores a result in argument {{position}}, but it is given no variable.",
      REMEDY.en,
    ],
    ja: ["未確認の形式によると {{name}} の第 {{position}} 引数は出力用ですが、変数を渡していません。", REMEDY.ja],
  },
  macro: {
    en: [
      "By its unconfirmed form, {{name}} takes another kind of macro than {{macro}} as argument {{position}}.",
      REMEDY.en,
    ],
    ja: ["未確認の形式によると、{{name}} の第 {{position}} 引数に {{macro}} は指定できません。", REMEDY.ja],
  },
} as const;

/** A bool for an integer, or the reverse, is too near to be held against a form that is only recalled. */
function hasWrongType(analysis: Analysis, argument: Expression, { type }: Parameter): boolean {
  const given = analysis.typeOf(argument);
  return argumentFit(given, type) === "invalid" || (given === "float" && type !== "float");
}

/** Reports only the first misfit, since a swapped or missing argument displaces the others. */
function checkCall({ analysis, source, report }: RuleContext<typeof messages>, call: Call, api: ApiFunction): void {
  const form = analysis.resolved(call)?.form ?? bestSignatures(api.forms, call.arguments, analysis)[0];
  if (form === undefined) {
    const given = call.arguments.length;
    report(call, "count", { name: api.name, forms: formsOf(api), wanted: argumentCountsOf(api), given });
    return;
  }
  for (const [index, argument] of call.arguments.entries()) {
    const parameter = form.parameters[index];
    if (parameter === undefined) return;
    const isNoVariable = parameter.output && cannotBeWritten(analysis, argument);
    const [macro] = parameter.family === undefined ? [] : foreignMacros(analysis, argument, [parameter.family]);
    if (!isNoVariable && !macro && !hasWrongType(analysis, argument, parameter)) continue;

    const place = { name: api.name, forms: formsOf(api), position: index + 1 };
    const types = { wanted: typeName(parameter.type), given: typeName(analysis.typeOf(argument)) };
    const suggestion = parameter.type === "float" ? asFloat(argument, source) : undefined;
    if (isNoVariable) report(argument, "output", place);
    else if (macro) report(macro, "macro", { ...place, macro: macro.text });
    else report(argument, "type", { ...place, ...types }, { suggestion });
    return;
  }
}

export const unconfirmedCall = defineRule({
  name: "unconfirmed-call",
  level: "warning",
  summary: () => ({
    en: "A call fits none of the forms that are recalled for its function.",
    ja: "関数の呼び出しが、未確認の形式のどれにも一致しません。",
  }),
  explanation: () => ({
    en: "The manual's pages for most functions were not available, so their forms are model-recalled. The call may be wrong, or the form may be. `aitlint api import` reads the true forms from your copy of the manual. A function that is declared under `declarations` is checked against that declaration, and never by this rule.",
    ja: "多くの関数はマニュアルのページを入手できず、形式が言語モデルの記憶によるものです。誤っているのは、呼び出しと形式のどちらかです。`aitlint api import` を実行すると、お手元のマニュアルから正しい形式を取り込めます。`declarations` で宣言した関数はその宣言に従ってチェックし、このルールの対象から外します。",
  }),
  messages: () => messages,
  examples: () => ({
    bad: main(`AIT_RegKeyExists("HKLM", "SOFTWARE'\\Ledger");`),
    good: main(`AIT_RegKeyExists(HKEY_LOCAL_MACHINE, "SOFTWARE'\\Ledger");`),
  }),
  check(context) {
    const { analysis } = context;
    for (const { call, api } of analysis.derive(callIndex).doubtful) {
      if (api === undefined || api.signatures.length > 0 || api.forms.length === 0) continue;
      if (!analysis.script.damaged || call.arguments.every(({ kind }) => kind !== "Invalid"))
        checkCall(context, call, api);
    }
  },
});
