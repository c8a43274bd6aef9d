// Why a call of a running script failed, and what it waited for.
import { defineMessages } from "./message";

/** The English is a clause, as in `(error 87: the name is empty or too long)`. */
export const callReasons = defineMessages("call", () => ({
  notControlType: {
    en: "the control type is not a macro such as BUTTON_CTRL",
    ja: "コントロールの種類が BUTTON_CTRL などのマクロではありません。",
  },
  notMouseButton: {
    en: "the mouse button is not LBUTTON, MBUTTON or RBUTTON",
    ja: "マウスボタンが LBUTTON、MBUTTON、RBUTTON のいずれでもありません。",
  },
  notLockKey: {
    en: "the key is not CAPSLOCK, NUMLOCK or SCROLLLOCK",
    ja: "キーが CAPSLOCK、NUMLOCK、SCROLLLOCK のいずれでもありません。",
  },
  notLockState: {
    en: "the state is not KEYSTATE_ON or KEYSTATE_OFF",
    ja: "状態が KEYSTATE_ON と KEYSTATE_OFF のどちらでもありません。",
  },
  notCheckState: { en: "the state is not a BST_ macro", ja: "状態が BST_ マクロではありません。" },
  notShowState: { en: "the show state is not an SW_ macro", ja: "表示状態が SW_ マクロではありません。" },
  notMessageBoxStyle: {
    en: "the style is not made of MB_ macros",
    ja: "スタイルが MB_ マクロの組み合わせではありません。",
  },
  notAccessMode: {
    en: "the access mode is not GENERIC_READ, GENERIC_WRITE or both",
    ja: "アクセスモードが GENERIC_READ と GENERIC_WRITE の組み合わせではありません。",
  },
  notCreationMode: {
    en: "the operation is not a macro such as OPEN_EXISTING",
    ja: "開き方が OPEN_EXISTING などのマクロではありません。",
  },
  badKeys: { en: "{{keys}} is not valid key notation", ja: "{{keys}} は正しいキー表記ではありません。" },
  badKeysWithRemedy: {
    en: "{{keys}} is not valid key notation; write {{meant}}",
    ja: "{{keys}} は正しいキー表記ではありません。{{meant}} と記述してください。",
  },
  badName: { en: "the name is empty or too long", ja: "名前が空か、長すぎます。" },
  badCommand: { en: "the command is empty or too long", ja: "コマンドが空か、長すぎます。" },
  outOfRange: { en: "the start or the count is out of range", ja: "開始位置または文字数が範囲外です。" },
  negative: { en: "a position or a size is below 0", ja: "位置またはサイズが負の値です。" },
  noSuchCharacter: { en: "no character has that code", ja: "そのコードの文字はありません。" },

  noWindow: { en: "no such window", ja: "該当するウィンドウがありません。" },
  otherClass: {
    en: 'the window with that caption has the class "{{actual}}", not "{{wanted}}"',
    ja: "キャプションは一致しますが、クラスは「{{wanted}}」ではなく「{{actual}}」です。",
  },
  noActiveWindow: { en: "no window is active", ja: "アクティブなウィンドウがありません。" },
  noWindowWithHandle: { en: "no visible window has that handle", ja: "そのハンドルのウィンドウは表示されていません。" },
  windowDisabled: {
    en: "the window is disabled, as when a dialog covers it",
    ja: "ダイアログに覆われているなどの理由で、ウィンドウを操作できません。",
  },
  noMenu: { en: "the window has no menu bar", ja: "ウィンドウにメニューバーがありません。" },
  noSubMenu: { en: "the item opens no menu", ja: "その項目にはサブメニューがありません。" },
  hasSubMenu: {
    en: "the item opens a menu; read it with AIT_GetSubMenu",
    ja: "その項目はサブメニューです。AIT_GetSubMenu で取得してください。",
  },

  noControl: { en: '"{{window}}" has no such control', ja: "「{{window}}」には該当するコントロールがありません。" },
  otherType: {
    en: 'in "{{window}}" that is of type {{type}}',
    ja: "「{{window}}」にあるそのコントロールは {{type}} です。",
  },
  isItem: {
    en: 'in "{{window}}" that is an item of a {{type}}; to change it, call AIT_SelectListItem and AIT_CtrlSetFocus on the list, and then AIT_PlayKey("{SPACE}")',
    ja: '指定したものは、「{{window}}」にある {{type}} の項目です。リストに対して AIT_SelectListItem と AIT_CtrlSetFocus を呼び出してください。続けて AIT_PlayKey("{SPACE}") で切り替えます。',
  },
  disabled: { en: "it is disabled", ja: "使用できない状態です。" },
  focusElsewhere: { en: "the focus is elsewhere", ja: "フォーカスは別の場所にあります。" },
  reads: { en: 'it reads "{{text}}"', ja: "テキストは「{{text}}」です。" },
  hasState: { en: "its state is {{state}}", ja: "状態は {{state}} です。" },
  isNumber: { en: "it is number {{number}}", ja: "実際は {{number}} 番目です。" },
  isAt: { en: "it is at {{place}}", ja: "実際の位置は {{place}} です。" },
  hasCount: { en: "it has {{count}}", ja: "実際の数は {{count}} です。" },
  notSelected: { en: "it is not selected", ja: "選択されていません。" },
  notDefault: { en: "it is not the default button", ja: "デフォルトボタンではありません。" },
  noItemMatches: { en: "none of its {{count}} items matches", ja: "{{count}} 個の項目のどれにも一致しません。" },
  hasNoItems: { en: "that type of control has no items", ja: "その種類のコントロールには項目がありません。" },
  hasNoEditText: {
    en: "only edit boxes and combo boxes have text to select",
    ja: "テキストを選択できるのは、エディットボックスとコンボボックスだけです。",
  },
  notCheckable: {
    en: "only check boxes and option buttons are checked",
    ja: "チェックできるのは、チェックボックスとオプションボタンだけです。",
  },
  stateUnknown: { en: "it has no check state that can be read", ja: "チェックの状態がないか、読み取れません。" },
  clearsOption: {
    en: "an option button is cleared by checking another",
    ja: "オプションボタンを解除するには、別のボタンを選択してください。",
  },
  clickIgnored: { en: "a click does not change it", ja: "クリックしても状態が変わりません。" },
  noSuchState: { en: "the check box has no such state", ja: "このチェックボックスは、その状態になりません。" },

  badPath: {
    en: "the name is empty, or holds a wildcard or another forbidden character",
    ja: "名前が空か、ワイルドカードなどの使用できない文字を含んでいます。",
  },
  device: { en: "the name is that of a device", ja: "デバイスの名前は指定できません。" },
  noSuchDisk: {
    en: "this PC has no hard disk number {{number}}",
    ja: "この PC には {{number}} 番目のハードディスクがありません。",
  },
  truncateNeedsWrite: {
    en: "TRUNCATE_EXISTING needs GENERIC_WRITE",
    ja: "TRUNCATE_EXISTING には GENERIC_WRITE が必要です。",
  },
  readOnly: { en: "the file is read-only", ja: "ファイルが読み取り専用です。" },
  openedWithout: {
    en: "the file was opened without {{mode}}",
    ja: "ファイルを開くときに {{mode}} が指定されていません。",
  },
  copyIntoItself: { en: "a folder cannot be copied into itself", ja: "フォルダーをそれ自身の中にはコピーできません。" },
  noIniEntry: { en: "the file has no such section or key", ja: "ファイルに該当するセクションまたはキーがありません。" },
  tooManyHandles: {
    en: "too many handles are open; close each with {{closer}}",
    ja: "開いているハンドルが多すぎます。{{closer}} で閉じてください。",
  },
  notOpen: {
    en: "{{handle}} is not an open handle from {{opener}}",
    ja: "{{handle}} は {{opener}} で開いたハンドルではないか、すでに閉じられています。",
  },

  badKeyName: {
    en: "the name of the key starts with a backslash, or is too long",
    ja: "キーの名前が「\\」で始まっているか、長すぎます。",
  },
  noRegistryKey: { en: "no such key in the 32-bit view", ja: "32 ビットのビューに該当するキーがありません。" },
  noRegistryValue: { en: "the key has no such value", ja: "キーに該当する値がありません。" },
  notString: { en: "the value is not a string", ja: "値が文字列ではありません。" },
  notDword: { en: "the value is not a DWORD", ja: "値が DWORD ではありません。" },
  deletesRoot: { en: "a root cannot be deleted", ja: "ルートキーは削除できません。" },
}));

