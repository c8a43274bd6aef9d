// Reads Windows' code page files (c_932.nls and so on), which Wine has too, into the form of src/source/code-page.ts.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { CodePageTable } from "../../src/source/code-page";
import { BASE, DIGITS } from "../../src/source/packed-numbers";

const CODE_PAGES = { shift_jis: 932, "windows-1252": 1252, gbk: 936, cp949: 949, big5: 950 };

function digitsOf(token: number, half = BASE): string {
  return (token < BASE ? "" : digitsOf(Math.floor(token / BASE), 0)) + DIGITS.charAt(half + (token % BASE));
}

function pack(numbers: readonly number[]): string {
  const runs: { step: number; repeats: number }[] = [];
  numbers.forEach((number, index) => {
    const [step, last] = [number - (numbers[index - 1] ?? 0), runs.at(-1)];
    if (last?.step === step) last.repeats++;
    else runs.push({ step, repeats: 0 });
  });
  return runs
    .map(
      ({ step, repeats }) =>
        digitsOf(step < 0 ? -4 * step - 2 : 4 * step) + (repeats > 0 ? digitsOf(2 * repeats + 1) : ""),
    )
    .join("");
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The layout is the one that RtlInitCodePageTable reads. Offsets count 16-bit words. */
function readTable(file: Buffer): CodePageTable {
  const word = (offset: number): number => file.readUInt16LE(2 * offset);
  const [headerSize, standIn] = [word(0), word(4)];
  const singleBytes = headerSize + 1;
  const glyphCount = singleBytes + 256;
  const leadRangeCount = glyphCount + 1 + (word(glyphCount) === 0 ? 0 : 256);
  const rowOffsets = leadRangeCount + 1;
  const codesOfUnits = headerSize + word(headerSize) + 1;

  const leads = word(leadRangeCount) === 0 ? [] : range(0x80, 0xff).filter((lead) => word(rowOffsets + lead) !== 0);
  const unitOfPair = (code: number): number => {
    const unit = word(rowOffsets + word(rowOffsets + (code >> 8)) + (code & 0xff));
    // Every unassigned code is given the stand-in, which in CP932 is "・" and has a real code too.
    return unit === standIn && code !== word(codesOfUnits + standIn) ? 0 : unit;
  };
  // A byte with no character, such as 0xA0 in CP932, is given a private-use or control character as a placeholder.
  const unitOfByte = (byte: number): number => {
    const unit = word(singleBytes + byte);
    return (unit >= 0xe000 && unit <= 0xf8ff) || (unit === byte && byte < 0xa0) ? 0 : unit;
  };
  const rowOf = (lead: number): number[] => range((lead << 8) + 0x40, (lead << 8) + 0xfe);
  const isSecondCode = (code: number): boolean =>
    unitOfPair(code) !== 0 && word(codesOfUnits + unitOfPair(code)) !== code;
  return {
    singles: pack(range(0x80, 0xff).map(unitOfByte)),
    pairs: Object.fromEntries(leads.map((lead) => [lead, pack(rowOf(lead).map(unitOfPair))])),
    secondCodes: pack(leads.flatMap(rowOf).filter(isSecondCode)),
  };
}

export function tablesIn(folder: string): Record<string, CodePageTable> {
  return Object.fromEntries(
    Object.entries(CODE_PAGES).map(([name, number]) => [
      name,
      readTable(readFileSync(path.join(folder, `c_${number}.nls`))),
    ]),
  );
}
