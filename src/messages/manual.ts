import { defineMessages } from "./message";

export const apiMessages = defineMessages("api", () => ({
  about: {
    en: 'Reads the API reference of your JP1 manual and writes its functions and macros as a declarations file. List that file under "declarations" in aitlint.json, and calls of those functions are checked in full.',
    ja: "お手元の JP1 のマニュアルから API リファレンスを読み取り、関数とマクロを宣言ファイルに書き出します。そのファイルを aitlint.json の declarations に指定すると、関数の呼び出しを完全にチェックできます。",
  },
  manual: {
    en: "MANUAL is a folder of the manual's HTML pages, one page, or its EPUB, in English or Japanese.",
    ja: "MANUAL には、マニュアルの HTML ページがあるフォルダー、1 つのページ、または EPUB を指定します。日本語版と英語版に対応しています。",
  },
  output: { en: "Write to FILE, not to standard output.", ja: "標準出力ではなく FILE に書き込みます。" },
  oneCommand: {
    en: '"aitlint api" has one command, "import". Usage: {{usage}}',
    ja: "「aitlint api」のコマンドは import だけです。「{{usage}}」の形式で実行してください。",
  },
  oneManual: {
    en: "Name one manual. Usage: {{usage}}",
    ja: "マニュアルを 1 つ指定し、「{{usage}}」の形式で実行してください。",
  },
  overwritesManual: {
    en: "--output {{path}} could overwrite a manual. Name a text file, such as ait-api.txt.",
    ja: "--output {{path}} は、マニュアルを上書きするおそれがあります。ait-api.txt などのテキストファイルを指定してください。",
  },
  overwritesUsersFile: {
    en: "--output {{path}} could overwrite a file of yours. Name a text file, such as ait-api.txt.",
    ja: "--output {{path}} は、スクリプトや設定のファイルを上書きするおそれがあります。ait-api.txt などのテキストファイルを指定してください。",
  },
  leftOut: {
    en: "Left out {{name}} ({{page}}), because {{reason}}",
    ja: "{{name}}（{{page}}）は取り込みませんでした。{{reason}}",
  },
  noFunction: {
    en: "No function could be read in {{manual}} ({{pages}} {{pages|page|pages}}). It should hold the API reference, where each function has the headings Format and Parameters, or 形式 and 引数.",
    ja: "{{manual}}（{{pages}} ページ）から関数を読み取れませんでした。関数ごとに「形式」と「引数」の見出しがある API リファレンスを指定してください。英語版の見出しは Format と Parameters です。",
  },
  found: {
    en: "Found {{functions}} {{functions|function|functions}} ({{prototypes}} {{prototypes|prototype|prototypes}}) and {{macros}} {{macros|macro|macros}} in {{pages}} {{pages|page|pages}}.",
    ja: "{{pages}} ページから、関数 {{functions}} 個（形式 {{prototypes}} 個）とマクロ {{macros}} 個を読み取りました。",
  },
  leftOutCount: {
    en: "Left out {{count}} {{count|function|functions}}, which you can declare by hand.",
    ja: "取り込まなかった {{count}} 個の関数は、手作業で宣言できます。",
  },
  listFile: {
    en: 'To use them, list {{path}} under "declarations" in aitlint.json.',
    ja: "使うには、aitlint.json の declarations に {{path}} を指定してください。",
  },
  listOutput: {
    en: 'To use them, list the saved output under "declarations" in aitlint.json.',
    ja: "使うには、出力をファイルに保存し、aitlint.json の declarations に指定してください。",
  },
}));

export const manualMessages = defineMessages("manual", () => ({
  notManual: {
    en: "{{path}} is not an HTML page or an EPUB. Name a .htm or .epub file, or the folder of the pages.",
    ja: "{{path}} は HTML ページや EPUB ではありません。拡張子が htm か epub のファイル、またはページのあるフォルダーを指定してください。",
  },
  cannotUnpack: {
    en: "{{path}} cannot be unpacked: it is damaged, encrypted or not an EPUB. Download it again.",
    ja: "{{path}} を展開できません。破損しているか、暗号化されているか、EPUB 以外のファイルです。もう一度ダウンロードしてください。",
  },
  tooManyFiles: {
    en: "{{path}} holds more than {{limit}} files. Name the folder of the reference alone.",
    ja: "{{path}} のファイル数が {{limit}} 個を超えています。リファレンスのフォルダーだけを指定してください。",
  },
  pageTooLarge: {
    en: "{{path}} holds more than {{mebibytes}} MiB, which is the limit for a page.",
    ja: "{{path}} は、1 ページの上限の {{mebibytes}} MiB を超えています。",
  },
  manualTooLarge: {
    en: "{{path}} holds more than {{mebibytes}} MiB, which is the limit for a manual.",
    ja: "{{path}} は、マニュアル全体の上限の {{mebibytes}} MiB を超えています。",
  },
  writtenBy: {
    en: 'Written by "aitlint api import". Another import replaces it, so keep your own declarations in a second file.',
    ja: "「aitlint api import」で作成したファイルです。次の取り込みで上書きされるため、独自の宣言は別のファイルに書いてください。",
  },
  leftOut: { en: "Left out: {{name}}, because {{reason}}", ja: "{{name}} は取り込みませんでした。{{reason}}" },
}));

/** Why a function is left out. In English each follows "because". */
export const omissionReasons = defineMessages("omission", () => ({
  noPrototype: { en: "no prototype of it stands under Format.", ja: "「形式」にプロトタイプがありません。" },
  notation: {
    en: "a prototype is not in the notation: each parameter needs a type and a name.",
    ja: "プロトタイプの書式が正しくありません。各引数には型と名前が必要です。",
  },
  resultType: { en: "the type of its result is not one of AIT's.", ja: "戻り値の型が AIT の型ではありません。" },
  partialPrototype: {
    en: "part of its Format is not a whole prototype.",
    ja: "「形式」に不完全なプロトタイプがあります。",
  },
  endlessFormat: { en: "its Format does not end.", ja: "「形式」の終わりが見つかりません。" },
  inputAndOutput: {
    en: "{{name}} is both an input and an output.",
    ja: "引数 {{name}} が、入力用と出力用の両方として説明されています。",
  },
  undescribed: {
    en: "{{name}} is not described as an input or an output.",
    ja: "引数 {{name}} に、入力用か出力用かの説明がありません。",
  },
  notInPrototype: {
    en: "{{name}} is described, but is in no prototype.",
    ja: "説明されている引数 {{name}} が、どのプロトタイプにもありません。",
  },
  untypedResult: {
    en: "a result is described, but the prototype has no type for it.",
    ja: "戻り値の説明に対応する型が、プロトタイプにありません。",
  },
}));
