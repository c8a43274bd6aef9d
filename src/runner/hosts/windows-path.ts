import { win32 } from "node:path";

/** A name on another drive, such as `D:`, starts at that drive's root. Node would ask this process's own folder. */
export function resolveFrom(directory: string, name: string): string {
  const root = /^[A-Za-z]:/.test(name) ? `${name.slice(0, 2)}\\` : "";
  return win32.resolve(root, directory, name);
}
