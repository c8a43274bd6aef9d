import { hostReasons } from "../../../messages/hosts";
import type { Message } from "../../../messages/message";
import type { Control, Desktop, InputMethod, Item, MenuItem, MouseButton, Picture, Size, Window } from "../host";
import { ERROR_ACCESS_DENIED, ERROR_INVALID_PARAMETER, ERROR_NOT_SUPPORTED, Win32Error } from "../win32-error";
import { Accessibility } from "./accessibility";
import { checked, classOf, readText, wide, type Api } from "./api";
import { boundsOf, Controls, visibleWindows } from "./controls";
import type { GuardedThread } from "./guarded-thread";
import type { Win32Input } from "./input";
import { readInputMethod, setInputMethod } from "./input-method";
import { Lists } from "./lists";
import { chooseMenuItem, menuItems } from "./menus";
import type { Messages } from "./messages";
import { findObstacle } from "./obstacle";
import { isElevated } from "./privileges";
import { captureScreen } from "./screen";

const GA_ROOT = 2;
const SW_RESTORE = 9;
const SM_SCREEN = { width: 0, height: 1 };
const SWP = { noSize: 0x1, noZOrder: 0x4, noActivate: 0x10, withoutWaiting: 0x4000 };
const DWMWA_CLOAKED = 14;
const WM_NEXTDLGCTL = 0x28;
const EM_SETSEL = 0xb1;
const EM_REPLACESEL = 0xc2;
const BM_CLICK = 0xf5;
const DIALOG_CLASS = "#32770";

/** The message for the button going down, which that for going up follows, and its `MK_` flag. */
const BUTTON_MESSAGES: Readonly<Record<MouseButton, readonly [number, number]>> = {
  left: [0x201, 0x1],
  right: [0x204, 0x2],
  middle: [0x207, 0x10],
};

export class Win32Desktop implements Desktop {
  readonly #lists: Lists;
  readonly #controls: Controls;

  constructor(
    private readonly api: Api,
    private readonly messages: Messages,
    private readonly input: Win32Input,
    private readonly thread: GuardedThread,
  ) {
    const accessibility = new Accessibility(api, thread);
    this.#lists = new Lists(messages, accessibility);
    this.#controls = new Controls(messages, this.#lists, accessibility);
  }

  obstacle(): Message | undefined {
    return findObstacle(this.api);
  }

  screenSize(): Size {
    return { width: this.api.GetSystemMetrics(SM_SCREEN.width), height: this.api.GetSystemMetrics(SM_SCREEN.height) };
  }

