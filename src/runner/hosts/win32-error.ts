import { BUILT_IN_MACROS } from "../../language/macros";
import { hostReasons } from "../../messages/hosts";
import { word, type Message } from "../../messages/message";

export const ERROR_FILE_NOT_FOUND = 2;
export const ERROR_PATH_NOT_FOUND = 3;
export const ERROR_ACCESS_DENIED = 5;
export const ERROR_INVALID_HANDLE = 6;
export const ERROR_NOT_ENOUGH_MEMORY = 8;
export const ERROR_INVALID_DATA = 13;
export const ERROR_NO_MORE_FILES = 18;
export const ERROR_GEN_FAILURE = 31;
export const ERROR_SHARING_VIOLATION = 32;
export const ERROR_HANDLE_EOF = 38;
export const ERROR_NOT_SUPPORTED = 50;
export const ERROR_FILE_EXISTS = 80;
export const ERROR_INVALID_PARAMETER = 87;
export const ERROR_DISK_FULL = 112;
export const ERROR_INVALID_NAME = 123;
export const ERROR_DIR_NOT_EMPTY = 145;
export const ERROR_ALREADY_EXISTS = 183;
export const ERROR_ENVVAR_NOT_FOUND = 203;
export const ERROR_MORE_DATA = 234;
export const ERROR_INVALID_WINDOW_HANDLE = 1400;
export const ERROR_INVALID_MENU_HANDLE = 1401;
export const ERROR_INVALID_INDEX = 1413;
export const ERROR_CONTROL_ID_NOT_FOUND = 1421;
export const ERROR_TIMEOUT = 1460;

const NAMES = new Map(
  BUILT_IN_MACROS.filter(({ family }) => family === "Win32 error code").map(({ value, name }) => [value, name]),
);

function plainReason(code: number): Message {
  const name = NAMES.get(code);
  return name === undefined ? hostReasons.unnamed() : hostReasons.named({ name });
}

/** A call that failed. The script goes on, and AIT_GetLastError gives it the code. */
export class Win32Error extends Error {
  constructor(
    readonly code: number,
    readonly reason: Message = plainReason(code),
  ) {
    // A polling loop makes thousands of these, and none is ever shown with its stack.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super();
    Error.stackTraceLimit = stackTraceLimit;
  }

  override get message(): string {
    return word(this.reason, "en");
  }
}

export function notResponding(): Win32Error {
  return new Win32Error(ERROR_TIMEOUT, hostReasons.notResponding());
}

/** Nothing, if the operation fails. */
export function ifPossible<T>(operation: () => T): T | undefined {
  const result = attempt(operation);
  return result instanceof Win32Error ? undefined : result;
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
