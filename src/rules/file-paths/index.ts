import type { Rule } from "../rule";
import { authorsPath } from "./authors-path";
import { controlCharacterInPath } from "./control-character-in-path";
import { currentUserRegistry } from "./current-user-registry";
import { debugInstallerPath } from "./debug-installer-path";
import { forcedRestart } from "./forced-restart";
import { hardcodedPackageValue } from "./hardcoded-package-value";
import { lookalikeCharacter } from "./lookalike-character";
import { misjoinedPath } from "./misjoined-path";
import { notAProgram } from "./not-a-program";
import { rootInSubkey } from "./root-in-subkey";
import { unexpandedVariable } from "./unexpanded-variable";
import { unquotedPath } from "./unquoted-path";

export const FILE_PATH_RULES: readonly Rule[] = [
  controlCharacterInPath,
  lookalikeCharacter,
  misjoinedPath,
  unquotedPath,
  unexpandedVariable,
  hardcodedPackageValue,
  debugInstallerPath,
  authorsPath,
  notAProgram,
  forcedRestart,
  rootInSubkey,
  currentUserRegistry,
];
