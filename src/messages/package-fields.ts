import { defineMessages } from "./message";

/** What to write in the fields that have rules of their own, by the field's name. */
export const fieldAdvice = defineMessages("field-advice", () => ({
  PackageID: { en: "Use only A-Z, 0-9, - and _.", ja: "A-Z、0-9、「-」、「_」だけを使ってください。" },
  Product: { en: "Use a name with no backslash.", ja: "「\\」を含まない名前にしてください。" },
  Version: {
    en: 'Use only A-Z, 0-9 and /, as in "0102".',
    ja: "「0102」のように、A-Z、0-9、「/」だけを使ってください。",
  },
  InstallerName: {
    en: 'Use a path relative to the package, with none of * " : | < > ?.',
    ja: 'パッケージからの相対パスを、「* " : | < > ?」を含めずに書いてください。',
  },
  InstallDrive: {
    en: 'Use one letter or digit and a colon, as in "C:".',
    ja: "「C:」のように、英数字 1 文字とコロンを書いてください。",
  },
  InstallDirectory: {
    en: 'Use a path that begins with a backslash and has no drive, as in "{{backslash}}Tools".',
    ja: "「{{backslash}}Tools」のように、ドライブを付けず「\\」で始まるパスを書いてください。",
  },
}));

export const fieldMessages = defineMessages("field", () => ({
  byteRange: {
    en: "It must be 1 to {{maxBytes}} bytes long.",
    ja: "長さは 1 バイトから {{maxBytes}} バイトまでです。",
  },
  mostBytes: { en: "The limit is {{maxBytes}} bytes.", ja: "上限は {{maxBytes}} バイトです。" },
}));

/** The names of the fields of a line of PPDEFAIT.DMP. */
export const productColumns = defineMessages("product-column", () => ({
  PackageID: { en: "package ID", ja: "パッケージ識別 ID" },
  Version: { en: "version", ja: "バージョン" },
  Product: { en: "package name", ja: "パッケージ名" },
}));
