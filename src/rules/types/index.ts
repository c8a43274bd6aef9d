import type { Rule } from "../rule";
import { assignmentType, lossyConversion } from "./assignments";
import { unknownFunction, argumentCount, argumentType, invalidOutputArgument, voidInExpression } from "./calls";
import { divisionByZero } from "./division-by-zero";
import { integerOutOfRange, floatOutOfRange } from "./literals";
import { incompatibleOperands, invalidOperandType, unaryOnString, unsafeBool, unsafeTypeMix } from "./operators";

export const TYPE_RULES: readonly Rule[] = [
  assignmentType,
  lossyConversion,
  unknownFunction,
  argumentCount,
  argumentType,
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
