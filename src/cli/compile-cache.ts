// Compiling the checker takes V8 about as long as checking a script does, and a hook starts it on every commit.
// Node 22 has module.enableCompileCache() for this; Node 20 does not.
import { readFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { cacheFolder, writeCacheFile } from "../workspace/cache-folder";

export interface Compiled {
  readonly exports: unknown;
  /** Differs for any two bundles. */
  readonly stamp: string;
  /** Keeps the functions that have been compiled so far for the next start, unless they came from the cache. */
  readonly remember: () => void;
}

function cacheFile(): string | undefined {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : cacheFolder();
  return folder && path.join(folder, `node-${process.version}-${process.arch}.cache`);
}

/** The file holds the bundle's stamp, then V8's code twice: V8 itself would run damaged code, or another bundle's. */
function readCache(file: string, stamp: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(file);
    const code = kept.subarray(stamp.length, (stamp.length + kept.length) / 2);
    const intact = code.length > 0 && code.equals(kept.subarray(stamp.length + code.length));
    return intact && stamp.equals(kept.subarray(0, stamp.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** Runs a bundle that `cacheable` in scripts/bundle.ts has prepared, with `load` as its `require`. */
export function loadCompiled(bundle: string, load: NodeJS.Require): Compiled {
  const [source, file] = [readFileSync(bundle, "latin1"), cacheFile()];
  const stamp = Buffer.from(source.slice(0, source.indexOf("\n")));
  const cachedData = file === undefined ? undefined : readCache(file, stamp);
  const script = new Script(source, { filename: bundle, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as (module: object, require: NodeJS.Require) => void)(module, load);
  return {
    exports: module.exports,
    stamp: stamp.toString(),
    remember(): void {
      if (file === undefined || (cachedData && !script.cachedDataRejected)) return;
      const code = script.createCachedData();
      writeCacheFile(file, Buffer.concat([stamp, code, code]));
    },
  };
}
