/** What `read` gives for bytes that are no character. */
export const UNDECODABLE = -1;

export interface Cursor {
  readonly bytes: Uint8Array;
  offset: number;
}

/** One encoding, a character at a time. */
export interface Codec {
  /** The bytes that the shortest character takes. */
  readonly unitLength: 1 | 2;
  /** Gives the code point at the cursor, and moves past it. */
  read(cursor: Cursor): number;
  /** Undefined if the encoding lacks the character. */
  bytesOf(codePoint: number): readonly number[] | undefined;
}

const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/** As the WHATWG Encoding Standard has it, so that bad bytes become as many U+FFFD here as in an editor. */
export const UTF_8: Codec = {
  unitLength: 1,
  read(cursor) {
    const lead = cursor.bytes[cursor.offset++] ?? 0;
    if (lead < 0x80) return lead;
    if (lead < 0xc2 || lead > 0xf4) return UNDECODABLE;
    let following = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let codePoint = lead & (0x3f >> following);
    // These bounds rule out overlong forms, surrogates and what is beyond U+10FFFF.
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; following > 0; following--, cursor.offset++, lowest = 0x80, highest = 0xbf) {
      const byte = cursor.bytes[cursor.offset] ?? 0;
      if (byte < lowest || byte > highest) return UNDECODABLE;
      codePoint = (codePoint << 6) | (byte & 0x3f);
    }
    return codePoint;
  },
  bytesOf(codePoint) {
    if (codePoint < 0x80) return [codePoint];
    if (isSurrogate(codePoint)) return undefined;
    const sixBits = (shift: number): number => 0x80 | ((codePoint >> shift) & 0x3f);
    if (codePoint < 0x800) return [0xc0 | (codePoint >> 6), sixBits(0)];
    if (codePoint < 0x10000) return [0xe0 | (codePoint >> 12), sixBits(6), sixBits(0)];
    return [0xf0 | (codePoint >> 18), sixBits(12), sixBits(6), sixBits(0)];
  },
};

function utf16(highByte: 0 | 1): Codec {
  const unitAt = ({ bytes, offset }: Cursor): number =>
    ((bytes[offset + highByte] ?? 0) << 8) | (bytes[offset + 1 - highByte] ?? 0);
  const bytesOfUnit = (unit: number): number[] =>
    highByte === 0 ? [unit >> 8, unit & 0xff] : [unit & 0xff, unit >> 8];
  return {
    unitLength: 2,
    read(cursor) {
      const first = unitAt(cursor);
      cursor.offset += 2;
      if (!isSurrogate(first)) return first;
      const second = unitAt(cursor);
      if (first >= 0xdc00 || second < 0xdc00 || second > 0xdfff) return UNDECODABLE;
      cursor.offset += 2;
      return 0x10000 + ((first - 0xd800) << 10) + (second - 0xdc00);
    },
    bytesOf(codePoint) {
      if (codePoint < 0x10000) return isSurrogate(codePoint) ? undefined : bytesOfUnit(codePoint);
      const pair = String.fromCodePoint(codePoint);
      return [...bytesOfUnit(pair.charCodeAt(0)), ...bytesOfUnit(pair.charCodeAt(1))];
    },
  };
}

export const UTF_16LE = utf16(1);
export const UTF_16BE = utf16(0);
