import path from "node:path";
import type { LintOptions } from "../lint/options";
import type { Language, Message } from "../messages/message";
import { reasonOf } from "../source/user-error";
import { Baseline } from "../workspace/baseline";
import { chosenLanguage } from "../workspace/language";
import { SettingsResolver, type SettingsRequest } from "../workspace/settings";
import { stampOf } from "./stamp";

/** What the settings say about one file. */
export interface FileSettings {
  readonly options: LintOptions;
  readonly isExcluded: boolean;
  readonly language: Language | undefined;
  readonly baseline?: Baseline;
  /** Why the settings cannot be used. The rest is then as with no settings. */
  readonly mistake?: Message;
}

/** The settings on disk, as they were when each was first needed. Make a new one when it `isStale`. */
export class Project {
  /** For every file that the settings came from, or would have come from had it been there. */
  readonly #stamps = new Map<string, string>();
  readonly #byFile = new Map<string, FileSettings>();
  readonly #baselines = new Map<string, Baseline>();
  readonly #request: SettingsRequest;
  readonly #resolver: SettingsResolver;

  constructor(readonly root: string) {
    const substitute = (file: string): undefined => {
      if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
    };
    this.#request = { cwd: root, substitute };
    this.#resolver = new SettingsResolver(this.#request);
  }

  get isStale(): boolean {
    return [...this.#stamps].some(([file, stamp]) => stampOf(file) !== stamp);
  }

  /** A document with no file has the settings of the root. */
  settingsFor(file: string = path.join(this.root, "untitled.ais")): FileSettings {
    const settings = this.#byFile.get(file) ?? this.#read(file);
    this.#byFile.set(file, settings);
    return settings;
  }

  #baselineFor(script: string): Baseline | undefined {
    const file = this.#resolver.baselineFor(script);
    if (file === undefined) return undefined;
    const baseline = this.#baselines.get(file) ?? new Baseline(file, this.#request);
    this.#baselines.set(file, baseline);
    return baseline;
  }

  #read(file: string): FileSettings {
    let language: Language | undefined;
    try {
      language = chosenLanguage({ cwd: this.root, paths: [file] });
      const [options, isExcluded] = [this.#resolver.optionsFor(file), this.#resolver.isExcluded(file)];
      return { options, isExcluded, language, baseline: this.#baselineFor(file) };
    } catch (error) {
      return { options: {}, isExcluded: false, language, mistake: reasonOf(error) };
    }
  }
}
