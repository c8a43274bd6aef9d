import { decodeAs, encode, type CodePage, type Encoding } from "./encoding";

/** A way in which Japanese is garbled: it was `written` in one encoding, and `read` in another. */
interface Misreading {
  readonly written: Encoding;
  readonly read: CodePage;
  /** A quick first test, which sound text nearly always fails. */
  readonly sign: RegExp;
}

const MISREADINGS: readonly Misreading[] = [
  // セットアップ becomes 繧ｻ繝・ヨ繧｢繝・・
  { written: "utf-8", read: "shift_jis", sign: /[縺繧繝]|[一-龠][｡-ｿ]/ },
  // ã‚»ãƒƒãƒˆã‚¢ãƒƒãƒ—
  { written: "utf-8", read: "windows-1252", sign: /[ã-é][^\0-\x7f]{2}/ },
  // ƒZƒbƒgƒAƒbƒv. 完了 becomes Š®—¹, but a row of dashes, quotes or bullets is sound.
  {
    written: "shift_jis",
    read: "windows-1252",
    sign: /ƒ.ƒ|‚[^\0-\x7f]|[Œ-˜–-›™](?![‐-…])[^\0-\x7f][Œ-˜–-›™](?![‐-…])[^\0-\x7f]|[\x81-\x9f]/,
  },
];

const JAPANESE = /[、-ヿ一-龠！-～]/g;
const NOT_ASCII = /[^\0-\x7f]/g;

/** Latin-1 is Windows-1252 with control characters for the bytes 0x80 to 0x9F. */
function bytesOf(text: string, read: CodePage): Uint8Array {
  const bytes = (character: string): number[] =>
    read === "windows-1252" && character < "\xa0" ? [character.charCodeAt(0)] : [...encode(character, read)];
  return Uint8Array.from(Array.from(text, bytes).flat());
}

/** The Japanese that this text was before a program read it in the wrong encoding, as far as it can be recovered. */
export function textBeforeMisreading(text: string): string | undefined {
  for (const { written, read, sign } of MISREADINGS) {
    if (!sign.test(text)) continue;
    const original = decodeAs(bytesOf(text, read), written);
    const count = (characters: RegExp): number => original.match(characters)?.length ?? 0;
    if (count(JAPANESE) >= Math.max(2, count(NOT_ASCII) / 2)) return original;
  }
  return undefined;
}
