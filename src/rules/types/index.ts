import type { Rule } from "../rule";
import { argumentCount } from "./argument-count";
import { argumentType } from "./argument-type";
import { assignmentType } from "./assignment-type";
import { divisionByZero } from "./division-by-zero";
import { floatOutOfRange } from "./float-out-of-range";
import { incompatibleOperands } from "./incompatible-operands";
import { integerOutOfRange } from "./integer-out-of-range";
import { invalidOperandType } from "./invalid-operand-type";
import { invalidOutputArgument } from "./invalid-output-argument";
import { lossyConversion } from "./lossy-conversion";
import { unaryOnString } from "./unary-on-string";
import { unconfirmedCall } from "./unconfirmed-call";
import { unknownFunction } from "./unknown-function";
import { unsafeBool } from "./unsafe-bool";
import { unsafeTypeMix } from "./unsafe-type-mix";
import { voidInExpression } from "./void-in-expression";

export const TYPE_RULES: readonly Rule[] = [
  assignmentType,
  lossyConversion,
  unknownFunction,
  argumentCount,
  argumentType,
  unconfirmedCall,
  invalidOutputArgument,
  voidInExpression,
  integerOutOfRange,
  floatOutOfRange,
  incompatibleOperands,
  invalidOperandType,
  unaryOnString,
  divisionByZero,
  unsafeBool,
  unsafeTypeMix,
];
