import { STRING_FUNCTIONS } from "../../language/string-functions";
import { callReasons } from "../../messages/calls";
import { invalidParameter, type Implementations } from "./implementation";

export const STRINGS = {
  IsEmpty: (_, text) => STRING_FUNCTIONS.IsEmpty(text),
  StrLength: (_, text) => STRING_FUNCTIONS.StrLength(text),
  StrUpper: (_, text) => STRING_FUNCTIONS.StrUpper(text),
  StrLower: (_, text) => STRING_FUNCTIONS.StrLower(text),
  StrTrim: (_, text) => STRING_FUNCTIONS.StrTrim(text),
  StrLTrim: (_, text) => STRING_FUNCTIONS.StrLTrim(text),
  StrRTrim: (_, text) => STRING_FUNCTIONS.StrRTrim(text),
  StrLeft: (_, text, count) => STRING_FUNCTIONS.StrLeft(text, count),
  StrRight: (_, text, count) => STRING_FUNCTIONS.StrRight(text, count),
  FindSubStr: (_, text, part, start) => STRING_FUNCTIONS.FindSubStr(text, part, start),
  GetSubStr(_, part, text, start, count = text.length) {
    if (start < 0 || start > text.length || count < 0) throw invalidParameter(callReasons.outOfRange());
    part(text.slice(start, start + count));
  },
  CharToASCII: (_, text) => STRING_FUNCTIONS.CharToASCII(text),
  ASCIIToChar(_, code) {
    if (code < 0 || code > 0x10ffff) throw invalidParameter(callReasons.noSuchCharacter());
    return code === 0 ? "" : String.fromCodePoint(code);
  },
} satisfies Implementations;
