import type { Analysis } from "../../analysis/analysis";
import { parseKeys } from "../../language/key-notation";

type ParsedKeys = ReturnType<typeof parseKeys>;

const keysByText = (): Map<string, ParsedKeys> => new Map();

/** A script plays the same few keys again and again, so each text is parsed once. */
export function keysIn(analysis: Analysis, text: string): ParsedKeys {
  const known = analysis.derive(keysByText);
  const keys = known.get(text) ?? parseKeys(text);
  known.set(text, keys);
  return keys;
}
