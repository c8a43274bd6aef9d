// Runs under Wine, which shows a menu only to the process that owns it. So this one makes its own, and prints what the host sees.
import { loadKoffi } from "../../../src/runner/hosts/win32/koffi";
import { createWin32Host } from "../../../src/runner/hosts/win32/win32-host";

const { desktop } = createWin32Host(process.env.AITLINT_KOFFI);
const user32 = loadKoffi(process.env.AITLINT_KOFFI).koffi.load("user32.dll");
const call = (name: string, ...args: (number | string | Buffer)[]) => {
  const types = args.map((value) =>
    typeof value === "number" ? "intptr_t" : typeof value === "string" ? "str16" : "void *",
  );
  return Number(user32.func(name, "intptr_t", types)(...args));
};
const [MF_GRAYED, MF_POPUP, WM_COMMAND] = [0x1, 0x10, 0x111];

const [bar, file] = [call("CreateMenu"), call("CreatePopupMenu")];
call("AppendMenuW", file, MF_GRAYED, 7, "保存(&S)");
call("AppendMenuW", file, 0, 8, "E&xit");
call("AppendMenuW", bar, MF_POPUP, file, "&File");
const window = call("CreateWindowExW", 0, "Static", "", 0, 0, 0, 200, 200, 0, bar, 0, 0);

const [{ text, subMenu }] = desktop.menuItems(desktop.menuOf(window));
void desktop.clickMenuItem(window, subMenu, 1);
const posted = Buffer.alloc(48);
call("PeekMessageW", posted, window, WM_COMMAND, WM_COMMAND, 0);
console.log(JSON.stringify({ text, items: desktop.menuItems(subMenu), command: posted.readUInt32LE(16) }));
