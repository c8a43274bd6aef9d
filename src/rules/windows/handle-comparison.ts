import type { Analysis } from "../../analysis/analysis";
import { flowOf, type Possible } from "../../analysis/paths/flow";
import { isEquality, type BinaryOperator } from "../../language/types";
import { handleSteps } from "../../messages/handles";
import type { Binary, Expression } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";
import { mayBeResult, resultsIn } from "./results";

/** For `handle OPERATOR number`, the one number that tells a handle from 0. */
const TELLING_NUMBER: Partial<Record<BinaryOperator, number>> = { "==": 0, "!=": 0, ">": 0, "<=": 0, ">=": 1, "<": 1 };
const MIRRORED: Partial<Record<BinaryOperator, BinaryOperator>> = { ">": "<", "<": ">", ">=": "<=", "<=": ">=" };

interface Comparison {
  readonly binary: Binary;
  readonly compared: Expression;
  readonly constant: Expression;
  readonly value: number;
  readonly tellsFromZero: boolean;
}

/** A comparison with 1, 0 or -1. */
function comparisonIn(analysis: Analysis, binary: Binary): Comparison | undefined {
  if (TELLING_NUMBER[binary.operator] === undefined) return undefined;
  const isMirrored = analysis.constantOf(binary.right) === undefined;
  const compared = isMirrored ? binary.right : binary.left;
  const constant = isMirrored ? binary.left : binary.right;
  const known = analysis.constantOf(constant);
  const value = typeof known === "string" ? NaN : Number(known);
  const operator = (isMirrored ? MIRRORED[binary.operator] : undefined) ?? binary.operator;
  return Math.abs(value) <= 1
    ? { binary, compared, constant, value, tellsFromZero: value === TELLING_NUMBER[operator] }
    : undefined;
}

function comparisonsOf(analysis: Analysis): Comparison[] {
  return analysis.outline.expressions.Binary.flatMap((binary) => comparisonIn(analysis, binary) ?? []);
}

/** The script gives the variable that value itself, or tests for both, as in `h == 0 || h == -1`. */
function isDeliberate(analysis: Analysis, { compared, value }: Comparison): boolean {
  const variable = analysis.variableOf(compared);
  if (variable === undefined) return false;
  const isOwn = (possible: Possible): boolean =>
    possible.kind === "numbers" && !possible.source && possible.known === value;
  const isBeside = ({ compared: other, tellsFromZero }: Comparison): boolean =>
    tellsFromZero &&
    analysis.variableOf(other) === variable &&
    analysis.outline.placeOf(other) === analysis.outline.placeOf(compared);
  return (
    (value !== 0 && analysis.derive(flowOf).valuesOf(compared).some(isOwn)) ||
    analysis.derive(comparisonsOf).some(isBeside)
  );
}

const example = (comparison: string): string =>
  main(`if (AIT_FocusWindow("Ledger Setup", "#32770") ${comparison})`, '    AIT_LogMessage("Found");', "endif;");

export const handleComparison = defineRule({
  name: "handle-comparison",
  level: "warning",
  summary: () => ({ en: "A handle is compared with 1, true or -1.", ja: "ハンドルを 1、true、-1 と比較しています。" }),
  explanation: () => ({
    en: "`AIT_FocusWindow` gives the window's handle, or 0 if there is no such window (inferred from the manual's samples). A handle is some large number, so a comparison with 1 or -1 comes out the same whether or not the window is there.",
    ja: "`AIT_FocusWindow` はウィンドウのハンドルを返し、見つからなければ 0 を返します（マニュアルのサンプルからの推定）。ハンドルは大きな数のため、1 や -1 との比較結果はウィンドウの有無にかかわらず同じです。",
  }),
  supersedes: ["dead-branch", "constant-condition"],
  messages: () => ({
    compared: {
      en: [
        '{{name}} gives a handle or 0, so "{{test}}" does not tell whether it found anything.',
        'Write "!= 0" for "found", or "== 0" for "not found".',
      ],
      ja: [
        "{{name}} の戻り値はハンドルか 0 のため、「{{test}}」では見つかったかどうかを判定できません。",
        "見つかった場合は「!= 0」、見つからない場合は「== 0」で判定してください。",
      ],
    },
  }),
  examples: () => ({ bad: example("== 1"), good: example("!= 0") }),
  check({ analysis, source, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      const { operator, left, right } = binary;
      if (isEquality(operator) && analysis.constantOf(right) === 0) continue;
      if (!mayBeResult(analysis, left, "givesHandle") && !mayBeResult(analysis, right, "givesHandle")) continue;
      const comparison = comparisonIn(analysis, binary);
      if (comparison === undefined || comparison.tellsFromZero) continue;
      const { compared, constant } = comparison;
      const result = resultsIn(analysis, compared, "givesHandle")[0];
      if (result === undefined || isDeliberate(analysis, comparison)) continue;
      const { call, name, numbers } = result;
      const steps = numbers && [{ at: call, message: handleSteps.opened({ name }) }];
      const test = constant === right ? `${operator} ${source.slice(right)}` : `${source.slice(left)} ${operator}`;
      report(binary, "compared", { name, test }, { steps });
    }
  },
});
