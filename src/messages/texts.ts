import { defineMessages } from "./message";

/** For the findings about strings that reach a function. */
export const textMessages = defineMessages("texts", () => ({
  escapeBackslashes: { en: "Write '\\ for each backslash", ja: "バックスラッシュを「'\\」に書き換える" },
  replaceLookalikes: { en: "Write the characters that were meant", ja: "本来の文字に書き換える" },
  arrives: { en: "{{name}} is given the text here.", ja: "この文字列は、ここで {{name}} に渡されます。" },
  packaged: { en: "{{name}} has this value.", ja: "{{name}} の値はここで指定されています。" },
  joined: { en: "{{name}} goes into the text here.", ja: "ここで {{name}} の値を文字列に含めています。" },
  written: { en: "The text is written here.", ja: "文字列はここに書かれています。" },
}));
