import { defineMessages } from "./message";

export const helpMessages = defineMessages("help", () => ({
  usage: { en: "Usage:", ja: "使い方:" },
  options: { en: "Options:", ja: "オプション:" },
  exitCodes: { en: "Exit codes:", ja: "終了コード:" },

  // Options of several commands.
  help: { en: "Print this text.", ja: "このヘルプを表示します。" },
  lang: {
    en: "The language of messages: en or ja. The default is the system's.",
    ja: "メッセージの言語（en または ja）です。既定ではシステムの言語に従います。",
  },
  config: {
    en: "Use these settings, not the nearest aitlint.json.",
    ja: "最も近い aitlint.json の代わりに、この設定ファイルを使用します。",
  },

  about: {
    en: "Checks the AIT installer scripts (.ais) of Hitachi JP1.",
    ja: "日立 JP1 の AIT ファイル（インストール用のスクリプト、.ais）をチェックします。",
  },
  check: {
    en: 'Check files, folders or globs. The default is the current folder; "-" is stdin.',
    ja: "ファイル、フォルダー、ワイルドカードで指定したスクリプトをチェックします。既定は現在のフォルダーです。「-」は標準入力です。",
  },
  rules: { en: "List the rules.", ja: "ルールの一覧を表示します。" },
  explainRule: {
    en: "Describe a rule, given its name or vendor code.",
    ja: "名前またはベンダーコードで指定したルールを説明します。",
  },
  explainFunction: { en: "Describe a built-in function.", ja: "組み込み関数を説明します。" },
  explainKeys: { en: "Describe the notation of keys.", ja: "キーの表記法を説明します。" },
  run: { en: "Run a script.", ja: "スクリプトを実行します。" },
  test: { en: "Test scripts against simulated PCs.", ja: "シミュレートした PC でスクリプトをテストします。" },
  inspect: { en: "List the windows on the desktop.", ja: "デスクトップにあるウィンドウの一覧を表示します。" },
  api: { en: "Make declarations from your JP1 manual.", ja: "お手元の JP1 のマニュアルから宣言ファイルを作成します。" },
  lsp: { en: "Start the language server, for editors.", ja: "エディター用の言語サーバーを起動します。" },
  stdio: {
    en: "Use stdin and stdout, which is also the default.",
    ja: "標準入出力で通信します。省略しても同じです。",
  },
  clientProcessId: { en: "End when this process ends.", ja: "指定したプロセスが終了したら、サーバーも終了します。" },
  ownHelp: {
    en: 'Each command has its own help, as in "aitlint run --help".',
    ja: "各コマンドのヘルプは「aitlint run --help」のように表示できます。",
  },

  format: { en: "{{formats:or}}. The default is text.", ja: "出力形式（{{formats}}）です。既定は text です。" },
  output: { en: "Write the report to a file.", ja: "レポートをファイルに書き込みます。" },
  sarifFile: { en: "Also write a SARIF report to a file.", ja: "SARIF 形式のレポートもファイルに書き込みます。" },
  statistics: { en: "Count the findings by rule.", ja: "指摘の件数をルールごとに集計します。" },
  rule: {
    en: "Set a rule to off, notice, warning or error. Give it once for each rule.",
    ja: "ルールのレベル（off / notice / warning / error）を設定します。ルールごとに指定してください。",
  },
  product: {
    en: "The JP1 product that will run the scripts: {{products:or}}.",
    ja: "スクリプトを実行する JP1 製品（{{products:or}}）です。",
  },
  encoding: {
    en: "{{encodings:or}}. The default is to detect it.",
    ja: "文字コード（{{encodings}}）です。既定では自動で判別します。",
  },
  maxWarnings: { en: "Fail if there are more than N warnings.", ja: "警告が N 件を超えたら失敗にします。" },
  quiet: { en: "Report errors only.", ja: "エラーだけを報告します。" },
  fix: {
    en: "Fix what has one right answer, and report the rest.",
    ja: "直し方が 1 つに決まる指摘を修正し、残りを報告します。",
  },
  diff: {
    en: "Print what --fix would change, and change nothing.",
    ja: "--fix による変更の差分を表示します。ファイルは変更しません。",
  },
  baseline: {
    en: "Do not report the known findings that this file lists.",
    ja: "このファイル（ベースライン）に記録された既知の指摘を報告しません。",
  },
  updateBaseline: {
    en: "Record the present findings in the baseline.",
    ja: "現在の指摘をベースラインに記録します。",
  },
  cache: {
    en: "Reuse the findings of scripts that have not changed.",
    ja: "変更のないスクリプトについて、前回のチェック結果を再利用します。",
  },
  stdinFilename: { en: "The file that stdin stands for.", ja: "標準入力をこの名前のファイルとして扱います。" },
  version: { en: "Print the version.", ja: "バージョンを表示します。" },

  passed: { en: "Passed.", ja: "合格です。" },
  failed: {
    en: "Errors, too many warnings, or changes shown by --diff.",
    ja: "エラー、上限を超える警告、または --diff で表示した変更があります。",
  },
  notDone: {
    en: "Could not do the job. The message names the cause.",
    ja: "処理できませんでした。原因はメッセージに表示されます。",
  },
}));
