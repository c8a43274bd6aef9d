import type { Rule } from "../rule";
import {
  functionNameAsIdentifier,
  reservedName,
  identifierTooLong,
  redeclaredIdentifier,
  constAssignment,
} from "./declarations";
import { undefinedLabel, labelInOtherSection, duplicateLabel, labelInExpression, unreferencedLabel } from "./labels";
import { undeclaredIdentifier, unverifiedMacro, unreferencedVariable } from "./references";

export const NAME_RULES: readonly Rule[] = [
  functionNameAsIdentifier,
  reservedName,
  identifierTooLong,
  redeclaredIdentifier,
  constAssignment,
  undefinedLabel,
  labelInOtherSection,
  duplicateLabel,
  labelInExpression,
  unreferencedLabel,
  undeclaredIdentifier,
  unverifiedMacro,
  unreferencedVariable,
];
