import { defineMessages } from "./message";

export const cliMessages = defineMessages("cli", () => ({
  noOption: { en: "There is no option {{option}}.", ja: "{{option}} というオプションはありません。" },
  seeHelp: { en: 'See "{{command}} --help".', ja: "「{{command}} --help」を参照してください。" },
  takesNoValue: { en: "{{option}} takes no value.", ja: "{{option}} に値は指定できません。" },
  needsValue: { en: "{{option}} needs a value.", ja: "{{option}} には値が必要です。" },
  notCount: {
    en: '"{{text}}" is not a whole number of 0 or more.',
    ja: "「{{text}}」は 0 以上の整数ではありません。",
  },
  noFormat: { en: 'There is no format "{{value}}".', ja: "「{{value}}」という形式はありません。" },
  wouldOverwrite: {
    en: "The report would overwrite {{path}}. Give it a name of its own.",
    ja: "レポートが {{path}} を上書きしてしまいます。別の名前を指定してください。",
  },
  emptyPath: {
    en: 'A path is empty. Write "." for the current folder.',
    ja: "空のパスがあります。現在のフォルダーは「.」と指定してください。",
  },
  swallowedQuote: {
    en: 'The argument {{argument}} holds a quote, because a backslash came before the closing one, as in "my folder\\". Remove that backslash.',
    ja: "引数 {{argument}} に引用符が含まれています。閉じる引用符の直前に「\\」があるためです。末尾の「\\」を削除してください。",
  },
  singleQuotes: {
    en: "The argument {{argument}} begins with a single quote, which cmd does not take for a quote. Use double quotes.",
    ja: "引数 {{argument}} が単一引用符で始まっています。cmd では二重引用符で囲んでください。",
  },
  stdinNameWithoutStdin: {
    en: '--stdin-filename needs "-" among the paths.',
    ja: "--stdin-filename を使用する場合は、パスに「-」を含めてください。",
  },
  filterWithPaths: {
    en: '--fix prints the script that it reads from "-", so it takes no other path with it.',
    ja: "--fix は「-」から読み込んだスクリプトを出力します。ほかのパスと同時には指定できません。",
  },
  sarifToStdout: {
    en: "--sarif-file needs a file. For stdout, use --format sarif.",
    ja: "--sarif-file にはファイルを指定してください。標準出力へ書く場合は --format sarif を使用してください。",
  },
  sameFile: {
    en: "{{first}} and {{second}} name the same file.",
    ja: "{{first}} と {{second}} が同じファイルを指しています。",
  },
  conflict: { en: "{{first}} cannot be used with {{second}}.", ja: "{{first}} と {{second}} は同時に指定できません。" },
  cannotPrint: { en: "Cannot write the output: {{reason}}", ja: "結果を出力できません。{{reason}}" },
  cannotReadStdin: { en: "Cannot read stdin: {{reason}}", ja: "標準入力を読み込めません。{{reason}}" },
  cannotFixStdin: { en: "Cannot fix stdin: {{reason}}", ja: "標準入力を修正できません。{{reason}}" },

  progress: { en: "Checking file {{number}} of {{total}}", ja: "ファイルをチェックしています（{{number}}/{{total}}）" },
  allExcluded: {
    en: 'Nothing was checked: the "exclude" setting covers what was named.',
    ja: "指定されたパスはすべて設定「exclude」に該当するため、何もチェックしていません。",
  },
  fixed: {
    en: "Fixed {{count}} {{count|problem|problems}} in {{files}} {{files|file|files}}.",
    ja: "{{files}} ファイルで {{count}} 件の問題を修正しました。",
  },
  cacheUnkept: {
    en: "The cache could not be kept. It needs a writable cache folder of your own, outside any repository.",
    ja: "キャッシュを保存できませんでした。リポジトリの外に、書き込み可能なユーザー用のキャッシュフォルダーが必要です。",
  },
  tooManyWarnings: {
    en: "Found {{count}} {{count|warning|warnings}}, and --max-warnings allows {{limit}}.",
    ja: "警告が {{count}} 件あり、--max-warnings の上限（{{limit}} 件）を超えています。",
  },

  rulesTakesNothing: {
    en: '"rules" takes no arguments. For one rule, use "aitlint explain RULE".',
    ja: "「rules」に引数は指定できません。個々のルールの説明は「aitlint explain RULE」で表示できます。",
  },
  lspTakesNothing: {
    en: '"lsp" takes no arguments. The editor starts it, and tells it which files are open.',
    ja: "「lsp」に引数は指定できません。開いているファイルはエディターから通知されます。",
  },
  explainNeedsOne: {
    en: 'Name one rule or function, as in "aitlint explain unsafe-bool". "aitlint rules" lists the rules.',
    ja: "「aitlint explain unsafe-bool」のように、ルールか関数を 1 つ指定してください。ルールの一覧は「aitlint rules」で表示できます。",
  },
  ruleColumn: { en: "RULE", ja: "ルール" },
  defaultColumn: { en: "DEFAULT", ja: "既定" },
  codeColumn: { en: "VENDOR CODE", ja: "ベンダーコード" },
  fixColumn: { en: "FIX", ja: "修正" },
  summaryColumn: { en: "SUMMARY", ja: "概要" },
  fixable: { en: "yes", ja: "可" },
}));
