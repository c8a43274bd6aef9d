// Compiling the checker takes V8 about as long as checking a script does, and a hook starts it on every commit.
// Node 22 has module.enableCompileCache() for this; Node 20 does not.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";

export interface Compiled {
  readonly exports: unknown;
  /** Keeps the functions that have been compiled so far for the next start, unless they came from the cache. */
  readonly remember: () => void;
}

/** In the user's own folder, never in a shared one or the checkout: what it holds is run. */
function cacheFile(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, LOCALAPPDATA, XDG_CACHE_HOME, HOME } = process.env;
  const folder = process.platform === "win32" ? LOCALAPPDATA : (XDG_CACHE_HOME ?? (HOME && path.join(HOME, ".cache")));
  if (NODE_DISABLE_COMPILE_CACHE || !folder || !path.isAbsolute(folder)) return undefined;
  return path.join(folder, "aitlint", `node-${process.version}-${process.arch}.cache`);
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

function writeCache(file: string, stamp: Buffer, code: Buffer): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, Buffer.concat([stamp, code, code]));
    renameSync(draft, file);
  } catch {
    // Without a cache the next start is only slower.
  }
}

/** Runs a bundle that `cacheable` in scripts/bundle.ts has prepared, with `load` as its `require`. */
export function loadCompiled(bundle: string, load: NodeJS.Require): Compiled {
  const [source, file] = [readFileSync(bundle, "utf8"), cacheFile()];
  const stamp = Buffer.from(source.slice(0, source.indexOf("\n")));
  const cachedData = file === undefined ? undefined : readCache(file, stamp);
  const script = new Script(source, { filename: bundle, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as (module: object, require: NodeJS.Require) => void)(module, load);
  return {
    exports: module.exports,
    remember(): void {
      if (file !== undefined && (!cachedData || script.cachedDataRejected))
        writeCache(file, stamp, script.createCachedData());
    },
  };
}
