import { lstatSync } from "node:fs";
import path from "node:path";
import type { Ignore } from "ignore";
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

/** Git compares bytes, whatever the encoding. Those above ASCII become private characters, which have no letter case. */
function asBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : 0xe000 + byte)).join("");
}

function pathFrom(folder: string, entry: string): string {
  const below = pathBelow(folder, entry) ?? "";
  // Only on macOS does git compose a name such as "バ" that the disk has as two characters.
  return /^[ -~]*$/.test(below)
    ? below
    : asBytes(Buffer.from(process.platform === "darwin" ? below.normalize() : below));
}

/** As git does, this follows no link, skips only UTF-8's mark, and ends a pattern at a zero byte, as UTF-16 has. */
function readLayer(folder: string): Layer[] {
  try {
    const file = path.join(folder, ".gitignore");
    const bytes = lstatSync(file).isFile() ? readRegularFile(file) : undefined;
    if (bytes === undefined) return [];
    const text = asBytes(bytes).replace(/^\ue0ef\ue0bb\ue0bf|\0[^\n]*/g, "");
    return [{ folder, patterns: noPatterns().add(text) }];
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
      const { ignored, unignored } = patterns.test(`${pathFrom(folder, entry)}${isFolder ? "/" : ""}`);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** A folder is entered in spite of a pattern when the user names it, or a nearer file takes the pattern back. */
  enter(child: string, mayHaveOwn: boolean): Gitignore {
    const inherited = this.layers.map(({ folder, patterns }) => {
      const below = `${pathFrom(folder, child)}/`;
      if (!patterns.ignores(below)) return { folder, patterns };
      const exception = `!/${below.replace(/[\\*?[\]]/g, "\\$&")}`;
      return { folder, patterns: noPatterns().add(patterns).add(exception) };
    });
    return new Gitignore([...(mayHaveOwn ? readLayer(child) : []), ...inherited]);
  }
}
