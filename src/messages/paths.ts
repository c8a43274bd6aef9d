import { defineMessages } from "./message";

export const pathMessages = defineMessages("paths", {
  escapeBackslashes: { en: "Write '\\ for each backslash", ja: "バックスラッシュを「'\\」に書き換える" },
});
