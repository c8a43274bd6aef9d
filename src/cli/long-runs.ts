// A check of many scripts is over before V8 has optimised the checker. With less inlining, V8 is done far sooner.
import type { KeptCode } from "./compile-cache";

/** About 25 usual scripts. */
const LONG_RUN_BYTES = 250_000;
/** That of Node 24. A later one may lack the flag, and would then print an error. */
const NEWEST_MEASURED_V8 = 13;

/** Gives a function to call with the size of each script that is about to be checked. */
export function watchForLongRun(code: KeptCode): (bytes: number) => void {
  let checked = 0;
  return (bytes) => {
    if (checked < LONG_RUN_BYTES && checked + bytes >= LONG_RUN_BYTES) {
      // Later is too late: V8 drops the code that has not run for a while, and refuses code from other flags.
      if (checked > 0) code.keep();
      else code.doNotKeep();
      if (Number.parseInt(process.versions.v8) <= NEWEST_MEASURED_V8)
        (require("node:v8") as typeof import("node:v8")).setFlagsFromString("--max-inlined-bytecode-size=60");
    }
    checked += bytes;
  };
}
