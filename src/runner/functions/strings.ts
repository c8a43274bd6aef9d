// Positions count from 0. Lengths are in characters; whether the vendor's engine counts bytes is not known.
import { form, integer, invalidParameter, optional, out, string, type Form } from "./form";

const text = string("text");

/** Only A to Z, so that the length never changes. */
function changeCase(letters: RegExp, change: (run: string) => string): (session: unknown, value: string) => string {
  return (_, value) => value.replace(letters, change);
}

export const STRING_FORMS: readonly Form[] = [
  form("bool", "IsEmpty", [text], (_, value) => value === ""),
  form("integer", "StrLength", [text], (_, value) => value.length),
  form(
    "string",
    "StrUpper",
    [text],
    changeCase(/[a-z]+/g, (run) => run.toUpperCase()),
  ),
  form(
    "string",
    "StrLower",
    [text],
    changeCase(/[A-Z]+/g, (run) => run.toLowerCase()),
  ),
  form("string", "StrTrim", [text], (_, value) => value.trim()),
  form("string", "StrLTrim", [text], (_, value) => value.trimStart()),
  form("string", "StrRTrim", [text], (_, value) => value.trimEnd()),
  form("string", "StrLeft", [text, integer("count")], (_, value, count) => value.substring(0, count)),
  form("string", "StrRight", [text, integer("count")], (_, value, count) => value.substring(value.length - count)),
  form("integer", "FindSubStr", [text, string("part"), optional(integer("start"))], (_, value, part, start) =>
    value.indexOf(part, start),
  ),
  form(
    "success",
    "GetSubStr",
    [out(string("part")), text, integer("start"), optional(integer("count"))],
    (_, part, value, start, count = value.length) => {
      if (start < 0 || start > value.length || count < 0)
        throw invalidParameter("the start or the count is out of range");
      part(value.slice(start, start + count));
    },
  ),
  form("integer", "CharToASCII", [text], (_, value) => value.codePointAt(0) ?? 0),
  form("string", "ASCIIToChar", [integer("code")], (_, code) => {
    if (code < 0 || code > 0x10ffff) throw invalidParameter("no character has that code");
    return code === 0 ? "" : String.fromCodePoint(code);
  }),
];
