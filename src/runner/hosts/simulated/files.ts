import { win32 } from "node:path";
import { hostReasons } from "../../../messages/hosts";
import { FILE_ATTRIBUTE_DIRECTORY, FILE_ATTRIBUTE_READONLY, SETTABLE_ATTRIBUTES, type Files } from "../host";
import * as errors from "../win32-error";
import { Win32Error } from "../win32-error";

const FILE_ATTRIBUTE_ARCHIVE = 0x20;
const FILE_ATTRIBUTE_NORMAL = 0x80;
const DEEPEST_FOLDER = 100;
const LARGEST_MIB = 16;

interface Entry {
  readonly name: string;
  /** Absent for a folder. */
  readonly bytes?: Uint8Array;
  readonly attributes: number;
}

const keyOf = (path: string): string => win32.normalize(path).replace(/\\$/, "").toLowerCase();

export class SimulatedFiles implements Files {
  readonly #entries = new Map<string, Entry>();

  hardDisks(): string[] {
    const drives = [...this.#entries.keys()].filter((key) => /^[a-z]:$/.test(key));
    return drives.map((drive) => drive.toUpperCase()).sort();
  }

  attributes(path: string): number | undefined {
    const entry = this.#entries.get(keyOf(path));
    return (
      entry && (entry.bytes ? entry.attributes || FILE_ATTRIBUTE_NORMAL : entry.attributes | FILE_ATTRIBUTE_DIRECTORY)
    );
  }

  setAttributes(path: string, attributes: number): void {
    this.#entries.set(keyOf(path), { ...this.#existing(path), attributes: attributes & SETTABLE_ATTRIBUTES });
  }

  read(path: string): Uint8Array {
    const { bytes } = this.#existing(path);
    if (bytes === undefined) throw new Win32Error(errors.ERROR_ACCESS_DENIED, hostReasons.notOrdinaryFile());
    return bytes;
  }

  write(path: string, bytes: Uint8Array): void {
    this.#requireParent(path);
    if (this.#isFolder(path)) throw new Win32Error(errors.ERROR_ACCESS_DENIED);
    const attributes = this.#writable(path) | FILE_ATTRIBUTE_ARCHIVE;
    if (bytes.length > LARGEST_MIB * 2 ** 20) {
      throw new Win32Error(errors.ERROR_DISK_FULL, hostReasons.simulatedFileFull({ size: LARGEST_MIB }));
    }
    this.#entries.set(keyOf(path), { name: win32.basename(path), bytes, attributes });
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
    this.#writable(path);
    this.#entries.delete(keyOf(path));
  }

  makeDirectory(path: string): void {
    if (path.split("\\").length > DEEPEST_FOLDER) {
      throw new Win32Error(errors.ERROR_INVALID_NAME, hostReasons.simulatedFolderTooDeep({ depth: DEEPEST_FOLDER }));
    }
    const missing: string[] = [];
    for (let folder = path; !this.#isFolder(folder); folder = win32.dirname(folder)) {
      if (this.#entries.has(keyOf(folder))) {
        throw new Win32Error(folder === path ? errors.ERROR_ALREADY_EXISTS : errors.ERROR_PATH_NOT_FOUND);
      }
      missing.push(folder);
      if (folder === win32.dirname(folder)) break;
    }
    for (const folder of missing) this.#entries.set(keyOf(folder), { name: win32.basename(folder), attributes: 0 });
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

  #isFolder(path: string): boolean {
    return ((this.attributes(path) ?? 0) & FILE_ATTRIBUTE_DIRECTORY) !== 0;
  }

  /** Gives the attributes of any file that is there. */
  #writable(path: string): number {
    const attributes = this.#entries.get(keyOf(path))?.attributes ?? 0;
    if (attributes & FILE_ATTRIBUTE_READONLY) throw new Win32Error(errors.ERROR_ACCESS_DENIED, hostReasons.readOnly());
    return attributes;
  }

  #below(directory: string): [string, Entry][] {
    const prefix = `${keyOf(directory)}\\`;
    return [...this.#entries].filter(([key]) => key.startsWith(prefix));
  }

  #requireParent(path: string): void {
    if (!this.#isFolder(win32.dirname(path))) {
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
