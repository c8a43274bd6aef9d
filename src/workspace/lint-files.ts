import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { isProductFile } from "../lint/file-names";
import { compareText, type CheckedFile } from "../lint/finding";
import { fixBytes } from "../lint/fix";
import { lintBytes, refuseLargeFile } from "../lint/lint";
import type { LintOptions } from "../lint/options";
import { baselineMessages } from "../messages/baseline";
import { fileMessages } from "../messages/files";
import type { Message } from "../messages/message";
import { decode } from "../source/encoding";
import { groupBy } from "../source/groups";
import { SourceText } from "../source/source-text";
import { isUserError, UserError } from "../source/user-error";
import { Baseline, type BaselineOutcome, type Coverage } from "./baseline";
import { discover } from "./discovery";
import { fileReason, isFileError } from "./file-errors";
import { readRegularFile, shownPath } from "./file-system";
import type { FindingsCache } from "./findings-cache";
import { ProductFiles } from "./product-files";
import { SettingsResolver, type SettingsRequest } from "./settings";
import { rewriteFile } from "./write-file";

export interface LintRequest extends SettingsRequest {
  /** Files, folders and globs. With none, and no `stdin`, the working folder. */
  readonly paths: readonly string[];
  /** Content that is checked as if it were the file `name`, which is never read or written. */
  readonly stdin?: { readonly name: string; readonly bytes: Uint8Array };
  /** "write" fixes the files and reports what remains. "preview" works out the fixes and reports the files as they are. */
  readonly fix?: "write" | "preview";
  /** Records the findings of the checked files in their baseline. */
  readonly updateBaseline?: boolean;
  /** The caller saves it. */
  readonly cache?: FindingsCache;
  /** Called before each file. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Called with the size of each script that the cache has no result for, before it is checked. */
  readonly onWork?: (bytes: number) => void;
  /** Called with the number of its statements afterwards, if its paths could be followed. */
  readonly onFollowed?: (statements: number) => void;
}

export interface FixedFile {
  readonly before: CheckedFile;
  readonly after: CheckedFile;
  /** How many findings were fixed. */
  readonly count: number;
}

export interface LintRun {
  /** Sorted by path, and without the findings that a baseline lists. */
  readonly files: readonly CheckedFile[];
  /** One message for each file or path that could not be dealt with, or for finding no script at all. */
  readonly failed: readonly Message[];
  /** How many of the named paths the settings exclude. */
  readonly excluded: number;
  readonly fixed: readonly FixedFile[];
  readonly baseline: BaselineOutcome;
  /** The settings, declarations and baselines that were read. */
  readonly sources: readonly string[];
}

/** Leaves out the analysis, which is too large to keep for many files. */
function checked(file: string, bytes: Uint8Array, result: Pick<CheckedFile, "source" | "findings">): CheckedFile {
  return { path: file, bytes, source: result.source, findings: result.findings };
}

/** No report needs the text of a sound script, which takes time to decode and memory to keep. */
function decodedWhenNeeded(bytes: Uint8Array, { encoding }: LintOptions): SourceText {
  let text: string | undefined;
  return Object.defineProperty(new SourceText(""), "text", { get: () => (text ??= decode(bytes, encoding).text) });
}

class Run {
  readonly files: CheckedFile[] = [];
  readonly failed: Message[] = [];
  readonly fixed: FixedFile[] = [];

  constructor(
    private readonly request: LintRequest,
    private readonly stdinPath: string | undefined,
  ) {}

  /** Whatever goes wrong with one file, the others are still checked. */
  add(file: string, options: LintOptions, check: (bytes: Uint8Array) => CheckedFile): void {
    try {
      const bytes = file === this.stdinPath ? this.request.stdin?.bytes : readRegularFile(file);
      const readable = bytes !== undefined && bytes.length <= CHECKER_LIMITS.fileBytes;
      this.files.push(readable ? check(bytes) : checked(file, new Uint8Array(), refuseLargeFile(options)));
    } catch (error) {
      const name = shownPath(this.request.cwd, file);
      if (isFileError(error)) this.failed.push(fileMessages.cannotRead({ path: name, reason: fileReason(error) }));
      else this.failed.push(fileMessages.cannotCheck({ path: name, fault: String(error) }));
    }
  }

