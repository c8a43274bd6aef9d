import { BUILT_IN_MACROS } from "../../language/macros";

export const ERROR_FILE_NOT_FOUND = 2;
export const ERROR_PATH_NOT_FOUND = 3;
export const ERROR_ACCESS_DENIED = 5;
export const ERROR_INVALID_HANDLE = 6;
export const ERROR_NOT_ENOUGH_MEMORY = 8;
export const ERROR_INVALID_DATA = 13;
export const ERROR_GEN_FAILURE = 31;
export const ERROR_SHARING_VIOLATION = 32;
export const ERROR_HANDLE_EOF = 38;
export const ERROR_FILE_EXISTS = 80;
export const ERROR_INVALID_PARAMETER = 87;
export const ERROR_DISK_FULL = 112;
export const ERROR_INVALID_NAME = 123;
export const ERROR_DIR_NOT_EMPTY = 145;
export const ERROR_ALREADY_EXISTS = 183;
export const ERROR_ENVVAR_NOT_FOUND = 203;
export const ERROR_MORE_DATA = 234;
export const ERROR_INVALID_WINDOW_HANDLE = 1400;
export const ERROR_INVALID_INDEX = 1413;
export const ERROR_CONTROL_ID_NOT_FOUND = 1421;
export const ERROR_TIMEOUT = 1460;

const NAMES = new Map(
  BUILT_IN_MACROS.filter(({ family }) => family === "Win32 error code").map(({ value, name }) => [value, name]),
);

/** A call that failed. The script goes on, and AIT_GetLastError gives it the code. */
export class Win32Error extends Error {
  constructor(
    readonly code: number,
    reason: string = NAMES.get(code) ?? "reported by Windows",
  ) {
    super(reason);
  }
}

export function notResponding(): Win32Error {
  return new Win32Error(ERROR_TIMEOUT, "the window does not respond");
}

/** The result of an operation, or the error with which it failed. */
export function attempt<T>(operation: () => T): T | Win32Error {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Win32Error) return error;
    throw error;
  }
}
