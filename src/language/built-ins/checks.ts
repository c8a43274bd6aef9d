import { captionOrId, control, shownText } from "./controls";
import { either, form, integer, listedMacro, macro, string, timeOut, type BuiltIns } from "./notation";

export const CHECKS = {
  VerifyExistence: () => ({
    summary: {
      en: "Tells whether the active window has a control.",
      ja: "アクティブウィンドウにコントロールが存在するかどうかを確認します。",
    },
    form: form("tristate", ...control, timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyEnabled: () => ({
    summary: { en: "Tells whether a control is enabled.", ja: "コントロールが使用可能かどうかを確認します。" },
    form: form("tristate", ...control, timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyFocus: () => ({
    summary: {
      en: "Tells whether a control has the focus.",
      ja: "コントロールにフォーカスがあるかどうかを確認します。",
    },
    form: form("tristate", ...control, timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyText: () => ({
    summary: {
      en: "Tells whether a control shows a text.",
      ja: "コントロールのテキストが指定した内容かどうかを確認します。",
    },
    form: form("tristate", ...control, shownText, timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyState: () => ({
    summary: {
      en: "Tells whether a check box or an option button has a state.",
      ja: "チェックボックスまたはオプションボタンが指定した状態かどうかを確認します。",
    },
    form: form("tristate", ...control, macro("state", "check state"), timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyPos: () => ({
    summary: {
      en: "Tells whether a control is at a place in the tab order.",
      ja: "コントロールのタブオーダーが指定した値かどうかを確認します。",
    },
    form: form("tristate", ...control, integer("tabOrder"), timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyLocation: () => ({
    summary: {
      en: "Tells whether a control is at these coordinates.",
      ja: "コントロールが指定した座標にあるかどうかを確認します。",
    },
    evidence: "documented",
    form: form(
      "tristate",
      either(string("strCaption", "controlCaption"), integer("nCtrlID", "controlId")),
      listedMacro("nCtrlType", "control type"),
      integer("nLeft"),
      integer("nTop"),
      integer("nRight"),
      integer("nBottom"),
    ),
    traits: { needsActiveWindow: true },
  }),
  VerifyCount: () => ({
    summary: {
      en: "Tells whether a list has this many items.",
      ja: "リストの項目数が指定した値かどうかを確認します。",
    },
    form: form("tristate", ...control, integer("count"), timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyIndex: () => ({
    summary: {
      en: "Tells whether an item of a list is at an index.",
      ja: "リストの項目が指定したインデックスにあるかどうかを確認します。",
    },
    form: form("tristate", ...control, shownText, integer("index"), timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifySelected: () => ({
    summary: {
      en: "Tells whether an item of a list is selected.",
      ja: "リストの項目が選択されているかどうかを確認します。",
    },
    form: form("tristate", ...control, shownText, timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyDefaultButton: () => ({
    summary: {
      en: "Tells whether a button is the default button.",
      ja: "ボタンがデフォルトボタンかどうかを確認します。",
    },
    form: form("tristate", captionOrId, timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyNoOfCtrls: () => ({
    summary: {
      en: "Tells whether the active window has this many controls.",
      ja: "アクティブウィンドウのコントロール数が指定した値かどうかを確認します。",
    },
    form: form("tristate", integer("count"), timeOut),
    traits: { needsActiveWindow: true },
  }),
  VerifyCharPos: () => ({
    summary: {
      en: "Tells whether the caret is at a position.",
      ja: "カーソルが指定した位置にあるかどうかを確認します。",
    },
    traits: { needsActiveWindow: true },
  }),
  VerifyDateTime: () => ({
    summary: {
      en: "Tells whether a control shows a date or a time.",
      ja: "コントロールの日時が指定した値かどうかを確認します。",
    },
    traits: { needsActiveWindow: true },
  }),
  VerifyFirstVisible: () => ({
    summary: {
      en: "Tells whether an item is the first that a list shows.",
      ja: "項目がリストの先頭に表示されているかどうかを確認します。",
    },
    traits: { needsActiveWindow: true },
  }),
  VerifyLine: () => ({
    summary: { en: "Tells whether the caret is on a line.", ja: "カーソルが指定した行にあるかどうかを確認します。" },
    traits: { needsActiveWindow: true },
  }),
} satisfies BuiltIns;
