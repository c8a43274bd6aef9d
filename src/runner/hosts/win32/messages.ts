import { hostReasons } from "../../../messages/hosts";
import { ERROR_ACCESS_DENIED, ERROR_INVALID_WINDOW_HANDLE, notResponding, Win32Error } from "../win32-error";
import { fromWide, readPointer, type Api } from "./api";
import { isElevated } from "./privileges";

const WM_NULL = 0x0000;
const WM_GETTEXT = 0x000d;
const WM_GETTEXTLENGTH = 0x000e;
const SMTO_ABORTIFHUNG = 0x2;
/** Milliseconds after which a window counts as hung. */
export const ANSWER_TIME = 1000;
const LONGEST_TEXT = 1 << 20;

/** Talks to the windows of other programs, and never waits long for one. */
export class Messages {
  constructor(readonly api: Api) {}

  send(window: number, message: number, wParam = 0, lParam: number | Buffer = 0): number {
    const { api } = this;
    const result = Buffer.alloc(8);

    if (api.SendMessageTimeoutW(window, message, wParam, lParam, SMTO_ABORTIFHUNG, ANSWER_TIME, result) !== 0) {
      return readPointer(result);
    }
    throw this.#failure(window);
  }

  post(window: number, message: number, wParam: number, lParam: number): void {
    if (this.api.PostMessageW(window, message, wParam, lParam) !== 0) return;
    const code = this.api.GetLastError();
    throw code === ERROR_ACCESS_DENIED ? this.#failure(window) : new Win32Error(code);
  }

  /** Fails unless the window answers. */
  ping(window: number): void {
    this.send(window, WM_NULL);
  }

  text(window: number): string {
    const capacity = Math.min(Math.max(this.send(window, WM_GETTEXTLENGTH), 0), LONGEST_TEXT) + 1;
    const buffer = Buffer.alloc(capacity * 2);
    this.send(window, WM_GETTEXT, capacity, buffer);
    return fromWide(buffer);
  }

  /** The error code does not tell: a program that is ending denies access too. */
  #failure(window: number): Win32Error {
    if (this.api.IsWindow(window) === 0) return new Win32Error(ERROR_INVALID_WINDOW_HANDLE);
    return isElevated(this.api, window) ? new Win32Error(ERROR_ACCESS_DENIED, hostReasons.elevated()) : notResponding();
  }
}
