import { ERROR_ENVVAR_NOT_FOUND, Win32Error } from "../hosts/win32-error";
import type { Implementations } from "./implementation";

const VER_PLATFORM_WIN32_NT = 2;

const twoDigits = (...parts: number[]): string[] => parts.map((part) => String(part).padStart(2, "0"));

export const SYSTEM = {
  GetEnv({ host }, name) {
    const value = host.programs.environment(name);
    if (value === undefined) throw new Win32Error(ERROR_ENVVAR_NOT_FOUND);
    return value;
  },
  GetDate({ host }) {
    const date = host.clock.date();
    return twoDigits(date.getFullYear(), date.getMonth() + 1, date.getDate()).join("/");
  },
  GetTime({ host }) {
    const date = host.clock.date();
    return twoDigits(date.getHours(), date.getMinutes(), date.getSeconds()).join(":");
  },
  GetOSType({ host }, major, minor, platform) {
    const version = host.windowsVersion();
    major(version.major);
    minor(version.minor);
    platform(VER_PLATFORM_WIN32_NT);
  },
  CheckResolution({ host }, width, height) {
    const screen = host.desktop.screenSize();
    return screen.width === width && screen.height === height;
  },
} satisfies Implementations;
