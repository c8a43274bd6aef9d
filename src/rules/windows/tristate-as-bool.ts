import type { Analysis } from "../../analysis/analysis";
import { callsAny } from "../../analysis/arguments";
import { truthValues } from "../../analysis/truth-values";
import { handleSteps } from "../../messages/handles";
import type { Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { main } from "../examples";
import { defineRule } from "../rule";
import { mayBeResult, resultsIn, type Result } from "./results";

/** `while (!AIT_FileEOF(file))` ends on a failure, which is what a reader wants. */
function failureMatters(analysis: Analysis, { call, numbers }: Result): boolean {
  const { signature, form } = analysis.resolved(call) ?? {};
  const isEndOfFile = signature === undefined && form?.parameters[0]?.handle === "file";
  return !isEndOfFile && (numbers?.ranges[0] ?? -1) < 0;
}

/** Where the type of the result is known, that assignment is lossy-conversion's finding. */
function storedAsBool(analysis: Analysis): Expression[] {
  return analysis.outline.expressions.Assignment.filter(
    ({ target, value }) => analysis.typeOf(target) === "bool" && analysis.typeOf(value) === "unknown",
  ).map(({ value }) => value);
}

/** `!AIT_FindSubStr(line, "#")` is a way to ask whether the line starts with "#". */
function positionsAsTruth(analysis: Analysis): Result[] {
  if (!callsAny(analysis, ({ traits }) => traits.givesPosition)) return [];
  const negated = new Set(analysis.outline.expressions.Unary.map(({ operand }) => operand));
  return analysis
    .derive(truthValues)
    .filter((tested) => !negated.has(tested) && withoutParentheses(tested).kind === "Call")
    .flatMap((tested) => resultsIn(analysis, tested, "givesPosition"));
}

const when = (condition: string): string => main(`if (${condition})`, "    AIT_Sleep(1.0);", "endif;");

export const tristateAsBool = defineRule({
  name: "tristate-as-bool",
  level: "warning",
  summary: () => ({
    en: "A result of 1, 0 or -1 is used as true or false.",
    ja: "1、0、-1 を返す関数の戻り値を、真偽値として使っています。",
  }),
  explanation: () => ({
    en: "`AIT_FileExists` gives -1 when it cannot tell, for example on a drive that is not ready, and -1 counts as true. That `AIT_ExistWindow`, the checks of controls and those of the registry do the same is model-recalled. A variable is reported only if it can still hold the -1. The position from `AIT_FindSubStr`, which is -1 for an absent text (model-recalled), is reported too.",
    ja: "`AIT_FileExists` は、ドライブの準備ができていないなどの理由で判定できない場合に -1 を返します。-1 は真として扱われます。`AIT_ExistWindow` や、コントロールとレジストリの確認関数も同様という点は、言語モデルの記憶によるものです。変数は、-1 が残っている場合だけ指摘します。見つからないと -1 を返す `AIT_FindSubStr` も対象です（言語モデルの記憶による情報）。",
  }),
  messages: () => ({
    tristate: {
      en: [
        "{{name}} gives -1 when it fails, which counts as true here.",
        'Compare the result with 1 for "yes", or with 0 for "no".',
      ],
      ja: [
        "{{name}} は失敗すると -1 を返し、ここでは真として扱われます。",
        "該当する場合の 1 か、該当しない場合の 0 と比較してください。",
      ],
    },
    position: {
      en: [
        "{{name}} gives -1 if the text is absent and 0 if it comes first, so this is true when it is absent.",
        'Write ">= 0" for "found".',
      ],
      ja: [
        "{{name}} は見つからないと -1、先頭にあると 0 を返すため、見つからない場合も真になります。",
        "見つかったかどうかは「>= 0」で判定してください。",
      ],
    },
  }),
  examples: () => ({ bad: when('AIT_FileExists("ledger.ini")'), good: when('AIT_FileExists("ledger.ini") == 1') }),
  check({ analysis, report }) {
    for (const { call, name } of positionsAsTruth(analysis)) report(call, "position", { name });
    if (!callsAny(analysis, ({ traits }) => traits.tristate)) return;
    for (const tested of analysis.derive(truthValues).concat(storedAsBool(analysis))) {
      if (!mayBeResult(analysis, tested, "tristate")) continue;
      const inner = withoutParentheses(tested);
      const result = resultsIn(analysis, inner, "tristate").find((found) => failureMatters(analysis, found));
      if (result === undefined) continue;
      const { call, name, numbers } = result;
      report(inner, "tristate", { name }, { steps: numbers && [{ at: call, message: handleSteps.failed({ name }) }] });
    }
  },
});