/** The English follows the title "Waited for". */
export const awaited = defineMessages("awaited", () => ({
  window: { en: 'the window "{{caption}}"', ja: "ウィンドウ「{{caption}}」を待ちました。" },
  windowOfClass: {
    en: 'the window "{{caption}}" of class "{{className}}"',
    ja: "ウィンドウ「{{caption}}」（クラス「{{className}}」）を待ちました。",
  },
  controlCount: {
    en: "the active window to have {{count}} {{count|control|controls}}",
    ja: "コントロールの数が {{count}} になるのを待ちました。",
  },
  menuItem: {
    en: "the menu item {{index}} to be enabled",
    ja: "メニュー項目 {{index}} が使用可能になるのを待ちました。",
  },
  control: { en: "the {{control}}", ja: "{{control}} を待ちました。" },
  enabled: { en: "the {{control}} to be enabled", ja: "{{control}} が使用可能になるのを待ちました。" },
  focused: { en: "the {{control}} to have the focus", ja: "{{control}} へのフォーカスの移動を待ちました。" },
  change: { en: "the {{control}} to change", ja: "{{control}} の状態が変わるのを待ちました。" },
  text: { en: 'the {{control}} to read "{{text}}"', ja: "{{control}} のテキストが「{{text}}」になるのを待ちました。" },
  state: {
    en: "the {{control}} to have the state {{state}}",
    ja: "{{control}} の状態が {{state}} になるのを待ちました。",
  },
  tabOrder: {
    en: "the {{control}} to be number {{number}} in the tab order",
    ja: "{{control}} がタブオーダーの {{number}} 番目になるのを待ちました。",
  },
  place: { en: "the {{control}} to be at {{place}}", ja: "{{control}} の位置が {{place}} になるのを待ちました。" },
  isDefault: {
    en: "the {{control}} to be the default button",
    ja: "{{control}} がデフォルトボタンになるのを待ちました。",
  },
  item: { en: "the {{control}} to have the item {{item}}", ja: "{{control}} の項目 {{item}} を待ちました。" },
  itemCount: {
    en: "the {{control}} to have {{count}} {{count|item|items}}",
    ja: "{{control}} の項目数が {{count}} になるのを待ちました。",
  },
  itemAt: {
    en: "the {{control}} to have the item {{item}} at {{index}}",
    ja: "{{control}} の項目 {{item}} がインデックス {{index}} になるのを待ちました。",
  },
  selected: {
    en: "the {{control}} to have the item {{item}} selected",
    ja: "{{control}} の項目 {{item}} が選択されるのを待ちました。",
  },
}));
