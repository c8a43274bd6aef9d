import { hostReasons } from "../../../messages/hosts";
import {
  HWND_BROADCAST,
  type Control,
  type Desktop,
  type InputMethod,
  type Item,
  type MenuItem,
  type MouseButton,
  type Rectangle,
  type Size,
  type Window,
} from "../host";
import {
  ERROR_ACCESS_DENIED,
  ERROR_INVALID_MENU_HANDLE,
  ERROR_INVALID_PARAMETER,
  ERROR_INVALID_WINDOW_HANDLE,
  notResponding,
  Win32Error,
} from "../win32-error";
import type { SimulatedControl } from "./control";
import type { MenuItemDescription } from "./scenario";
import type { SimulatedWindow } from "./window";
import type { World } from "./world";

const FIRST_REGISTERED_MESSAGE = 0xc000;
const WM_CLOSE = 0x10;
/** Lets time pass in a polling loop that never sleeps. */
const LOOKING_TIME = 1;

type Menu = readonly MenuItemDescription[];

function moved({ left, top, right, bottom }: Rectangle, x: number, y: number): Rectangle {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

export class SimulatedDesktop implements Desktop {
  readonly #messages = new Map<string, number>();
  readonly #menuHandles = new Map<Menu, number>();

  constructor(private readonly world: World) {}

  obstacle(): undefined {
    return undefined;
  }

  screenSize(): Size {
    return { width: this.world.screen.right, height: this.world.screen.bottom };
  }

  windows(): Window[] {
    const { world } = this;
    world.clock.spend(LOOKING_TIME);
    return world.windows.map((window) => ({
      handle: window.handle,
      caption: window.description.caption,
      className: window.description.class ?? "#32770",
      enabled: world.isEnabled(window),
      elevated: false,
      bounds: window.bounds,
    }));
  }

  activeWindow(): number {
    return this.world.windows[0]?.handle ?? 0;
  }

  activate(handle: number): void {
    this.world.activate(this.#responding(handle));
  }

  text(handle: number): string {
    const window = this.#responding(handle);
    return window.handle === handle ? window.description.caption : this.#control(handle).text;
  }

  controls(handle: number): Control[] {
    const window = this.#responding(handle);
    const { defaultButton } = window;
    return window.controls.map((control) => ({
      handle: control.handle,
      id: control.description.id ?? 0,
      type: control.type,
      className: control.className,
      ambiguous: false,
      text: control.description.password ? "" : control.text,
      password: control.description.password ?? false,
      enabled: window.isEnabled(control),
      focused: window.focused === control,
      isDefault: defaultButton === control,
      state: control.state,
      bounds: moved(control.bounds, window.bounds.left, window.bounds.top),
    }));
  }

  focus({ handle, type }: Control): void {
    if (type === "static") throw new Win32Error(ERROR_ACCESS_DENIED, hostReasons.refusesFocus());
    this.#responding(handle).focus(this.#control(handle));
  }

  click({ handle }: Control, button: MouseButton): void {
    if (button === "left") this.#reached(handle)?.click(this.#control(handle));
  }

  itemsOf({ handle }: Control): Item[] {
    return this.#control(handle).describeItems();
  }

  select({ handle }: Control, index: number, adding = false): void {
    const list = this.#control(handle);
    if (this.#reached(handle)) list.select(list.items[index], adding);
  }

  selectText(control: Control, start: number, end: number): void {
    this.#editable(control).selectText(start, end);
  }

  replaceSelection(control: Control, text: string): void {
    const box = this.#editable(control);
    if (this.#reached(control.handle)) box.replaceSelection(text);
  }

  moveWindow(handle: number, left: number, top: number, size?: Size): void {
    const window = this.#responding(handle);
    const { bounds } = window;
    window.bounds = size
      ? { left, top, right: left + size.width, bottom: top + size.height }
      : moved(bounds, left - bounds.left, top - bounds.top);
  }

  menuOf(window: number): number {
    return this.#menuHandle(this.#owner(window).description.menu);
  }

  menuItems(menu: number): MenuItem[] {
    return this.#menu(menu).map(({ text, enabled = true, menu }) => ({
      text,
      enabled,
      subMenu: this.#menuHandle(menu),
    }));
  }

  clickMenuItem(window: number, menu: number, index: number): void {
    const item = this.#menu(menu)[index];
    const owner = this.#reached(window);
    if (owner) this.world.answer(item?.onClick, owner);
  }

  inputMethod(window: number): InputMethod {
    this.#responding(window);
    return this.world.inputMethod;
  }

  setInputMethod(window: number, change: Partial<InputMethod>): void {
    this.world.inputMethod = { ...this.inputMethod(window), ...change };
  }

  registerMessage(name: string): number {
    const message = this.#messages.get(name.toLowerCase()) ?? FIRST_REGISTERED_MESSAGE + this.#messages.size;
    this.#messages.set(name.toLowerCase(), message);
    return message;
  }

  postMessage(handle: number, message: number): void {
    if (handle === HWND_BROADCAST || handle === 0) return;
    const window = this.#owner(handle);
    if (message === WM_CLOSE && !window.hung) window.receive({ key: "{F4}", held: ["ALT"] });
  }

  screenshot(): undefined {
    return undefined;
  }

  #menuHandle(menu: Menu | undefined): number {
    if (menu === undefined) return 0;
    const handle = this.#menuHandles.get(menu) ?? this.world.newHandle();
    this.#menuHandles.set(menu, handle);
    return handle;
  }

  #menu(handle: number): Menu {
    for (const [menu, other] of this.#menuHandles) if (other === handle) return menu;
    throw new Win32Error(ERROR_INVALID_MENU_HANDLE, hostReasons.noSuchMenu());
  }

  #editable({ handle, type }: Control): SimulatedControl {
    if (type !== "edit" && type !== "combo") throw new Win32Error(ERROR_INVALID_PARAMETER, hostReasons.notEditable());
    return this.#control(handle);
  }

  #owner(handle: number): SimulatedWindow {
    const owner = this.world.windows.find((window) => [window, ...window.controls].some((it) => it.handle === handle));
    if (owner === undefined) throw new Win32Error(ERROR_INVALID_WINDOW_HANDLE);
    return owner;
  }

  #responding(handle: number): SimulatedWindow {
    const window = this.#owner(handle);
    if (window.hung) throw notResponding();
    return window;
  }

  #reached(handle: number): SimulatedWindow | undefined {
    return this.world.reach(this.#responding(handle));
  }

  #control(handle: number): SimulatedControl {
    const control = this.#responding(handle).controls.find((candidate) => candidate.handle === handle);
    if (control === undefined) throw new Win32Error(ERROR_INVALID_WINDOW_HANDLE);
    return control;
  }
}
