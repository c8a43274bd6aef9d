import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";

/** With any missing parents. Node's own recursion never ends where a folder exists and takes no new ones, as /proc does. */
export function makeFolder(folder: string, mode?: number): void {
  if (existsSync(folder) || path.dirname(folder) === folder) return;
  makeFolder(path.dirname(folder), mode);
  try {
    mkdirSync(folder, { mode });
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!existsSync(folder)) throw error;
  }
}
