import { HWND_BROADCAST, type Control, type Desktop, type MouseButton, type Window } from "../host";
import { ERROR_ACCESS_DENIED, ERROR_INVALID_WINDOW_HANDLE, notResponding, Win32Error } from "../win32-error";
import type { SimulatedControl } from "./control";
import type { SimulatedWindow } from "./window";
import type { World } from "./world";

const SCREEN = { left: 0, top: 0, right: 1024, bottom: 768 };
const FIRST_REGISTERED_MESSAGE = 0xc000;
const WM_CLOSE = 0x10;
/** Lets time pass in a polling loop that never sleeps. */
const LOOKING_TIME = 1;

export class SimulatedDesktop implements Desktop {
  readonly #messages = new Map<string, number>();

  constructor(private readonly world: World) {}

  windows(): Window[] {
    const { world } = this;
    world.clock.spend(LOOKING_TIME);
    return world.windows.map((window) => ({
      handle: window.handle,
      caption: window.description.caption,
      className: window.description.class ?? "#32770",
      enabled: world.isEnabled(window),
      bounds: SCREEN,
    }));
  }

  activeWindow(): number {
    return this.world.windows[0]?.handle ?? 0;
  }

  activate(handle: number): void {
    const { world } = this;
    const window = this.#responding(handle);
    if (world.isEnabled(window)) world.windows = [window, ...world.windows.filter((other) => other !== window)];
  }

  text(handle: number): string {
    const window = this.#responding(handle);
    return window.handle === handle ? window.description.caption : this.#control(handle).text;
  }

  controls(handle: number): Control[] {
    const window = this.#responding(handle);
    return window.controls.map((control) => ({
      handle: control.handle,
      id: control.description.id ?? 0,
      type: control.type,
      className: control.className,
      text: control.text,
      enabled: window.isEnabled(control),
      focused: window.focused === control,
      state: Number(control.checked),
      bounds: control.bounds,
    }));
  }

  focus({ handle, type }: Control): void {
    if (type === "static") throw new Win32Error(ERROR_ACCESS_DENIED, "the control does not take the focus");
    this.#responding(handle).focus(this.#control(handle));
  }

  click({ handle }: Control, button: MouseButton): void {
    if (button === "left") this.#responding(handle).click(this.#control(handle));
  }

  items({ handle }: Control): string[] {
    return [...this.#control(handle).items];
  }

  select({ handle }: Control, index: number): void {
    const list = this.#control(handle);
    list.text = list.items[index] ?? list.text;
  }

  registerMessage(name: string): number {
    const message = this.#messages.get(name.toLowerCase()) ?? FIRST_REGISTERED_MESSAGE + this.#messages.size;
    this.#messages.set(name.toLowerCase(), message);
    return message;
  }

  postMessage(handle: number, message: number): void {
    if (handle === HWND_BROADCAST || handle === 0) return;
    const window = this.#owner(handle);
    if (message === WM_CLOSE && !window.description.hung) window.receive({ key: "{F4}", held: ["ALT"] });
  }

  screenshot(): undefined {
    return undefined;
  }

  #owner(handle: number): SimulatedWindow {
    const owner = this.world.windows.find((window) => [window, ...window.controls].some((it) => it.handle === handle));
    if (owner === undefined) throw new Win32Error(ERROR_INVALID_WINDOW_HANDLE);
    return owner;
  }

  #responding(handle: number): SimulatedWindow {
    const window = this.#owner(handle);
    if (window.description.hung) throw notResponding();
    return window;
  }

  #control(handle: number): SimulatedControl {
    const control = this.#responding(handle).controls.find((candidate) => candidate.handle === handle);
    if (control === undefined) throw new Win32Error(ERROR_INVALID_WINDOW_HANDLE);
    return control;
  }
}
