import { setTimeout as delay } from "node:timers/promises";
import type { Key, Toggle } from "../../../language/key-notation";
import { hostReasons } from "../../../messages/hosts";
import type { Input, MouseButton } from "../host";
import { attempt, ERROR_ACCESS_DENIED, Win32Error } from "../win32-error";
import { checked, type Api } from "./api";
import { readInputMethod, setInputMethod } from "./input-method";
import type { Messages } from "./messages";
import { isElevated } from "./privileges";

/** Marks a key that Windows tells from its twin on the numeric keypad. */
const EXTENDED = 0x100;

// prettier-ignore
const VIRTUAL_KEYS: Readonly<Record<Key | "KANA", number>> = {
  BACKSPACE: 0x08, TAB: 0x09, ENTER: 0x0d, SHIFT: 0x10, CTRL: 0x11, ALT: 0x12, PAUSE: 0x13, CAPSLOCK: 0x14, KANA: 0x15,
  ESC: 0x1b, SPACE: 0x20, SCROLLLOCK: 0x91, PROCESS: 0xe5,
  PGUP: 0x121, PGDOWN: 0x122, END: 0x123, HOME: 0x124, LEFT: 0x125, UP: 0x126, RIGHT: 0x127, DOWN: 0x128,
  PRNSCR: 0x12c, INS: 0x12d, DELETE: 0x12e, LWIN: 0x15b, RWIN: 0x15c, APPS: 0x15d, NUMLOCK: 0x190,
  NUMPAD0: 0x60, NUMPAD1: 0x61, NUMPAD2: 0x62, NUMPAD3: 0x63, NUMPAD4: 0x64,
  NUMPAD5: 0x65, NUMPAD6: 0x66, NUMPAD7: 0x67, NUMPAD8: 0x68, NUMPAD9: 0x69,
  F1: 0x70, F2: 0x71, F3: 0x72, F4: 0x73, F5: 0x74, F6: 0x75, F7: 0x76, F8: 0x77, F9: 0x78, F10: 0x79, F11: 0x7a, F12: 0x7b,
};

const INPUT_SIZE = 40;
const INPUT_KEYBOARD = 1;
const KEYEVENTF = { extended: 0x1, up: 0x2, unicode: 0x4 };
/** The flag for the button going up is twice this. */
const MOUSEEVENTF_DOWN: Readonly<Record<MouseButton, number>> = { left: 0x2, right: 0x8, middle: 0x20 };
const SETTLE_TIME = 50;

export class Win32Input implements Input {
  readonly #down = new Set<Key>();

  constructor(
    private readonly api: Api,
    private readonly messages: Messages,
  ) {}

  setKey(key: Key, down: boolean): void {
    if (down) {
      this.#refuseElevated();
      this.#down.add(key);
    } else this.#down.delete(key);
    this.#virtualKey(VIRTUAL_KEYS[key], down);
  }

  /** A real key where the layout has one, since buttons and menus ignore bare characters. */
  type(character: string): void {
    const { api } = this;
    this.#refuseElevated();
    const shiftHeld = this.#down.has("SHIFT");
    const isShortcut = this.#down.has("CTRL") || this.#down.has("ALT");
    // Adding Shift would not do: each thread has its own idea of Caps Lock, and the window's may lag behind ours.
    if (/[a-z]/i.test(character) && !isShortcut && this.isToggled("CAPSLOCK")) {
      this.#sendAsText(shiftHeld ? character.toUpperCase() : character);
      return;
    }
    const layout = api.GetKeyboardLayout(api.GetWindowThreadProcessId(api.GetForegroundWindow(), 0));
    const scanned = /^[ -~]$/.test(character) ? api.VkKeyScanExW(character.charCodeAt(0), layout) : -1;
    const shiftState = scanned >> 8;
    if (shiftState !== 0 && shiftState !== 1) {
      this.#sendAsText(character);
      return;
    }
    const addShift = shiftState === 1 && !shiftHeld;
    if (addShift) this.#virtualKey(VIRTUAL_KEYS.SHIFT, true);
    this.#tap(scanned & 0xff);
    if (addShift) this.#virtualKey(VIRTUAL_KEYS.SHIFT, false);
  }

  press(key: Key): void {
    this.#tap(VIRTUAL_KEYS[key]);
  }

  isToggled(toggle: Toggle): boolean {
    if (toggle === "KANJI") return readInputMethod(this.messages, this.api.GetForegroundWindow()).open;
    return (this.api.GetKeyState(VIRTUAL_KEYS[toggle] & 0xff) & 1) === 1;
  }

  setToggle(toggle: Toggle, on: boolean): void {
    // As with the key itself, nothing happens where there is no IME.
    if (toggle === "KANJI") setInputMethod(this.messages, this.api.GetForegroundWindow(), { open: on });
    else if (this.isToggled(toggle) !== on) this.#tap(VIRTUAL_KEYS[toggle]);
  }

  moveMouse(x: number, y: number): void {
    checked(this.api, this.api.SetCursorPos(x, y));
  }

  setButton(button: MouseButton, down: boolean): void {
    if (down) this.#refuseElevated();
    this.mouseEvent(MOUSEEVENTF_DOWN[button] * (down ? 1 : 2));
  }

  mouseEvent(flags: number): void {
    const input = Buffer.alloc(INPUT_SIZE);
    input.writeUInt32LE(flags, 20);
    checked(this.api, this.api.SendInput(1, input, INPUT_SIZE));
  }

  async settle(): Promise<void> {
    await delay(SETTLE_TIME);
    // The input was sent whether or not the window answers: it may have closed, or begun a long job.
    attempt(() => {
      this.messages.ping(this.api.GetForegroundWindow());
    });
  }

  /** SendInput reports success even when Windows drops the input. */
  #refuseElevated(): void {
    if (isElevated(this.api, this.api.GetForegroundWindow()))
      throw new Win32Error(ERROR_ACCESS_DENIED, hostReasons.elevated());
  }

  #sendAsText(character: string): void {
    for (let index = 0; index < character.length; index++) {
      this.#keyEvent(0, character.charCodeAt(index), KEYEVENTF.unicode);
      this.#keyEvent(0, character.charCodeAt(index), KEYEVENTF.unicode | KEYEVENTF.up);
    }
  }

  #tap(code: number): void {
    this.#virtualKey(code, true);
    this.#virtualKey(code, false);
  }

  #virtualKey(code: number, down: boolean): void {
    const flags = (code & EXTENDED ? KEYEVENTF.extended : 0) | (down ? 0 : KEYEVENTF.up);
    this.#keyEvent(code & 0xff, this.api.MapVirtualKeyW(code & 0xff, 0), flags);
  }

  #keyEvent(virtualKey: number, scanCode: number, flags: number): void {
    const input = Buffer.alloc(INPUT_SIZE);
    input.writeUInt32LE(INPUT_KEYBOARD, 0);
    input.writeUInt16LE(virtualKey, 8);
    input.writeUInt16LE(scanCode, 10);
    input.writeUInt32LE(flags, 12);
    checked(this.api, this.api.SendInput(1, input, INPUT_SIZE));
  }
}
