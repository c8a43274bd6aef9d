import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { discover, isProductFile } from "./discovery";
import { fileMessages } from "../messages/files";
import { word, type Message } from "../messages/message";
import { fileReason, isFileError } from "./file-errors";
import { readRegularFile, shownPath } from "./file-system";
import { compareText, type CheckedFile } from "../lint/finding";
import { fixBytes } from "../lint/fix";
import { lintBytes, refuseLargeFile } from "../lint/lint";
import type { LintOptions } from "../lint/options";
import { ProductFiles } from "./product-files";
import { rewriteFile } from "./write-file";
import { SettingsResolver, type SettingsRequest } from "./settings";

export interface LintRequest extends SettingsRequest {
  /** Files, folders and globs. With none, and no `stdin`, the working folder. */
  readonly paths: readonly string[];
  /** Content that is checked as if it were the file `name`, which is never read or written. */
  readonly stdin?: { readonly name: string; readonly bytes: Uint8Array };
  /** "write" fixes the files and reports what remains. "preview" works out the fixes and reports the files as they are. */
  readonly fix?: "write" | "preview";
  /** Called before each file. */
  readonly onProgress?: (done: number, total: number) => void;
}

export interface FixedFile {
  readonly before: CheckedFile;
  readonly after: CheckedFile;
  /** How many findings were fixed. */
  readonly count: number;
}

export interface LintRun {
  /** Sorted by path. */
  readonly files: readonly CheckedFile[];
  /** One message for each file or path that could not be dealt with, or for finding no script at all. */
  readonly failed: readonly Message[];
  /** TRANSITION: use `failed`. */
  readonly failures: readonly string[];
  /** How many of the named paths the settings exclude. */
  readonly excluded: number;
  readonly fixed: readonly FixedFile[];
}

/** Leaves out the analysis, which is too large to keep for many files. */
function checked(file: string, bytes: Uint8Array, result: Pick<CheckedFile, "source" | "findings">): CheckedFile {
  return { path: file, bytes, source: result.source, findings: result.findings };
}

class Run {
  readonly files: CheckedFile[] = [];
  readonly failures: Message[] = [];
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
      if (isFileError(error)) this.failures.push(fileMessages.cannotRead({ path: name, reason: fileReason(error) }));
      else this.failures.push(fileMessages.cannotCheck({ path: name, fault: String(error) }));
    }
  }

  checkScript(file: string, bytes: Uint8Array, options: LintOptions): CheckedFile {
    const { fix } = this.request;
    const before = checked(file, bytes, lintBytes(bytes, options));
    if (fix === undefined || !before.findings.some((finding) => finding.fix)) return before;

    const result = fixBytes(bytes, options);
    if (result.fixed === 0) return before;
    const after = checked(file, result.bytes, result);
    try {
      if (fix === "write" && file !== this.stdinPath) rewriteFile(file, bytes, after.bytes);
    } catch (error) {
      this.failures.push(
        fileMessages.cannotFix({ path: shownPath(this.request.cwd, file), reason: fileReason(error) }),
      );
      return before;
    }
    this.fixed.push({ before, after, count: result.fixed });
    return fix === "write" ? after : before;
  }
}

/** Checks scripts and product files. A mistake in the settings is a UserError, thrown before any file is changed. */
export function lintFiles(request: LintRequest): LintRun {
  const { cwd, stdin, onProgress } = request;
  const settings = new SettingsResolver(request);
  const paths = request.paths.length > 0 || stdin ? request.paths : ["."];
  const found = discover(paths, cwd, settings);
  const stdinPath = stdin && path.resolve(cwd, stdin.name);
  const stdinExcluded = stdinPath !== undefined && settings.isExcluded(stdinPath);
  const all = new Set(stdinPath === undefined || stdinExcluded ? found.files : [...found.files, stdinPath]);
  const jobs = Array.from(all, (file) => ({ file, options: settings.optionsFor(file) }));

  const run = new Run(request, stdinPath);
  jobs
    .filter(({ file }) => !isProductFile(file))
    .forEach(({ file, options }, done, scripts) => {
      onProgress?.(done, scripts.length);
      run.add(file, options, (bytes) => run.checkScript(file, bytes, options));
    });

  const products = new ProductFiles(cwd, settings, run.files);
  const named = jobs.filter(({ file }) => isProductFile(file));
  for (const { file, options } of named) run.add(file, options, (bytes) => products.check(file, bytes));
  const files = [...run.files, ...products.disagreeing(named.map(({ file }) => file))];

  const failures = [...found.failures, ...run.failures];
  const excluded = found.excluded + Number(stdinExcluded);
  if (files.length + failures.length + excluded === 0) {
    failures.push(fileMessages.noScript({ paths: paths.map((given) => JSON.stringify(given)) }));
  }
  return {
    files: files.sort((a, b) => compareText(a.path, b.path)),
    failed: failures,
    failures: failures.map((failure) => word(failure, "en")),
    excluded,
    fixed: run.fixed,
  };
}
