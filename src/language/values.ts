// What operators compute. The checker folds constants with these, and the interpreter runs on them.
import type { BinaryOperator, UnaryOperator, Value, ValueType } from "./types";

/** Inferred: the value of a variable that has no initialiser. */
export const DEFAULT_VALUES: Readonly<Record<ValueType, Value>> = { integer: 0, float: 0, bool: false, string: "" };

/** The manual does not cover a string as a condition; we take the empty one for false. */
export function isTrue(value: Value): boolean {
  return value !== 0 && value !== false && value !== "";
}

/** The shortest decimal that gives the same 32-bit float. The manual does not say how numbers become text. */
function toText(value: Value): string {
  if (typeof value !== "number" || value === (value | 0)) return String(value);
  for (let digits = 1; digits < 9; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return String(shorter);
  }
  return String(Number(value.toPrecision(9)));
}

/** Converts as an assignment does. A string never converts to another type. */
export function convert(value: Value, to: ValueType): Value {
  switch (to) {
    case "integer":
      return Number(value) | 0;
    case "float":
      return Math.fround(Number(value));
    case "bool":
      return isTrue(value);
    case "string":
      return toText(value);
  }
}

export function applyUnary(operator: UnaryOperator, operand: Value, result: ValueType): Value {
  if (operator === "!") return !isTrue(operand);
  return convert(operator === "-" ? -Number(operand) : operand, result);
}

/** Strings compare by code unit, with letter case; the manual does not say. */
function compare(left: Value, right: Value): number {
  const [a, b] = typeof left === "string" ? [left, String(right)] : [Number(left), Number(right)];
  if (a === b) return 0;
  if (a < b) return -1;
  return a > b ? 1 : NaN;
}

/**
 * `operands` is the type that both sides are brought to: see `binaryType("+", left, right)`.
 * Gives undefined for a division by zero. Integers wrap around at 32 bits (inferred).
 */
export function applyBinary(
  operator: BinaryOperator,
  left: Value,
  right: Value,
  operands: ValueType,
): Value | undefined {
  if (operator === "&&") return isTrue(left) && isTrue(right);
  if (operator === "||") return isTrue(left) || isTrue(right);
  const first = convert(left, operands);
  const second = convert(right, operands);
  const a = Number(first);
  const b = Number(second);
  switch (operator) {
    case "+":
      return operands === "string" ? String(first) + String(second) : convert(a + b, operands);
    case "-":
      return convert(a - b, operands);
    case "*":
      return operands === "float" ? Math.fround(a * b) : Math.imul(a, b);
    case "/":
      return b === 0 ? undefined : convert(a / b, operands);
    case "%":
      return b === 0 ? undefined : convert(a % b, operands);
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "<":
      return compare(first, second) < 0;
    case ">":
      return compare(first, second) > 0;
    case "<=":
      return compare(first, second) <= 0;
    case ">=":
      return compare(first, second) >= 0;
    case "==":
      return first === second;
    case "!=":
      return first !== second;
  }
}
