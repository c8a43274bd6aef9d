import { win32 } from "node:path";
import { FILE_ATTRIBUTE_DIRECTORY, type Files } from "../host";
import * as errors from "../win32-error";
import { Win32Error } from "../win32-error";

const FILE_ATTRIBUTE_ARCHIVE = 0x20;
const DEEPEST_FOLDER = 100;
const LARGEST_FILE = 16 * 1024 * 1024;

interface Entry {
  readonly name: string;
  /** Absent for a folder. */
  readonly bytes?: Uint8Array;
}

const keyOf = (path: string): string => win32.normalize(path).replace(/\\$/, "").toLowerCase();

export class SimulatedFiles implements Files {
  readonly #entries = new Map<string, Entry>();

  attributes(path: string): number | undefined {
    const entry = this.#entries.get(keyOf(path));
    return entry && (entry.bytes ? FILE_ATTRIBUTE_ARCHIVE : FILE_ATTRIBUTE_DIRECTORY);
  }

  read(path: string): Uint8Array {
    const { bytes } = this.#existing(path);
    if (bytes === undefined) throw new Win32Error(errors.ERROR_ACCESS_DENIED, "it is not an ordinary file");
    return bytes;
  }

  write(path: string, bytes: Uint8Array): void {
    this.#requireParent(path);
    if (this.attributes(path) === FILE_ATTRIBUTE_DIRECTORY) throw new Win32Error(errors.ERROR_ACCESS_DENIED);
    if (bytes.length > LARGEST_FILE) throw new Win32Error(errors.ERROR_DISK_FULL, "a simulated file holds 16 MiB");
    this.#entries.set(keyOf(path), { name: win32.basename(path), bytes });
  }

  writeAt(path: string, position: number, bytes: Uint8Array): void {
    const old = this.read(path);
    const content = new Uint8Array(Math.max(old.length, position + bytes.length));
    content.set(old);
    content.set(bytes, position);
    this.write(path, content);
  }

  copy(from: string, to: string): void {
    this.write(to, this.read(from));
  }

  rename(from: string, to: string): void {
    const entry = this.#existing(from);
    this.#requireParent(to);
    const [source, target] = [keyOf(from), keyOf(to)];
    if (source !== target && this.#entries.has(target)) throw new Win32Error(errors.ERROR_ALREADY_EXISTS);
    if (target.startsWith(`${source}\\`)) throw new Win32Error(errors.ERROR_ACCESS_DENIED);
    for (const [key, inner] of this.#below(from)) {
      this.#entries.delete(key);
      this.#entries.set(target + key.slice(source.length), inner);
    }
    this.#entries.delete(source);
    this.#entries.set(target, { ...entry, name: win32.basename(to) });
  }

  remove(path: string): void {
    this.read(path);
    this.#entries.delete(keyOf(path));
  }

  makeDirectory(path: string): void {
    if (path.split("\\").length > DEEPEST_FOLDER) {
      throw new Win32Error(errors.ERROR_INVALID_NAME, `simulated folders nest less than ${DEEPEST_FOLDER} deep`);
    }
    const missing: string[] = [];
    for (let folder = path; this.attributes(folder) !== FILE_ATTRIBUTE_DIRECTORY; folder = win32.dirname(folder)) {
      if (this.#entries.has(keyOf(folder))) {
        throw new Win32Error(folder === path ? errors.ERROR_ALREADY_EXISTS : errors.ERROR_PATH_NOT_FOUND);
      }
      missing.push(folder);
      if (folder === win32.dirname(folder)) break;
    }
    for (const folder of missing) this.#entries.set(keyOf(folder), { name: win32.basename(folder) });
  }

  removeDirectory(path: string): void {
    if (this.list(path).length > 0) throw new Win32Error(errors.ERROR_DIR_NOT_EMPTY);
    this.#entries.delete(keyOf(path));
  }

  list(directory: string): string[] {
    if (this.#existing(directory).bytes) throw new Win32Error(errors.ERROR_PATH_NOT_FOUND);
    const depth = keyOf(directory).length;
    return this.#below(directory).flatMap(([key, { name }]) => (key.lastIndexOf("\\") === depth ? [name] : []));
  }

  #below(directory: string): [string, Entry][] {
    const prefix = `${keyOf(directory)}\\`;
    return [...this.#entries].filter(([key]) => key.startsWith(prefix));
  }

  #requireParent(path: string): void {
    if (this.attributes(win32.dirname(path)) !== FILE_ATTRIBUTE_DIRECTORY) {
      throw new Win32Error(errors.ERROR_PATH_NOT_FOUND);
    }
  }

  #existing(path: string): Entry {
    this.#requireParent(path);
    const entry = this.#entries.get(keyOf(path));
    if (entry === undefined) throw new Win32Error(errors.ERROR_FILE_NOT_FOUND);
    return entry;
  }
}
