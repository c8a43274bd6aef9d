// The compile cache holds the functions that had run when it was written. After a broken script, or a run that --cache
// answered, those are few, and every later start would take up to half as long again. So a better run replaces it.
import type { LintRequest } from "../workspace/lint-files";
import type { KeptCode } from "./compile-cache";

/** About 25 usual scripts. Some time after that, V8 drops the code that has not run for a while. */
const LONG_RUN_BYTES = 250_000;
/** The paths of this many statements take nearly all of the checker. */
const ENOUGH_STATEMENTS = 64;

export function rateCode(code: KeptCode): Pick<LintRequest, "onWork" | "onFollowed"> {
  let checked = 0;
  let followed = 0;
  return {
    onWork(bytes) {
      if (checked + bytes >= LONG_RUN_BYTES) {
        if (checked > 0) code.keep();
        code.worth = undefined;
      }
      checked += bytes;
    },
    onFollowed(statements) {
      followed = Math.min(followed + statements, ENOUGH_STATEMENTS);
      if (code.worth !== undefined) code.worth = Math.floor(Math.log2(followed + 1));
    },
  };
}
