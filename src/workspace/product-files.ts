// Ties PPDEFAIT.DMP files and scripts together, whichever of the two the user named.
import { readdirSync } from "node:fs";
import path from "node:path";
import { namedScript, productFileMismatch, type NamedScript } from "../rules/product-file/mismatch";
import { decode } from "../source/encoding";
import { parse } from "../syntax/parse";
import { isProductFile, isScript } from "./discovery";
import { quietly } from "./file-errors";
import { foldersFromRepository, pathBelow, readRegularFile, realPath } from "./file-system";
import type { CheckedFile } from "../lint/finding";
import { lintProductFile } from "../lint/lint-product-file";
import type { FindingsCache } from "./findings-cache";
import { matchScripts } from "./match-scripts";
import type { SettingsResolver } from "./settings";
import { walk } from "./walk";

/** The vendor keeps the user's copy in a folder named DMPRM. */
function productFilesIn(folder: string): string[] {
  return (quietly(() => readdirSync(folder)) ?? []).flatMap((name) => {
    if (/^dmprm$/i.test(name)) return productFilesIn(path.join(folder, name));
    return /\.dmp$/i.test(name) && isProductFile(name) ? path.join(folder, name) : [];
  });
}

export class ProductFiles {
  readonly #checked: ReadonlyMap<string, CheckedFile>;
  readonly #scriptsByRoot = new Map<string, ReadonlyMap<string, string>>();

  /** `scripts` are those of this run, whose text may not be what is on disk. */
  constructor(
    private readonly cwd: string,
    private readonly settings: SettingsResolver,
    scripts: readonly CheckedFile[],
    private readonly cache?: FindingsCache,
  ) {
    this.#checked = new Map(scripts.map((script) => [script.path, script]));
  }

  check(file: string, bytes: Uint8Array): CheckedFile {
    return this.#lint(file, bytes, () => true);
  }

  /** The product files beside or above the scripts that disagree with them. Their other lines are not looked at. */
  disagreeing(alreadyChecked: readonly string[]): CheckedFile[] {
    const scriptFolders = new Set([...this.#checked.keys()].map((script) => path.dirname(script)));
    const folders = new Set([...scriptFolders].flatMap((folder) => this.#foldersDownTo(folder)));
    const seen = new Set(alreadyChecked.map(realPath));
    return [...folders].flatMap(productFilesIn).flatMap((file) => {
      if (seen.has(realPath(file))) return [];
      seen.add(realPath(file));
      const checked = quietly(() => {
        const bytes = this.settings.isExcluded(file) ? undefined : readRegularFile(file);
        return bytes && this.#lint(file, bytes, (script) => this.#checked.has(script));
      });
      const findings = checked?.findings.filter(({ rule }) => rule === productFileMismatch.name) ?? [];
      return checked && findings.length > 0 ? { ...checked, findings } : [];
    });
  }

  #lint(file: string, bytes: Uint8Array, compares: (script: string) => boolean): CheckedFile {
    const folder = path.dirname(file);
    const root = this.#foldersDownTo(folder)[0] ?? folder;
    const result = lintProductFile(bytes, this.settings.optionsFor(file), (paths) => {
      const pairs = [...matchScripts(paths, this.#scriptsBelow(root).values(), folder)];
      return new Map(
        pairs.flatMap(([written, script]) => {
          const named = compares(script) ? this.#read(script, root) : undefined;
          return named ? [[written, named] as const] : [];
        }),
      );
    });
    return { path: file, bytes, ...result };
  }

  /** Outside a repository the working folder stands for it, unless that is a whole home folder or disk. */
  #foldersDownTo(folder: string): string[] {
    const inRepository = foldersFromRepository(folder);
    if (inRepository) return inRepository;
    const home = process.env.USERPROFILE ?? process.env.HOME ?? "";
    const tooWide = path.dirname(this.cwd) === this.cwd || (home !== "" && pathBelow(this.cwd, home) !== undefined);
    const parts = tooWide ? undefined : pathBelow(this.cwd, folder)?.split("/");
    return parts ? [this.cwd, ...parts.map((_, index) => path.join(this.cwd, ...parts.slice(0, index + 1)))] : [folder];
  }

  /** By real path. */
  #scriptsBelow(root: string): ReadonlyMap<string, string> {
    const known = this.#scriptsByRoot.get(root);
    if (known) return known;
    const scripts = new Map([...this.#checked.keys()].map((script) => [realPath(script), script]));
    const included = (entry: string): boolean => quietly(() => this.settings.isExcluded(entry)) !== true;
    walk(root, {
      enters: included,
      wants: (file) => isScript(file) && included(file),
      found: (file, real) => scripts.set(real, scripts.get(real) ?? file),
      unreadable: () => undefined,
    });
    this.#scriptsByRoot.set(root, scripts);
    return scripts;
  }

  #read(script: string, root: string): NamedScript | undefined {
    const text =
      this.#checked.get(script)?.source.text ??
      quietly(() => {
        const bytes = readRegularFile(script);
        return bytes && decode(bytes, this.settings.optionsFor(script).encoding).text;
      });
    return text === undefined ? undefined : namedScript(pathBelow(root, script) ?? path.basename(script), parse(text));
  }
}
