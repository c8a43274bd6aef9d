import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
} from "node:fs";
import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { fileReasons } from "../messages/files";
import { decode } from "../source/encoding";
import { UserError } from "../source/user-error";
import { quietly, reading } from "./file-errors";

/** Gives undefined, without reading, for a file past the size limit. Never waits on a pipe or a device. */
export function readRegularFile(file: string, limit: number = CHECKER_LIMITS.fileBytes): Uint8Array | undefined {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new UserError(stats.isDirectory() ? fileReasons.folder() : fileReasons.device());
    if (stats.size > limit) return undefined;
    // Asking for one byte more shows whether one read got it all, which spares readFileSync's second look at the size.
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const whole = readSync(descriptor, bytes, 0, bytes.length, 0) === stats.size;
    return whole ? bytes.subarray(0, stats.size) : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A failure, or a file past the size limit, is a UserError that calls the file `name`. */
export function readBytes(file: string, name: string = file, limit: number = CHECKER_LIMITS.fileBytes): Uint8Array {
  return reading(name, () => {
    const bytes = readRegularFile(file, limit);
    if (bytes === undefined) throw new UserError(fileReasons.tooLarge({ mebibytes: limit / 2 ** 20 }));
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

/** macOS writes "バ" in a name as two characters, and a copy from there keeps them. The path must be absolute. */
export function spelledAsOnDisk(file: string): string {
  if (/^[ -~]*$/.test(file) || existsSync(file) || path.dirname(file) === file) return file;
  const [folder, name] = [spelledAsOnDisk(path.dirname(file)), path.basename(file)];
  const names = quietly(() => readdirSync(folder)) ?? [];
  return path.join(folder, names.find((other) => other.normalize() === name.normalize()) ?? name);
}

/** Both are resolved. `path.relative` would resolve them again, which is slow for thousands of files. */
function relativePath(folder: string, file: string): string {
  const isBelow = file.startsWith(folder) && file[folder.length] === path.sep;
  return (isBelow ? file.slice(folder.length + 1) : path.relative(folder, file)).replaceAll(path.sep, "/");
}

/** The path from `folder` down to `file`, with "/". Empty for the folder itself; undefined for what lies outside. */
export function pathBelow(folder: string, file: string): string | undefined {
  const relative = relativePath(folder, file);
  return relative === ".." || relative.startsWith("../") || path.isAbsolute(relative) ? undefined : relative;
}

/** A path as messages name it. */
export function shownPath(cwd: string, file: string): string {
  return relativePath(cwd, file) || ".";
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
