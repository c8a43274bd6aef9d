import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import path from "node:path";
import { UserError } from "../source/user-error";
import { readRegularFile, realPath, reasonFor } from "./file-system";

function withFile<T>(file: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(file, flags, 0o600);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function takeOwner(descriptor: number, { uid, gid }: Stats): boolean {
  try {
    const own = fstatSync(descriptor);
    if (own.uid !== uid || own.gid !== gid) fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Gives whether the copy could be given the original's owner. */
function writeCopy(copy: string, bytes: Uint8Array, original: Stats): boolean {
  return withFile(copy, "wx", (descriptor) => {
    writeFileSync(descriptor, bytes);
    const sameOwner = takeOwner(descriptor, original);
    fchmodSync(descriptor, original.mode & 0o7777);
    fsyncSync(descriptor);
    return sameOwner;
  });
}

function overwrite(file: string, bytes: Uint8Array): void {
  withFile(file, "r+", (descriptor) => {
    writeFileSync(descriptor, bytes);
    ftruncateSync(descriptor, bytes.length);
    fsyncSync(descriptor);
  });
}

/**
 * Replaces a file's content by renaming a finished copy over it, provided that it still holds `before`.
 * A rename would cut hard links and could change the owner. Such a file is written in place, and the copy is kept
 * until that has succeeded.
 */
export function replaceFile(file: string, before: Uint8Array, after: Uint8Array): void {
  // This also gives the letter case that the name has on disk, which a rename would otherwise change.
  const target = realPath(file);
  const stats = statSync(target);
  if ((stats.mode & 0o222) === 0) throw new UserError("it is read-only");
  if (!isWritable(target)) throw new UserError("you may not write to it");
  if (!isWritable(path.dirname(target))) throw new UserError("you may not write to its folder, which a safe fix needs");

  const copy = path.join(path.dirname(target), `.aitlint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    const renamable = writeCopy(copy, after, stats) && stats.nlink === 1;
    const current = readRegularFile(target);
    if (current === undefined || Buffer.compare(current, before) !== 0) {
      throw new UserError("it was changed while it was being checked");
    }
    if (renamable) {
      renameSync(copy, target);
      return;
    }
  } catch (error) {
    rmSync(copy, { force: true });
    throw error;
  }
  try {
    overwrite(target, after);
  } catch (error) {
    throw new UserError(`${reasonFor(error)}. The whole fixed script is in ${copy}`);
  }
  rmSync(copy);
}
