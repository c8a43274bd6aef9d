import { defineMessages } from "./message";

export const settingsMessages = defineMessages("settings", () => ({
  choices: { en: "The choices are {{choices}}.", ja: "指定できる値は {{choices}} です。" },
  noChoices: { en: "There are none.", ja: "指定できるものがありません。" },
  noSetting: { en: 'There is no setting "{{value}}".', ja: "「{{value}}」という設定はありません。" },
  noLevel: { en: 'There is no level "{{value}}".', ja: "「{{value}}」というレベルはありません。" },
  noEncoding: { en: 'There is no encoding "{{value}}".', ja: "「{{value}}」という文字コードはありません。" },
  noProduct: { en: 'There is no product "{{value}}".', ja: "「{{value}}」という製品はありません。" },
  noLanguage: { en: 'There is no language "{{value}}".', ja: "「{{value}}」という言語はありません。" },
  noRule: { en: 'There is no rule "{{value}}".', ja: "「{{value}}」というルールはありません。" },
  seeRules: { en: '"aitlint rules" lists them all.', ja: "一覧は「aitlint rules」で表示できます。" },
  notRuleLevel: {
    en: '"{{text}}" is not NAME=LEVEL, as in "unsafe-bool=off".',
    ja: "「{{text}}」は NAME=LEVEL の形式ではありません。「unsafe-bool=off」のように指定してください。",
  },
  /** `name` is an option, an input or an environment variable. */
  inValueOf: { en: "{{name}}: {{mistake}}", ja: "{{name}}: {{mistake}}" },
  engineVersion: {
    en: '{{field}} must be numbers with dots between them, as in "1.0".',
    ja: "{{field}}は「1.0」のように、数字をピリオドで区切って書いてください。",
  },
  negatedPattern: {
    en: '{{field}} must name what it covers: "!" is not supported.',
    ja: "{{field}}には対象にするものを指定してください。「!」は使用できません。",
  },
  patternOutside: {
    en: "{{field}} must be a path below the folder of this file.",
    ja: "{{field}}には、このファイルがあるフォルダーより下のパスを指定してください。",
  },
}));
