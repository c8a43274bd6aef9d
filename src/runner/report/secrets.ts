const MASK = "***";
const SHORTEST_PART = 4;
const MOST_SECRETS = 100;
const LONGEST_SECRET = 256;

const escaped = (text: string): string =>
  text.replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${(sign.codePointAt(0) ?? 0).toString(16)}}`);

/** Hides serial numbers, and their parts too, since installers take a key in several boxes. */
export class Secrets {
  readonly #wholes = new Map<string, RegExp>();
  readonly #parts = new Set<string>();

  add(value: string): void {
    const secret = value.trim().slice(0, LONGEST_SECRET);
    if (secret === "" || this.#wholes.size >= MOST_SECRETS) return;
    const joined = secret.replace(/[- ]/g, "") || secret;
    this.#wholes.set(secret, new RegExp(`${escaped(secret)}|${escaped(joined)}`, "giu"));
    for (const spelling of [secret, secret.toUpperCase(), joined]) {
      for (let start = 0; start + SHORTEST_PART <= spelling.length; start++) {
        this.#parts.add(spelling.slice(start, start + SHORTEST_PART));
      }
    }
  }

  mask(text: string): string {
    if (this.#wholes.size === 0) return text;
    const hidden = new Uint8Array(text.length);
    for (const pattern of this.#wholes.values()) {
      for (const { index, 0: match } of text.matchAll(pattern)) hidden.fill(1, index, index + match.length);
    }
    for (let start = 0; start + SHORTEST_PART <= text.length; start++) {
      if (this.#parts.has(text.slice(start, start + SHORTEST_PART))) hidden.fill(1, start, start + SHORTEST_PART);
    }
    let masked = "";
    let shownFrom = 0;
    for (let start; (start = hidden.indexOf(1, shownFrom)) !== -1;) {
      masked += text.slice(shownFrom, start) + MASK;
      const end = hidden.indexOf(0, start);
      shownFrom = end === -1 ? text.length : end;
    }
    return masked + text.slice(shownFrom);
  }

  /** Masked, and cut to `length`. */
  excerpt(text: string, length = 300): string {
    const masked = this.mask(text.slice(0, length + LONGEST_SECRET));
    const cut = masked.length > length || text.length > length + LONGEST_SECRET;
    return cut ? `${masked.slice(0, length)}…` : masked;
  }
}
