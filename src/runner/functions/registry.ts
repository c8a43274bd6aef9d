import { callReasons } from "../../messages/calls";
import { REGISTRY_ROOTS, type RegistryKey, type RegistryValue } from "../hosts/host";
import { ERROR_FILE_NOT_FOUND, ERROR_INVALID_DATA, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { invalidParameter, type Implementations } from "./implementation";

const LONGEST_KEY_PATH = 32_767;

const isRoot = (handle: number): boolean => Object.values(REGISTRY_ROOTS).includes(handle);

/** A root such as HKEY_LOCAL_MACHINE serves wherever an open key does. */
function keyOf({ keys }: Session, handle: number, subkey = ""): RegistryKey {
  const { root, path } = isRoot(handle) ? { root: handle, path: "" } : keys.get(handle);
  if (subkey.startsWith("\\") || subkey.length > LONGEST_KEY_PATH) {
    throw invalidParameter(callReasons.badKeyName());
  }
  return { root, path: [path, subkey].filter((part) => part !== "").join("\\") };
}

function valueOf(session: Session, handle: number, name: string): RegistryValue {
  const value = session.host.registry.getValue(keyOf(session, handle), name);
  if (value === undefined) throw new Win32Error(ERROR_FILE_NOT_FOUND, callReasons.noRegistryValue());
  return value;
}

function setValue(session: Session, handle: number, name: string, value: string | number): void {
  session.host.registry.setValue(keyOf(session, handle), name, value);
}

export const REGISTRY = {
  RegOpenKey(session, root, subkey, handle) {
    const key = keyOf(session, root, subkey);
    if (!session.host.registry.hasKey(key)) throw new Win32Error(ERROR_FILE_NOT_FOUND, callReasons.noRegistryKey());
    handle(session.keys.add(key));
  },
  RegCreateKey(session, root, subkey, handle) {
    const key = keyOf(session, root, subkey);
    session.host.registry.createKey(key);
    handle(session.keys.add(key));
  },
  RegCloseKey({ keys }, handle) {
    if (!isRoot(handle)) keys.close(handle);
  },
  RegGetStringValue(session, handle, name, result) {
    const value = valueOf(session, handle, name);
    if (typeof value !== "string") throw new Win32Error(ERROR_INVALID_DATA, callReasons.notString());
    result(value);
  },
  RegGetDWORDValue(session, handle, name, result) {
    const value = valueOf(session, handle, name);
    if (typeof value !== "number") throw new Win32Error(ERROR_INVALID_DATA, callReasons.notDword());
    result(value);
  },
  RegSetStringValue: setValue,
  RegSetDWORDValue: setValue,
  RegKeyExists: (session, root, subkey) => session.host.registry.hasKey(keyOf(session, root, subkey)),
  RegValueExists: (session, root, subkey, name) =>
    session.host.registry.getValue(keyOf(session, root, subkey), name) !== undefined,
  RegDeleteKey(session, root, subkey) {
    const key = keyOf(session, root, subkey);
    if (key.path === "") throw invalidParameter(callReasons.deletesRoot());
    session.host.registry.deleteKey(key);
  },
  RegDeleteValue(session, handle, name) {
    session.host.registry.deleteValue(keyOf(session, handle), name);
  },
} satisfies Implementations;
