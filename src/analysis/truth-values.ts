import type { Expression } from "../syntax/tree";
import type { Analysis } from "./analysis";

/** The expressions that are tested as true or false: conditions, and the operands of !, && and ||. Use through `analysis.derive`. */
export function truthValues({ outline }: Analysis): Expression[] {
  const tested = [...outline.conditions];
  for (const { operator, operand } of outline.expressions.Unary) if (operator === "!") tested.push(operand);
  for (const { operator, left, right } of outline.expressions.Binary)
    if (operator === "&&" || operator === "||") tested.push(left, right);
  return tested;
}
