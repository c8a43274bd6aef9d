// Ties PPDEFAIT.DMP files and scripts together, whichever of the two the user named.
import { readdirSync } from "node:fs";
import path from "node:path";
import { namedScript, productFileMismatch, type NamedScript } from "../rules/product-file/product-file-mismatch";
import { decode } from "../source/encoding";
import { SourceText } from "../source/source-text";
import { parse } from "../syntax/parse";
import { isProductFile, isScript } from "../lint/file-names";
import { quietly } from "./file-errors";
import { foldersFromRepository, pathBelow, readRegularFile, realPath } from "./file-system";
import type { CheckedFile } from "../lint/finding";
import type { LintOptions } from "../lint/options";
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

/** A script that a line of a product file is about. */
interface Partner {
  /** The path as the line has it. */
  readonly written: string;
  readonly path: string;
  /** As messages show it. */
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly options: LintOptions;
}

function named({ written, path: script, name, bytes, options }: Partner): [string, NamedScript] {
  const { text } = decode(bytes, options.encoding);
  return [written, namedScript(name, parse(text), { path: script, source: new SourceText(text) })];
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
    const options = this.settings.optionsFor(file);
    let partners: Partner[] = [];
    const alone = lintProductFile(bytes, options, (paths) => {
      partners = this.#partners(path.dirname(file), paths, compares);
      return new Map();
    });
    if (partners.length === 0) return { path: file, bytes, ...alone };

    // Parsing the scripts is what takes time, so what they hold is a part of the key.
    const { cache } = this;
    const key = cache?.keyOf(
      bytes,
      options,
      partners.flatMap((script) => [
        script.written,
        script.path,
        script.name,
        cache.keyOf(script.bytes, script.options),
      ]),
    );
    const kept = key === undefined ? undefined : cache?.get(key);
    const findings = kept ?? lintProductFile(bytes, options, () => new Map(partners.map(named))).findings;
    if (key !== undefined && !kept) cache?.set(key, findings);
    return { path: file, bytes, source: alone.source, findings };
  }

  #partners(folder: string, paths: Iterable<string>, compares: (script: string) => boolean): Partner[] {
    const root = this.#foldersDownTo(folder)[0] ?? folder;
    return [...matchScripts(paths, this.#scriptsBelow(root).values(), folder)].flatMap(([written, script]) => {
      const partner = quietly(() => {
        const bytes = compares(script) ? (this.#checked.get(script)?.bytes ?? readRegularFile(script)) : undefined;
        const name = pathBelow(root, script) ?? path.basename(script);
        return bytes && { written, path: script, name, bytes, options: this.settings.optionsFor(script) };
      });
      return partner ?? [];
    });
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
}
