import { bytesOfCharacter, firstUnwritable, isCodePage, type CodePage } from "./encoding";
import type { SourceText } from "./source-text";

const NOT_ASCII = /[^\0-\x7f]/gu;
/** Kana, kanji, hangul and full-width forms. Knowing them spares a Japanese script the table for writing, and 5 ms. */
const DOUBLE_BYTE = /[\u3000-\ud7a3\uff01-\uff5e]/;
const KANA = /[ぁ-ヶ]/;

/** The Windows code page of the PCs that a file is meant for, if the file shows it. */
export function codePageOf({ text, encoding }: SourceText): CodePage | undefined {
  if (isCodePage(encoding)) return encoding;
  return KANA.test(text) ? "shift_jis" : undefined;
}

/**
 * The bytes that text takes in a code page: "×" is two in CP932 and one in Windows-1252. With none given, text that
 * Windows-1252 can hold is counted in that, and any other in CP932. U+FFFD may stand for a single byte.
 */
export function codePageLength(text: string, codePage?: CodePage): number {
  if (!/[^\0-\x7f]/.test(text)) return text.length;
  const others = text.replaceAll("\ufffd", "").match(NOT_ASCII) ?? [];
  const isWestern = (part: string): boolean =>
    !DOUBLE_BYTE.test(part) && firstUnwritable(part, "windows-1252") === undefined;
  const counted = codePage ?? (others.every(isWestern) ? "windows-1252" : "shift_jis");
  let length = text.length;
  for (const character of others) {
    // Windows writes "e" for an "é" that the code page lacks.
    const bytes = DOUBLE_BYTE.test(character)
      ? 2
      : (bytesOfCharacter(character, counted)?.length ?? (isWestern(character) ? 1 : 2));
    length += bytes - character.length;
  }
  return length;
}
