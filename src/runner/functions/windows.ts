import type { Desktop, Window } from "../hosts/host";
import { ERROR_ACCESS_DENIED, ERROR_INVALID_WINDOW_HANDLE, ERROR_TIMEOUT, Win32Error } from "../hosts/win32-error";
import { captionMatches, NotFound } from "./captions";
import { form, integer, out, string, timeOut, type Form } from "./form";

function describe(caption: string, className: string): string {
  return `the window "${caption}"${className === "" ? "" : ` of class "${className}"`}`;
}

/** An empty class is any class. Of a wizard and its message box with one caption, the message box is found. */
function findWindow(desktop: Desktop, caption: string, className: string): Window {
  const windows = desktop.windows();
  const named = windows.filter((window) => captionMatches(caption, window.caption));
  const matches = named.filter(
    (window) => className === "" || window.className.toLowerCase() === className.toLowerCase(),
  );
  const found = matches.find(({ enabled }) => enabled) ?? matches[0];
  if (found !== undefined) return found;
  const reason = named[0] ? `the window with that caption has the class "${named[0].className}"` : "no such window";
  throw new NotFound(
    ERROR_TIMEOUT,
    reason,
    caption,
    windows.map((window) => window.caption),
  );
}

export function activeWindow(desktop: Desktop): Window {
  const windows = desktop.windows();
  const handle = desktop.activeWindow();
  const active = windows.find((window) => window.handle === handle);
  if (active === undefined) throw new Win32Error(ERROR_INVALID_WINDOW_HANDLE, "no window is active");
  return active;
}

async function activate(desktop: Desktop, window: Window | undefined): Promise<number> {
  if (window === undefined) throw new Win32Error(ERROR_INVALID_WINDOW_HANDLE, "no visible window has that handle");
  if (!window.enabled) throw new Win32Error(ERROR_ACCESS_DENIED, "the window is disabled, as when a dialog covers it");
  await desktop.activate(window.handle);
  return window.handle;
}

/** Turns the failure that means "no" into an answer. */
export async function answer(
  waiting: Promise<unknown>,
  meansNo: new (...args: never[]) => Win32Error,
): Promise<boolean> {
  try {
    await waiting;
    return true;
  } catch (error) {
    if (error instanceof meansNo) return false;
    throw error;
  }
}

const target = [string("caption"), string("className"), timeOut] as const;

export const WINDOW_FORMS: readonly Form[] = [
  form("integer", "FocusWindow", target, (session, caption, className, seconds) => {
    const { desktop } = session.host;
    return session.waitFor(describe(caption, className), seconds, () =>
      activate(desktop, findWindow(desktop, caption, className)),
    );
  }),
  form("check", "ExistWindow", target, (session, caption, className, seconds) => {
    const look = (): Window => findWindow(session.host.desktop, caption, className);
    return answer(session.waitFor(describe(caption, className), seconds, look), NotFound);
  }),
  form("success", "SetActWnd", [integer("window")], ({ host: { desktop } }, handle) =>
    activate(
      desktop,
      desktop.windows().find((window) => window.handle === handle),
    ),
  ),
  form("success", "GetWindowText", [integer("window"), out(string("text"))], ({ host }, handle, text) => {
    text(host.desktop.text(handle));
  }),
];
