import { decode, encode, type Decoded, type Encoding } from "../../source/encoding";
import { callReasons } from "../../messages/calls";
import type { Files } from "../hosts/host";
import { ERROR_ACCESS_DENIED, ERROR_HANDLE_EOF, Win32Error } from "../hosts/win32-error";

/** A file's content shows its encoding. Where it cannot, being empty or plain ASCII, the script's code page is used. */
export function decodeFile(bytes: Uint8Array, codePage: Encoding | undefined): Decoded {
  const detected = decode(bytes);
  const unicode = detected.encoding.startsWith("utf") && detected.text.length !== bytes.length;
  return unicode || codePage === undefined ? detected : decode(bytes, codePage);
}

/** An open file, read and written by lines at one position. It is not locked, and may grow while it is read. */
export class TextFile {
  #bytes: Buffer = Buffer.alloc(0);
  #encoding: Encoding = "utf-8";
  #position = 0;

  constructor(
    private readonly files: Files,
    private readonly path: string,
    private readonly access: { readonly read: boolean; readonly write: boolean },
    private readonly codePage: Encoding | undefined,
  ) {}

  async load(): Promise<void> {
    const bytes = await this.files.read(this.path);
    const { encoding, bomLength } = decodeFile(bytes, this.codePage);
    this.#bytes = Buffer.from(bytes);
    this.#encoding = encoding;
    this.#position = Math.max(this.#position, bomLength);
  }

  /** In bytes. */
  get position(): number {
    return this.#position;
  }

  async size(): Promise<number> {
    await this.load();
    return this.#bytes.length;
  }

  /** It never goes into a byte order mark, or past the end. */
  async seek(position: number): Promise<void> {
    this.#position = position;
    await this.load();
    this.#position = Math.min(this.#position, this.#bytes.length);
  }

  async atEnd(): Promise<boolean> {
    if (this.#position >= this.#bytes.length) await this.load();
    return this.#position >= this.#bytes.length;
  }

  async readLine(): Promise<string> {
    if (!this.access.read)
      throw new Win32Error(ERROR_ACCESS_DENIED, callReasons.openedWithout({ mode: "GENERIC_READ" }));
    if (await this.atEnd()) throw new Win32Error(ERROR_HANDLE_EOF);
    const lineFeed = encode("\n", this.#encoding);
    const start = this.#position;
    let end = start - 1;
    do end = this.#bytes.indexOf(lineFeed, end + 1);
    while (end !== -1 && (end - start) % lineFeed.length !== 0);
    this.#position = end === -1 ? this.#bytes.length : end + lineFeed.length;
    return decode(this.#bytes.subarray(start, this.#position), this.#encoding).text.replace(/\r?\n$/, "");
  }

  async writeLine(line: string): Promise<void> {
    if (!this.access.write)
      throw new Win32Error(ERROR_ACCESS_DENIED, callReasons.openedWithout({ mode: "GENERIC_WRITE" }));
    const bytes = encode(`${line}\r\n`, this.#encoding);
    await this.files.writeAt(this.path, this.#position, bytes);
    this.#position += bytes.length;
  }
}