  windows(): Window[] {
    const { api } = this;
    return visibleWindows(api, (visit) => api.EnumWindows(visit, 0))
      .filter((handle) => !this.#isCloaked(handle))
      .map((handle) => ({
        handle,
        caption: readText((buffer, capacity) => api.GetWindowTextW(handle, buffer, capacity)),
        className: classOf(api, handle),
        enabled: api.IsWindowEnabled(handle) !== 0,
        elevated: isElevated(api, handle),
        bounds: boundsOf(api, handle),
      }));
  }

  activeWindow(): number {
    return this.api.GetForegroundWindow();
  }

  async activate(window: number): Promise<void> {
    const { api, input } = this;
    this.messages.ping(window);
    if (api.IsIconic(window) !== 0) api.ShowWindowAsync(window, SW_RESTORE);
    if (this.activeWindow() === window) return;
    // Windows lets the sender of the last input choose the foreground window, and lifts its lock when Alt is pressed.
    input.mouseEvent(0);
    if (await this.#bringForward(window)) return;
    input.press("ALT");
    input.press("ALT");
    if (await this.#bringForward(window)) return;
    throw new Win32Error(
      ERROR_ACCESS_DENIED,
      isElevated(api, window) ? hostReasons.elevated() : hostReasons.notForeground(),
    );
  }

  text(handle: number): string {
    return this.messages.text(handle);
  }

  controls(window: number): Control[] {
    return this.#controls.of(window);
  }

  async focus(control: Control): Promise<void> {
    const { api, messages, thread } = this;
    if (control.type === "static") throw new Win32Error(ERROR_ACCESS_DENIED, hostReasons.refusesFocus());
    const window = api.GetAncestor(control.handle, GA_ROOT);
    // A dialog moves the focus when asked, and its default button with it.
    if (classOf(api, window) === DIALOG_CLASS) messages.send(window, WM_NEXTDLGCTL, control.handle, 1);
    if (this.#controls.hasFocus(control)) return;
    // Elsewhere only a thread that shares the window's input may move it. Tab would skip an unchecked option button.
    messages.ping(window);
    const threads = [
      thread.call("kernel32.dll", "GetCurrentThreadId"),
      api.GetWindowThreadProcessId(control.handle, 0),
    ];
    thread.call("user32.dll", "IsGUIThread", 1);
    thread.call("user32.dll", "AttachThreadInput", ...threads, 1);
    try {
      thread.call("user32.dll", "SetFocus", control.handle);
    } finally {
      thread.call("user32.dll", "AttachThreadInput", ...threads, 0);
    }
    await this.input.settle();
    if (!this.#controls.hasFocus(control)) throw new Win32Error(ERROR_ACCESS_DENIED, hostReasons.refusesFocus());
    // As after Tab, typing then replaces the text.
    if (control.type === "edit") this.selectText(control, 0, -1);
  }

  /** By messages, so that a window lying over the control cannot take the click. */
  async click({ handle, className, bounds }: Control, button: MouseButton): Promise<void> {
    const [message, flag] = BUTTON_MESSAGES[button];
    const centre = (((bounds.bottom - bounds.top) >> 1) << 16) | ((bounds.right - bounds.left) >> 1);
    // A WinForms button ignores the mouse unless it is on top at that point.
    if (button === "left" && /^WindowsForms\d+\.BUTTON\./i.test(className)) {
      this.messages.post(handle, BM_CLICK, 0, 0);
    } else {
      this.messages.post(handle, message, flag, centre);
      this.messages.post(handle, message + 1, 0, centre);
    }
    await this.input.settle();
  }

  itemsOf(list: Control): Item[] {
    return this.#lists.items(list);
  }

  async select(list: Control, index: number, adding = false): Promise<void> {
    this.#lists.select(list, index, adding);
    await this.input.settle();
  }

  selectText(control: Control, start: number, end: number): void {
    this.messages.send(this.#editBoxOf(control), EM_SETSEL, start, end);
  }

  replaceSelection(control: Control, text: string): void {
    this.messages.send(this.#editBoxOf(control), EM_REPLACESEL, 1, wide(text));
  }

  async moveWindow(window: number, left: number, top: number, size?: Size): Promise<void> {
    const flags = SWP.noZOrder | SWP.noActivate | SWP.withoutWaiting | (size ? 0 : SWP.noSize);
    this.messages.ping(window);
    checked(this.api, this.api.SetWindowPos(window, 0, left, top, size?.width ?? 0, size?.height ?? 0, flags));
    await this.input.settle();
  }

  menuOf(window: number): number {
    this.messages.ping(window);
    return this.api.GetMenu(window);
  }

  menuItems(menu: number): MenuItem[] {
    return menuItems(this.api, menu);
  }

  async clickMenuItem(window: number, menu: number, index: number): Promise<void> {
    chooseMenuItem(this.messages, window, menu, index);
    await this.input.settle();
  }

  inputMethod(window: number): InputMethod {
    this.messages.ping(window);
    return readInputMethod(this.messages, window);
  }

  setInputMethod(window: number, change: Partial<InputMethod>): void {
    setInputMethod(this.messages, window, change);
    const now = this.inputMethod(window);
    // An IME may adjust the modes that it is given, so only one that ignores them has failed.
    const ignored = (name: keyof InputMethod): boolean => Boolean(change[name]) && !now[name];
    if (ignored("open") || ignored("conversion"))
      throw new Win32Error(ERROR_NOT_SUPPORTED, hostReasons.noInputMethod());
  }

  registerMessage(name: string): number {
    return checked(this.api, this.api.RegisterWindowMessageW(name));
  }

  postMessage(window: number, message: number, wParam: number, lParam: number): void {
    this.messages.post(window, message >>> 0, wParam, lParam);
  }

  screenshot(): Picture {
    return captureScreen(this.api);
  }

  async #bringForward(window: number): Promise<boolean> {
    this.api.SetForegroundWindow(window);
    await this.input.settle();
    return this.activeWindow() === window;
  }

  /** Windows counts as visible what is on another virtual desktop, and the apps that it has suspended. */
  #isCloaked(window: number): boolean {
    const reasons = Buffer.alloc(4);
    return this.api.DwmGetWindowAttribute(window, DWMWA_CLOAKED, reasons, 4) === 0 && reasons.readUInt32LE() !== 0;
  }

  #editBoxOf({ handle, type }: Control): number {
    const inner = type === "combo" ? this.#controls.of(handle).find((control) => control.type === "edit") : undefined;
    const box = type === "edit" ? handle : inner?.handle;
    if (box === undefined) throw new Win32Error(ERROR_INVALID_PARAMETER, hostReasons.notEditable());
    return box;
  }
}
