import { defineMessages } from "./message";

/** By `HandleKind`. */
export const handleKinds = defineMessages("handleKinds", () => ({
  window: { en: "a window", ja: "ウィンドウ" },
  menu: { en: "a menu", ja: "メニュー" },
  file: { en: "a file", ja: "ファイル" },
  fileSearch: { en: "a search for files", ja: "ファイル検索" },
  registryKey: { en: "a registry key", ja: "レジストリキー" },
}));

export const handleSteps = defineMessages("handleSteps", () => ({
  opened: { en: "{{name}} gives the handle.", ja: "{{name}} でハンドルを取得します。" },
  failed: { en: "{{name}} fails.", ja: "{{name}} が失敗します。" },
  closed: { en: "{{name}} closes the handle.", ja: "{{name}} でハンドルを閉じます。" },
  written: { en: "{{name}} writes through the handle.", ja: "{{name}} でハンドルに書き込みます。" },
}));
