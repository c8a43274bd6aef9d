import type { Expression } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { binariesWith } from "./outline";

/** The expressions that are tested as true or false: conditions, and the operands of !, && and ||. Use through `analysis.derive`. */
export function truthValues({ outline }: Analysis): Expression[] {
  const tested = outline.conditions.slice();
  for (const { operator, operand } of outline.expressions.Unary) if (operator === "!") tested.push(operand);
  for (const { left, right } of binariesWith(outline, "&&", "||")) tested.push(left, right);
  return tested;
}
