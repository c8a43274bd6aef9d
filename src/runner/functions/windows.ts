import { awaited, callReasons } from "../../messages/calls";
import type { Message } from "../../messages/message";
import type { Awaitable, Desktop, Window } from "../hosts/host";
import { ERROR_ACCESS_DENIED, ERROR_INVALID_WINDOW_HANDLE, ERROR_TIMEOUT, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { captionMatches } from "./captions";
import { invalidParameter, type Implementations } from "./implementation";
import { answer, NotFound, type Fallible } from "./misses";

type WindowSearch = readonly [caption: string, className: string, seconds: number | undefined];

/** An empty class is any class. Of a wizard and its message box with one caption, the message box is found. */
function findWindow(desktop: Desktop, caption: string, className: string): Window | NotFound {
  const windows = desktop.windows();
  const named = windows.filter((window) => captionMatches(caption, window.caption));
  const matches = named.filter(
    (window) => className === "" || window.className.toLowerCase() === className.toLowerCase(),
  );
  const found = matches.find(({ enabled }) => enabled) ?? matches[0];
  if (found !== undefined) return found;
  if (named[0])
    return new NotFound(ERROR_TIMEOUT, callReasons.otherClass({ actual: named[0].className, wanted: className }));
  const captions = windows.map((window) => window.caption);
  return new NotFound(ERROR_TIMEOUT, callReasons.noWindow(), { pattern: caption, captions });
}

function windowWith(desktop: Desktop, handle: number, absent: () => Message): Window {
  const found = desktop.windows().find((window) => window.handle === handle);
  if (found === undefined) throw new Win32Error(ERROR_INVALID_WINDOW_HANDLE, absent());
  return found;
}

export function activeWindow(desktop: Desktop): Window {
  return windowWith(desktop, desktop.activeWindow(), callReasons.noActiveWindow);
}

export function windowOrActive(desktop: Desktop, handle: number | undefined): Window {
  return handle === undefined ? activeWindow(desktop) : windowWith(desktop, handle, callReasons.noWindowWithHandle);
}

async function activate(desktop: Desktop, window: Window): Promise<number> {
  if (!window.enabled) throw new Win32Error(ERROR_ACCESS_DENIED, callReasons.windowDisabled());
  await desktop.activate(window.handle);
  return window.handle;
}

/** Waits until the window is there and `use` does not fail. */
function withWindow<T>(
  session: Session,
  [caption, className, seconds]: WindowSearch,
  use: (window: Window) => Awaitable<T>,
): Promise<Fallible<T>> {
  session.sought.set(session.line, caption);
  const wanted = className === "" ? awaited.window({ caption }) : awaited.windowOfClass({ caption, className });
  return session.waitFor(wanted, seconds, () => {
    const found = findWindow(session.host.desktop, caption, className);
    return found instanceof NotFound ? found : use(found);
  });
}

export const WINDOWS = {
  FocusWindow: (session, ...search) => withWindow(session, search, (window) => activate(session.host.desktop, window)),
  ExistWindow: (session, ...search) => answer(withWindow(session, search, Boolean), NotFound),
  SetActWnd: ({ host: { desktop } }, handle) => activate(desktop, windowOrActive(desktop, handle)),
  GetWindowText({ host }, handle, text) {
    text(host.desktop.text(handle));
  },
  SetWndPos: ({ host: { desktop } }, handle, left, top) =>
    desktop.moveWindow(windowOrActive(desktop, handle).handle, left, top),
  SetWndPosSize({ host: { desktop } }, handle, left, top, width, height) {
    if (width < 0 || height < 0) throw invalidParameter(callReasons.negative());
    return desktop.moveWindow(windowOrActive(desktop, handle).handle, left, top, { width, height });
  },
} satisfies Implementations;
