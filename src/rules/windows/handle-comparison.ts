import type { BinaryOperator } from "../../language/types";
import { handleSteps } from "../../messages/handles";
import { main } from "../examples";
import { defineRule } from "../rule";
import { resultsIn } from "./results";

/** For `handle OPERATOR number`, the one number that tells a handle from 0. */
const TELLING_NUMBER: Partial<Record<BinaryOperator, number>> = { "==": 0, "!=": 0, ">": 0, "<=": 0, ">=": 1, "<": 1 };
const MIRRORED: Partial<Record<BinaryOperator, BinaryOperator>> = { ">": "<", "<": ">", ">=": "<=", "<=": ">=" };

const example = (comparison: string): string =>
  main(`if (AIT_FocusWindow("Ledger Setup", "#32770") ${comparison})`, '    AIT_LogMessage("Found");', "endif;");

export const handleComparison = defineRule({
  name: "handle-comparison",
  level: "warning",
  summary: { en: "A handle is compared with 1, true or -1.", ja: "ハンドルを 1、true、-1 と比較しています。" },
  explanation: {
    en: "`AIT_FocusWindow` gives the window's handle, or 0 if there is no such window (inferred from the manual's samples). A handle is some large number, so a comparison with 1 or -1 comes out the same whether or not the window is there.",
    ja: "`AIT_FocusWindow` はウィンドウのハンドルを返し、見つからなければ 0 を返します（マニュアルのサンプルからの推定）。ハンドルは大きな数のため、1 や -1 との比較結果はウィンドウの有無にかかわらず同じです。",
  },
  messages: {
    compared: {
      en: [
        "{{name}} gives a handle or 0, so comparing it with {{value}} does not tell whether it found anything.",
        'Write "!= 0" for "found", or "== 0" for "not found".',
      ],
      ja: [
        "{{name}} の戻り値はハンドルか 0 のため、{{value}} と比較しても見つかったかどうかを判定できません。",
        "見つかった場合は「!= 0」、見つからない場合は「== 0」で判定してください。",
      ],
    },
  },
  examples: { bad: example("== 1"), good: example("!= 0") },
  check({ analysis, source, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      if (TELLING_NUMBER[binary.operator] === undefined) continue;
      const isMirrored = analysis.constantOf(binary.right) === undefined;
      const [compared, constant] = isMirrored ? [binary.right, binary.left] : [binary.left, binary.right];
      const value = Number(analysis.constantOf(constant));
      const operator = (isMirrored ? MIRRORED[binary.operator] : undefined) ?? binary.operator;
      if (!(Math.abs(value) <= 1) || value === TELLING_NUMBER[operator]) continue;
      const [result] = resultsIn(analysis, compared, "givesHandle");
      // A variable that is set to -1 or 1 elsewhere is compared with that.
      const isOwnMark = (): boolean => {
        const variable = analysis.variableOf(compared);
        const own = variable
          ? [
              analysis.initialValueOf(variable),
              ...variable.writes.map((write) => write.value && analysis.constantOf(write.value)),
            ]
          : [];
        return value !== 0 && own.includes(value);
      };
      if (result === undefined || isOwnMark()) continue;
      const { call, name, numbers } = result;
      const steps = numbers && [{ at: call, message: handleSteps.opened({ name }) }];
      report(binary, "compared", { name, value: source.slice(constant) }, { steps });
    }
  },
});