  checkScript(file: string, bytes: Uint8Array, options: LintOptions): CheckedFile {
    const { cwd, fix } = this.request;
    const before = checked(file, bytes, this.#lint(bytes, options));
    if (fix === undefined || !before.findings.some((finding) => finding.fix)) return before;

    const result = fixBytes(bytes, options);
    if (result.fixed === 0) return before;
    const after = checked(file, result.bytes, result);
    try {
      if (fix === "write" && file !== this.stdinPath) rewriteFile(file, bytes, after.bytes);
    } catch (error) {
      this.failed.push(fileMessages.cannotFix({ path: shownPath(cwd, file), reason: fileReason(error) }));
      return before;
    }
    this.fixed.push({ before, after, count: result.fixed });
    return fix === "write" ? after : before;
  }

  #lint(bytes: Uint8Array, options: LintOptions): Pick<CheckedFile, "source" | "findings"> {
    const { cache, onWork, onFollowed } = this.request;
    const key = cache?.keyOf(bytes, options);
    let findings = key === undefined ? undefined : cache?.get(key);
    if (findings === undefined) {
      onWork?.(bytes.length);
      const result = lintBytes(bytes, options);
      // A file that was refused has no text to show, and took no time.
      if (result.analysis === undefined) return result;
      if (result.analysis.flowGraphs.length > 0) onFollowed?.(result.analysis.outline.places.length);
      findings = result.findings;
      if (key !== undefined) cache?.set(key, findings);
      if (findings.length > 0) return result;
    }
    return { source: decodedWhenNeeded(bytes, options), findings };
  }
}

/** Opens each baseline once. */
class Baselines {
  readonly #opened = new Map<string, Baseline>();

  constructor(
    private readonly request: LintRequest,
    private readonly settings: SettingsResolver,
  ) {}

  of(script: string): Baseline | undefined {
    const file = this.settings.baselineFor(script);
    if (file === undefined) return undefined;
    const baseline = this.#opened.get(file) ?? new Baseline(file, this.request, this.request.updateBaseline);
    this.#opened.set(file, baseline);
    return baseline;
  }

  apply(files: readonly CheckedFile[], coverage: Coverage): BaselineOutcome & { files: CheckedFile[] } {
    const outcomes = [...groupBy(files, (file) => this.of(file.path))].map(
      ([baseline, own]) => baseline?.apply(own, coverage) ?? { files: own, hidden: 0, stale: 0, notes: [] },
    );
    return {
      files: outcomes.flatMap((outcome) => outcome.files),
      hidden: outcomes.reduce((sum, { hidden }) => sum + hidden, 0),
      stale: outcomes.reduce((sum, { stale }) => sum + stale, 0),
      notes: outcomes.flatMap(({ notes }) => notes),
    };
  }
}

/** Checks scripts and product files. A mistake in the settings is a UserError, thrown before any file is changed. */
export function lintFiles(request: LintRequest): LintRun {
  const { cwd, stdin, cache, onProgress } = request;
  const settings = new SettingsResolver(request);
  const baselines = new Baselines(request, settings);
  const paths = request.paths.length > 0 || stdin ? request.paths : ["."];
  const found = discover(paths, cwd, settings);
  const stdinPath = stdin && path.resolve(cwd, stdin.name);
  const stdinExcluded = stdinPath !== undefined && settings.isExcluded(stdinPath);
  const all = new Set(stdinPath === undefined || stdinExcluded ? found.files : [...found.files, stdinPath]);
  const jobs = Array.from(all, (file) => ({ file, options: settings.optionsFor(file), baseline: baselines.of(file) }));
  if (request.updateBaseline && jobs.length > 0 && jobs.every(({ baseline }) => baseline === undefined)) {
    throw new UserError(baselineMessages.unnamed());
  }

  const run = new Run(request, stdinPath);
  jobs
    .filter(({ file }) => !isProductFile(file))
    .forEach(({ file, options }, done, scripts) => {
      onProgress?.(done, scripts.length);
      run.add(file, options, (bytes) => run.checkScript(file, bytes, options));
    });

  const products = new ProductFiles(cwd, settings, run.files, cache);
  const named = jobs.filter(({ file }) => isProductFile(file));
  for (const { file, options } of named) run.add(file, options, (bytes) => products.check(file, bytes));
  const disagreeing = products.disagreeing(named.map(({ file }) => file));

  const failed = [...found.failures, ...run.failed];
  const excluded = found.excluded + Number(stdinExcluded);
  if (run.files.length + failed.length + excluded === 0) {
    failed.push(fileMessages.noScript({ paths: paths.map((given) => JSON.stringify(given)) }));
  }

  const partial = new Set(disagreeing.map((file) => file.path));
  const isExcluded = (file: string): boolean => settings.isExcluded(file);
  let outcome = { files: [...run.files, ...disagreeing], hidden: 0, stale: 0, notes: [] as readonly Message[] };
  try {
    outcome = baselines.apply(outcome.files, { partial, searched: found.searched, isExcluded });
  } catch (error) {
    // Files may have been fixed by now, which the caller must still be told.
    if (!isUserError(error)) throw error;
    failed.push(error.reason);
  }
  const { files, ...baseline } = outcome;
  return {
    files: files
      .filter((file) => !partial.has(file.path) || file.findings.length > 0)
      .sort((a, b) => compareText(a.path, b.path)),
    failed,
    excluded,
    fixed: run.fixed,
    baseline,
    sources: [...settings.sources],
  };
}
