import type { Rule } from "../rule";
import { controlCharacterInPath } from "./control-character-in-path";
import { invalidMacroArgument } from "./invalid-macro-argument";
import { invalidKey, unreleasedKey } from "./keys";
import { debugInstallerPath, hardcodedPackageValue } from "./package-values-in-code";
import { switchFallthrough } from "./switch-fallthrough";

export const BUG_RULES: readonly Rule[] = [
  controlCharacterInPath,
  invalidMacroArgument,
  invalidKey,
  unreleasedKey,
  debugInstallerPath,
  hardcodedPackageValue,
  switchFallthrough,
];
