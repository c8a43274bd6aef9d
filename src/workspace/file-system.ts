import { closeSync, constants, existsSync, fstatSync, openSync, readFileSync, readSync, realpathSync } from "node:fs";
import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { isUserError, UserError } from "../source/user-error";

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EBUSY: "another program is using it",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Why a file could not be used, as the end of a sentence. */
export function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (errorCode(error) === "ENOENT" && error.message.includes("\ufffd")) return "its name is not valid UTF-8";
  return REASONS[errorCode(error) ?? ""] ?? error.message;
}

/** Whether the error is about a file or what it holds, and not a fault of ours. */
export function isFileError(error: unknown): boolean {
  return isUserError(error) || (error instanceof Error && "syscall" in error);
}

/** Gives undefined, without reading, for a file past the size limit. Never waits on a pipe or a device. */
export function readRegularFile(file: string): Uint8Array | undefined {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new UserError(stats.isDirectory() ? "it is a folder" : "it is a pipe or a device");
    if (stats.size > CHECKER_LIMITS.fileBytes) return undefined;
    // Asking for one byte more shows whether one read got it all, which spares readFileSync's second look at the size.
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const whole = readSync(descriptor, bytes, 0, bytes.length, 0) === stats.size;
    return whole ? bytes.subarray(0, stats.size) : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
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
