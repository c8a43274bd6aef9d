import { form, integer, out, string, timeOut, window, windowOrActive, type BuiltIns } from "./notation";

const named = [string("caption", "windowCaption"), string("className", "windowClass"), timeOut] as const;
const corner = [integer("left"), integer("top")] as const;

export const WINDOWS = {
  FocusWindow: () => ({
    summary: {
      en: "Waits for a window, makes it active and gives its handle, or 0 if it does not appear.",
      ja: "ウィンドウの表示を待ってアクティブにし、そのハンドル（見つからない場合は 0）を返します。",
    },
    evidence: "inferred",
    form: form("integer", ...named),
    traits: { findsWindow: true, activatesWindow: true, givesHandle: "window" },
  }),
  ExistWindow: () => ({
    summary: {
      en: "Tells whether a window is there, and does not make it active.",
      ja: "ウィンドウが存在するかどうかを確認します。アクティブにはしません。",
    },
    form: form("tristate", ...named),
    traits: { findsWindow: true },
  }),
  SetActWnd: () => ({
    summary: {
      en: "Makes the window with this handle active.",
      ja: "ハンドルで指定したウィンドウをアクティブにします。",
    },
    form: form("success", window),
    traits: { activatesWindow: true },
  }),
  GetWindowText: () => ({
    summary: { en: "Reads the caption of a window.", ja: "ウィンドウのキャプションを取得します。" },
    form: form("success", window, out(string("text"))),
  }),
  SetWndPos: () => ({
    summary: { en: "Moves a window.", ja: "ウィンドウを移動します。" },
    form: form("success", windowOrActive, ...corner),
  }),
  SetWndPosSize: () => ({
    summary: { en: "Moves a window and sets its size.", ja: "ウィンドウの位置とサイズを変更します。" },
    form: form("success", windowOrActive, ...corner, integer("width"), integer("height")),
  }),
  MinWnd: () => ({
    summary: { en: "Minimises a window.", ja: "ウィンドウを最小化します。" },
  }),
} satisfies BuiltIns;
