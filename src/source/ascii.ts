/** Few enough to be the arguments of one call. */
export const UNITS_AT_ONCE = 8192;

const NATIVE = "TextDecoder" in globalThis ? new TextDecoder() : undefined;

/** A copy with 0 for each byte that is not ASCII, made four bytes at a time. */
function withAsciiOnly(bytes: Uint8Array): Uint8Array {
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  const copy = new Uint8Array(words.buffer, 0, bytes.length);
  copy.set(bytes);
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? 0;
    const high = (word >>> 7) & 0x01010101;
    if (high !== 0) words[index] = word & ~(high * 0xff);
  }
  return copy;
}

function textOf(ascii: Uint8Array): string {
  if (NATIVE) return NATIVE.decode(ascii);
  let text = "";
  for (let offset = 0; offset < ascii.length; offset += UNITS_AT_ONCE)
    text += String.fromCharCode(...ascii.subarray(offset, offset + UNITS_AT_ONCE));
  return text;
}

/** Most of a script is ASCII. As a string with a character for each byte, that part is searched and cut natively. */
export class AsciiRuns {
  readonly #text: string;

  constructor(readonly bytes: Uint8Array) {
    this.#text = textOf(withAsciiOnly(bytes));
  }

  /** The first byte from an offset on that is not ASCII, or else the end. */
  endFrom(offset: number): number {
    if ((this.bytes[offset] ?? 0) >= 0x80) return offset;
    let end = this.#text.indexOf("\0", offset);
    while (end >= 0 && this.bytes[end] === 0) end = this.#text.indexOf("\0", end + 1);
    return end < 0 ? this.#text.length : end;
  }

  slice(start: number, end: number): string {
    return this.#text.slice(start, end);
  }
}
