import { defineMessages } from "./message";

export const editorMessages = defineMessages("editor", () => ({
  badSettings: {
    en: "{{reason}} Until this is fixed, scripts are checked with the default settings.",
    ja: "{{reason}}修正されるまでは、既定の設定でチェックします。",
  },
  misread: {
    en: "This file is in {{encoding}}, but the editor has read it in another encoding. Saving now would garble it. Open it again as {{encoding}}.",
    ja: "このファイルの文字コードは {{encoding}} ですが、エディターは別の文字コードとして読み込んでいます。このまま保存すると文字化けします。{{encoding}} で開き直してください。",
  },
  unwritable: {
    en: '{{encoding}} has no "{{character}}", so saving would lose it. Remove it, or save the file in another encoding.',
    ja: "「{{character}}」は {{encoding}} にない文字のため、保存すると失われます。削除するか、別の文字コードで保存してください。",
  },
  userDefined: {
    en: 'VS Code cannot write user-defined characters in shift_jis, so saving would turn this one into "?". Edit this file in another editor.',
    ja: "VS Code は shift_jis の外字を保存できないため、この文字は保存すると「?」になります。別のエディターで編集してください。",
  },
  fixAll: { en: "Apply all of aitlint's fixes", ja: "aitlint の自動修正をすべて適用する" },
  suppressLine: { en: "Suppress {{rule}} on this line", ja: "この行の {{rule}} を抑止する" },
  suppressFile: { en: "Suppress {{rule}} in this file", ja: "このファイルの {{rule}} を抑止する" },
}));

export const hoverMessages = defineMessages("hover", () => ({
  packageField: {
    en: "A field of PACKAGE_INFO. It can be read as a variable, and JP1 may change it when it distributes the package.",
    ja: "PACKAGE_INFO の項目です。変数として参照できます。値は、配布時に JP1 が変更する場合があります。",
  },
  installPoint: {
    en: "InstallDrive and InstallDirectory, joined.",
    ja: "InstallDrive と InstallDirectory を連結した値です。",
  },
}));

/** How we know a function's form, or a macro. */
export const evidenceMessages = defineMessages("editorEvidence", () => ({
  documented: { en: "Documented in the vendor's manual.", ja: "ベンダーのマニュアルに記載されています。" },
  inferred: {
    en: "Inferred from samples in the vendor's manual.",
    ja: "ベンダーのマニュアルにある例からの推定です。",
  },
  unconfirmed: {
    en: "Unconfirmed: recalled by a language model, and not seen in the vendor's manual.",
    ja: "未確認です。言語モデルの記憶によるもので、ベンダーのマニュアルでは確認していません。",
  },
  declared: { en: "Declared in your declarations file.", ja: "宣言ファイルで宣言されています。" },
}));

export const renameMessages = defineMessages("rename", () => ({
  notOwnName: {
    en: "Only a variable or a label that this script declares can be renamed.",
    ja: "名前を変更できるのは、このスクリプトで宣言した変数とラベルだけです。",
  },
  malformed: {
    en: '"{{name}}" is not a name. A name is a letter A-Z followed by letters, digits and _, up to {{limit}} in all.',
    ja: "「{{name}}」は名前にできません。半角の英字で始め、英数字と「_」だけの {{limit}} 文字以内にしてください。",
  },
  reserved: {
    en: 'AIT itself uses the name "{{name}}". Choose another.',
    ja: "「{{name}}」は AIT が使用している名前です。別の名前にしてください。",
  },
  taken: {
    en: 'This script already uses the name "{{name}}", in some letter case. Choose another.',
    ja: "「{{name}}」は、このスクリプトですでに使用しています。大文字と小文字は区別されません。別の名前にしてください。",
  },
}));
