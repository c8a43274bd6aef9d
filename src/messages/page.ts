import { defineMessages } from "./message";

export const pageMessages = defineMessages("page", () => ({
  title: { en: "aitlint: a checker for JP1's AIT scripts", ja: "aitlint: JP1 の AIT スクリプトチェッカー" },
  tagline: { en: "Checks AIT scripts before they go out to your PCs.", ja: "AIT スクリプトを配布前にチェックします。" },
  privacy: {
    en: "Your scripts stay on this PC. This page makes no network request.",
    ja: "スクリプトはこの PC の外へ出ません。このページは一切通信しません。",
  },
  language: { en: "Language", ja: "言語" },
  files: { en: "Files", ja: "ファイル" },
  filesWithFindings: { en: "{{count}} of {{total}} with findings", ja: "{{total}} 件中 {{count}} 件に指摘" },
  openFiles: { en: "Open files", ja: "ファイルを開く" },
  openFolder: { en: "Open a folder", ja: "フォルダーを開く" },
  newScript: { en: "New script", ja: "新規作成" },
  dropHint: {
    en: "Drop scripts or a folder anywhere on this page, or paste a script. An aitlint.json or a declarations file applies too.",
    ja: "スクリプトやフォルダーをドロップするか、スクリプトを貼り付けてください。aitlint.json と宣言ファイルも適用されます。",
  },
  dropHere: { en: "Drop to check", ja: "ドロップしてチェック" },
  applied: { en: "Settings and declarations: {{names}}", ja: "設定と宣言: {{names}}" },
  noScript: { en: "No script (*.ais) was among these files.", ja: "スクリプト（*.ais）が含まれていません。" },
  notUsable: {
    en: "{{name}} is not a script (*.ais), an aitlint.json or a declarations file.",
    ja: "{{name}} はスクリプト（*.ais）、aitlint.json、宣言ファイルのどれでもありません。",
  },
  checkerStopped: {
    en: "The browser has stopped the checker or does not allow it. Copy any text that you changed, and reload the page.",
    ja: "ブラウザーがチェック処理を停止したか、許可していません。変更した内容をコピーしてから、ページを再読み込みしてください。",
  },
  notDropped: {
    en: "it is not among the open files. Drop it on this page too.",
    ja: "このファイルもページにドロップしてください。",
  },
  unreadable: {
    en: "the browser cannot open it. Drop it again.",
    ja: "ブラウザーで開けませんでした。もう一度ドロップしてください。",
  },
  folderRefused: {
    en: 'the browser does not allow it. Use "Open a folder".',
    ja: "ブラウザーで許可されていません。「フォルダーを開く」を使用してください。",
  },
  replaceUnsaved: {
    en: "{{names:and}} {{names|has|have}} changes that are not saved. Open the new version anyway?",
    ja: "{{names:and}} に保存していない変更があります。新しい内容で置き換えますか。",
  },
  editor: { en: "The text of {{name}}", ja: "{{name}} の内容" },
  unsaved: { en: "Not saved", ja: "未保存" },
  save: { en: "Save", ja: "保存" },
  saved: {
    en: "{{name}} was given to the browser as a download, in {{encoding}}.",
    ja: "{{name}} を {{encoding}} でダウンロードしました。",
  },
  unwritable: {
    en: 'Nothing was saved, because {{encoding}} has no "{{character}}". Change that character on line {{line}}.',
    ja: "{{encoding}} には「{{character}}」がないため、保存していません。{{line}} 行目のこの文字を変更してください。",
  },
  fixAll: { en: "Fix all ({{count}})", ja: "すべて修正（{{count}} 件）" },
  fixed: {
    en: "Fixed {{count}} {{count|finding|findings}}. Ctrl+Z in the editor undoes that.",
    ja: "{{count}} 件を修正しました。エディターで Ctrl+Z を押すと元に戻せます。",
  },
  fix: { en: "Fix: {{title}}", ja: "修正: {{title}}" },
  guess: { en: "Suggestion: {{title}}", ja: "候補: {{title}}" },
  findings: { en: "Findings", ja: "指摘" },
  checking: { en: "Checking…", ja: "チェック中…" },
  clean: { en: "No problems", ja: "問題なし" },
  cleanDetail: { en: "aitlint found nothing to report in this script.", ja: "このスクリプトに指摘はありません。" },
  excluded: { en: "Excluded by the settings", ja: "設定により対象外" },
  unchecked: { en: "Not checked", ja: "未チェック" },
  counts: { en: "{{counts}}", ja: "{{counts}}" },
  line: { en: "Line {{line}}", ja: "{{line}} 行目" },
  steps: { en: "How it happens", ja: "発生するまでの流れ" },
  related: { en: "Related places", ja: "関連する場所" },
  about: { en: "About {{rule}}", ja: "{{rule}} の説明" },
  showMore: { en: "Show more ({{count}} left)", ja: "さらに表示（残り {{count}} 件）" },
  omitted: {
    en: "{{count}} more {{count|is|are}} not listed. Fix these first.",
    ja: "ほかの {{count}} 件は表示していません。先に上の指摘を修正してください。",
  },
}));

/** CodeMirror looks its own words up by their English, in which "$" is a slot. */
export const editorPhrases = defineMessages("editor", () => ({
  find: { en: "Find", ja: "検索" },
  replacement: { en: "Replace", ja: "置換後の文字列" },
  next: { en: "next", ja: "次へ" },
  previous: { en: "previous", ja: "前へ" },
  all: { en: "all", ja: "すべて選択" },
  matchCase: { en: "match case", ja: "大文字と小文字を区別" },
  regexp: { en: "regexp", ja: "正規表現" },
  byWord: { en: "by word", ja: "単語単位" },
  replace: { en: "replace", ja: "置換" },
  replaceAll: { en: "replace all", ja: "すべて置換" },
  close: { en: "close", ja: "閉じる" },
  goToLine: { en: "Go to line", ja: "指定した行へ移動" },
  go: { en: "go", ja: "移動" },
  currentMatch: { en: "current match", ja: "一致した箇所" },
  onLine: { en: "on line", ja: "行番号" },
  replacedOne: { en: "replaced match on line $", ja: "$ 行目を置換しました" },
  replacedMany: { en: "replaced $ matches", ja: "$ 件を置換しました" },
  controlCharacter: { en: "Control character", ja: "制御文字" },
  selectionDeleted: { en: "Selection deleted", ja: "選択範囲を削除しました" },
}));
