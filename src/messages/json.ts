import { defineMessages } from "./message";

export const jsonMessages = defineMessages("json", () => ({
  at: { en: "{{file}}:{{line}}:{{column}}: {{mistake}}", ja: "{{file}}:{{line}}:{{column}}: {{mistake}}" },

  invalid: { en: "This is not valid JSON.", ja: "JSON の形式が正しくありません。" },
  empty: {
    en: "The file is empty. It must hold at least {}.",
    ja: "ファイルが空です。少なくとも {} と書いてください。",
  },
  missing: { en: 'A "{{token}}" is missing.', ja: "「{{token}}」がありません。" },
  missingBefore: { en: 'A "{{token}}" is missing before this.', ja: "この前に「{{token}}」がありません。" },
  afterEnd: { en: 'Nothing may follow the closing "}".', ja: "最後の「}」の後には何も書けません。" },
  escape: { en: 'Write "/" or "\\\\" for a backslash.', ja: "「\\」は「/」または「\\\\」と書いてください。" },
  symbol: {
    en: "Names and text go in half-width double quotes, and spaces and punctuation must be half-width.",
    ja: "名前と文字列は半角の二重引用符で囲んでください。空白と記号も半角で書いてください。",
  },
  nameExpected: {
    en: "A name in double quotes is expected here.",
    ja: "ここには二重引用符で囲んだ名前が必要です。",
  },
  valueExpected: {
    en: "A value is expected here.",
    ja: "ここには値が必要です。",
  },
  unclosedString: { en: "The closing quote is missing.", ja: "閉じる引用符がありません。" },
  conflict: {
    en: "This is a merge conflict of git. Resolve it, and remove its marks.",
    ja: "git のマージで競合が発生しています。競合を解消し、マーカーを削除してください。",
  },
  repeated: {
    en: '"{{name}}" is given twice. Join the two, or remove one.',
    ja: "「{{name}}」が 2 回指定されています。1 つにまとめるか、片方を削除してください。",
  },
  tooDeep: {
    en: "Lists and objects are nested more than {{limit}} deep.",
    ja: "リストとオブジェクトの入れ子が {{limit}} 段を超えています。",
  },
  singleBackslash: {
    en: '{{path}} has a single backslash. Write "\\\\" for it.',
    ja: "{{path}} に単独の「\\」があります。「\\\\」と書いてください。",
  },

  // What the slot `field` holds.
  theFile: { en: "The file", ja: "ファイルの内容" },
  key: { en: '"{{key}}"', ja: "「{{key}}」" },
  eachEntry: { en: 'Each entry of "{{key}}"', ja: "「{{key}}」の各要素" },

  // What the slot `types` holds.
  object: { en: "an object, in { }", ja: "オブジェクト（{ }）" },
  array: { en: "a list, in [ ]", ja: "リスト（[ ]）" },
  string: { en: "text, in double quotes", ja: "二重引用符で囲んだ文字列" },
  number: { en: "a number", ja: "数値" },
  integer: { en: "a whole number", ja: "整数" },
  boolean: { en: "true or false", ja: "真偽値（true か false）" },

  wrongType: { en: "{{field}} must be {{types:or}}.", ja: "{{field}}には{{types:or}}を指定してください。" },
  needsKey: { en: '{{field}} needs "{{key}}".', ja: "{{field}}には「{{key}}」が必要です。" },
  noKey: { en: 'There is no key "{{value}}".', ja: "「{{value}}」というキーはありません。" },
  noValue: { en: '{{field}} cannot be "{{value}}".', ja: "{{field}}に「{{value}}」は指定できません。" },
  tooSmall: { en: "{{field}} must be at least {{limit}}.", ja: "{{field}}は {{limit}} 以上にしてください。" },
  notAbove: { en: "{{field}} must be more than {{limit}}.", ja: "{{field}}は {{limit}} より大きくしてください。" },
  tooLarge: { en: "{{field}} must be at most {{limit}}.", ja: "{{field}}は {{limit}} 以下にしてください。" },
  tooFew: {
    en: "{{field}} must have at least {{limit}} {{limit|entry|entries}}.",
    ja: "{{field}}には {{limit}} 個以上の要素が必要です。",
  },
  tooMany: {
    en: "{{field}} must have at most {{limit}} {{limit|entry|entries}}.",
    ja: "{{field}}の要素は {{limit}} 個以下にしてください。",
  },
  emptyText: { en: "{{field}} must not be empty.", ja: "{{field}}を空にはできません。" },
  unlikeExample: {
    en: '{{field}} must be written as in "{{example}}".',
    ja: "{{field}}は「{{example}}」の形式で書いてください。",
  },
  unlikePattern: {
    en: "{{field}} must match the regular expression {{pattern}}.",
    ja: "{{field}}は正規表現 {{pattern}} に一致させてください。",
  },
}));
