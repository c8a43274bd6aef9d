import { pageMessages } from "../../messages/page";
import { applyEdits, type Edit } from "../../source/edits";
import { decode, editBytes, firstUnwritable, type Decoded, type Encoding } from "../../source/encoding";
import { SourceText } from "../../source/source-text";
import { UserError } from "../../source/user-error";
import { LineEnds } from "./line-ends";

/** For the first characters past ASCII in a file that had none. The vendor's tool reads the code page of Windows. */
const FIRST_CHOICES: readonly Encoding[] = ["shift_jis", "windows-1252"];

/** A script as it was opened. All edits are the editor's, and count from that state. */
export class ScriptFile {
  readonly lineEnds: LineEnds;
  readonly #decoded: Decoded;
  readonly #encodingIsOpen: boolean;

  constructor(
    readonly bytes: Uint8Array,
    chosen: Encoding | undefined,
  ) {
    this.#decoded = decode(bytes, chosen);
    this.lineEnds = new LineEnds(this.#decoded.text);
    this.#encodingIsOpen = !chosen && this.#decoded.encoding === "utf-8" && bytes.every((byte) => byte < 0x80);
  }

  edited(edits: readonly Edit[]): { text: string; encoding: Encoding } {
    const text = applyEdits(this.#decoded.text, this.lineEnds.toFile(edits));
    const inserted = edits.map((edit) => edit.text).join("");
    const fits = (encoding: Encoding): boolean => firstUnwritable(inserted, encoding) === undefined;
    return { text, encoding: (this.#encodingIsOpen ? FIRST_CHOICES.find(fits) : undefined) ?? this.#decoded.encoding };
  }

  /** The bytes to save. Those that the edits do not touch are copied. */
  saved(edits: readonly Edit[]): Uint8Array {
    const { encoding } = this.edited(edits);
    const inFile = this.lineEnds.toFile(edits);
    for (const [index, edit] of inFile.entries()) {
      const character = firstUnwritable(edit.text, encoding);
      if (character === undefined) continue;
      const before = applyEdits(this.#decoded.text.slice(0, edit.start), inFile.slice(0, index));
      const line = new SourceText(before + edit.text.slice(0, edit.text.indexOf(character))).lineStarts.length;
      throw new UserError(pageMessages.unwritable({ encoding, character, line }));
    }
    return editBytes(this.bytes, { ...this.#decoded, encoding }, inFile);
  }
}
