import { bool, form, integer, macro, out, string, windowOrActive, type BuiltIns } from "./notation";

const mouse = form("success", macro("button", "mouse button"), integer("x"), integer("y"));
const lockKey = macro("key", "lock key");
const lockState = macro("state", "lock key state");

export const INPUT = {
  PlayKey: () => ({
    summary: { en: "Sends keys to the active window.", ja: "アクティブウィンドウにキー入力を送ります。" },
    evidence: "documented",
    form: form("success", string("strKeys", "keys")),
    traits: { needsActiveWindow: true, operates: true },
  }),
  MouseClick: () => ({
    summary: {
      en: "Clicks at a position in the active window.",
      ja: "アクティブウィンドウ内の指定した位置をクリックします。",
    },
    form: mouse,
    traits: { needsActiveWindow: true, operates: true },
  }),
  MouseDblClk: () => ({
    summary: {
      en: "Double-clicks at a position in the active window.",
      ja: "アクティブウィンドウ内の指定した位置をダブルクリックします。",
    },
    form: mouse,
    traits: { needsActiveWindow: true, operates: true },
  }),
  MouseDown: () => ({
    summary: { en: "Presses a mouse button and holds it down.", ja: "マウスのボタンを押したままにします。" },
    form: mouse,
    traits: { needsActiveWindow: true, operates: true },
  }),
  MouseUp: () => ({
    summary: { en: "Releases a mouse button.", ja: "マウスのボタンを離します。" },
    form: mouse,
    traits: { needsActiveWindow: true, operates: true },
  }),
  MouseMoveTo: () => ({
    summary: { en: "Moves the mouse pointer.", ja: "マウスポインターを移動します。" },
    form: mouse,
    traits: { needsActiveWindow: true },
  }),
  MouseDragDrop: () => ({
    summary: { en: "Drags with the mouse from one position to another.", ja: "マウスでドラッグアンドドロップします。" },
    traits: { needsActiveWindow: true, operates: true },
  }),
  GetKeyState: () => ({
    summary: {
      en: "Gives 1 if a lock key is on, and 0 if it is off.",
      ja: "ロックキーの状態（オンは 1、オフは 0）を返します。",
    },
    form: form("integer", lockKey),
  }),
  SetKeyState: () => ({
    summary: { en: "Turns a lock key on or off.", ja: "ロックキーをオンまたはオフにします。" },
    form: form("success", lockKey, lockState),
    traits: { setsLockKey: true },
  }),
  VerifyKeyState: () => ({
    summary: { en: "Tells whether a lock key has a state.", ja: "ロックキーが指定した状態かどうかを確認します。" },
    form: form("tristate", lockKey, lockState),
  }),
  IMEGetOpenStatus: () => ({
    summary: { en: "Tells whether the IME is on.", ja: "IME がオンかどうかを確認します。" },
    form: form("tristate", windowOrActive),
  }),
  IMESetOpenStatus: () => ({
    summary: { en: "Turns the IME on or off.", ja: "IME をオンまたはオフにします。" },
    form: form("success", windowOrActive, bool("open")),
  }),
  IMEGetConversionStatus: () => ({
    summary: {
      en: "Reads the input mode and the conversion mode of the IME.",
      ja: "IME の入力モードと変換モードを取得します。",
    },
    form: form("success", windowOrActive, out(integer("conversion")), out(integer("sentence"))),
  }),
  IMESetConversionStatus: () => ({
    summary: {
      en: "Sets the input mode and the conversion mode of the IME.",
      ja: "IME の入力モードと変換モードを設定します。",
    },
    form: form(
      "success",
      windowOrActive,
      macro("conversion", "IME conversion mode"),
      macro("sentence", "IME sentence mode"),
    ),
  }),
  IMEGetProperty: () => ({
    summary: { en: "Reads a property of the IME.", ja: "IME のプロパティを取得します。" },
  }),
  IMESimulateHotKey: () => ({
    summary: { en: "Acts as a hot key of the IME does.", ja: "IME のホットキーの入力を再現します。" },
  }),
} satisfies BuiltIns;
