// Makes the expressions that have operands. V8 reads a property quickly only where it meets at most four shapes of
// object, and every rule reads `kind` and `id`. So beside Literal and Name there are just two shapes, in which the
// properties of the other kinds are undefined.
import type { BinaryOperator, UnaryOperator } from "../language/types";
import type { Span } from "../source/source-text";
import type { Assignment, Binary, Call, Expression, Group, Identifier, Name, Unary } from "./tree";

function oneSided(
  kind: (Call | Group | Unary)["kind"],
  id: number,
  start: number,
  end: number,
  callee?: Identifier,
  given?: readonly Expression[],
  inner?: Expression,
  operator?: UnaryOperator,
  operand?: Expression,
): unknown {
  return { kind, id, start, end, callee, arguments: given, inner, operator, operand };
}

function twoSided(
  kind: (Assignment | Binary)["kind"],
  id: number,
  start: number,
  end: number,
  operatorStart: number,
  target?: Name,
  value?: Expression,
  operator?: BinaryOperator,
  left?: Expression,
  right?: Expression,
): unknown {
  return { kind, id, start, end, operatorStart, target, value, operator, left, right };
}

export function call(id: number, start: number, end: number, callee: Identifier, given: readonly Expression[]): Call {
  return oneSided("Call", id, start, end, callee, given) as Call;
}

export function group(id: number, start: number, end: number, inner: Expression): Group {
  return oneSided("Group", id, start, end, undefined, undefined, inner) as Group;
}

export function unary(id: number, start: number, operator: UnaryOperator, operand: Expression): Unary {
  return oneSided("Unary", id, start, operand.end, undefined, undefined, undefined, operator, operand) as Unary;
}

export function assignment(
  id: number,
  { start, end }: Span,
  target: Name,
  operatorStart: number,
  value: Expression,
): Assignment {
  return twoSided("Assignment", id, start, end, operatorStart, target, value) as Assignment;
}

export function binary(
  id: number,
  left: Expression,
  operator: BinaryOperator,
  operatorStart: number,
  right: Expression,
): Binary {
  return twoSided(
    "Binary",
    id,
    left.start,
    right.end,
    operatorStart,
    undefined,
    undefined,
    operator,
    left,
    right,
  ) as Binary;
}
