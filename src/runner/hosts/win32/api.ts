// The Win32 functions that the host calls. Structures are buffers, laid out for a 64-bit process.
import { ERROR_GEN_FAILURE, Win32Error } from "../win32-error";
import type { Koffi } from "./koffi";

/** Each is the result type, then the parameter types. `ptr` is a handle, a pointer or an integer of their size. */
const LIBRARIES = {
  "kernel32.dll": {
    AssignProcessToJobObject: "int ptr ptr",
    CloseHandle: "int ptr",
    CreateJobObjectW: "ptr ptr ptr",
    CreateProcessW: "int ptr ptr ptr ptr int uint ptr str16 ptr ptr",
    GetFileAttributesW: "int str16",
    GetDriveTypeW: "uint str16",
    GetExitCodeProcess: "int ptr ptr",
    GetLastError: "uint",
    GetProcAddress: "ptr ptr str",
    GetProcessTimes: "int ptr ptr ptr ptr ptr",
    IsWow64Process: "int ptr ptr",
    LoadLibraryExW: "ptr str16 ptr uint",
    OpenProcess: "ptr uint int uint",
    ReadProcessMemory: "int ptr ptr ptr ptr ptr",
    ResumeThread: "int ptr",
    SetErrorMode: "uint uint",
    SetFileAttributesW: "int str16 uint",

    SetInformationJobObject: "int ptr int ptr uint",
    TerminateJobObject: "int ptr uint",
    TerminateProcess: "int ptr uint",
    VirtualAllocEx: "ptr ptr ptr ptr uint uint",
    VirtualFreeEx: "int ptr ptr ptr uint",
    WaitForSingleObject: "uint ptr uint",
    WriteProcessMemory: "int ptr ptr ptr ptr ptr",
  },
  "user32.dll": {
    CloseDesktop: "int ptr",
    CreateWindowExW: "ptr uint str16 ptr uint int int int int ptr ptr ptr ptr",
    DestroyWindow: "int ptr",
    EnumChildWindows: "int ptr visitor ptr",
    EnumWindows: "int visitor ptr",
    GetAncestor: "ptr ptr uint",
    GetClassNameW: "int ptr ptr int",
    GetDC: "ptr ptr",
    GetDlgCtrlID: "int ptr",
    GetForegroundWindow: "ptr",
    GetGUIThreadInfo: "int uint ptr",
    GetKeyboardLayout: "ptr uint",
    GetKeyState: "int16 int",
    GetMenu: "ptr ptr",
    GetMenuItemCount: "int ptr",
    GetMenuItemID: "uint ptr int",
    GetMenuState: "uint ptr uint uint",
    GetMenuStringW: "int ptr uint ptr int uint",
    GetProcessWindowStation: "ptr",
    GetSubMenu: "ptr ptr int",
    GetUserObjectInformationW: "int ptr int ptr uint ptr",
    GetSystemMetrics: "int int",
    GetWindowLongW: "int ptr int",
    GetWindowRect: "int ptr ptr",
    GetWindowTextW: "int ptr ptr int",
    GetWindowThreadProcessId: "uint ptr ptr",
    IsChild: "int ptr ptr",
    IsIconic: "int ptr",
    IsWindow: "int ptr",
    IsWindowEnabled: "int ptr",
    IsWindowVisible: "int ptr",
    MapVirtualKeyW: "uint uint uint",
    OpenInputDesktop: "ptr uint int uint",
    PostMessageW: "int ptr uint ptr ptr",
    RegisterWindowMessageW: "uint str16",
    ReleaseDC: "int ptr ptr",
    SendInput: "uint uint ptr int",
    SendMessageTimeoutW: "ptr ptr uint ptr ptr uint uint ptr",
    SetCursorPos: "int int int",
    SetForegroundWindow: "int ptr",
    SetProcessDPIAware: "int",
    SetWindowPos: "int ptr ptr int int int int uint",
    ShowWindowAsync: "int ptr int",
    VkKeyScanExW: "int16 uint16 ptr",
  },
  "gdi32.dll": {
    BitBlt: "int ptr int int int int ptr int int uint",
    CreateCompatibleBitmap: "ptr ptr int int",
    CreateCompatibleDC: "ptr ptr",
    DeleteDC: "int ptr",
    DeleteObject: "int ptr",
    GetDIBits: "int ptr ptr uint uint ptr ptr uint",
    SelectObject: "ptr ptr ptr",
  },
  "advapi32.dll": {
    GetTokenInformation: "int ptr int ptr uint ptr",
    OpenProcessToken: "int ptr uint ptr",
    RegCloseKey: "int ptr",
    RegCreateKeyExW: "int ptr str16 uint ptr uint uint ptr ptr ptr",
    RegDeleteKeyExW: "int ptr str16 uint uint",
    RegDeleteValueW: "int ptr str16",
    RegOpenKeyExW: "int ptr str16 uint uint ptr",
    RegQueryValueExW: "int ptr str16 ptr ptr ptr ptr",
    RegSetValueExW: "int ptr str16 uint uint ptr uint",
  },
  "dwmapi.dll": { DwmGetWindowAttribute: "int ptr uint ptr uint" },
  "oleaut32.dll": { SysFreeString: "void ptr", SysStringByteLen: "uint ptr" },
  "wtsapi32.dll": { WTSFreeMemory: "void ptr", WTSQuerySessionInformationW: "int ptr int int ptr ptr" },
  "imm32.dll": { ImmGetDefaultIMEWnd: "ptr ptr" },
} as const;

