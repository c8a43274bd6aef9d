// What the built-in functions act on. An operation that fails throws `Win32Error`.
import type { Key, Toggle } from "../../language/key-notation";
import type { Message } from "../../messages/message";

export type Awaitable<T> = T | Promise<T>;

export interface Host {
  readonly name: "win32" | "simulated";
  readonly clock: Clock;
  readonly desktop: Desktop;
  readonly input: Input;
  readonly files: Files;
  readonly registry: Registry;
  readonly programs: Programs;
  windowsVersion(): { readonly major: number; readonly minor: number };
}

/** Times are in milliseconds. */
export interface Clock {
  /** Since the host was made. */
  now(): number;
  /** The local date and time. */
  date(): Date;
  sleep(duration: number): Awaitable<void>;
  /** Accounts for time spent computing, which only a virtual clock would miss. */
  spend(duration: number): void;
  /** For how long nothing can change by itself. Only a virtual clock knows; a real one gives 0. */
  quietFor(): number;
}

/** In the order of the vendor's table of `_CTRL` macros, and then those that are only recalled. */
// prettier-ignore
export const CONTROL_TYPES = [
  "button", "checkbox", "optionbutton", "edit", "static", "combo", "listbox", "spin", "tree", "list", "dtpicker",
  "tab", "scrollbar", "ipaddress", "calendar",
] as const;
export type ControlType = (typeof CONTROL_TYPES)[number];

export const LIST_TYPES: readonly ControlType[] = ["combo", "listbox", "tree", "list", "tab"];
export const BUTTON_TYPES: readonly ControlType[] = ["button", "checkbox", "optionbutton"];

export const MOUSE_BUTTONS = ["left", "middle", "right"] as const;
export type MouseButton = (typeof MOUSE_BUTTONS)[number];

/** In screen pixels. The right and bottom edges are outside. */
export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Window {
  readonly handle: number;
  readonly caption: string;
  readonly className: string;
  /** A window is disabled while a modal dialog covers it. */
  readonly enabled: boolean;
  /** Its program has higher privileges than we have, so Windows drops our keys and messages. */
  readonly elevated: boolean;
  readonly bounds: Rectangle;
}

export interface Control {
  readonly handle: number;
  readonly id: number;
  /** A group box is static. */
  readonly type: ControlType | "other";
  /** A button that paints itself and does not say what it is. It may be any of BUTTON_TYPES. */
  readonly ambiguous: boolean;
  readonly className: string;
  /** Of a list, the selected item. Empty for a password. */
  readonly text: string;
  readonly password: boolean;
  readonly enabled: boolean;
  readonly focused: boolean;
  /** Set where Tab passes over it, although its type can take the focus. */
  readonly skippedByTab?: boolean;
  /** The button that Enter clicks. */
  readonly isDefault: boolean;
  /** A `BST_` value; of a list, that of the selected item's check box. Nothing if there is none or it cannot be read. */
  readonly state: number | undefined;
  readonly bounds: Rectangle;
}

export interface Item {
  /** Empty in a list that paints its items and keeps no text. */
  readonly text: string;
  readonly selected: boolean;
  /** Whether it has a check box or an option button. */
  readonly checkable: boolean;
  /** The `BST_` value of that. Nothing if there is none or it cannot be read. */
  readonly state: number | undefined;
}

export interface MenuItem {
  /** With its `&` and any shortcut after a tab. Empty for a separator. */
  readonly text: string;
  readonly enabled: boolean;
  /** A handle, or 0. */
  readonly subMenu: number;
}

export interface InputMethod {
  readonly open: boolean;
  /** `IME_CMODE_` bits. */
  readonly conversion: number;
  /** `IME_SMODE_` bits. */
  readonly sentence: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Four bytes a pixel (blue, green, red, unused), row by row from the top. */
export interface Picture {
  readonly bounds: Rectangle;
  readonly pixels: Uint8Array;
}

export const HWND_BROADCAST = 0xffff;

/** Whatever needs an answer from a window that gives none fails with ERROR_TIMEOUT. */
export interface Desktop {
  /** Why no key can reach a window, in words that say what to do. Nothing if keys can. */
  obstacle(): Message | undefined;
  /** Of the primary monitor. */
  screenSize(): Size;
  /** The visible top-level windows, from the front. */
  windows(): Window[];
  /** The handle of the window that gets the keys, or 0. */
  activeWindow(): number;
  activate(window: number): Awaitable<void>;
  /** Of a window or a control. */
  text(handle: number): string;
  /** The visible controls, in tab order. */
  controls(window: number): Control[];
  focus(control: Control): Awaitable<void>;
  click(control: Control, button: MouseButton): Awaitable<void>;

