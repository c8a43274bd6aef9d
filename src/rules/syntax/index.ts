import type { Rule } from "../rule";
import { analysisAborted } from "./analysis-aborted";
import { invalidEscape } from "./invalid-escape";
import { invalidSign } from "./invalid-sign";
import { missingToken } from "./missing-token";
import { multilineString } from "./multiline-string";
import { strayEscape } from "./stray-escape";
import { unexpectedToken } from "./unexpected-token";
import { unknownCharacter } from "./unknown-character";
import { unterminatedComment } from "./unterminated-comment";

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
