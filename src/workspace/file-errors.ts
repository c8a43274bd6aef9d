// The one place that says why a file could not be used.
import { fileMessages, fileReasons } from "../messages/files";
import type { Message } from "../messages/message";
import { isUserError, UserError } from "../source/user-error";

const REASONS: Readonly<Record<string, () => Message>> = {
  EACCES: fileReasons.denied,
  EBUSY: fileReasons.busy,
  EDQUOT: fileReasons.diskFull,
  EISDIR: fileReasons.folder,
  ELOOP: fileReasons.linkLoop,
  ENAMETOOLONG: fileReasons.longName,
  ENOENT: fileReasons.missing,
  ENOSPC: fileReasons.diskFull,
  ENOTDIR: fileReasons.notFolder,
  EPERM: fileReasons.denied,
  EROFS: fileReasons.readOnlyDisk,
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Whether the error is about a file or what it holds, and not a fault of ours. */
export function isFileError(error: unknown): boolean {
  return isUserError(error) || (error instanceof Error && "syscall" in error);
}

/** For the slot `reason` of a message such as "Cannot read {{path}}: {{reason}}". A UserError gives its own. */
export function fileReason(error: unknown): Message {
  if (isUserError(error)) return error.reason;
  const code = errorCode(error) ?? String(error);
  if (code === "ENOENT" && String(error).includes("\ufffd")) return fileReasons.invalidName();
  return REASONS[code]?.() ?? fileReasons.other({ code });
}

type Guard = <T>(path: string, operation: () => T) => T;

function explaining(failure: (data: { path: string; reason: Message }) => Message): Guard {
  return <T>(path: string, operation: () => T): T => {
    try {
      return operation();
    } catch (error) {
      throw isFileError(error) ? new UserError(failure({ path, reason: fileReason(error) })) : error;
    }
  };
}

/** Runs the operation, and turns a file's error into a UserError that begins "Cannot read PATH". */
export const reading = explaining(fileMessages.cannotRead);

/** Runs the operation, and turns a file's error into a UserError that begins "Cannot write PATH". */
export const writing = explaining(fileMessages.cannotWrite);

/** For files that the user did not name, which give no failures. */
export function quietly<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (isFileError(error)) return undefined;
    throw error;
  }
}
