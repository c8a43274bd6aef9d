import { release } from "node:os";
import { setTimeout as delay } from "node:timers/promises";
import { hostMessages } from "../../../messages/hosts";
import { UserError } from "../../../source/user-error";
import type { Clock, Host } from "../host";
import { bindApi } from "./api";
import { Win32Desktop } from "./desktop";
import { Win32Files } from "./files";
import { GuardedThread } from "./guarded-thread";
import { Win32Input } from "./input";
import { loadKoffi } from "./koffi";
import { Messages } from "./messages";
import { Win32Programs } from "./programs";
import { Win32Registry } from "./registry";

/** SEM_FAILCRITICALERRORS and SEM_NOOPENFILEERRORBOX: an empty drive is an error code, not a dialog. */
const NO_ERROR_DIALOGS = 0x8001;

function realClock(): Clock {
  const start = performance.now();
  return {
    now: () => performance.now() - start,
    date: () => new Date(),
    sleep: delay,
    spend: () => undefined,
    quietFor: () => 0,
  };
}

export function createWin32Host(koffiFolder: string | undefined): Host {
  if (process.arch === "ia32") throw new UserError(hostMessages.needs64Bits());
  const { koffi, folder } = loadKoffi(koffiFolder);
  const api = bindApi(koffi);
  api.SetErrorMode(NO_ERROR_DIALOGS);
  // Coordinates and the screenshot are then in real pixels, whatever the display's scaling.
  api.SetProcessDPIAware();
  const messages = new Messages(api);
  const input = new Win32Input(api, messages);
  const clock = realClock();
  const [major = 0, minor = 0] = release().split(".").map(Number);
  return {
    name: "win32",
    clock,
    desktop: new Win32Desktop(api, messages, input, new GuardedThread(api, folder)),
    input,
    files: new Win32Files(api),
    registry: new Win32Registry(api),
    programs: new Win32Programs(api, clock),
    windowsVersion: () => ({ major, minor }),
  };
}
