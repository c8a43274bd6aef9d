import { AsciiRuns, UNITS_AT_ONCE } from "./ascii";
import { CodePageCodec } from "./code-page";
import { CODE_PAGE_TABLES } from "./code-page-tables";
import { UNDECODABLE, UTF_16BE, UTF_16LE, UTF_8, type Codec } from "./codec";
import type { Edit } from "./edits";
import { guessCodePage } from "./guess-code-page";

/** The encodings that a file's content can show. The others are used only where the user names them. */
export const DETECTED_ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "shift_jis", "windows-1252"] as const;
export const ENCODINGS = [...DETECTED_ENCODINGS, "gbk", "cp949", "big5"] as const;
export type Encoding = (typeof ENCODINGS)[number];
export type CodePage = Exclude<Encoding, `utf-${string}`>;

const ALIASES: Record<Encoding, readonly string[]> = {
  "utf-8": ["utf8"],
  "utf-16le": ["utf16le", "utf16"],
  "utf-16be": ["utf16be"],
  shift_jis: ["shiftjis", "sjis", "xsjis", "cp932", "ms932", "windows31j", "windows932"],
  "windows-1252": ["windows1252", "cp1252", "latin1", "iso88591"],
  gbk: ["gbk", "xgbk", "gb2312", "cp936", "ms936", "windows936"],
  cp949: ["cp949", "ms949", "windows949", "xwindows949", "uhc", "euckr", "ksc56011987", "ksc5601"],
  big5: ["big5", "cp950", "ms950", "windows950"],
};

const CODECS: Record<Encoding, Codec> = {
  "utf-8": UTF_8,
  "utf-16le": UTF_16LE,
  "utf-16be": UTF_16BE,
  shift_jis: new CodePageCodec(CODE_PAGE_TABLES.shift_jis),
  "windows-1252": new CodePageCodec(CODE_PAGE_TABLES["windows-1252"]),
  gbk: new CodePageCodec(CODE_PAGE_TABLES.gbk),
  cp949: new CodePageCodec(CODE_PAGE_TABLES.cp949),
  big5: new CodePageCodec(CODE_PAGE_TABLES.big5),
};

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Japanese fonts draw the bytes 0x5C and 0x7E as "¥" and "‾". */
const CP932_GLYPHS = new Map([
  [0xa5, [0x5c]],
  [0x203e, [0x7e]],
]);

const SNIFF_LENGTH = 4096;
const REPLACEMENT = 0xfffd;
const QUESTION_MARK = 0x3f;

