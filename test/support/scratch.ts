import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestContext } from "node:test";

/** Contents by path, with "/". A path that ends with "/" is an empty folder. */
export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(name.endsWith("/") ? file : path.dirname(file), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(file, content);
  }
}

/** A temporary folder that holds these files, and is removed after the test. */
export function scratch(t: TestContext, files: Files = {}): string {
  const folder = realpathSync.native(mkdtempSync(path.join(tmpdir(), "aitlint-")));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** Options for a test of what Windows does not have, such as named pipes in folders. */
export const POSIX_ONLY = { skip: process.platform === "win32" };
/** Options for a test of permissions, which do not bind root. */
export const UNPRIVILEGED_ONLY = { skip: !process.getuid?.() };
