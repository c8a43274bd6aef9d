import { REGISTRY_ROOTS, type RegistryKey, type RegistryValue } from "../hosts/host";
import { ERROR_FILE_NOT_FOUND, ERROR_INVALID_DATA, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { form, integer, invalidParameter, out, string, type Form } from "./form";

const LONGEST_KEY_PATH = 32_767;

const isRoot = (handle: number): boolean => Object.values(REGISTRY_ROOTS).includes(handle);

/** A root such as HKEY_LOCAL_MACHINE serves wherever an open key does. */
function keyOf({ keys }: Session, handle: number, subkey = ""): RegistryKey {
  const { root, path } = isRoot(handle) ? { root: handle, path: "" } : keys.get(handle);
  if (subkey.startsWith("\\") || subkey.length > LONGEST_KEY_PATH) {
    throw invalidParameter("the name of the key starts with a backslash, or is too long");
  }
  return { root, path: [path, subkey].filter((part) => part !== "").join("\\") };
}

function valueOf(session: Session, handle: number, name: string): RegistryValue {
  const value = session.host.registry.getValue(keyOf(session, handle), name);
  if (value === undefined) throw new Win32Error(ERROR_FILE_NOT_FOUND, "the key has no such value");
  return value;
}

function setValue(session: Session, handle: number, name: string, value: string | number): void {
  session.host.registry.setValue(keyOf(session, handle), name, value);
}

const byPath = [integer("root"), string("subkey")] as const;
const byName = [integer("key"), string("name")] as const;

export const REGISTRY_FORMS: readonly Form[] = [
  form("success", "RegOpenKey", [...byPath, out(integer("key"))], (session, root, subkey, handle) => {
    const key = keyOf(session, root, subkey);
    if (!session.host.registry.hasKey(key))
      throw new Win32Error(ERROR_FILE_NOT_FOUND, "no such key in the 32-bit view");
    handle(session.keys.add(key));
  }),
  form("success", "RegCreateKey", [...byPath, out(integer("key"))], (session, root, subkey, handle) => {
    const key = keyOf(session, root, subkey);
    session.host.registry.createKey(key);
    handle(session.keys.add(key));
  }),
  form("success", "RegCloseKey", [integer("key")], ({ keys }, handle) => {
    if (!isRoot(handle)) keys.close(handle);
  }),
  form("success", "RegGetStringValue", [...byName, out(string("value"))], (session, handle, name, result) => {
    const value = valueOf(session, handle, name);
    if (typeof value !== "string") throw new Win32Error(ERROR_INVALID_DATA, "the value is not a string");
    result(value);
  }),
  form("success", "RegGetDWORDValue", [...byName, out(integer("value"))], (session, handle, name, result) => {
    const value = valueOf(session, handle, name);
    if (typeof value !== "number") throw new Win32Error(ERROR_INVALID_DATA, "the value is not a DWORD");
    result(value);
  }),
  form("success", "RegSetStringValue", [...byName, string("value")], setValue),
  form("success", "RegSetDWORDValue", [...byName, integer("value")], setValue),
  form("check", "RegKeyExists", byPath, (session, root, subkey) =>
    session.host.registry.hasKey(keyOf(session, root, subkey)),
  ),
  form(
    "check",
    "RegValueExists",
    [...byPath, string("name")],
    (session, root, subkey, name) => session.host.registry.getValue(keyOf(session, root, subkey), name) !== undefined,
  ),
  form("success", "RegDeleteKey", byPath, (session, root, subkey) => {
    const key = keyOf(session, root, subkey);
    if (key.path === "") throw invalidParameter("a root cannot be deleted");
    session.host.registry.deleteKey(key);
  }),
  form("success", "RegDeleteValue", byName, (session, handle, name) => {
    session.host.registry.deleteValue(keyOf(session, handle), name);
  }),
];