export interface Decoded {
  /** Without the byte order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly bomLength: number;
}

/** Accepts the usual other names, such as CP932 and SJIS, in any letter case. */
export function encodingNamed(name: string): Encoding | undefined {
  const key = name.toLowerCase().replace(/[-_ ]/g, "");
  return ENCODINGS.find((encoding) => ALIASES[encoding].includes(key));
}

export function isCodePage(encoding: Encoding | undefined): encoding is CodePage {
  return encoding !== undefined && !encoding.startsWith("utf-");
}

function decodeRuns(ascii: AsciiRuns, encoding: Encoding): string {
  const codec = CODECS[encoding];
  const { bytes } = ascii;
  const cursor = { bytes, offset: 0 };
  const last = bytes.length - codec.unitLength;
  const keepsAscii = codec.unitLength === 1;
  const parts: string[] = [];
  while (cursor.offset <= last) {
    if (keepsAscii) parts.push(ascii.slice(cursor.offset, (cursor.offset = ascii.endFrom(cursor.offset))));
    const units: number[] = [];
    while (
      cursor.offset <= last &&
      units.length < UNITS_AT_ONCE &&
      !(keepsAscii && (bytes[cursor.offset] ?? 0) < 0x80)
    ) {
      const codePoint = codec.read(cursor);
      if (codePoint > 0xffff) units.push(0xd7c0 + (codePoint >> 10), 0xdc00 + (codePoint & 0x3ff));
      else units.push(codePoint === UNDECODABLE ? REPLACEMENT : codePoint);
    }
    parts.push(String.fromCharCode(...units));
  }
  return parts.join("");
}

/** Takes no notice of a byte order mark. Bytes that the encoding does not allow become U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  return decodeRuns(new AsciiRuns(bytes), encoding);
}

/** Where in the text the first bytes stand that are no character. A U+FFFD that the file really holds is a character. */
export function firstUndecodable(bytes: Uint8Array, { text, encoding, bomLength }: Decoded): number | undefined {
  if (!text.includes("\ufffd")) return undefined;
  const cursor = { bytes, offset: bomLength };
  for (let offset = 0; offset < text.length;) {
    const codePoint = CODECS[encoding].read(cursor);
    if (codePoint === UNDECODABLE) return offset;
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return undefined;
}

/** The bytes of one character, if the encoding has it. */
export function bytesOfCharacter(character: string, encoding: Encoding): readonly number[] | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  return CODECS[encoding].bytesOf(codePoint) ?? (encoding === "shift_jis" ? CP932_GLYPHS.get(codePoint) : undefined);
}

/** Writes no byte order mark. A character that the encoding lacks becomes "?". */
export function encode(text: string, encoding: Encoding): Uint8Array {
  const bytes: number[] = [];
  const standIn = CODECS[encoding].bytesOf(QUESTION_MARK) ?? [];
  for (const character of text) bytes.push(...(bytesOfCharacter(character, encoding) ?? standIn));
  return Uint8Array.from(bytes);
}

/** The first character that `encode` would turn into "?". */
export function firstUnwritable(text: string, encoding: Encoding): string | undefined {
  for (const character of text) if (bytesOfCharacter(character, encoding) === undefined) return character;
  return undefined;
}

/** Scripts are mostly ASCII, so in UTF-16 the zero bytes fall on one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const head = bytes.subarray(0, SNIFF_LENGTH);
  if (!head.includes(0)) return undefined;
  const even = head.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = head.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.max(even, odd) < head.length / 16) return undefined;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : undefined;
}

function isUtf8(ascii: AsciiRuns): boolean {
  const cursor = { bytes: ascii.bytes, offset: 0 };
  while ((cursor.offset = ascii.endFrom(cursor.offset)) < ascii.bytes.length)
    if (UTF_8.read(cursor) === UNDECODABLE) return false;
  return true;
}

function decodeIn(encoding: Encoding, bytes: Uint8Array, bomLength = 0): Decoded {
  return { text: decodeAs(bytes.subarray(bomLength), encoding), encoding, bomLength };
}

/** A byte order mark decides; then the `chosen` encoding; then the content. */
export function decode(bytes: Uint8Array, chosen?: Encoding): Decoded {
  for (const [encoding, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) return decodeIn(encoding, bytes, mark.length);
  }
  const known = chosen ?? unmarkedUtf16(bytes);
  if (known !== undefined) return decodeIn(known, bytes);
  const ascii = new AsciiRuns(bytes);
  const encoding = isUtf8(ascii) ? "utf-8" : guessCodePage(ascii);
  return { text: decodeRuns(ascii, encoding), encoding, bomLength: 0 };
}

/** Whether control characters are too common for this to be a text file. */
export function looksBinary(text: string): boolean {
  const head = text.slice(0, SNIFF_LENGTH);
  // eslint-disable-next-line no-control-regex -- control characters are what is counted
  const controls = head.match(/[\x00-\x08\x0e-\x19\x1b-\x1f]/g)?.length ?? 0;
  return controls > head.length / 50;
}

/**
 * Applies edits of the text, which are in order and do not overlap, to the bytes that it was decoded from. All other
 * bytes are copied and never encoded again: they may be undecodable, or one of the two codes that CP932 has for "≒".
 */
export function editBytes(bytes: Uint8Array, { encoding, bomLength }: Decoded, edits: readonly Edit[]): Uint8Array {
  const parts: Uint8Array[] = [];
  const cursor = { bytes, offset: bomLength };
  let textOffset = 0;
  let copied = 0;
  const advanceTo = (offset: number): number => {
    while (textOffset < offset) textOffset += CODECS[encoding].read(cursor) > 0xffff ? 2 : 1;
    return cursor.offset;
  };
  for (const edit of edits) {
    parts.push(bytes.subarray(copied, advanceTo(edit.start)), encode(edit.text, encoding));
    copied = advanceTo(edit.end);
  }
  parts.push(bytes.subarray(copied));

  const result = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    result.set(part, filled);
    filled += part.length;
  }
  return result;
}
