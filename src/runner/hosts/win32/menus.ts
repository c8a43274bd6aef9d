import { hostReasons } from "../../../messages/hosts";
import type { MenuItem } from "../host";
import { ERROR_INVALID_MENU_HANDLE, Win32Error } from "../win32-error";
import { readText, type Api } from "./api";
import type { Messages } from "./messages";

const MF_BYPOSITION = 0x400;
const MF_GRAYED_OR_DISABLED = 0x3;
const WM_COMMAND = 0x111;

export function menuItems(api: Api, menu: number): MenuItem[] {
  const length = api.GetMenuItemCount(menu);
  if (length < 0) throw new Win32Error(ERROR_INVALID_MENU_HANDLE, hostReasons.noSuchMenu());
  return Array.from({ length }, (_, index) => ({
    text: readText((buffer, capacity) => api.GetMenuStringW(menu, index, buffer, capacity, MF_BYPOSITION)),
    enabled: (api.GetMenuState(menu, index, MF_BYPOSITION) & MF_GRAYED_OR_DISABLED) === 0,
    subMenu: api.GetSubMenu(menu, index),
  }));
}

/** Posts what Windows sends when the user chooses the item. The menu is not opened. */
export function chooseMenuItem(messages: Messages, window: number, menu: number, index: number): void {
  messages.post(window, WM_COMMAND, messages.api.GetMenuItemID(menu, index) & 0xffff, 0);
}
