import { existsSync } from "node:fs";
import path from "node:path";
import { globTest, withSlashes } from "../lint/patterns";
import { fileMessages } from "../messages/files";
import type { Message } from "../messages/message";
import { fileReason } from "./file-errors";
import { pathBelow, realPath, shownPath, spelledAsOnDisk } from "./file-system";
import { isCheckable } from "../lint/file-names";
import { compareText } from "../lint/finding";
import { isGlob, splitGlob } from "./globs";
import type { SettingsResolver } from "./settings";
import { isFolder, walk } from "./walk";

export interface Discovered {
  /** Absolute and sorted, each file once. */
  readonly files: readonly string[];
  /** How many of the paths that the user named are excluded by settings. */
  readonly excluded: number;
  readonly failures: readonly Message[];
  /** Whether a file at this path, if there were one, would have been met by the search of a folder or a glob. */
  readonly searched: (file: string) => boolean;
}

/** Looks in excluded folders too. */
function hasFile(start: string, wants: (file: string) => boolean, enters: (folder: string) => boolean): boolean {
  let found = false;
  walk(start, {
    wants,
    enters: (folder) => !found && enters(folder),
    found: () => (found = true),
    unreadable: () => undefined,
  });
  return found;
}

class Discovery {
  readonly failures: Message[] = [];
  readonly filesByRealPath = new Map<string, string>();
  readonly searches: ((file: string) => boolean)[] = [];
  excluded = 0;

  constructor(
    private readonly cwd: string,
    private readonly settings: SettingsResolver,
    private readonly isSought: (file: string) => boolean,
  ) {}

  /** A name that exists is never taken for a glob. */
  add(given: string): void {
    const spellings = [given, withSlashes(given)].map((spelling) => this.#resolve(spelling));
    const existing = spellings.find((spelling) => existsSync(spelling));
    const named = existing ?? path.resolve(this.cwd, given);
    if (existing === undefined && isGlob(given)) this.#addGlob(given);
    else if (isFolder(named)) this.#addFolder(named);
    else if (existing !== undefined && this.settings.isExcluded(named)) this.excluded++;
    else this.#addFile(named, realPath(named));
  }

  #resolve(given: string): string {
    return spelledAsOnDisk(path.resolve(this.cwd, given));
  }

  #addFile(file: string, real: string): void {
    if (file === real || !this.filesByRealPath.has(real)) this.filesByRealPath.set(real, file);
  }

  #addFolder(folder: string): void {
    if (this.settings.isStartExcluded(folder)) this.excluded++;
    else this.#search(folder, this.isSought, () => true);
  }

  #addGlob(glob: string): void {
    const { base, pattern } = splitGlob(glob, (prefix) => isFolder(this.#resolve(prefix)));
    const folder = this.#resolve(base);
    const below = (entry: string): string => pathBelow(folder, entry) ?? "";
    const matches = globTest([pattern]);
    // "*.txt" asks for those files, but "scripts/*" only for the scripts among what it matches.
    const extension = /\.\w+$/.exec(pattern)?.[0].toLowerCase();
    const wants = (file: string): boolean =>
      (this.isSought(file) || path.extname(file).toLowerCase() === extension) && matches(below(file));

    const depth = pattern.includes("**") ? Infinity : pattern.split("/").length;
    const enters = (entry: string): boolean => below(entry).split("/").length < depth || matches(below(entry));

    const { found, excluded } = this.#search(folder, wants, enters);
    this.excluded += excluded;
    if (found + excluded > 0) return;
    if (this.settings.isStartExcluded(folder) || hasFile(folder, wants, enters)) this.excluded++;
    else this.failures.push(fileMessages.noMatch({ glob }));
  }

  #search(
    folder: string,
    wants: (file: string) => boolean,
    enters: (folder: string) => boolean,
  ): { found: number; excluded: number } {
    const counts = { found: 0, excluded: 0 };
    this.searches.push((file) => pathBelow(folder, file) !== undefined && wants(file));
    walk(folder, {
      wants,
      enters: (entry) => enters(entry) && !this.settings.isExcluded(entry),
      found: (file, real) => {
        const excluded = this.settings.isExcluded(file);
        counts[excluded ? "excluded" : "found"]++;
        if (!excluded) this.#addFile(file, real);
      },
      unreadable: (entry, error) => {
        this.failures.push(
          fileMessages.cannotReadFolder({ path: shownPath(this.cwd, entry), reason: fileReason(error) }),
        );
      },
    });
    return counts;
  }
}

/** Turns files, folders and globs into the files to check. A named file that is missing fails later, when it is read. */
export function discover(
  paths: readonly string[],
  cwd: string,
  settings: SettingsResolver,
  isSought = isCheckable,
): Discovered {
  const discovery = new Discovery(cwd, settings, isSought);
  for (const given of paths) discovery.add(given);
  const { filesByRealPath, excluded, failures, searches } = discovery;
  const searched = (file: string): boolean => searches.some((covers) => covers(file));
  return { files: [...filesByRealPath.values()].sort(compareText), excluded, failures, searched };
}