  /** Of a tree, all levels from top to bottom. */
  itemsOf(list: Control): Item[];
  /** With `adding`, a list that allows several selected items keeps those that it has. */
  select(list: Control, index: number, adding?: boolean): Awaitable<void>;
  /** In an edit box or that of a combo box. An `end` of -1 is the end of the text. */
  selectText(control: Control, start: number, end: number): void;
  /** In an edit box or that of a combo box. */
  replaceSelection(control: Control, text: string): void;
  /** Without `size`, the window keeps its own. */
  moveWindow(window: number, left: number, top: number, size?: Size): Awaitable<void>;
  /** The handle of the window's menu bar, or 0. */
  menuOf(window: number): number;
  menuItems(menu: number): MenuItem[];
  /** The item must be enabled and have no submenu. */
  clickMenuItem(window: number, menu: number, index: number): Awaitable<void>;
  inputMethod(window: number): InputMethod;
  setInputMethod(window: number, change: Partial<InputMethod>): void;
  registerMessage(name: string): number;
  postMessage(window: number, message: number, wParam: number, lParam: number): void;
  /** Nothing, if the host has no screen. */
  screenshot(): Picture | undefined;
}

export interface Input {
  setKey(key: Key, down: boolean): void;
  /** Presses what gives the character, whatever Caps Lock says, along with the keys that are down. */
  type(character: string): void;
  isToggled(toggle: Toggle): boolean;
  setToggle(toggle: Toggle, on: boolean): void;
  moveMouse(x: number, y: number): void;
  setButton(button: MouseButton, down: boolean): void;
  /** Gives the active window time to take in what was sent. */
  settle(): Awaitable<void>;
}

export const FILE_ATTRIBUTE_READONLY = 0x1;
export const FILE_ATTRIBUTE_DIRECTORY = 0x10;
/** Read-only, hidden, system and archive. */
export const SETTABLE_ATTRIBUTES = 0x27;

/** Paths are absolute Windows paths. */
export interface Files {
  /** The fixed drives in order, such as `C:`. */
  hardDisks(): string[];
  /** `FILE_ATTRIBUTE_` bits, or nothing if there is no such entry. */
  attributes(path: string): Awaitable<number | undefined>;
  /** Only the bits of SETTABLE_ATTRIBUTES count. */
  setAttributes(path: string, attributes: number): Awaitable<void>;
  read(path: string): Awaitable<Uint8Array>;
  /** Creates the file, or replaces all of it. */
  write(path: string, bytes: Uint8Array): Awaitable<void>;
  writeAt(path: string, position: number, bytes: Uint8Array): Awaitable<void>;
  copy(from: string, to: string): Awaitable<void>;
  /** `to` must not exist. */
  rename(from: string, to: string): Awaitable<void>;
  remove(path: string): Awaitable<void>;
  /** With any missing parents. */
  makeDirectory(path: string): Awaitable<void>;
  /** It must be empty. */
  removeDirectory(path: string): Awaitable<void>;
  /** The names in it, in no fixed order. */
  list(directory: string): Awaitable<string[]>;
}

export const REGISTRY_ROOTS = {
  HKEY_CLASSES_ROOT: 0x80000000 | 0,
  HKEY_CURRENT_USER: 0x80000001 | 0,
  HKEY_LOCAL_MACHINE: 0x80000002 | 0,
  HKEY_USERS: 0x80000003 | 0,
  HKEY_CURRENT_CONFIG: 0x80000005 | 0,
} as const;

export interface RegistryKey {
  readonly root: number;
  readonly path: string;
}

/** A string, a DWORD as a signed integer, or the bytes of any other type. */
export type RegistryValue = string | number | Uint8Array;

export interface Registry {
  hasKey(key: RegistryKey): boolean;
  /** With any missing parents. */
  createKey(key: RegistryKey): void;
  /** It must have no subkeys. */
  deleteKey(key: RegistryKey): void;
  /** Nothing, if the key or the value is missing. */
  getValue(key: RegistryKey, name: string): RegistryValue | undefined;
  setValue(key: RegistryKey, name: string, value: string | number): void;
  deleteValue(key: RegistryKey, name: string): void;
}

export interface Command {
  /** An absolute path, or a name to look for as Windows does. */
  readonly program: string;
  readonly parameters: string;
  readonly directory: string;
  /** An `SW_` value. */
  readonly show: number;
}

/** Times are those of the host's clock. */
export interface StartedProgram {
  readonly command: Command;
  readonly startedAt: number;
  /** Nothing while it runs. The code is unsigned, as Windows gives it. */
  readonly exit: { readonly code: number; readonly at: number } | undefined;
}

export interface Programs {
  /** Does not wait for the program. */
  start(command: Command): void;
  /** In the order of their starts. */
  started(): StartedProgram[];
  /** As a 32-bit program sees it, like the registry. */
  environment(name: string): string | undefined;
  /** Ends the programs that were started here and those that they started. */
  stopAll(): void;
  /** Lets them outlive this process. */
  detachAll(): void;
}
