import type { Analysis } from "../../analysis/analysis";
import { binariesWith, type Place } from "../../analysis/outline";
import type { Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule } from "../rule";

function isLiteral(expression: Expression): boolean {
  const inner = withoutParentheses(expression);
  return (inner.kind === "Unary" ? inner.operand : inner).kind === "Literal";
}

/** The statements that run in full whenever their section does. Undefined stands for DEFINE. */
function unconditionalPlaces({ outline, labels }: Analysis): ReadonlySet<Place | undefined> {
  const plain = labels.size > 0 ? [] : outline.statements.ExpressionStatement.filter(({ depth }) => depth === 0);
  const places = new Set<Place | undefined>([undefined, ...plain]);
  for (const binary of binariesWith(outline, "&&", "||")) places.delete(outline.placeOf(binary));
  return places;
}

const example = (divisor: number): string => define("integer tries = 9;") + main(`tries = tries / ${divisor};`);

export const divisionByZero = defineRule({
  name: "division-by-zero",
  level: "error",
  vendor: true,
  summary: () => ({ en: "A divisor is always zero.", ja: "除数が常に 0 です。" }),
  explanation: () => ({
    en: "The vendor's tool refuses a division by the literal 0. A divisor made of constants that comes to zero is reported only where no condition can guard it, so that it is certain to fail. That `%` behaves like `/` is inferred.",
    ja: "リテラルの 0 による除算は、ベンダーのツールでエラーになります。定数から計算した除数が 0 の場合は、条件なしで必ず実行される箇所だけを指摘します。`%` も `/` と同じ動作になるという点は推定です。",
  }),
  messages: () => ({
    zero: {
      en: ['The divisor of this "{{operator}}" is zero.', "Divide by another value."],
      ja: ["この「{{operator}}」の除数は 0 です。", "0 以外の値で割ってください。"],
    },
  }),
  examples: () => ({ bad: example(0), good: example(2) }),
  check({ analysis, report }) {
    for (const binary of binariesWith(analysis.outline, "/", "%")) {
      const { operator, right } = binary;
      if (analysis.constantOf(right) !== 0) continue;
      const referent = right.kind === "Name" ? analysis.referentOf(right) : undefined;
      if (referent?.kind === "macro" && referent.macro.evidence === "unconfirmed") continue;
      if (isLiteral(right) || analysis.derive(unconditionalPlaces).has(analysis.outline.placeOf(binary))) {
        report(binary, "zero", { operator });
      }
    }
  },
});
