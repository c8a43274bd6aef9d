import { form, handle, integer, out, string, timeOut, window, windowOrActive, type BuiltIns } from "./notation";

const menu = handle("menu", "menu");
const index = integer("index");

export const MENUS = {
  GetMenu: () => ({
    summary: { en: "Reads the handle of a window's menu bar.", ja: "ウィンドウのメニューバーのハンドルを取得します。" },
    form: form("success", window, out(menu)),
  }),
  GetSubMenu: () => ({
    summary: { en: "Reads the handle of the menu that an item opens.", ja: "サブメニューのハンドルを取得します。" },
    form: form("success", menu, index, out(handle("subMenu", "menu"))),
  }),
  GetMenuText: () => ({
    summary: { en: "Reads the text of a menu item.", ja: "メニュー項目のテキストを取得します。" },
    form: form("success", menu, index, out(string("text"))),
  }),
  GetMenuIndex: () => ({
    summary: { en: "Reads the index of a menu item.", ja: "メニュー項目のインデックスを取得します。" },
    form: form("success", menu, string("text", "shownText"), out(index)),
  }),
  MenuItemClick: () => ({
    summary: { en: "Chooses a menu item.", ja: "メニュー項目をクリックします。" },
    form: form("success", windowOrActive, menu, index, timeOut),
    traits: { operates: true },
  }),
  VerifyMenuChecked: () => ({
    summary: {
      en: "Tells whether a menu item is checked.",
      ja: "メニュー項目がチェックされているかどうかを確認します。",
    },
  }),
  VerifyMenuEnabled: () => ({
    summary: { en: "Tells whether a menu item is enabled.", ja: "メニュー項目が使用可能かどうかを確認します。" },
  }),
} satisfies BuiltIns;
