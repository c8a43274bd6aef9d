// Scripts use the same few names again and again. Sharing their strings saves making, lowering and hashing each anew.
import { KEYWORDS } from "../language/keywords";

export interface Spelling {
  readonly text: string;
  readonly key: string;
  /** Whether it is spelled as a keyword. */
  readonly reserved: boolean;
}

const SLOTS = 4096;
const LONGEST_KEPT = 64;
const recent = new Array<Spelling | undefined>(SLOTS).fill(undefined);

/** The engine's one copy of a property name compares by address. Unlike a slice, it keeps no script in memory. */
function shared(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0] ?? text;
}

/** The name that stands between two offsets. */
export function spellingAt(script: string, start: number, end: number): Spelling {
  const length = end - start;
  // Names mostly differ in their ends: AIT_RegOpenKey and AIT_RegCloseKey, FLAG19 and FLAG20.
  let hash = length * 31 + script.charCodeAt(start + (length >> 1));
  for (let offset = length > 4 ? end - 4 : start; offset < end; offset++)
    hash = (hash * 31 + script.charCodeAt(offset)) & (SLOTS - 1);
  const known = recent[hash];
  const text = script.slice(start, end);
  if (known?.text === text) return known;
  if (length > LONGEST_KEPT) return { text, key: text.toLowerCase(), reserved: false };
  const key = shared(text.toLowerCase());
  return (recent[hash] = { text: shared(text), key, reserved: KEYWORDS.has(key) });
}
