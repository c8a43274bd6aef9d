// What the script's text shows it to depend on. All else may be cut or left out, which keeps a capture short.
import { stringValue } from "../../syntax/escapes";
import { controlCaptionMatches } from "../functions/captions";

export class Mentions {
  readonly countsControls: boolean;
  readonly usesPositions: boolean;
  readonly #strings: readonly string[];

  constructor(script: string) {
    this.countsControls = /AIT_Verify(?:Pos|NoOfCtrls)/i.test(script);
    this.usesPositions = /AIT_(?:VerifyLocation|Mouse)/i.test(script);
    const strings = Array.from(script.matchAll(/"(?:'.|[^"'\r\n])*"/g), ([literal]) => stringValue(literal));
    this.#strings = [...new Set(strings)].filter((text) => !/^~?\s*$/.test(text));
  }

  /** The script's strings that find this caption. */
  of(caption: string): string[] {
    return this.#strings.filter((pattern) => controlCaptionMatches(pattern, caption));
  }
}
