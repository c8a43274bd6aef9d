import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isFileError, reasonFor } from "../workspace/file-system";
import { UserError } from "../source/user-error";
import { batched } from "./output";

/** Makes any missing folders. */
export function save(file: string, pieces: Iterable<string>): void {
  try {
    mkdirSync(path.dirname(path.resolve(file)), { recursive: true });
    const descriptor = openSync(file, "w");
    try {
      for (const batch of batched(pieces)) writeFileSync(descriptor, batch);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw isFileError(error) ? new UserError(`Cannot write ${file}: ${reasonFor(error)}.`) : error;
  }
}
