// Positions count from 0. Lengths are in characters; whether the vendor's engine counts bytes is not known.
import { callReasons } from "../../messages/calls";
import { invalidParameter, type Implementations } from "./implementation";

export const STRINGS = {
  IsEmpty: (_, text) => text === "",
  StrLength: (_, text) => text.length,
  // Only A to Z change, so that the length never does.
  StrUpper: (_, text) => text.replace(/[a-z]+/g, (run) => run.toUpperCase()),
  StrLower: (_, text) => text.replace(/[A-Z]+/g, (run) => run.toLowerCase()),
  StrTrim: (_, text) => text.trim(),
  StrLTrim: (_, text) => text.trimStart(),
  StrRTrim: (_, text) => text.trimEnd(),
  StrLeft: (_, text, count) => text.substring(0, count),
  StrRight: (_, text, count) => text.substring(text.length - count),
  FindSubStr: (_, text, part, start) => text.indexOf(part, start),
  GetSubStr(_, part, text, start, count = text.length) {
    if (start < 0 || start > text.length || count < 0) throw invalidParameter(callReasons.outOfRange());
    part(text.slice(start, start + count));
  },
  CharToASCII: (_, text) => text.codePointAt(0) ?? 0,
  ASCIIToChar(_, code) {
    if (code < 0 || code > 0x10ffff) throw invalidParameter(callReasons.noSuchCharacter());
    return code === 0 ? "" : String.fromCodePoint(code);
  },
} satisfies Implementations;
