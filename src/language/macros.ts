import type { Evidence } from "./evidence";

export interface Macro {
  readonly name: string;
  /** Win32 names are taken to have their Win32 values (inferred). The values of AIT's own names are not known. */
  readonly value: number | undefined;
  /** What the macro stands for, such as "window show state". Unknown for a declared macro. */
  readonly family: string | undefined;
  /** Only a documented macro is certain to be reserved; a script may declare any other name itself. */
  readonly evidence: Evidence;
}

type Values = Readonly<Record<string, number | undefined>>;

function family(name: string, grades: Partial<Record<Evidence, Values>>): Macro[] {
  const macros: Macro[] = [];
  for (const evidence of Object.keys(grades) as Evidence[]) {
    const values = grades[evidence];
    for (const macro in values) macros.push({ name: macro, value: values[macro], family: name, evidence });
  }
  return macros;
}

function withoutValues(names: string): Values {
  return Object.fromEntries(names.split(" ").map((name) => [name, undefined]));
}

// prettier-ignore
export const BUILT_IN_MACROS: readonly Macro[] = [
  family("control type", {
    documented: withoutValues(
      "BUTTON_CTRL CHECKBOX_CTRL OPTIONBUTTON_CTRL EDIT_CTRL STATIC_CTRL COMBO_CTRL LISTBOX_CTRL SPIN_CTRL " +
      "TREE_CTRL LIST_CTRL DTPICKER_CTRL",
    ),
    unconfirmed: withoutValues("TAB_CTRL SCROLLBAR_CTRL IPADDRESS_CTRL CALENDAR_CTRL"),
  }),
  family("mouse button", { unconfirmed: withoutValues("LBUTTON MBUTTON RBUTTON") }),
  family("lock key", { unconfirmed: withoutValues("CAPSLOCK NUMLOCK SCROLLLOCK") }),
  family("lock key state", { unconfirmed: { KEYSTATE_OFF: 0, KEYSTATE_ON: 1 } }),
  family("platform", { unconfirmed: { VER_PLATFORM_WIN32s: 0, VER_PLATFORM_WIN32_WINDOWS: 1, VER_PLATFORM_WIN32_NT: 2 } }),
  family("IME conversion mode", {
    unconfirmed: {
      IME_CMODE_ALPHANUMERIC: 0, IME_CMODE_NATIVE: 1, IME_CMODE_JAPANESE: 1, IME_CMODE_KATAKANA: 2, IME_CMODE_LANGUAGE: 3,
      IME_CMODE_FULLSHAPE: 8, IME_CMODE_ROMAN: 0x10, IME_CMODE_CHARCODE: 0x20, IME_CMODE_HANJACONVERT: 0x40,
      IME_CMODE_SOFTKBD: 0x80, IME_CMODE_NOCONVERSION: 0x100, IME_CMODE_EUDC: 0x200, IME_CMODE_SYMBOL: 0x400,
      IME_CMODE_FIXED: 0x800,
    },
  }),
  family("IME sentence mode", {
    unconfirmed: {
      IME_SMODE_NONE: 0, IME_SMODE_PLAURALCLAUSE: 1, IME_SMODE_SINGLECONVERT: 2, IME_SMODE_AUTOMATIC: 4,
      IME_SMODE_PHRASEPREDICT: 8, IME_SMODE_CONVERSATION: 0x10,
    },
  }),
  family("window show state", {
    documented: {
      SW_HIDE: 0, SW_SHOWNORMAL: 1, SW_NORMAL: 1, SW_SHOWMINIMIZED: 2, SW_SHOWMAXIMIZED: 3, SW_MAXIMIZE: 3,
      SW_SHOWNOACTIVATE: 4, SW_SHOWMINNOACTIVE: 7,
    },
    unconfirmed: { SW_SHOW: 5, SW_MINIMIZE: 6, SW_SHOWNA: 8, SW_RESTORE: 9, SW_SHOWDEFAULT: 10, SW_FORCEMINIMIZE: 11 },
  }),
  family("window handle", { documented: { HWND_BROADCAST: 0xffff } }),
  family("message box style", {
    documented: { MB_ICONEXCLAMATION: 0x30 },
    unconfirmed: {
      MB_OK: 0, MB_OKCANCEL: 1, MB_ABORTRETRYIGNORE: 2, MB_YESNOCANCEL: 3, MB_YESNO: 4, MB_RETRYCANCEL: 5,
      MB_CANCELTRYCONTINUE: 6, MB_ICONHAND: 0x10, MB_ICONSTOP: 0x10, MB_ICONERROR: 0x10, MB_ICONQUESTION: 0x20,
      MB_ICONWARNING: 0x30, MB_ICONASTERISK: 0x40, MB_ICONINFORMATION: 0x40, MB_DEFBUTTON1: 0, MB_DEFBUTTON2: 0x100,
      MB_DEFBUTTON3: 0x200, MB_APPLMODAL: 0, MB_SYSTEMMODAL: 0x1000, MB_TASKMODAL: 0x2000, MB_SETFOREGROUND: 0x10000,
      MB_TOPMOST: 0x40000,
    },
  }),
  family("message box result", {
    unconfirmed: { IDOK: 1, IDCANCEL: 2, IDABORT: 3, IDRETRY: 4, IDIGNORE: 5, IDYES: 6, IDNO: 7, IDTRYAGAIN: 10, IDCONTINUE: 11 },
  }),
  family("check state", { unconfirmed: { BST_UNCHECKED: 0, BST_CHECKED: 1, BST_INDETERMINATE: 2 } }),
  family("file attribute", {
    documented: {
      FILE_ATTRIBUTE_READONLY: 0x1, FILE_ATTRIBUTE_HIDDEN: 0x2, FILE_ATTRIBUTE_SYSTEM: 0x4,
      FILE_ATTRIBUTE_DIRECTORY: 0x10, FILE_ATTRIBUTE_ARCHIVE: 0x20,
    },
    unconfirmed: {
      FILE_ATTRIBUTE_NORMAL: 0x80, FILE_ATTRIBUTE_TEMPORARY: 0x100, FILE_ATTRIBUTE_COMPRESSED: 0x800,
      FILE_ATTRIBUTE_OFFLINE: 0x1000, FILE_ATTRIBUTE_ENCRYPTED: 0x4000,
    },
  }),
  family("file access mode", { documented: { GENERIC_READ: 0x80000000 | 0, GENERIC_WRITE: 0x40000000 } }),
  family("file creation mode", {
    documented: { CREATE_NEW: 1, CREATE_ALWAYS: 2, OPEN_EXISTING: 3, OPEN_ALWAYS: 4, TRUNCATE_EXISTING: 5 },
  }),
  family("registry root", {
    inferred: { HKEY_CURRENT_USER: 0x80000001 | 0, HKEY_USERS: 0x80000003 | 0 },
    unconfirmed: { HKEY_CLASSES_ROOT: 0x80000000 | 0, HKEY_LOCAL_MACHINE: 0x80000002 | 0, HKEY_CURRENT_CONFIG: 0x80000005 | 0 },
  }),
  // The manual gives these numbers, but says only that some of the names are reserved.
  family("Win32 error code", {
    inferred: {
      ERROR_FILE_NOT_FOUND: 2, ERROR_PATH_NOT_FOUND: 3, ERROR_ACCESS_DENIED: 5, ERROR_INVALID_HANDLE: 6,
      ERROR_NOT_ENOUGH_MEMORY: 8, ERROR_OUTOFMEMORY: 14, ERROR_INVALID_DRIVE: 15, ERROR_NOT_READY: 21,
      ERROR_BAD_NETPATH: 53, ERROR_INVALID_PARAMETER: 87, ERROR_DISK_FULL: 112, ERROR_INVALID_NAME: 123,
      ERROR_PATH_BUSY: 148, ERROR_BAD_PATHNAME: 161, ERROR_NOACCESS: 998, ERROR_UNRECOGNIZED_VOLUME: 1005,
      ERROR_INVALID_COMPUTERNAME: 1210, ERROR_INVALID_NETNAME: 1214, ERROR_NETWORK_UNREACHABLE: 1231,
    },
    unconfirmed: {
      ERROR_SUCCESS: 0, ERROR_INVALID_FUNCTION: 1, ERROR_TOO_MANY_OPEN_FILES: 4, ERROR_INVALID_DATA: 13,
      ERROR_NO_MORE_FILES: 18, ERROR_WRITE_PROTECT: 19, ERROR_SHARING_VIOLATION: 32, ERROR_LOCK_VIOLATION: 33,
      ERROR_HANDLE_EOF: 38, ERROR_NOT_SUPPORTED: 50, ERROR_FILE_EXISTS: 80, ERROR_INSUFFICIENT_BUFFER: 122,
      ERROR_DIR_NOT_EMPTY: 145, ERROR_ALREADY_EXISTS: 183, ERROR_ENVVAR_NOT_FOUND: 203, ERROR_MORE_DATA: 234,
      ERROR_NO_MORE_ITEMS: 259, ERROR_DIRECTORY: 267, ERROR_BADDB: 1009, ERROR_BADKEY: 1010, ERROR_CANTOPEN: 1011,
      ERROR_CANTREAD: 1012, ERROR_CANTWRITE: 1013, ERROR_CANCELLED: 1223, ERROR_INVALID_WINDOW_HANDLE: 1400,
      ERROR_INVALID_INDEX: 1413, ERROR_CONTROL_ID_NOT_FOUND: 1421, ERROR_TIMEOUT: 1460,
      ERROR_INSTALL_USEREXIT: 1602, ERROR_INSTALL_FAILURE: 1603, ERROR_SUCCESS_REBOOT_REQUIRED: 3010,
    },
  }),
].flat();
