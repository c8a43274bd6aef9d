import type { Analysis } from "../../analysis/analysis";
import type { Place } from "../../analysis/outline";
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
  for (const binary of outline.expressions.Binary) {
    if (binary.operator === "&&" || binary.operator === "||") places.delete(outline.placeOf(binary));
  }
  return places;
}

const example = (divisor: number): string => define("integer tries = 9;") + main(`tries = tries / ${divisor};`);

export const divisionByZero = defineRule({
  name: "division-by-zero",
  level: "error",
  vendor: true,
  summary: "A divisor is always zero.",
  explanation:
    "The vendor's tool refuses a division by the literal 0. A divisor made of constants that comes to zero is " +
    "reported only where no condition can guard it, so that it is certain to fail. That `%` behaves like `/` is inferred.",
  messages: { zero: ['The divisor of this "{{operator}}" is zero.', "Divide by another value."] },
  examples: { bad: example(0), good: example(2) },
  check({ analysis, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      const { operator, right } = binary;
      if ((operator !== "/" && operator !== "%") || analysis.constantOf(right) !== 0) continue;
      if (isLiteral(right) || analysis.derive(unconditionalPlaces).has(analysis.outline.placeOf(binary))) {
        report(binary, "zero", { operator });
      }
    }
  },
});
