import type { Rule } from "../rule";
import { misplacedBreak, misplacedContinue } from "./jumps";
import { tooManyLines, nestingTooDeep, tooManyBreaks, tooManyContinues, tooManyCases } from "./limits";
import { missingPackageField, unknownPackageField, duplicatePackageField } from "./package-fields";
import { invalidPackageValue, scriptVersionTooNew } from "./package-values";
import { missingSection, sectionOrder, duplicateSection } from "./sections";
import {
  identifierInCase,
  expressionInCase,
  switchTypeMismatch,
  duplicateCase,
  duplicateDefault,
  switchOnlyDefault,
} from "./switches";

export const STRUCTURE_RULES: readonly Rule[] = [
  misplacedBreak,
  misplacedContinue,
  tooManyLines,
  nestingTooDeep,
  tooManyBreaks,
  tooManyContinues,
  tooManyCases,
  missingPackageField,
  unknownPackageField,
  duplicatePackageField,
  invalidPackageValue,
  scriptVersionTooNew,
  missingSection,
  sectionOrder,
  duplicateSection,
  identifierInCase,
  expressionInCase,
  switchTypeMismatch,
  duplicateCase,
  duplicateDefault,
  switchOnlyDefault,
];
