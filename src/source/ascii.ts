/** Few enough to be the arguments of one call. */
export const UNITS_AT_ONCE = 8192;

const NOT_ASCII = /[\x80-\xff]/g;

/** Most of a script is ASCII. As a string with a character for each byte, that part is searched and cut natively. */
export class AsciiRuns {
  readonly #text: string;

  constructor(readonly bytes: Uint8Array) {
    const parts: string[] = [];
    for (let offset = 0; offset < bytes.length; offset += UNITS_AT_ONCE)
      parts.push(
        Reflect.apply(String.fromCharCode, undefined, bytes.subarray(offset, offset + UNITS_AT_ONCE)) as string,
      );
    this.#text = parts.join("");
  }

  /** The first byte from an offset on that is not ASCII, or else the end. */
  endFrom(offset: number): number {
    if ((this.bytes[offset] ?? 0) >= 0x80) return offset;
    NOT_ASCII.lastIndex = offset;
    return NOT_ASCII.test(this.#text) ? NOT_ASCII.lastIndex - 1 : this.#text.length;
  }

  slice(start: number, end: number): string {
    return this.#text.slice(start, end);
  }
}
