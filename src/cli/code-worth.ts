// The compile cache holds the functions that had run when it was written. After a broken script, or a run that --cache
// answered, those are few, and every later start would take up to half as long again. So a better run replaces it.
import type { KeptCode } from "./compile-cache";

/** About 25 usual scripts. Some time after that, V8 drops the code that has not run for a while. */
const LONG_RUN_BYTES = 250_000;
/** The paths of this many statements take nearly all of the checker. */
const ENOUGH_STATEMENTS = 64;

/** Gives a function to call after each script that is checked, with the number of statements whose paths were followed. */
export function rateCode(code: KeptCode): (bytes: number, statements: number) => void {
  let checked = 0;
  let followed = 0;
  return (bytes, statements) => {
    checked += bytes;
    followed = Math.min(followed + statements, ENOUGH_STATEMENTS);
    code.worth = checked < 2 * LONG_RUN_BYTES ? Math.floor(Math.log2(followed + 1)) : undefined;
    if (checked >= LONG_RUN_BYTES) code.keep();
  };
}
