import { defineMessages } from "./message";

export const listingMessages = defineMessages("listing", () => ({
  facts: { en: "{{facts}}", ja: "{{facts}}" },
  window: { en: '"{{caption}}", class "{{className}}"', ja: "「{{caption}}」、クラス「{{className}}」" },
  control: { en: '{{position}} {{kind}} "{{text}}"', ja: "{{position}} {{kind}}「{{text}}」" },
  item: { en: 'item {{index}} "{{text}}"', ja: "項目 {{index}}「{{text}}」" },
  label: { en: 'label "{{label}}"', ja: "ラベル「{{label}}」" },
  id: { en: "ID {{id}}", ja: "ID {{id}}" },
  active: { en: "active", ja: "アクティブ" },
  disabled: { en: "disabled", ja: "無効" },
  notResponding: { en: "not responding", ja: "応答なし" },
  password: { en: "a password, not shown", ja: "パスワードのため非表示" },
  ambiguous: {
    en: "paints itself and may be a check box or an option button",
    ja: "独自描画（チェックボックスやオプションボタンの可能性あり）",
  },
  checked: { en: "checked", ja: "チェックあり" },
  unchecked: { en: "not checked", ja: "チェックなし" },
  unreadable: { en: "has a check box whose state cannot be read", ja: "チェック状態は読み取り不可" },
  mixed: { en: "indeterminate", ja: "不確定" },
  selected: { en: "selected", ja: "選択中" },
  default: { en: "default", ja: "デフォルトボタン" },
  focused: { en: "focused", ja: "フォーカスあり" },
  moreItems: { en: "and {{count}} more {{count|item|items}}", ja: "ほか {{count}} 項目" },
  unnamed: {
    en: "No caption or stable ID finds this control. Use keys or the mouse.",
    ja: "キャプションや固定の ID では特定できません。キー操作かマウスを使用してください。",
  },
  checkList: {
    en: "These check boxes are items, not controls. The calls under an item change its box.",
    ja: "これらのチェックボックスはコントロールではなく項目です。各項目の下の呼び出しでチェックを切り替えます。",
  },
  elevated: {
    en: "This window has higher privileges than aitlint, so Windows drops our keys and clicks. Run aitlint as administrator.",
    ja: "このウィンドウは aitlint より権限が高いため、キー入力やクリックが届きません。aitlint を管理者として実行してください。",
  },
  changingIds: {
    en: "IDs in this window are not stable: they change with every run, and are left out. Use captions.",
    ja: "このウィンドウの ID は実行のたびに変わるため、表示しません。キャプションを使用してください。",
  },
  zeroIds: {
    en: "IDs in this window are all 0, so none is a stable way to find a control. Use captions.",
    ja: "このウィンドウの ID はすべて 0 のため、コントロールを特定できません。キャプションを使用してください。",
  },
  paintedText: {
    en: "Windows paints some of this window's text itself (DirectUIHWND). aitlint cannot read that text.",
    ja: "一部のテキストは Windows が直接描画しています（DirectUIHWND）。そのテキストは読み取れません。",
  },
}));

export const inspectMessages = defineMessages("inspect", () => ({
  about: {
    en: "Lists the windows on a Windows desktop with their controls, each with a call that can be pasted into a script. It changes nothing, and never shows a password.",
    ja: "Windows のデスクトップにあるウィンドウとコントロールを一覧表示します。それぞれにスクリプトへ貼り付けられる呼び出しを添えます。何も変更せず、パスワードも表示しません。",
  },
  caption: {
    en: "With CAPTION, only the windows whose caption contains it are listed.",
    ja: "CAPTION を指定すると、キャプションにその文字列を含むウィンドウだけを表示します。",
  },
  format: { en: "text (the default) or json.", ja: "text（既定）または json を指定します。" },
  noFormat: { en: 'There is no format "{{value}}".', ja: "「{{value}}」という形式はありません。" },
  exitListed: { en: "The windows were listed.", ja: "ウィンドウを表示しました。" },
  exitNone: { en: "No window has that caption.", ja: "そのキャプションのウィンドウがありません。" },
  exitFailed: {
    en: "The desktop could not be read. The message names the cause.",
    ja: "デスクトップを読み取れませんでした。原因はメッセージに示します。",
  },
  needsWindows: {
    en: '"aitlint inspect" reads a Windows desktop, so it works only on Windows.',
    ja: "「aitlint inspect」は Windows のデスクトップを読み取るため、Windows でのみ使用できます。",
  },
  oneCaption: {
    en: "Give one caption at most, in quotes if it has spaces.",
    ja: "キャプションは 1 つだけ指定してください。空白を含む場合は引用符で囲んでください。",
  },
  noWindows: { en: "No window is open.", ja: "開いているウィンドウはありません。" },
  noMatch: {
    en: 'No window has "{{caption}}" in its caption.',
    ja: "キャプションに「{{caption}}」を含むウィンドウはありません。",
  },
  openWindows: { en: "These windows are open: {{captions}}", ja: "開いているウィンドウ: {{captions}}" },
}));
