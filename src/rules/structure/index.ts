import type { Rule } from "../rule";
import { duplicateCase } from "./duplicate-case";
import { duplicateDefault } from "./duplicate-default";
import { duplicatePackageField } from "./duplicate-package-field";
import { duplicateSection } from "./duplicate-section";
import { expressionInCase } from "./expression-in-case";
import { garbledText } from "./garbled-text";
import { identifierInCase } from "./identifier-in-case";
import { invalidPackageValue } from "./invalid-package-value";
import { misplacedBreak } from "./misplaced-break";
import { misplacedContinue } from "./misplaced-continue";
import { missingPackageField } from "./missing-package-field";
import { missingSection } from "./missing-section";
import { nestingTooDeep } from "./nesting-too-deep";
import { scriptVersionTooNew } from "./script-version-too-new";
import { sectionOrder } from "./section-order";
import { switchOnlyDefault } from "./switch-only-default";
import { switchTypeMismatch } from "./switch-type-mismatch";
import { tooManyBreaks } from "./too-many-breaks";
import { tooManyCases } from "./too-many-cases";
import { tooManyContinues } from "./too-many-continues";
import { tooManyLines } from "./too-many-lines";
import { unknownPackageField } from "./unknown-package-field";

export const STRUCTURE_RULES: readonly Rule[] = [
  duplicateCase,
  duplicateDefault,
  duplicatePackageField,
  duplicateSection,
  expressionInCase,
  garbledText,
  identifierInCase,
  invalidPackageValue,
  misplacedBreak,
  misplacedContinue,
  missingPackageField,
  missingSection,
  nestingTooDeep,
  scriptVersionTooNew,
  sectionOrder,
  switchOnlyDefault,
  switchTypeMismatch,
  tooManyBreaks,
  tooManyCases,
  tooManyContinues,
  tooManyLines,
  unknownPackageField,
];
