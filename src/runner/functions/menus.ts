import { awaited, callReasons } from "../../messages/calls";
import type { Desktop, MenuItem } from "../hosts/host";
import { invalidParameter, type Implementations } from "./implementation";
import { findItem } from "./lists";
import { Differs, orFail, type Fallible } from "./misses";
import { windowOrActive } from "./windows";

const itemAt = (desktop: Desktop, menu: number, index: number): MenuItem => findItem(desktop.menuItems(menu), index);

export const MENUS = {
  GetMenu({ host: { desktop } }, window, menu) {
    const handle = desktop.menuOf(window);
    if (handle === 0) throw invalidParameter(callReasons.noMenu());
    menu(handle);
  },
  GetSubMenu({ host: { desktop } }, menu, index, result) {
    const { subMenu } = itemAt(desktop, menu, index);
    if (subMenu === 0) throw invalidParameter(callReasons.noSubMenu());
    result(subMenu);
  },
  GetMenuText({ host: { desktop } }, menu, index, text) {
    text(itemAt(desktop, menu, index).text);
  },
  GetMenuIndex({ host: { desktop } }, menu, text, index) {
    // "&Open\tCtrl+O" is found with its shortcut or without.
    const items = desktop
      .menuItems(menu)
      .map((item) => (text.includes("\t") ? item : { text: item.text.replace(/\t.*/s, "") }));
    index(findItem(items, text).index);
  },
  async MenuItemClick(session, window, menu, index, seconds) {
    const { desktop } = session.host;
    const { handle } = windowOrActive(desktop, window);
    if (itemAt(desktop, menu, index).subMenu !== 0) throw invalidParameter(callReasons.hasSubMenu());
    const look = (): Fallible<true> => itemAt(desktop, menu, index).enabled || new Differs(callReasons.disabled());
    await orFail(session.waitFor(awaited.menuItem({ index }), seconds, look));
    await desktop.clickMenuItem(handle, menu, index);
  },
} satisfies Implementations;
