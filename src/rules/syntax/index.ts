import type { Rule } from "../rule";
import { analysisAborted } from "./analysis-aborted";
import { unknownCharacter, invalidSign, unterminatedComment } from "./characters";
import { missingToken } from "./missing-token";
import { multilineString, invalidEscape, strayEscape } from "./strings";
import { unexpectedToken } from "./unexpected-token";

export const SYNTAX_RULES: readonly Rule[] = [
  analysisAborted,
  unknownCharacter,
  invalidSign,
  unterminatedComment,
  missingToken,
  multilineString,
  invalidEscape,
  strayEscape,
  unexpectedToken,
];
