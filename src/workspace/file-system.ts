import { closeSync, constants, existsSync, fstatSync, openSync, readFileSync, readSync, realpathSync } from "node:fs";
import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { fileReasons } from "../messages/files";
import { word } from "../messages/message";
import { decode } from "../source/encoding";
import { UserError } from "../source/user-error";
import { errorCode, fileReason, reading } from "./file-errors";

/** TRANSITION: use `fileReason`, `reading` or `writing`. */
export function reasonFor(error: unknown): string {
  if (error instanceof Error && errorCode(error) === undefined) return error.message.replace(/\.$/, "");
  return word(fileReason(error), "en").replace(/\.$/, "");
}

/** Gives undefined, without reading, for a file past the size limit. Never waits on a pipe or a device. */
export function readRegularFile(file: string): Uint8Array | undefined {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new UserError(stats.isDirectory() ? fileReasons.folder() : fileReasons.device());
    if (stats.size > CHECKER_LIMITS.fileBytes) return undefined;
    // Asking for one byte more shows whether one read got it all, which spares readFileSync's second look at the size.
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const whole = readSync(descriptor, bytes, 0, bytes.length, 0) === stats.size;
    return whole ? bytes.subarray(0, stats.size) : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A failure, or a file past the size limit, is a UserError that calls the file `name`. */
export function readBytes(file: string, name: string = file): Uint8Array {
  return reading(name, () => {
    const bytes = readRegularFile(file);
    if (bytes === undefined)
      throw new UserError(fileReasons.tooLarge({ mebibytes: CHECKER_LIMITS.fileBytes / 2 ** 20 }));
    return bytes;
  });
}

/** As `readBytes`, in whatever encoding the file has. */
export function readText(file: string, name: string = file): string {
  return decode(readBytes(file, name)).text;
}

/** The path with its links resolved, or as it is where that fails. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}

/** The path from `folder` down to `file`, with "/". Empty for the folder itself; undefined for what lies outside. */
export function pathBelow(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file).replaceAll(path.sep, "/");
  return relative === ".." || relative.startsWith("../") || path.isAbsolute(relative) ? undefined : relative;
}

/** A path as messages name it. */
export function shownPath(cwd: string, file: string): string {
  return path.relative(cwd, file).replaceAll(path.sep, "/") || ".";
}

export function isRepository(folder: string): boolean {
  return existsSync(path.join(folder, ".git"));
}

/** The folders from the root of the repository down to `folder`, or undefined outside a repository. */
export function foldersFromRepository(folder: string): string[] | undefined {
  const folders = [folder];
  for (let current = folder; !isRepository(current); folders.unshift(current)) {
    if (path.dirname(current) === current) return undefined;
    current = path.dirname(current);
  }
  return folders;
}
