import { either, form, integer, macro, optional, out, string, timeOut, type BuiltIns } from "./notation";

/** An edit box or a list goes by the caption of its label. */
export const captionOrId = either(string("caption", "controlCaption"), integer("id", "controlId"));
export const control = [captionOrId, macro("type", "control type")] as const;
export const shownText = string("text", "shownText");
const index = integer("index");

export const CONTROLS = {
  CtrlClick: () => ({
    summary: {
      en: "Clicks a control of the active window.",
      ja: "アクティブウィンドウのコントロールをクリックします。",
    },
    form: form("success", ...control, macro("button", "mouse button"), timeOut),
    traits: { needsActiveWindow: true, operates: true },
  }),
  CtrlSetFocus: () => ({
    summary: { en: "Gives a control the focus.", ja: "コントロールにフォーカスを設定します。" },
    form: form("success", ...control, timeOut),
    traits: { needsActiveWindow: true, operates: true },
  }),
  SetCheck: () => ({
    summary: {
      en: "Sets the state of a check box or an option button.",
      ja: "チェックボックスまたはオプションボタンの状態を設定します。",
    },
    form: form("success", ...control, macro("state", "check state"), timeOut),
    traits: { needsActiveWindow: true, operates: true },
  }),
  GetCtrlText: () => ({
    summary: { en: "Reads the text of a control.", ja: "コントロールのテキストを取得します。" },
    form: form("success", ...control, out(string("text")), timeOut),
    traits: { needsActiveWindow: true },
  }),
  GetCtrlTextLen: () => ({
    summary: { en: "Reads the length of a control's text.", ja: "コントロールのテキストの長さを取得します。" },
    form: form("success", ...control, out(integer("length")), timeOut),
    traits: { needsActiveWindow: true },
  }),
  SelectText: () => ({
    summary: { en: "Selects text in an edit box.", ja: "エディットボックスのテキストを選択します。" },
    form: form("success", ...control, optional(integer("start")), optional(integer("end")), timeOut),
    traits: { needsActiveWindow: true, operates: true },
  }),
  SetComboEditSelText: () => ({
    summary: {
      en: "Sets the text in the edit box of a combo box.",
      ja: "コンボボックスの入力欄にテキストを設定します。",
    },
    form: form("success", captionOrId, string("text", "storedText"), timeOut),
    traits: { needsActiveWindow: true, operates: true },
  }),
  SelectListItem: () => ({
    summary: {
      en: "Selects an item of a list, by its text or its index.",
      ja: "テキストまたはインデックスで指定したリストの項目を選択します。",
    },
    form: form("success", ...control, either(shownText, index), timeOut),
    traits: { needsActiveWindow: true, operates: true },
  }),
  SelectMultipleListItem: () => ({
    summary: { en: "Adds an item to the selection of a list.", ja: "リストの項目を追加で選択します。" },
    form: form("success", ...control, shownText, timeOut),
    traits: { needsActiveWindow: true, operates: true },
  }),
  CtrlItemCount: () => ({
    summary: { en: "Reads how many items a list has.", ja: "リストの項目数を取得します。" },
    form: form("success", ...control, out(integer("count")), timeOut),
    traits: { needsActiveWindow: true },
  }),
  CtrlItemIndex: () => ({
    summary: { en: "Reads the index of an item of a list.", ja: "リストの項目のインデックスを取得します。" },
    form: form("success", ...control, shownText, out(index), timeOut),
    traits: { needsActiveWindow: true },
  }),
  GetIndexText: () => ({
    summary: {
      en: "Reads the text of the item at an index.",
      ja: "インデックスで指定した項目のテキストを取得します。",
    },
    form: form("success", ...control, index, out(string("text")), timeOut),
    traits: { needsActiveWindow: true },
  }),
  GetIndexTextLen: () => ({
    summary: {
      en: "Reads the length of the item at an index.",
      ja: "インデックスで指定した項目のテキストの長さを取得します。",
    },
    form: form("success", ...control, index, out(integer("length")), timeOut),
    traits: { needsActiveWindow: true },
  }),
  DefaultButtonCount: () => ({
    summary: {
      en: "Counts the default buttons of the active window.",
      ja: "アクティブウィンドウのデフォルトボタンの数を取得します。",
    },
    traits: { needsActiveWindow: true },
  }),
  GetDtPickerDate: () => ({
    summary: { en: "Reads the date of a date and time picker.", ja: "日時指定コントロールの日付を取得します。" },
    traits: { needsActiveWindow: true },
  }),
  GetDtPickerTime: () => ({
    summary: { en: "Reads the time of a date and time picker.", ja: "日時指定コントロールの時刻を取得します。" },
    traits: { needsActiveWindow: true },
  }),
  SetDtPickerDate: () => ({
    summary: { en: "Sets the date of a date and time picker.", ja: "日時指定コントロールに日付を設定します。" },
    traits: { needsActiveWindow: true, operates: true },
  }),
  SetDtPickerTime: () => ({
    summary: { en: "Sets the time of a date and time picker.", ja: "日時指定コントロールに時刻を設定します。" },
    traits: { needsActiveWindow: true, operates: true },
  }),
  GetEditCurrentLineIndex: () => ({
    summary: {
      en: "Reads which line of an edit box has the caret.",
      ja: "エディットボックスの現在行のインデックスを取得します。",
    },
    traits: { needsActiveWindow: true },
  }),
  GetEditFirstLineIndex: () => ({
    summary: {
      en: "Reads which line of an edit box is at the top.",
      ja: "エディットボックスの先頭に表示されている行のインデックスを取得します。",
    },
    traits: { needsActiveWindow: true },
  }),
  GetEditTextLineLen: () => ({
    summary: { en: "Reads the length of a line of an edit box.", ja: "エディットボックスの行の長さを取得します。" },
    traits: { needsActiveWindow: true },
  }),
  SelectIPAddressField: () => ({
    summary: {
      en: "Selects a field of an IP address control.",
      ja: "IP アドレスコントロールのフィールドを選択します。",
    },
    traits: { needsActiveWindow: true, operates: true },
  }),
  SetScrollPos: () => ({
    summary: { en: "Sets the position of a scroll bar.", ja: "スクロールバーの位置を設定します。" },
    traits: { needsActiveWindow: true, operates: true },
  }),
  SetSpinPos: () => ({
    summary: { en: "Sets the position of a spin control.", ja: "スピンコントロールの位置を設定します。" },
    traits: { needsActiveWindow: true, operates: true },
  }),
} satisfies BuiltIns;
