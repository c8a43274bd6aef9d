// Node's asynchronous calls do the work, so that a slow disk or share cannot hold up the time-out.
import { existsSync } from "node:fs";
import fs from "node:fs/promises";
import { win32 } from "node:path";
import { hostReasons } from "../../../messages/hosts";
import { FILE_ATTRIBUTE_READONLY, SETTABLE_ATTRIBUTES, type Files } from "../host";
import * as errors from "../win32-error";
import { Win32Error } from "../win32-error";
import { checked, type Api } from "./api";

const LARGEST_MIB = 64;
const DRIVE_FIXED = 3;
const FILE_ATTRIBUTE_NORMAL = 0x80;

const CODES: Readonly<Record<string, number>> = {
  EACCES: errors.ERROR_ACCESS_DENIED,
  EBUSY: errors.ERROR_SHARING_VIOLATION,
  EEXIST: errors.ERROR_ALREADY_EXISTS,
  EINVAL: errors.ERROR_INVALID_PARAMETER,
  EISDIR: errors.ERROR_ACCESS_DENIED,
  ENAMETOOLONG: errors.ERROR_INVALID_NAME,
  ENOSPC: errors.ERROR_DISK_FULL,
  ENOTDIR: errors.ERROR_PATH_NOT_FOUND,
  ENOTEMPTY: errors.ERROR_DIR_NOT_EMPTY,
  EPERM: errors.ERROR_ACCESS_DENIED,
};

/** Node has one code for a missing file and a missing folder, where Windows has two. */
async function translated<T>(paths: string[], operation: Promise<T>): Promise<T> {
  try {
    return await operation;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const known = CODES[code];
    if (known !== undefined) throw new Win32Error(known);
    if (code !== "ENOENT") throw new Win32Error(errors.ERROR_GEN_FAILURE, hostReasons.named({ name: code || message }));
    const inFolders = paths.every((path) => existsSync(win32.dirname(path)));
    throw new Win32Error(inFolders ? errors.ERROR_FILE_NOT_FOUND : errors.ERROR_PATH_NOT_FOUND);
  }
}

export class Win32Files implements Files {
  constructor(private readonly api: Api) {}

  hardDisks(): string[] {
    const drives = Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ", (letter) => `${letter}:`);
    return drives.filter((drive) => this.api.GetDriveTypeW(`${drive}\\`) === DRIVE_FIXED);
  }

  async attributes(path: string): Promise<number | undefined> {
    // Any wait for a network share is over once this has settled.
    await Promise.allSettled([fs.access(path)]);
    const attributes = this.api.GetFileAttributesW(win32.toNamespacedPath(path));
    if (attributes !== -1) return attributes;
    const code = this.api.GetLastError();
    if (code === errors.ERROR_FILE_NOT_FOUND || code === errors.ERROR_PATH_NOT_FOUND) return undefined;
    throw new Win32Error(code);
  }

  async setAttributes(path: string, attributes: number): Promise<void> {
    await translated([path], fs.access(path));
    const bits = attributes & SETTABLE_ATTRIBUTES || FILE_ATTRIBUTE_NORMAL;
    checked(this.api, this.api.SetFileAttributesW(win32.toNamespacedPath(path), bits));
  }

  async read(path: string): Promise<Uint8Array> {
    const entry = await translated([path], fs.stat(path));
    if (!entry.isFile()) throw new Win32Error(errors.ERROR_ACCESS_DENIED, hostReasons.notOrdinaryFile());
    if (entry.size > LARGEST_MIB * 2 ** 20) {
      throw new Win32Error(errors.ERROR_NOT_ENOUGH_MEMORY, hostReasons.fileTooLarge({ size: LARGEST_MIB }));
    }
    return translated([path], fs.readFile(path));
  }

  write(path: string, bytes: Uint8Array): Promise<void> {
    return translated([path], fs.writeFile(path, bytes));
  }

  async writeAt(path: string, position: number, bytes: Uint8Array): Promise<void> {
    const file = await translated([path], fs.open(path, "r+"));
    await translated([path], file.write(bytes, 0, bytes.length, position)).finally(() => file.close());
  }

  copy(from: string, to: string): Promise<void> {
    return translated([from, to], fs.copyFile(from, to));
  }

  async rename(from: string, to: string): Promise<void> {
    if (win32.relative(from, to) !== "" && (await this.attributes(to)) !== undefined) {
      throw new Win32Error(errors.ERROR_ALREADY_EXISTS);
    }
    await translated([from, to], fs.rename(from, to));
  }

  async remove(path: string): Promise<void> {
    // Node deletes a read-only file, which DeleteFile refuses to do.
    const readOnly = ((await this.attributes(path)) ?? 0) & FILE_ATTRIBUTE_READONLY;
    if (readOnly) throw new Win32Error(errors.ERROR_ACCESS_DENIED, hostReasons.readOnly());
    await translated([path], fs.unlink(path));
  }

  async makeDirectory(path: string): Promise<void> {
    // Node cannot be asked to make the root of a drive, even one that exists.
    if (path === win32.dirname(path) && (await this.attributes(path)) !== undefined) return;
    await translated([path], fs.mkdir(path, { recursive: true }));
  }

  removeDirectory(path: string): Promise<void> {
    return translated([path], fs.rmdir(path));
  }

  list(directory: string): Promise<string[]> {
    return translated([directory], fs.readdir(directory));
  }
}
