import type { Rule } from "../rule";
import { invalidKey } from "./invalid-key";
import { keyTypedAsText } from "./key-typed-as-text";
import { textPlayedAsKeys } from "./text-played-as-keys";
import { unreleasedKey } from "./unreleased-key";

export const KEY_RULES: readonly Rule[] = [invalidKey, keyTypedAsText, textPlayedAsKeys, unreleasedKey];
