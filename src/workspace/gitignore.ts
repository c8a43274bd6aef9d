import path from "node:path";
import type { Ignore } from "ignore";
import { decode } from "../source/encoding";
import { foldersFromRepository, pathBelow, readRegularFile } from "./file-system";

interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

function noPatterns(): Ignore {
  const ignore = require("ignore") as typeof import("ignore");
  // Git's own default for core.ignoreCase follows the file system.
  return ignore({ ignorecase: process.platform !== "linux", allowRelativePaths: true });
}

function readLayer(folder: string): Layer[] {
  try {
    const bytes = readRegularFile(path.join(folder, ".gitignore"));
    return bytes === undefined ? [] : [{ folder, patterns: noPatterns().add(decode(bytes).text) }];
  } catch {
    // Git too carries on without a .gitignore that it cannot read.
    return [];
  }
}

/** The .gitignore files that apply in one folder. */
export class Gitignore {
  static readonly NONE = new Gitignore([]);

  /** The nearest comes first. */
  private constructor(private readonly layers: readonly Layer[]) {}

  /** Those from the root of the repository down to the parent of `folder`. */
  static above(folder: string): Gitignore {
    const parents = foldersFromRepository(folder)?.slice(0, -1) ?? [];
    return parents.reduce((gitignore, parent) => gitignore.enter(parent, true), Gitignore.NONE);
  }

  ignores(entry: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.layers) {
      const { ignored, unignored } = patterns.test(`${pathBelow(folder, entry) ?? ""}${isFolder ? "/" : ""}`);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** A folder is entered in spite of a pattern when the user names it, or a nearer file takes the pattern back. */
  enter(child: string, mayHaveOwn: boolean): Gitignore {
    const inherited = this.layers.map(({ folder, patterns }) => {
      const below = `${pathBelow(folder, child) ?? ""}/`;
      if (!patterns.ignores(below)) return { folder, patterns };
      const exception = `!/${below.replace(/[\\*?[\]]/g, "\\$&")}`;
      return { folder, patterns: noPatterns().add(patterns).add(exception) };
    });
    return new Gitignore([...(mayHaveOwn ? readLayer(child) : []), ...inherited]);
  }
}
