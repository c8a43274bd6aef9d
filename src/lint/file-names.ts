// What a file is, by its name alone. A path may have either slash.

export function isScript(file: string): boolean {
  return /\.ais$/i.test(file);
}

export function isProductFile(file: string): boolean {
  return /(^|[\\/])PPDEFAIT\.DMP$/i.test(file);
}

/** Whether a search checks it. */
export function isCheckable(file: string): boolean {
  return isScript(file) || isProductFile(file);
}

/** What tools, systems and file servers keep for themselves, in lower case. Some hold old copies of scripts. */
// prettier-ignore
const SYSTEM_FOLDERS = new Set([
  ".git", ".svn", ".hg", "node_modules", ".history", ".vs",
  "$recycle.bin", "recycler", "system volume information",
  "__macosx", ".appledouble", ".trash", ".trashes", ".temporaryitems",
  ".stversions", ".dropbox.cache", "dfsrprivate",
  ".snapshot", "~snapshot", "#snapshot", "#recycle", "@recycle", "@eadir",
]);

/** "._a.ais" is macOS's, ".#a.ais", ".~a.ais" and "~$a.ais" are editors' locks, and ".Trash-1000" is Linux's. */
const LEFT_BEHIND = /^(\._|\.[#~]|~\$|\.Trash-\d+$)/;

/** Whether a search skips the file or folder of this name, which is no path. */
export function isLeftover(name: string): boolean {
  return SYSTEM_FOLDERS.has(name.toLowerCase()) || LEFT_BEHIND.test(name);
}
