import type { Edit } from "./edits";
import { guessCodePage } from "./guess-code-page";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "shift_jis", "windows-1252"] as const;
export type Encoding = (typeof ENCODINGS)[number];

const ALIASES: Record<Encoding, readonly string[]> = {
  "utf-8": ["utf8"],
  "utf-16le": ["utf16le", "utf16"],
  "utf-16be": ["utf16be"],
  shift_jis: ["shiftjis", "sjis", "xsjis", "cp932", "ms932", "windows31j", "windows932"],
  "windows-1252": ["windows1252", "cp1252", "latin1", "iso88591"],
};

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const SNIFF_LENGTH = 4096;
const GAIJI = /([\ue000-\ue757])/;
const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });

export interface Decoded {
  /** Without the byte order mark. Bytes that the encoding does not allow are U+FFFD. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly bomLength: number;
}

/** Accepts the usual other names, such as CP932 and SJIS, in any letter case. */
export function encodingNamed(name: string): Encoding | undefined {
  const key = name.toLowerCase().replace(/[-_ ]/g, "");
  return ENCODINGS.find((encoding) => ALIASES[encoding].includes(key));
}

// TextDecoder is not used for code pages: Node's swaps Ctrl-Z in Shift_JIS, and some versions read 1252 as Latin-1.
function codePages(): typeof import("iconv-lite") {
  return require("iconv-lite") as typeof import("iconv-lite");
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === "utf-8") return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return codePages().decode(bytes, encoding, { stripBOM: false });
}

/** iconv-lite does not write CP932's user-defined characters. They fill rows of 188 from 0xF040, skipping 0x7F. */
function encodeGaiji(character: string): Uint8Array {
  const index = character.charCodeAt(0) - 0xe000;
  const trail = 0x40 + (index % 188);
  return Uint8Array.of(0xf0 + Math.floor(index / 188), trail < 0x7f ? trail : trail + 1);
}

/** Writes no byte order mark. A character that the encoding lacks becomes "?". */
export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding !== "shift_jis") return codePages().encode(text, encoding);
  return Buffer.concat(
    text.split(GAIJI).map((part) => (GAIJI.test(part) ? encodeGaiji(part) : codePages().encode(part, encoding))),
  );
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

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A byte order mark decides; then the `chosen` encoding; then the content. */
export function decode(bytes: Uint8Array, chosen?: Encoding): Decoded {
  for (const [encoding, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) {
      return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bomLength: mark.length };
    }
  }
  const known = chosen ?? unmarkedUtf16(bytes);
  const text = known === undefined ? strictUtf8(bytes) : undefined;
  if (text !== undefined) return { text, encoding: "utf-8", bomLength: 0 };
  const encoding = known ?? guessCodePage(bytes);
  return { text: decodeAs(bytes, encoding), encoding, bomLength: 0 };
}

/** Whether control characters are too common for this to be a text file. */
export function looksBinary(text: string): boolean {
  const head = text.slice(0, SNIFF_LENGTH);
  // eslint-disable-next-line no-control-regex -- control characters are what is counted
  const controls = head.match(/[\x00-\x08\x0e-\x19\x1b-\x1f]/g)?.length ?? 0;
  return controls > head.length / 50;
}

/**
 * Applies edits to the bytes that `decoded` came from. Untouched bytes are copied, never encoded again,
 * because some CP932 characters have two codes.
 */
export function editBytes(bytes: Uint8Array, decoded: Decoded, edits: readonly Edit[]): Uint8Array {
  const { text, encoding } = decoded;
  const parts: Uint8Array[] = [];
  let textOffset = 0;
  let byteOffset = decoded.bomLength;
  let copied = 0;
  const advanceTo = (offset: number): number => {
    byteOffset += encode(text.slice(textOffset, offset), encoding).length;
    textOffset = offset;
    return byteOffset;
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
