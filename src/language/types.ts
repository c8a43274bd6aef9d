export type ValueType = "integer" | "float" | "bool" | "string";

/** "unknown" follows a mistake or an unconfirmed function, and raises nothing further. */
export type Type = ValueType | "void" | "unknown";

/** Integers and floats are both numbers; the static type tells them apart. */
export type Value = number | boolean | string;

export type UnaryOperator = "+" | "-" | "!";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type ComparisonOperator = "<" | ">" | "<=" | ">=" | "==" | "!=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&" | "|" | "&&" | "||";

export const INTEGER_MIN = -2147483648;
export const INTEGER_MAX = 2147483647;
export const FLOAT_MIN = 1.175494351e-38;
export const FLOAT_MAX = 3.402823466e38;

export function isValueType(type: Type): type is ValueType {
  return type !== "void" && type !== "unknown";
}

export function isEquality(operator: BinaryOperator): boolean {
  return operator === "==" || operator === "!=";
}

export function isOrdering(operator: BinaryOperator): boolean {
  return operator === "<" || operator === ">" || operator === "<=" || operator === ">=";
}

export function isArithmetic(operator: BinaryOperator): boolean {
  return operator === "+" || operator === "-" || operator === "*" || operator === "/" || operator === "%";
}

export type Conversion = "exact" | "lossy" | "undocumented" | "invalid";

/** What an assignment or initialiser does. Arguments do not convert. */
export function conversion(from: ValueType, to: ValueType): Conversion {
  if (from === to) return "exact";
  if (from === "string") return "invalid";
  if (to === "string") return "undocumented";
  return to === "bool" || from === "float" ? "lossy" : "exact";
}

/** What is wrong or doubtful about an operator with these operand types. */
export type OperandFault =
  /** The operator does not apply to one of the types. */
  | "invalid-type"
  /** Each type is fine, but not the two together. */
  | "incompatible"
  | "unsafe-bool"
  | "unsafe-mix"
  /** The manual is silent. */
  | "undocumented";

export function operandFault(operator: BinaryOperator, left: ValueType, right: ValueType): OperandFault | undefined {
  if (left === "string" || right === "string") {
    if (operator === "+") return left === right ? undefined : "undocumented";
    if (isEquality(operator) || isOrdering(operator)) return left === right ? undefined : "incompatible";
    return operator === "&&" || operator === "||" ? "undocumented" : "invalid-type";
  }
  const hasFloat = left === "float" || right === "float";
  const hasBool = left === "bool" || right === "bool";
  if (operator === "&" || operator === "|") {
    if (left !== "integer" && right !== "integer") return "invalid-type";
    if (hasFloat) return "undocumented";
    return hasBool ? "unsafe-mix" : undefined;
  }
  if (operator === "%" && hasFloat) return "invalid-type";
  return hasBool && (isArithmetic(operator) || isOrdering(operator)) ? "unsafe-bool" : undefined;
}

/** The type of the result, for operands that the operator accepts. */
export function binaryType(operator: BinaryOperator, left: ValueType, right: ValueType): ValueType {
  if (operator === "&" || operator === "|") return "integer";
  if (!isArithmetic(operator)) return "bool";
  if (left === "string" || right === "string") return "string";
  return left === "float" || right === "float" ? "float" : "integer";
}

/** The type of the result, for an operand that is no string. */
export function unaryType(operator: UnaryOperator, operand: ValueType): ValueType {
  if (operator === "!") return "bool";
  return operand === "float" ? "float" : "integer";
}
