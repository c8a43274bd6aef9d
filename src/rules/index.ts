import { nearest } from "../source/nearest";
import { busyLoop } from "./flow/busy-loop";
import { tristateAsBool, assignmentInCondition, bitwisePrecedence } from "./flow/conditions";
import { controlCharacterInPath } from "./bugs/control-character-in-path";
import { endlessLoop } from "./flow/endless-loop";
import { invalidMacroArgument } from "./bugs/invalid-macro-argument";
import { invalidKey, unreleasedKey } from "./bugs/keys";
import { neverAssigned } from "./flow/never-assigned";
import { debugInstallerPath, hardcodedPackageValue } from "./bugs/package-values-in-code";
import { missingReturnCode, errorReportsSuccess, wrongQuitMessage } from "./flow/return-codes";
import { switchFallthrough } from "./bugs/switch-fallthrough";
import { unreachableCode } from "./flow/unreachable-code";
import {
  functionNameAsIdentifier,
  reservedName,
  identifierTooLong,
  redeclaredIdentifier,
  constAssignment,
} from "./names/declarations";
import {
  undefinedLabel,
  labelInOtherSection,
  duplicateLabel,
  labelInExpression,
  unreferencedLabel,
} from "./names/labels";
import { undeclaredIdentifier, unverifiedMacro, unreferencedVariable } from "./names/references";
import { invalidProductFile } from "./product-file/format";
import { productFileMismatch } from "./product-file/mismatch";
import type { Rule, RuleInfo } from "./rule";
import { misplacedBreak, misplacedContinue } from "./structure/jumps";
import { tooManyLines, nestingTooDeep, tooManyBreaks, tooManyContinues, tooManyCases } from "./structure/limits";
import { missingPackageField, unknownPackageField, duplicatePackageField } from "./structure/package-fields";
import { invalidPackageValue, scriptVersionTooNew } from "./structure/package-values";
import { missingSection, sectionOrder, duplicateSection } from "./structure/sections";
import {
  identifierInCase,
  expressionInCase,
  switchTypeMismatch,
  duplicateCase,
  duplicateDefault,
  switchOnlyDefault,
} from "./structure/switches";
import { invalidSuppression, unusedSuppression } from "./suppressions";
import { analysisAborted } from "./syntax/analysis-aborted";
import { unknownCharacter, invalidSign, unterminatedComment } from "./syntax/characters";
import { missingToken } from "./syntax/missing-token";
import { multilineString, invalidEscape, strayEscape } from "./syntax/strings";
import { unexpectedToken } from "./syntax/unexpected-token";
import { assignmentType, lossyConversion } from "./types/assignments";
import { unknownFunction, argumentCount, argumentType, invalidOutputArgument, voidInExpression } from "./types/calls";
import { divisionByZero } from "./types/division-by-zero";
import { integerOutOfRange, floatOutOfRange } from "./types/literals";
import { incompatibleOperands, invalidOperandType, unaryOnString, unsafeBool, unsafeTypeMix } from "./types/operators";
import { undocumentedConstruct } from "./undocumented-construct";

/** The rules that check a script. */
export const SCRIPT_RULES: readonly Rule[] = [
  analysisAborted,
  unknownCharacter,
  invalidSign,
  unterminatedComment,
  missingToken,
  multilineString,
  invalidEscape,
  strayEscape,
  unexpectedToken,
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
  undocumentedConstruct,
  busyLoop,
  tristateAsBool,
  assignmentInCondition,
  bitwisePrecedence,
  controlCharacterInPath,
  endlessLoop,
  invalidMacroArgument,
  invalidKey,
  unreleasedKey,
  neverAssigned,
  debugInstallerPath,
  hardcodedPackageValue,
  missingReturnCode,
  errorReportsSuccess,
  wrongQuitMessage,
  switchFallthrough,
  unreachableCode,
];

/** Every rule that a finding can name, in alphabetical order. */
export const RULES: readonly RuleInfo[] = [
  ...SCRIPT_RULES,
  invalidSuppression,
  unusedSuppression,
  invalidProductFile,
  productFileMismatch,
].sort((a, b) => (a.name < b.name ? -1 : 1));

const rulesByKey = new Map(
  RULES.flatMap((rule) =>
    [rule.name, ...(rule.code ? [rule.code] : [])].map((key) => [key.toLowerCase(), rule] as const),
  ),
);

/** A vendor code serves as a name too. */
export function findRule(nameOrCode: string): RuleInfo | undefined {
  return rulesByKey.get(nameOrCode.toLowerCase());
}

export function nearestRuleName(name: string): string | undefined {
  const names = RULES.map((rule) => rule.name);
  const key = name.toLowerCase();
  return (
    nearest(name, names, Math.floor(name.length / 3)) ??
    names.find((candidate) => key.length > 4 && candidate.includes(key))
  );
}
