// AttachThreadInput and SetFocus are avoided on purpose: they would hang this process along with a hung installer.
import type { Control, Desktop, MouseButton, Picture, Rectangle, Window } from "../host";
import { attempt, ERROR_ACCESS_DENIED, Win32Error } from "../win32-error";
import { checked, fromWide, readPointer, type Api } from "./api";
import { controlType, showsText } from "./control-type";
import type { Win32Input } from "./input";
import { listOf } from "./lists";
import type { Messages } from "./messages";
import { captureScreen } from "./screen";

const GA_ROOT = 2;
const GWL_STYLE = -16;
const SW_RESTORE = 9;
const WM_NEXTDLGCTL = 0x28;
const BM_GETCHECK = 0xf0;
const GUITHREADINFO_SIZE = 72;
const DIALOG_CLASS = "#32770";
const MOST_TABS = 50;

/** The message for the button going down, which that for going up follows, and its `MK_` flag. */
const BUTTON_MESSAGES: Readonly<Record<MouseButton, readonly [number, number]>> = {
  left: [0x201, 0x1],
  right: [0x204, 0x2],
  middle: [0x207, 0x10],
};

export class Win32Desktop implements Desktop {
  constructor(
    private readonly api: Api,
    private readonly messages: Messages,
    private readonly input: Win32Input,
  ) {}

  windows(): Window[] {
    const { api } = this;
    return this.#visible((visit) => api.EnumWindows(visit, 0)).map((handle) => ({
      handle,
      caption: this.#name(api.GetWindowTextW, handle),
      className: this.#name(api.GetClassNameW, handle),
      enabled: api.IsWindowEnabled(handle) !== 0,
      bounds: this.#bounds(handle),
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
    throw new Win32Error(ERROR_ACCESS_DENIED, "Windows would not bring the window to the front");
  }

  text(handle: number): string {
    return this.messages.text(handle);
  }

  controls(window: number): Control[] {
    this.messages.ping(window);
    const focused = this.#focusIn(window);
    return this.#visible((visit) => this.api.EnumChildWindows(window, visit, 0)).flatMap((handle) => {
      const control = attempt(() => this.#describe(handle, focused));
      if (!(control instanceof Win32Error)) return control;
      // A wizard may turn its page while we look.
      if (this.api.IsWindow(handle) === 0) return [];
      throw control;
    });
  }

  async focus(control: Control): Promise<void> {
    const { api, input } = this;
    const window = api.GetAncestor(control.handle, GA_ROOT);
    // A dialog moves the focus when asked. In any other window, Tab gets there.
    if (this.#name(api.GetClassNameW, window) === DIALOG_CLASS) {
      this.messages.send(window, WM_NEXTDLGCTL, control.handle, 1);
    }
    for (let tabs = 0; !this.#holds(control, this.#focusIn(window)); tabs++) {
      if (tabs === MOST_TABS || this.activeWindow() !== window) {
        throw new Win32Error(ERROR_ACCESS_DENIED, "the control does not take the focus");
      }
      this.messages.ping(window);
      input.press("TAB");
      await input.settle();
    }
  }

  /** By messages, so that a window lying over the control cannot take the click. */
  async click({ handle, bounds }: Control, button: MouseButton): Promise<void> {
    const [message, flag] = BUTTON_MESSAGES[button];
    const centre = (((bounds.bottom - bounds.top) >> 1) << 16) | ((bounds.right - bounds.left) >> 1);
    this.messages.post(handle, message, flag, centre);
    this.messages.post(handle, message + 1, 0, centre);
    await this.input.settle();
  }

  items(list: Control): string[] {
    return listOf(this.messages, list).items();
  }

  async select(list: Control, index: number): Promise<void> {
    listOf(this.messages, list).select(index);
    await this.input.settle();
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

  #describe(handle: number, focused: number): Control {
    const { api } = this;
    const className = this.#name(api.GetClassNameW, handle);
    const style = api.GetWindowLongW(handle, GWL_STYLE);
    const type = controlType(className, style);
    return {
      handle,
      id: api.GetDlgCtrlID(handle),
      type,
      className,
      text: showsText(className, style) ? this.#shownText(handle, type) : "",
      enabled: api.IsWindowEnabled(handle) !== 0,
      focused: this.#holds({ handle, type }, focused),
      state: type === "checkbox" || type === "optionbutton" ? this.messages.send(handle, BM_GETCHECK) : 0,
      bounds: this.#bounds(handle),
    };
  }

  async #bringForward(window: number): Promise<boolean> {
    this.api.SetForegroundWindow(window);
    await this.input.settle();
    return this.activeWindow() === window;
  }

  #visible(enumerate: (visit: (handle: number) => number) => void): number[] {
    const handles: number[] = [];
    enumerate((handle) => handles.push(handle));
    return handles.filter((handle) => this.api.IsWindowVisible(handle) !== 0);
  }

  #name(read: Api["GetClassNameW"], handle: number): string {
    const buffer = Buffer.alloc(2048);
    read(handle, buffer, buffer.length / 2);
    return fromWide(buffer);
  }

  #bounds(handle: number): Rectangle {
    const edges = new Int32Array(4);
    this.api.GetWindowRect(handle, new Uint8Array(edges.buffer));
    const [left = 0, top = 0, right = 0, bottom = 0] = edges;
    return { left, top, right, bottom };
  }

  #shownText(handle: number, type: Control["type"]): string {
    const showsItem = type === "listbox" || type === "list" || type === "tree";
    return showsItem ? listOf(this.messages, { handle, type }).selectedText() : this.messages.text(handle);
  }

  #focusIn(window: number): number {
    const info = Buffer.alloc(GUITHREADINFO_SIZE);
    info.writeUInt32LE(GUITHREADINFO_SIZE);
    this.api.GetGUIThreadInfo(this.api.GetWindowThreadProcessId(window, 0), info);
    return readPointer(info, 16);
  }

  /** A combo box hands the focus to the edit box inside it. */
  #holds({ handle, type }: Pick<Control, "handle" | "type">, focused: number): boolean {
    return handle === focused || (type === "combo" && this.api.IsChild(handle, focused) !== 0);
  }
}
