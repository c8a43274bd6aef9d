import type { Registry, RegistryKey, RegistryValue } from "../host";
import { attempt, ERROR_FILE_NOT_FOUND, ERROR_MORE_DATA, Win32Error } from "../win32-error";
import { fromWide, readPointer, wide, type Api } from "./api";

/** The view of a 32-bit program, which the vendor's manual says that scripts may get. */
const KEY_WOW64_32KEY = 0x200;
const KEY_QUERY_VALUE = 0x1;
const KEY_SET_VALUE = 0x2;
const REG = { string: 1, expandable: 2, dword: 4 };

function check(status: number): void {
  if (status !== 0) throw new Win32Error(status);
}

function unlessMissing<T>(read: () => T): T | undefined {
  const result = attempt(read);
  if (!(result instanceof Win32Error)) return result;
  if (result.code === ERROR_FILE_NOT_FOUND) return undefined;
  throw result;
}

export class Win32Registry implements Registry {
  constructor(private readonly api: Api) {}

  hasKey(key: RegistryKey): boolean {
    return unlessMissing(() => this.#withKey(key, KEY_QUERY_VALUE, () => true)) ?? false;
  }

  createKey({ root, path }: RegistryKey): void {
    const handle = Buffer.alloc(8);
    check(this.api.RegCreateKeyExW(root, path, 0, 0, 0, KEY_QUERY_VALUE | KEY_WOW64_32KEY, 0, handle, 0));
    this.api.RegCloseKey(readPointer(handle));
  }

  deleteKey({ root, path }: RegistryKey): void {
    check(this.api.RegDeleteKeyExW(root, path, KEY_WOW64_32KEY, 0));
  }

  getValue(key: RegistryKey, name: string): RegistryValue | undefined {
    return unlessMissing(() => this.#withKey(key, KEY_QUERY_VALUE, (handle) => this.#query(handle, name)));
  }

  setValue(key: RegistryKey, name: string, value: string | number): void {
    const [type, data] =
      typeof value === "string" ? [REG.string, wide(value)] : [REG.dword, new Uint8Array(Int32Array.of(value).buffer)];
    check(
      this.#withKey(key, KEY_SET_VALUE, (handle) => this.api.RegSetValueExW(handle, name, 0, type, data, data.length)),
    );
  }

  deleteValue(key: RegistryKey, name: string): void {
    check(this.#withKey(key, KEY_SET_VALUE, (handle) => this.api.RegDeleteValueW(handle, name)));
  }

  #query(handle: number, name: string): RegistryValue {
    const [type, size] = [Buffer.alloc(4), Buffer.alloc(4)];
    size.writeUInt32LE(256);
    for (;;) {
      const buffer = Buffer.alloc(size.readUInt32LE());
      const status = this.api.RegQueryValueExW(handle, name, 0, type, buffer, size);
      if (status === ERROR_MORE_DATA && size.readUInt32LE() > buffer.length) continue;
      check(status);
      const data = buffer.subarray(0, size.readUInt32LE());
      if (type.readUInt32LE() === REG.dword && data.length === 4) return data.readInt32LE();
      return [REG.string, REG.expandable].includes(type.readUInt32LE()) ? fromWide(data) : data;
    }
  }

  #withKey<T>({ root, path }: RegistryKey, access: number, use: (handle: number) => T): T {
    const handle = Buffer.alloc(8);
    check(this.api.RegOpenKeyExW(root, path, 0, access | KEY_WOW64_32KEY, handle));
    try {
      return use(readPointer(handle));
    } finally {
      this.api.RegCloseKey(readPointer(handle));
    }
  }
}
