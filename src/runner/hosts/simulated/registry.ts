import { REGISTRY_ROOTS, type Registry, type RegistryKey, type RegistryValue } from "../host";
import { ERROR_ACCESS_DENIED, ERROR_FILE_NOT_FOUND, Win32Error } from "../win32-error";

/** In the 32-bit view, `Software` and the `Software\WOW6432Node` that Registry Editor shows are one key. */
function nameOf({ root, path }: RegistryKey): string {
  const parts = path
    .toLowerCase()
    .split("\\")
    .filter((part) => part !== "");
  const redirected =
    root === REGISTRY_ROOTS.HKEY_LOCAL_MACHINE && parts[0] === "software" && parts[1] === "wow6432node";
  return [root, ...(redirected ? parts.toSpliced(1, 1) : parts)].join("\\");
}

/** Reads a full name such as `HKEY_USERS\.DEFAULT`. */
export function registryKeyNamed(name: string): RegistryKey | undefined {
  const [first = "", ...rest] = name.split("\\");
  const root = Object.entries(REGISTRY_ROOTS).find(([rootName]) => rootName === first.toUpperCase())?.[1];
  return root === undefined ? undefined : { root, path: rest.join("\\") };
}

export class SimulatedRegistry implements Registry {
  readonly #keys = new Map<string, Map<string, RegistryValue>>();

  constructor() {
    for (const root of Object.values(REGISTRY_ROOTS)) this.createKey({ root, path: "" });
  }

  hasKey(key: RegistryKey): boolean {
    return this.#keys.has(nameOf(key));
  }

  createKey(key: RegistryKey): void {
    for (let name = nameOf(key); !this.#keys.has(name); name = name.replace(/\\[^\\]*$/, "")) {
      this.#keys.set(name, new Map());
    }
  }

  deleteKey(key: RegistryKey): void {
    const prefix = `${nameOf(key)}\\`;
    if ([...this.#keys.keys()].some((name) => name.startsWith(prefix))) throw new Win32Error(ERROR_ACCESS_DENIED);
    if (!this.#keys.delete(nameOf(key))) throw new Win32Error(ERROR_FILE_NOT_FOUND);
  }

  getValue(key: RegistryKey, name: string): RegistryValue | undefined {
    return this.#keys.get(nameOf(key))?.get(name.toLowerCase());
  }

  setValue(key: RegistryKey, name: string, value: string | number): void {
    this.#values(key).set(name.toLowerCase(), value);
  }

  deleteValue(key: RegistryKey, name: string): void {
    if (!this.#values(key).delete(name.toLowerCase())) throw new Win32Error(ERROR_FILE_NOT_FOUND);
  }

  #values(key: RegistryKey): Map<string, RegistryValue> {
    const values = this.#keys.get(nameOf(key));
    if (values === undefined) throw new Win32Error(ERROR_FILE_NOT_FOUND);
    return values;
  }
}
