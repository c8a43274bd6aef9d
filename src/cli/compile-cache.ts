// Compiling the checker takes V8 about as long as checking a script does, and a hook starts it on every commit.
// Node 22 has module.enableCompileCache() for this; Node 20 does not.
import { closeSync, openSync, readSync } from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { cacheFolder, writeCacheFile } from "../workspace/cache-folder";

export interface KeptCode {
  /** Differs for any two bundles. */
  readonly stamp: string;
  /** How much of the checker has run, from 0 to 255. Undefined if the code must not be kept. */
  worth: number | undefined;
  /** Keeps the functions that have been compiled so far for the next start, unless the cache is worth as much. */
  keep(): void;
}

/** Far more than the bundle or its code takes. Only the part that is written to costs anything. */
const ROOM = 8 * 2 ** 20;
const COMPARED_AT_ONCE = 2 ** 17;
/** The code's worth in one byte, and its length in four. */
const HEAD_BYTES = 5;

interface Cache {
  readonly code: Buffer;
  readonly worth: number;
}

function cacheFile(): string | undefined {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : cacheFolder();
  return folder && path.join(folder, `node-${process.version}-${process.arch}.cache`);
}

/** Gives `use` a function that reads the next bytes of the file, as many as fit. */
function reading<T>(file: string, use: (read: (into: Buffer) => Buffer) => T): T {
  const descriptor = openSync(file, "r");
  try {
    return use((into) => {
      let length = 0;
      for (let count = 1; count > 0 && length < into.length; length += count)
        count = readSync(descriptor, into, length, into.length - length, null);
      return into.subarray(0, length);
    });
  } finally {
    closeSync(descriptor);
  }
}

/** The file holds the bundle's stamp, a head, and V8's code twice: V8 itself would run damaged code, or another bundle's. */
function readCache(file: string, stamp: string, room: Buffer): Cache | undefined {
  try {
    return reading(file, (read) => {
      const head = read(room.subarray(0, stamp.length + HEAD_BYTES));
      if (head.toString("latin1", 0, stamp.length) !== stamp) return undefined;
      const worth = head.readUInt8(stamp.length);
      const code = read(room.subarray(0, head.readUInt32LE(stamp.length + 1)));
      for (let offset = 0; offset < code.length; offset += COMPARED_AT_ONCE) {
        const part = code.subarray(offset, offset + COMPARED_AT_ONCE);
        if (!part.equals(read(room.subarray(code.length, code.length + part.length)))) return undefined;
      }
      return code.length > 0 ? { code, worth } : undefined;
    });
  } catch {
    return undefined;
  }
}

function writeCache(file: string, stamp: string, { code, worth }: Cache): void {
  const head = Buffer.alloc(HEAD_BYTES, worth);
  head.writeUInt32LE(code.length, 1);
  writeCacheFile(file, Buffer.concat([Buffer.from(stamp), head, code, code]));
}

/** Runs a bundle that `cacheable` in scripts/bundle/command.ts has prepared, with `load` as its `require`. */
export function loadCompiled(bundle: string, load: NodeJS.Require): { exports: unknown; code: KeptCode } {
  // Both files go through one buffer, because fresh memory takes longer to get than they take to read.
  const room = Buffer.allocUnsafeSlow(ROOM);
  const source = reading(bundle, (read) => read(room).toString("latin1"));
  const stamp = source.slice(0, source.indexOf("\n"));
  const file = cacheFile();
  const cache = file === undefined ? undefined : readCache(file, stamp, room);
  const script = new Script(source, { filename: bundle, cachedData: cache?.code });
  const module = { exports: {} };
  (script.runInThisContext() as (module: object, require: NodeJS.Require) => void)(module, load);
  const keptWorth = cache === undefined || script.cachedDataRejected ? -1 : cache.worth;
  const code: KeptCode = {
    stamp,
    worth: 0,
    keep() {
      const { worth } = code;
      if (file === undefined || worth === undefined || worth <= keptWorth) return;
      writeCache(file, stamp, { code: script.createCachedData(), worth });
    },
  };
  return { exports: module.exports, code };
}
