// Every file is written in place. Renaming a new one over it would lose its access list, owner and hard links.
import {
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import path from "node:path";
import { fileMessages, fileReasons } from "../messages/files";
import { sentences } from "../messages/message";
import { UserError } from "../source/user-error";
import { fileReason, writing } from "./file-errors";
import { makeFolder } from "./make-folder";

export type Piece = string | Uint8Array;

const BATCH_LENGTH = 64 * 1024;

/** Joins small texts, so that they take few writes. */
export function* batched(pieces: Iterable<Piece>): Generator<Piece> {
  let batch = "";
  for (const piece of pieces) {
    const isText = typeof piece === "string";
    if (isText) batch += piece;
    if (batch.length >= (isText ? BATCH_LENGTH : 1)) {
      yield batch;
      batch = "";
    }
    if (!isText) yield piece;
  }
  if (batch !== "") yield batch;
}

function withFile(file: string, flags: string, mode: number, use: (descriptor: number) => void): void {
  const descriptor = openSync(file, flags, mode);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Node would make a real file of such a name, which Explorer cannot open or delete. */
function windowsDevice(file: string): string | undefined {
  if (process.platform !== "win32") return undefined;
  return /(?:^|[\\/])(nul|con|prn|aux|com[1-9]|lpt[1-9]):?$/i.exec(file)?.[1]?.toUpperCase();
}

/** Whether the name is NUL on Windows, or /dev/null elsewhere. */
export function isDiscarded(file: string): boolean {
  return process.platform === "win32" ? windowsDevice(file) === "NUL" : file === "/dev/null";
}

/** Writes a report or other output of ours, and makes any missing folders. A failure is a UserError that names it. */
export function writeOutput(file: string, pieces: Iterable<Piece>, name: string = file): void {
  if (isDiscarded(file)) return;
  writing(name, () => {
    if (windowsDevice(file) !== undefined) throw new UserError(fileReasons.deviceName());
    makeFolder(path.dirname(path.resolve(file)));
    withFile(file, "w", 0o666, (descriptor) => {
      for (const batch of batched(pieces)) writeFileSync(descriptor, batch);
    });
  });
}

function overwrite(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done, bytes.length - done, done);
  ftruncateSync(descriptor, bytes.length);
  fsyncSync(descriptor);
}

function writeCopy(folder: string, name: string, bytes: Uint8Array): string {
  const copy = path.join(folder, `.aitlint-${Math.random().toString(36).slice(2)}-${name.slice(0, 50)}.tmp`);
  withFile(copy, "wx", 0o600, (descriptor) => {
    try {
      overwrite(descriptor, bytes);
    } catch (error) {
      rmSync(copy, { force: true });
      throw error;
    }
  });
  return copy;
}

/** Beside the file, where it would be found after a power cut, unless only the file may be written. */
function keepCopy(file: string, bytes: Uint8Array): string {
  try {
    return writeCopy(path.dirname(file), path.basename(file), bytes);
  } catch {
    return writeCopy((require("node:os") as typeof import("node:os")).tmpdir(), path.basename(file), bytes);
  }
}

/**
 * Changes a file of the user's, provided that it still holds `before`. A copy of `after` is kept until that has
 * succeeded, or `before` has been put back. What is thrown is for `fileReason`.
 */
export function rewriteFile(file: string, before: Uint8Array, after: Uint8Array): void {
  // The system lets root write to it all the same.
  if ((statSync(file).mode & 0o222) === 0) throw new UserError(fileReasons.readOnly());
  const copy = keepCopy(file, after);
  let damaged = false as boolean;
  try {
    withFile(file, "r+", 0o666, (descriptor) => {
      const same = fstatSync(descriptor).size === before.length && readFileSync(descriptor).equals(before);
      if (!same) throw new UserError(fileReasons.changed());
      try {
        overwrite(descriptor, after);
      } catch (error) {
        damaged = true;
        overwrite(descriptor, before);
        damaged = false;
        throw error;
      }
    });
  } catch (error) {
    throw damaged ? new UserError(sentences(fileReason(error), fileMessages.copyKept({ copy }))) : error;
  } finally {
    if (!damaged) rmSync(copy, { force: true });
  }
}
