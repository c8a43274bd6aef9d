// Our caches are trusted: one holds verdicts, and the other code that is run. So they lie in the user's own folder,
// never in a shared one or in a checkout, where a pull request could bring its own.
import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { makeFolder } from "./make-folder";

/** A home folder that is itself kept in git is no checkout of someone else's. */
function isInCheckout(folder: string, home: string | undefined): boolean {
  if (folder === path.dirname(folder)) return false;
  const isRoot = existsSync(path.join(folder, ".git")) && (!home || path.relative(home, folder) !== "");
  return isRoot || isInCheckout(path.dirname(folder), home);
}

export function cacheFolder(): string | undefined {
  const { LOCALAPPDATA, USERPROFILE, XDG_CACHE_HOME, HOME } = process.env;
  const [home, folders] =
    process.platform === "win32" ? [USERPROFILE, [LOCALAPPDATA]] : [HOME, [XDG_CACHE_HOME, HOME && `${HOME}/.cache`]];
  const usable = folders.find((folder) => folder && path.isAbsolute(folder) && !isInCheckout(folder, home));
  return usable && path.join(usable, "aitlint");
}

/** Renamed into place, because other runs may be reading it. Gives whether it was written. */
export function writeCacheFile(file: string, content: string | Uint8Array): boolean {
  const draft = `${file}.${process.pid}`;
  try {
    makeFolder(path.dirname(file), 0o700);
    writeFileSync(draft, content, { mode: 0o600 });
    renameSync(draft, file);
    return true;
  } catch {
    try {
      rmSync(draft, { force: true });
    } catch {
      // Without a cache the next run is only slower.
    }
    return false;
  }
}
