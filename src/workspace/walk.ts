import { readdirSync, statSync, type Dirent } from "node:fs";
import path from "node:path";
import { pathBelow, realPath } from "./file-system";
import { isLeftover } from "../lint/file-names";
import { compareText } from "../lint/finding";
import { Gitignore } from "./gitignore";

export interface Visitor {
  enters(folder: string): boolean;
  wants(file: string): boolean;
  /** `real` is the path with its links resolved. */
  found(file: string, real: string): void;
  unreadable(folder: string, error: unknown): void;
}

export function isFolder(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    return false;
  }
}

/** Visits the files below a folder that git does not ignore. Links come last, so that a file is met by its own name first. */
export function walk(start: string, visitor: Visitor): void {
  const visited = new Set<string>();
  const links: (() => void)[] = [];

  function entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
    } catch (error) {
      visitor.unreadable(folder, error);
      return [];
    }
  }

  function visit(folder: string, realFolder: string, outer: Gitignore): void {
    if (visited.has(realFolder)) return;
    visited.add(realFolder);
    const entries = entriesOf(folder);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const gitignore = (has(".git") ? Gitignore.NONE : outer).enter(folder, has(".gitignore"));

    const take = (entry: string, real: string, descend: boolean): void => {
      if (descend) {
        if (!gitignore.ignores(entry, true) && visitor.enters(entry)) visit(entry, real, gitignore);
      } else if (visitor.wants(entry) && !gitignore.ignores(entry, false)) visitor.found(entry, real);
    };
    for (const dirent of entries) {
      if (isLeftover(dirent.name)) continue;
      const entry = path.join(folder, dirent.name);
      if (dirent.isSymbolicLink()) {
        links.push(() => {
          const real = realPath(entry);
          const leadsUp = pathBelow(real, realFolder) !== undefined;
          if (!leadsUp) take(entry, real, isFolder(entry));
        });
      } else take(entry, path.join(realFolder, dirent.name), dirent.isDirectory());
    }
  }

  visit(start, realPath(start), Gitignore.above(start));
  for (const follow of links) follow();
}
