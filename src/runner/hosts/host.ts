// What the built-in functions act on. An operation that fails throws `Win32Error`.
import type { Key, Toggle } from "../../language/key-notation";

export type Awaitable<T> = T | Promise<T>;

export interface Host {
  readonly name: "win32" | "simulated";
  readonly clock: Clock;
  readonly desktop: Desktop;
  readonly input: Input;
  readonly files: Files;
  readonly registry: Registry;
  readonly programs: Programs;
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
}

/** In the order of the vendor's table of `_CTRL` macros. */
// prettier-ignore
export const CONTROL_TYPES = [
  "button", "checkbox", "optionbutton", "edit", "static", "combo", "listbox", "spin", "tree", "list", "dtpicker",
] as const;
export type ControlType = (typeof CONTROL_TYPES)[number];

export const LIST_TYPES: readonly ControlType[] = ["combo", "listbox", "tree", "list"];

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
  readonly bounds: Rectangle;
}

export interface Control {
  readonly handle: number;
  readonly id: number;
  /** A group box is static. */
  readonly type: ControlType | "other";
  readonly className: string;
  /** Of a list, the selected item. Empty for a password. */
  readonly text: string;
  readonly enabled: boolean;
  readonly focused: boolean;
  /** A `BST_` value. */
  readonly state: number;
  readonly bounds: Rectangle;
}

/** Four bytes a pixel (blue, green, red, unused), row by row from the top. */
export interface Picture {
  readonly bounds: Rectangle;
  readonly pixels: Uint8Array;
}

export const HWND_BROADCAST = 0xffff;

/** Whatever needs an answer from a window that gives none fails with ERROR_TIMEOUT. */
export interface Desktop {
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
  items(list: Control): string[];
  select(list: Control, index: number): Awaitable<void>;
  registerMessage(name: string): number;
  postMessage(window: number, message: number, wParam: number, lParam: number): void;
  /** Nothing, if the host has no screen. */
  screenshot(): Picture | undefined;
}

export interface Input {
  setKey(key: Key, down: boolean): void;
  /** Presses what gives the character, along with the keys that are down. */
  type(character: string): void;
  setToggle(toggle: Toggle, on: boolean): void;
  moveMouse(x: number, y: number): void;
  setButton(button: MouseButton, down: boolean): void;
  /** Gives the active window time to take in what was sent. */
  settle(): Awaitable<void>;
}

export const FILE_ATTRIBUTE_DIRECTORY = 0x10;

/** Paths are absolute Windows paths. */
export interface Files {
  /** `FILE_ATTRIBUTE_` bits, or nothing if there is no such entry. */
  attributes(path: string): Awaitable<number | undefined>;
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

export interface Programs {
  /** Does not wait for the program. */
  start(command: Command): void;
  environment(name: string): string | undefined;
  /** Ends the programs that were started here and those that they started. */
  stopAll(): void;
  /** Lets them outlive this process. */
  detachAll(): void;
}
