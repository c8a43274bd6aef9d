import { hostMessages } from "../../../messages/hosts";
import type { Message } from "../../../messages/message";
import { readMemory, readPointer, readText, type Api } from "./api";

const UOI = { flags: 1, name: 2 };
const WSF_VISIBLE = 0x1;
const DESKTOP_READOBJECTS = 0x1;
const WTS_CURRENT_SESSION = -1;
const WTS_SESSION_INFO_EX = 25;
const WTS_DISCONNECTED = 4;
const WTS_SESSIONSTATE_LOCK = 0;

function hasDisplay(api: Api): boolean {
  const flags = Buffer.alloc(12);
  const answered =
    api.GetUserObjectInformationW(api.GetProcessWindowStation(), UOI.flags, flags, flags.length, 0) !== 0;
  if (answered && (flags.readUInt32LE(8) & WSF_VISIBLE) === 0) return false;
  // Where we cannot make a window, which is never shown, an installer cannot either.
  const window = api.CreateWindowExW(0, "Static", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  return window !== 0 && api.DestroyWindow(window) !== 0;
}

/** The start of WTSINFOEX. Nothing where Remote Desktop Services are off. */
function sessionState(api: Api): { connection: number; lock: number } | undefined {
  const address = Buffer.alloc(8);
  if (api.WTSQuerySessionInformationW(0, WTS_CURRENT_SESSION, WTS_SESSION_INFO_EX, address, Buffer.alloc(4)) === 0)
    return undefined;
  const info = readMemory(api, readPointer(address), 20);
  api.WTSFreeMemory(readPointer(address));
  return { connection: info.readInt32LE(12), lock: info.readInt32LE(16) };
}

/** The sign-in screen, a UAC prompt and a screen saver each have a desktop of their own. */
function inputGoesElsewhere(api: Api): boolean {
  const desktop = api.OpenInputDesktop(0, 0, DESKTOP_READOBJECTS);
  if (desktop === 0) return true;
  const name = readText((buffer) => api.GetUserObjectInformationW(desktop, UOI.name, buffer, buffer.length, 0));
  api.CloseDesktop(desktop);
  return /^(winlogon|screen-saver)$/i.test(name);
}

/** Why no key can reach a window, if none can. */
export function findObstacle(api: Api): Message | undefined {
  if (!hasDisplay(api)) return hostMessages.absentDesktop();
  const session = sessionState(api);
  if (session?.connection === WTS_DISCONNECTED) return hostMessages.disconnectedDesktop();
  return session?.lock === WTS_SESSIONSTATE_LOCK || inputGoesElsewhere(api) ? hostMessages.lockedDesktop() : undefined;
}
