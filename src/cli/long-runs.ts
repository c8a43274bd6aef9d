// V8 drops the code that has not run for a while, so a compile cache from the end of a long run would lack much.
import type { KeptCode } from "./compile-cache";

/** About 25 usual scripts. */
const LONG_RUN_BYTES = 250_000;

/** Gives a function to call with the size of each script that is about to be checked. */
export function keepBeforeLongRun(code: KeptCode): (bytes: number) => void {
  let checked = 0;
  return (bytes) => {
    if (checked + bytes >= LONG_RUN_BYTES) {
      if (checked > 0) code.keep();
      else code.doNotKeep();
    }
    checked += bytes;
  };
}
