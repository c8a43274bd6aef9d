import type { Rule } from "../rule";
import { constAssignment } from "./const-assignment";
import { duplicateLabel } from "./duplicate-label";
import { functionNameAsIdentifier } from "./function-name-as-identifier";
import { identifierTooLong } from "./identifier-too-long";
import { labelInExpression } from "./label-in-expression";
import { labelInOtherSection } from "./label-in-other-section";
import { redeclaredIdentifier } from "./redeclared-identifier";
import { reservedName } from "./reserved-name";
import { undeclaredIdentifier } from "./undeclared-identifier";
import { undefinedLabel } from "./undefined-label";
import { unreferencedLabel } from "./unreferenced-label";
import { unreferencedVariable } from "./unreferenced-variable";
import { unverifiedMacro } from "./unverified-macro";

export const NAME_RULES: readonly Rule[] = [
  constAssignment,
  duplicateLabel,
  functionNameAsIdentifier,
  identifierTooLong,
  labelInExpression,
  labelInOtherSection,
  redeclaredIdentifier,
  reservedName,
  undeclaredIdentifier,
  undefinedLabel,
  unreferencedLabel,
  unreferencedVariable,
  unverifiedMacro,
];
