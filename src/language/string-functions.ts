// What the string functions compute, for the checker and the interpreter alike.
// Positions count from 0. Lengths are in characters; whether the vendor's engine counts bytes is not known.

export const STRING_FUNCTIONS = {
  IsEmpty: (text: string): boolean => text === "",
  StrLength: (text: string): number => text.length,
  // Only A to Z change, so that the length never does.
  StrUpper: (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase()),
  StrLower: (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase()),
  StrTrim: (text: string): string => text.trim(),
  StrLTrim: (text: string): string => text.trimStart(),
  StrRTrim: (text: string): string => text.trimEnd(),
  StrLeft: (text: string, count: number): string => text.substring(0, count),
  StrRight: (text: string, count: number): string => text.substring(text.length - count),
  FindSubStr: (text: string, part: string, start?: number): number => text.indexOf(part, start),
  CharToASCII: (text: string): number => text.codePointAt(0) ?? 0,
};