type Libraries = typeof LIBRARIES;
type FunctionName = { [Library in keyof Libraries]: keyof Libraries[Library] }[keyof Libraries];
type Argument = number | string | Uint8Array | ((window: number) => number);

export type Api = Readonly<Record<FunctionName, (...args: Argument[]) => number>>;

export function bindApi(koffi: Koffi): Api {
  const visitor = koffi.pointer(koffi.proto("int", ["intptr_t", "intptr_t"]));
  const parameterTypes: Readonly<Record<string, unknown>> = { ptr: "void *", visitor };
  const api: Record<string, (...args: Argument[]) => number> = {};
  for (const [file, prototypes] of Object.entries(LIBRARIES)) {
    const library = koffi.load(file);
    for (const [name, prototype] of Object.entries<string>(prototypes)) {
      const [result, ...parameters] = prototype.split(" ");
      const types = parameters.map((type) => parameterTypes[type] ?? type);
      const native = library.func(name, result === "ptr" ? "intptr_t" : result, types);
      const marshal = (value: Argument, index: number): unknown =>
        parameters[index] === "ptr" && typeof value === "number" ? BigInt.asUintN(64, BigInt(value)) : value;
      api[name] = (...args) => Number(native(...args.map(marshal)));
    }
  }
  return api as Api;
}

/** Passes on the result of a function that gives 0 when it fails. */
export function checked(api: Api, result: number): number {
  if (result === 0) throw new Win32Error(api.GetLastError() || ERROR_GEN_FAILURE);
  return result;
}

/** Stands for the handle of this process. */
export const CURRENT_PROCESS = -1;

/** Reads memory that Windows gave to this process. A bad address is an error, not a crash. */
export function readMemory(api: Api, address: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  checked(api, api.ReadProcessMemory(CURRENT_PROCESS, address, bytes, size, 0));
  return bytes;
}

/** The text that a function such as GetClassNameW writes to a buffer of `capacity` characters. */
export function readText(write: (buffer: Buffer, capacity: number) => unknown): string {
  const buffer = Buffer.alloc(2048);
  write(buffer, buffer.length / 2);
  return fromWide(buffer);
}

export function classOf(api: Api, handle: number): string {
  return readText((buffer, capacity) => api.GetClassNameW(handle, buffer, capacity));
}

export function processOf(api: Api, window: number): number {
  const id = Buffer.alloc(4);
  api.GetWindowThreadProcessId(window, id);
  return id.readUInt32LE();
}

export function wide(text: string): Buffer {
  return Buffer.from(`${text}\0`, "utf16le");
}

export function fromWide(buffer: Buffer): string {
  return buffer.toString("utf16le").replace(/\0.*/s, "");
}

export function readPointer(buffer: Buffer, offset = 0): number {
  return Number(buffer.readBigInt64LE(offset));
}
