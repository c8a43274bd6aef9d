// TextDecoder cannot do this job: it does not encode, Node's differs from Windows (it swaps Ctrl-Z in Shift_JIS), and a
// bare JavaScript engine has none. The libraries need Buffer or TextEncoder.
import { UNDECODABLE, type Codec, type Cursor } from "./codec";
import { unpack } from "./packed-numbers";

/** Each string is a packed list of UTF-16 units, with 0 where there is no character. */
export interface CodePageTable {
  /** For the bytes 0x80 to 0xFF. */
  readonly singles: string;
  /** By lead byte, for the trail bytes 0x40 to 0xFE. */
  readonly pairs: Readonly<Record<number, string>>;
  /** Not units but codes: those that Windows reads and never writes, as CP932 has both 0x81E0 and 0x8790 for "≒". */
  readonly secondCodes: string;
}

const FIRST_TRAIL = 0x40;

/** A Windows code page. A row of its table is unpacked when a script first uses it. */
export class CodePageCodec implements Codec {
  readonly unitLength = 1;
  readonly #makeTable: () => CodePageTable;
  #madeTable: CodePageTable | undefined;
  readonly #rows: (number[] | undefined)[] = [];
  #singles: number[] | undefined;
  #codes: Uint16Array | undefined;

  constructor(makeTable: () => CodePageTable) {
    this.#makeTable = makeTable;
  }

  get #table(): CodePageTable {
    return (this.#madeTable ??= this.#makeTable());
  }

  read(cursor: Cursor): number {
    const lead = cursor.bytes[cursor.offset++] ?? 0;
    if (lead < 0x80) return lead;
    const row = this.#row(lead);
    const trail = cursor.bytes[cursor.offset] ?? 0;
    const unit = (row ? row[trail - FIRST_TRAIL] : (this.#singles ??= unpack(this.#table.singles))[lead - 0x80]) ?? 0;
    // A damaged character must not swallow the quote or the line break after it.
    if (row && (unit !== 0 || trail >= 0x80)) cursor.offset++;
    return unit === 0 ? UNDECODABLE : unit;
  }

  bytesOf(codePoint: number): readonly number[] | undefined {
    if (codePoint < 0x80) return [codePoint];
    const code = (this.#codes ??= this.#codesByUnit())[codePoint] ?? 0;
    if (code === 0) return undefined;
    return code > 0xff ? [code >> 8, code & 0xff] : [code];
  }

  #row(lead: number): number[] | undefined {
    const row = this.#rows[lead];
    const packed = row ? undefined : this.#table.pairs[lead];
    return packed === undefined ? row : (this.#rows[lead] = unpack(packed));
  }

  #codesByUnit(): Uint16Array {
    const codes = new Uint16Array(0x10000);
    const secondCodes = new Set(unpack(this.#table.secondCodes));
    unpack(this.#table.singles).forEach((unit, index) => {
      const lead = 0x80 + index;
      codes[unit] = lead;
      this.#row(lead)?.forEach((paired, trail) => {
        const code = (lead << 8) + FIRST_TRAIL + trail;
        if (!secondCodes.has(code)) codes[paired] = code;
      });
    });
    return codes;
  }
}
