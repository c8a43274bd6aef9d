import type { AsciiRuns } from "./ascii";

const isLead = (byte: number): boolean => (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
const isTrail = (byte: number): boolean => byte >= 0x40 && byte <= 0xfc && byte !== 0x7f;
const isHalfWidthKana = (byte: number): boolean => byte >= 0xa1 && byte <= 0xdf;
const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

/** In Windows-1252 these bytes are unassigned or all but unused; in Shift_JIS they lead kana and common kanji. */
const JAPANESE_LEADS = new Set([0x81, 0x82, 0x83, 0x88, 0x8d, 0x8f, 0x90, 0x98, 0x9d]);

/** The weight of about a hundred Japanese characters, after which the rest is not read. */
const CERTAIN = 200;

/**
 * Tells Shift_JIS from Windows-1252 by weighing each non-ASCII byte. Validity is not enough: "Générale" is valid
 * Shift_JIS. General detectors need more text than a script's few captions. A tie goes to Shift_JIS.
 */
export function guessCodePage(ascii: AsciiRuns): "shift_jis" | "windows-1252" {
  const { bytes } = ascii;
  const at = (index: number): number => bytes[index] ?? 0;
  let japanese = 0;
  let pairEnd = -1;
  let runFollowsLetter = false;
  for (let index = ascii.endFrom(0); index < bytes.length && japanese < CERTAIN; index = ascii.endFrom(index + 1)) {
    const byte = at(index);
    const before = at(index - 1);
    const next = at(index + 1);
    if (isHalfWidthKana(byte)) {
      japanese += before >= 0x80 || next >= 0x80 ? 1 : -1;
    } else if (!isLead(byte) || !isTrail(next)) {
      japanese -= 4;
    } else {
      const afterLetter = isLetter(before) && index !== pairEnd;
      const twoMarksInARow = byte < 0xa0 && (index === pairEnd || (next >= 0x80 && !afterLetter));
      if (index !== pairEnd) runFollowsLetter = afterLetter;
      const wordOfKanji = index === pairEnd && next >= 0x80 && !runFollowsLetter;
      if (JAPANESE_LEADS.has(byte) || twoMarksInARow || wordOfKanji) japanese += 2;
      else if (byte >= 0xe0 || (isLetter(next) && (afterLetter || isLetter(at(index + 2))))) japanese -= 1;
      pairEnd = ++index + 1;
    }
  }
  return japanese >= 0 ? "shift_jis" : "windows-1252";
}
