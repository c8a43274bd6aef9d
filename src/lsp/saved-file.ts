import { decode, decodeAs, DETECTED_ENCODINGS, type Encoding } from "../source/encoding";
import { readRegularFile } from "../workspace/file-system";

const NOT_ASCII = /[^\0-\x7f]/;

/** A script as it is on disk. An editor sends only text, and some findings depend on the bytes. */
export class SavedFile {
  readonly text: string;
  /** Unknown while the file is plain ASCII, since the editor may then save it in any. */
  readonly encoding: Encoding | undefined;
  /** What the first character beyond ASCII becomes when the file is read in a wrong encoding. */
  readonly #misreadings: ReadonlySet<string | undefined>;

  constructor(
    readonly bytes: Uint8Array,
    chosen?: Encoding,
  ) {
    const { text, encoding, bomLength } = decode(bytes, chosen);
    const isPlain = bomLength === 0 && !encoding.startsWith("utf-16") && !NOT_ASCII.test(text);
    this.text = text;
    this.encoding = isPlain ? chosen : encoding;

    const start = bytes.findIndex((byte) => byte > 0x7f);
    const sample = bytes.subarray(start, start + 4);
    const readings = DETECTED_ENCODINGS.filter((other) => !other.startsWith("utf-16")).map((other) =>
      decodeAs(sample, other),
    );
    // Vim falls back on Latin-1, in which each byte is its own code point.
    const firsts = [...readings, String.fromCharCode(...sample), "\ufffd"].map((reading) => reading.charAt(0));
    const right = NOT_ASCII.exec(text)?.[0];
    this.#misreadings = new Set(right === undefined || bomLength > 0 ? [] : firsts.filter((first) => first !== right));
  }

  /** Where the editor's text first shows that it was read in a wrong encoding. */
  firstMisread(editorText: string): number | undefined {
    const first = this.#misreadings.size > 0 ? NOT_ASCII.exec(editorText) : null;
    return first !== null && this.#misreadings.has(first[0]) ? first.index : undefined;
  }
}

/** A document that is new, or whose file cannot be read, is checked by its text alone. */
export function readSavedFile(file: string, chosen: Encoding | undefined): SavedFile | undefined {
  try {
    const bytes = readRegularFile(file);
    return bytes && new SavedFile(bytes, chosen);
  } catch {
    return undefined;
  }
}
