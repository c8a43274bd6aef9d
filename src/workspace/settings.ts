import { lstatSync } from "node:fs";
import path from "node:path";
import type { Product } from "../language/products";
import type { LintOptions } from "../lint/options";
import { mergeOptions, parseSettings, SETTINGS_NAME, type NamedText, type Settings } from "../lint/settings";
import { fileMessages, fileReasons } from "../messages/files";
import type { Level } from "../rules/rule";
import { decode, type Encoding } from "../source/encoding";
import { isUserError, UserError } from "../source/user-error";
import { isRepository, pathBelow, readText, realPath, shownPath, spelledAsOnDisk } from "./file-system";

export interface SettingsRequest {
  readonly cwd: string;
  /** The settings file for every script, in place of the nearest. */
  readonly config?: string;
  /** The baseline for every script, in place of that of its settings. */
  readonly baseline?: string;
  /** By rule name. These, `encoding` and `product` win over any settings file. */
  readonly levels?: Readonly<Record<string, Level>>;
  readonly encoding?: Encoding;
  readonly product?: Product;
  /** Asked first for each settings file, declarations file and baseline: other content, null if it is absent, or else undefined. */
  readonly substitute?: (absolutePath: string) => Uint8Array | null | undefined;
}

interface SettingsFile extends Settings {
  readonly folder: string;
  /** Absolute. */
  readonly baseline: string | undefined;
}

function resolved(folder: string, file: string): string {
  return spelledAsOnDisk(path.resolve(folder, file));
}

/** A broken link counts, so that it is reported and not passed over. */
function isPresent(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** In the folder or above it. */
export function nearestSettingsFile(folder: string, exists: (file: string) => boolean = isPresent): string | undefined {
  const [file, parent] = [path.join(folder, SETTINGS_NAME), path.dirname(folder)];
  if (exists(file)) return file;
  return parent === folder ? undefined : nearestSettingsFile(parent, exists);
}

function pathFromSettings({ folder }: SettingsFile, file: string): string | undefined {
  return pathBelow(folder, file) ?? pathBelow(realPath(folder), realPath(file));
}

/** Finds the settings of each file, and reads each settings file once. A mistake in one is a UserError. */
export class SettingsResolver {
  /** The settings, declarations and baselines that were asked for, for an editor to watch. */
  readonly sources = new Set<string>();
  readonly #cwd: string;
  readonly #substitute: SettingsRequest["substitute"];
  readonly #present = new Map<string, boolean>();
  readonly #config: string | undefined;
  readonly #baseline: string | undefined;
  readonly #flags: LintOptions;
  readonly #nearestByFolder = new Map<string, string | undefined>();
  readonly #excludedFromAbove = new Map<string, boolean>();
  readonly #loaded = new Map<string, SettingsFile>();

  constructor({ cwd, config, baseline, levels, encoding, product, substitute }: SettingsRequest) {
    this.#cwd = cwd;
    this.#substitute = substitute;
    this.#config = config === undefined ? undefined : resolved(cwd, config);
    this.#baseline = baseline === undefined ? undefined : resolved(cwd, baseline);
    this.#flags = { levels, ...(encoding && { encoding }), ...(product && { product }) };
    if (this.#config !== undefined) this.#load(this.#config);
  }

  optionsFor(absolutePath: string): LintOptions {
    const file = this.#config ?? this.#nearest(path.dirname(absolutePath));
    if (file === undefined) return this.#flags;
    const settings = this.#load(file);
    return mergeOptions(settings.optionsFor(pathFromSettings(settings, absolutePath)), this.#flags);
  }

  /** The absolute path of the baseline that applies to a script, if one does. */
  baselineFor(absolutePath: string): string | undefined {
    const file = this.#config ?? this.#nearest(path.dirname(absolutePath));
    const baseline = this.#baseline ?? (file === undefined ? undefined : this.#load(file).baseline);
    if (baseline !== undefined) this.sources.add(baseline);
    return baseline;
  }

  /** For a file, or a folder that a search comes to. */
  isExcluded(absolutePath: string): boolean {
    return this.#excludes(path.dirname(absolutePath), absolutePath);
  }

  /** For a folder that a search starts in. Unlike one that it comes to, this may be a project of its own. */
  isStartExcluded(folder: string): boolean {
    return this.#excludes(folder, folder);
  }

  #excludes(settingsFrom: string, target: string): boolean {
    const file = this.#config ?? this.#nearest(settingsFrom);
    if (file === undefined) return false;
    if (this.#config === undefined && this.#isExcludedFromAbove(path.dirname(file))) return true;
    const settings = this.#load(file);
    return settings.excludes(pathFromSettings(settings, target) ?? "");
  }

  /** An excluded folder stays so although it has settings of its own, or a search and a hook would disagree. */
  #isExcludedFromAbove(folder: string): boolean {
    let excluded = this.#excludedFromAbove.get(folder);
    try {
      excluded ??= folder !== path.dirname(folder) && !isRepository(folder) && this.isExcluded(folder);
    } catch (error) {
      // A mistake in the outer settings is reported to the scripts that they are for.
      if (!isUserError(error)) throw error;
      excluded = false;
    }
    this.#excludedFromAbove.set(folder, excluded);
    return excluded;
  }

  #nearest(folder: string): string | undefined {
    if (!this.#nearestByFolder.has(folder))
      this.#nearestByFolder.set(folder, nearestSettingsFile(folder, this.#exists));
    return this.#nearestByFolder.get(folder);
  }

  readonly #exists = (file: string): boolean => {
    const other = this.#substitute?.(file);
    const present = other === undefined ? (this.#present.get(file) ?? isPresent(file)) : other !== null;
    this.#present.set(file, present);
    return present;
  };

  #read(file: string): NamedText {
    const [name, other] = [shownPath(this.#cwd, file), this.#substitute?.(file)];
    this.sources.add(file);
    if (other === null) throw new UserError(fileMessages.cannotRead({ path: name, reason: fileReasons.missing() }));
    return { name, text: other === undefined ? readText(file, name) : decode(other).text };
  }

  #load(file: string): SettingsFile {
    const known = this.#loaded.get(file);
    if (known) return known;
    const folder = path.dirname(file);
    const parsed = parseSettings(this.#read(file), (declarations) => this.#read(resolved(folder, declarations)));
    const settings = { ...parsed, folder, baseline: parsed.baseline && resolved(folder, parsed.baseline) };
    this.#loaded.set(file, settings);
    return settings;
  }
}
