import { binaryType, isValueType, type Type, type Value } from "../language/types";
import { applyBinary, applyUnary, convert } from "../language/values";
import type { Expression, Name } from "../syntax/tree";

export interface Folding {
  typeOf(expression: Expression): Type;
  /** Asked only about the operands of the expression being folded. */
  constantOf(operand: Expression): Value | undefined;
  constantOfName(name: Name): Value | undefined;
}

const LONGEST_FOLDED_STRING = 4096;

/** The value of one expression of this type, given those of its operands. */
export function fold(expression: Expression, type: Type, known: Folding): Value | undefined {
  if (!isValueType(type)) return undefined;
  switch (expression.kind) {
    case "Literal":
      return convert(expression.value, type);
    case "Name":
      return known.constantOfName(expression);
    case "Group":
      return known.constantOf(expression.inner);
    case "Unary": {
      const operand = known.constantOf(expression.operand);
      return operand === undefined ? undefined : applyUnary(expression.operator, operand, type);
    }
    case "Binary": {
      const left = known.constantOf(expression.left);
      const right = left === undefined ? undefined : known.constantOf(expression.right);
      if (left === undefined || right === undefined) return undefined;
      const leftType = known.typeOf(expression.left);
      const rightType = known.typeOf(expression.right);
      if (!isValueType(leftType) || !isValueType(rightType)) return undefined;
      const value = applyBinary(expression.operator, left, right, binaryType("+", leftType, rightType));
      return typeof value === "string" && value.length > LONGEST_FOLDED_STRING ? undefined : value;
    }
    default:
      return undefined;
  }
}
