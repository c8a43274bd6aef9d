import { form, integer, out, string, type BuiltIns } from "./notation";

export const SYSTEM = {
  GetEnv: () => ({
    summary: { en: "Gives the value of an environment variable.", ja: "環境変数の値を返します。" },
    form: form("string", string("name", "environmentName")),
  }),
  GetDate: () => ({
    summary: { en: "Gives today's date as text.", ja: "現在の日付を文字列で返します。" },
    form: form("string"),
  }),
  GetTime: () => ({
    summary: { en: "Gives the time of day as text.", ja: "現在の時刻を文字列で返します。" },
    form: form("string"),
  }),
  GetOSType: () => ({
    summary: {
      en: "Reads the version and the platform of Windows.",
      ja: "Windows のバージョンとプラットフォームを取得します。",
    },
    form: form("success", out(integer("major")), out(integer("minor")), out(integer("platform"))),
  }),
  CheckResolution: () => ({
    summary: {
      en: "Tells whether the screen has this size in pixels.",
      ja: "画面の解像度が指定した値かどうかを確認します。",
    },
    form: form("tristate", integer("width"), integer("height")),
  }),
  TaskbarClk: () => ({
    summary: { en: "Clicks the taskbar.", ja: "タスクバーをクリックします。" },
    traits: { operates: true },
  }),
  TaskbarHasFocus: () => ({
    summary: {
      en: "Tells whether the taskbar has the focus.",
      ja: "タスクバーにフォーカスがあるかどうかを確認します。",
    },
  }),
  TaskbarItemClk: () => ({
    summary: { en: "Clicks an item of the taskbar.", ja: "タスクバーの項目をクリックします。" },
    traits: { operates: true, activatesWindow: true },
  }),
  TaskbarItemExists: () => ({
    summary: { en: "Tells whether the taskbar has an item.", ja: "タスクバーに項目があるかどうかを確認します。" },
  }),
  TaskbarItemIndex: () => ({
    summary: { en: "Reads the position of an item of the taskbar.", ja: "タスクバーの項目の位置を取得します。" },
  }),
  TaskbarItemSelected: () => ({
    summary: {
      en: "Tells whether an item of the taskbar is selected.",
      ja: "タスクバーの項目が選択されているかどうかを確認します。",
    },
  }),
  TaskbarSetFocus: () => ({
    summary: { en: "Gives the taskbar the focus.", ja: "タスクバーにフォーカスを設定します。" },
    traits: { activatesWindow: true },
  }),
} satisfies BuiltIns;
