import { defineMessages } from "./message";

/** What the parser found, as the subject or object of a rule's sentence. */
export const tokenMessages = defineMessages("token", () => ({
  quoted: { en: '"{{text}}"', ja: "「{{text}}」" },
  string: { en: "{{text}}", ja: "文字列「{{text}}」" },
  endOfFile: { en: "the end of the file", ja: "ファイルの終わり" },
}));

export const syntaxFixMessages = defineMessages("syntaxFix", () => ({
  addSemicolon: { en: 'Add ";"', ja: "「;」を追加する" },
  removeSemicolon: { en: 'Remove ";"', ja: "「;」を削除する" },
  writeSpace: { en: "Write an ordinary space", ja: "半角スペースに書き換える" },
  writeQuote: { en: 'Write the plain double quote "', ja: '半角の「"」に書き換える' },
  writeHalfWidth: { en: 'Write the half-width "{{text}}"', ja: "半角の「{{text}}」に書き換える" },
  escape: { en: "Escape it with an apostrophe", ja: "アポストロフィでエスケープする" },
}));

/** For a statement that begins as in Visual Basic or a batch file. */
export const habitMessages = defineMessages("habit", () => ({
  rem: { en: 'A comment begins with "//".', ja: "コメントは「//」で始めてください。" },
  call: { en: 'Leave out "call".', ja: "「call」を削除してください。" },
  dim: {
    en: 'Declare a variable in DEFINE, as in "integer count;".',
    ja: "変数は「integer count;」のように DEFINE セクションで宣言してください。",
  },
  select: {
    en: 'Write "switch (…)", and end it with "endswitch;".',
    ja: "「switch (…)」で始めて「endswitch;」で閉じてください。",
  },
  noParentheses: {
    en: "Call it as {{name}}(…), with parentheses.",
    ja: "{{name}}(…) のように、括弧を付けて呼び出してください。",
  },
}));

export const declarationFileMessages = defineMessages("declarationFile", () => ({
  expectedSemicolon: {
    en: '{{place}}: Expected ";", but found {{found}}.',
    ja: "{{place}}: {{found}}の前に「;」が必要です。",
  },
  expectedParameter: {
    en: '{{place}}: Expected a parameter with its type, such as "string text", or ")", but found {{found}}.',
    ja: "{{place}}: {{found}}の位置には、「string text」のような型付きの引数、または「)」が必要です。",
  },
  expectedPrototype: {
    en: '{{place}}: Expected a prototype, such as "bool AIT_Name(string text);", but found {{found}}.',
    ja: "{{place}}: {{found}}の位置には、「bool AIT_Name(string text);」のような関数の宣言が必要です。",
  },
  unclosedComment: {
    en: '{{place}}: This comment is never closed with "*/".',
    ja: "{{place}}: このコメントは「*/」で閉じられていません。",
  },
}));
