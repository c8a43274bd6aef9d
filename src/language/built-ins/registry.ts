import { form, handle, integer, out, string, type BuiltIns, type Slot } from "./notation";

const root: Slot<number> = {
  choices: [{ name: "root", type: "integer", family: "registry root", handle: "registryKey" }],
};
const key = handle("key", "registryKey");
const byPath = [root, string("subkey", "registryPath")] as const;
const byName = [key, string("name")] as const;

export const REGISTRY = {
  RegOpenKey: () => ({
    summary: {
      en: "Opens a registry key, and stores its handle.",
      ja: "レジストリキーを開いて、ハンドルを取得します。",
    },
    form: form("success", ...byPath, out(key)),
  }),
  RegCreateKey: () => ({
    summary: {
      en: "Creates or opens a registry key, and stores its handle.",
      ja: "レジストリキーを作成するか開いて、ハンドルを取得します。",
    },
    form: form("success", ...byPath, out(key)),
  }),
  RegCloseKey: () => ({
    summary: { en: "Closes a registry key.", ja: "レジストリキーを閉じます。" },
    form: form("success", key),
    traits: { closesHandle: true },
  }),
  RegGetStringValue: () => ({
    summary: { en: "Reads a string from the registry.", ja: "レジストリから文字列の値を読み込みます。" },
    form: form("success", ...byName, out(string("value"))),
  }),
  RegGetDWORDValue: () => ({
    summary: { en: "Reads a DWORD from the registry.", ja: "レジストリから DWORD 値を読み込みます。" },
    form: form("success", ...byName, out(integer("value"))),
  }),
  RegSetStringValue: () => ({
    summary: { en: "Writes a string to the registry.", ja: "レジストリに文字列の値を書き込みます。" },
    form: form("success", ...byName, string("value", "storedText")),
    traits: { writesHandle: true },
  }),
  RegSetDWORDValue: () => ({
    summary: { en: "Writes a DWORD to the registry.", ja: "レジストリに DWORD 値を書き込みます。" },
    form: form("success", ...byName, integer("value")),
    traits: { writesHandle: true },
  }),
  RegKeyExists: () => ({
    summary: { en: "Tells whether a registry key exists.", ja: "レジストリキーが存在するかどうかを確認します。" },
    form: form("tristate", ...byPath),
  }),
  RegValueExists: () => ({
    summary: { en: "Tells whether a registry value exists.", ja: "レジストリの値が存在するかどうかを確認します。" },
    form: form("tristate", ...byPath, string("name")),
  }),
  RegDeleteKey: () => ({
    summary: { en: "Deletes a registry key.", ja: "レジストリキーを削除します。" },
    form: form("success", ...byPath),
  }),
  RegDeleteValue: () => ({
    summary: { en: "Deletes a registry value.", ja: "レジストリの値を削除します。" },
    form: form("success", ...byName),
    traits: { writesHandle: true },
  }),
} satisfies BuiltIns;
