// The library. Every export is a promise, and dist/index.d.ts is made from this file alone:
// so the public types are spelled out here, and values are copied into them.
import path from "node:path";
import { parseEncoding, parseLanguage, parseLevel, parseProduct, parseRule } from "./lint/choices";
import { messageOf, wordQuoting, type Finding as OwnFinding } from "./lint/finding";
import { fixBytes } from "./lint/fix";
import { lintBytes } from "./lint/lint";
import type { LintOptions } from "./lint/options";
import { word } from "./messages/message";
import { otherPlaces } from "./report/places";
import { RULES } from "./rules";
import { decode, encode } from "./source/encoding";
import { isUserError } from "./source/user-error";
import { shownPath } from "./workspace/file-system";
import { chosenLanguage, environmentLanguage } from "./workspace/language";
import { lintFiles as lintPaths } from "./workspace/lint-files";
import { SettingsResolver, type SettingsRequest } from "./workspace/settings";

export type Language = "en" | "ja";
export type Severity = "notice" | "warning" | "error";
export type Level = Severity | "off";

/** A step on the way to a finding, or another place that it is about. */
export interface RelatedPlace {
  /** From `cwd`, with "/", as in the command's JSON. In a script that was given no `filename` it is "<text>". */
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** Positions count from 1 in UTF-16 units, and the end is exclusive. */
export interface Finding {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly rule: string;
  /** The vendor's code, where one is known. */
  readonly code: string | null;
  readonly message: string;
  /** Absent if there are none. */
  readonly related?: RelatedPlace[];
}

export interface Options {
  /** The language of messages. By default that of AITLINT_LANG, else that of the settings, else English. */
  readonly language?: Language;
  /** The JP1 product that will run the scripts: "software-distribution" or "itdm2". */
  readonly product?: string;
  /** Levels by rule name or vendor code. They win over the settings file. */
  readonly rules?: Readonly<Record<string, Level>>;
  /** The encoding of bytes and files that have no byte order mark. By default it is detected. */
  readonly encoding?: string;
  /** The settings file to use in place of the nearest aitlint.json. */
  readonly config?: string;
  /** What relative paths start from. By default the working folder. */
  readonly cwd?: string;
}

export interface ScriptOptions extends Options {
  /** Where the script belongs, which decides its settings. Without this or `config`, no file is read. */
  readonly filename?: string;
}

export interface FilesOptions extends Options {
  /** Fixes the files on disk, and reports what remains. */
  readonly fix?: boolean;
  /** The file of known findings that are left out, in place of that of the settings. */
  readonly baseline?: string;
}

export interface FixResult<Script> {
  readonly output: Script;
  /** How many findings were fixed. */
  readonly fixed: number;
  /** What remains in `output`. */
  readonly findings: Finding[];
}

export interface FileResult {
  /** Absolute. */
  readonly path: string;
  readonly findings: Finding[];
  /** How many findings were fixed. */
  readonly fixed: number;
}

export interface FilesResult {
  /** Sorted by path, with the files that have no finding. */
  readonly files: FileResult[];
  /** A message for each path that could not be checked. With any, the run has not passed. */
  readonly failures: string[];
}

export interface Rule {
  readonly name: string;
  readonly code: string | null;
  /** The default. */
  readonly level: Level;
  /** In English. */
  readonly summary: string;
  readonly fixable: boolean;
}

function publish(findings: readonly OwnFinding[], file: string, cwd: string, language: Language): Finding[] {
  return findings.map((finding) => {
    const { line, column, endLine, endColumn, severity, rule, code } = finding;
    const related = otherPlaces(finding).map((place) => ({
      path: shownPath(path.resolve(cwd), place.path ?? file),
      line: place.line,
      column: place.column,
      message: wordQuoting(place.message, language),
    }));
    const message = messageOf(finding, language);
    return { line, column, endLine, endColumn, severity, rule, code, message, ...(related.length > 0 && { related }) };
  });
}

/** Runs a call in its language, which is also that of what it throws. With no `paths`, only `config` is read. */
function speaking<T>(options: Options, paths: readonly string[] | undefined, call: (language: Language) => T): T {
  const { language: given, config, cwd = "." } = options;
  const around = (): Language | undefined =>
    paths === undefined && config === undefined ? environmentLanguage() : chosenLanguage({ cwd, config, paths });
  const language = given === undefined ? (around() ?? "en") : parseLanguage(given);
  try {
    return call(language);
  } catch (error) {
    if (isUserError(error)) error.message = word(error.reason, language);
    throw error;
  }
}

function onScript<T>(
  options: ScriptOptions,
  call: (publishing: (findings: readonly OwnFinding[]) => Finding[]) => T,
): T {
  const { filename, cwd = "." } = options;
  const file = path.resolve(cwd, filename ?? "<text>");
  return speaking(options, filename === undefined ? undefined : [file], (language) =>
    call((findings) => publish(findings, file, cwd, language)),
  );
}

function requestOf({ rules = {}, encoding, product, config, cwd = "." }: Options): SettingsRequest {
  return {
    cwd: path.resolve(cwd),
    config,
    levels: Object.fromEntries(Object.entries(rules).map(([name, level]) => [parseRule(name).name, parseLevel(level)])),
    encoding: encoding === undefined ? undefined : parseEncoding(encoding),
    product: product === undefined ? undefined : parseProduct(product),
  };
}

function optionsOf(options: ScriptOptions): LintOptions {
  const request = requestOf(options);
  if (options.filename === undefined && options.config === undefined) return request;
  return new SettingsResolver(request).optionsFor(path.resolve(request.cwd, options.filename ?? ""));
}

const BYTE_ORDER_MARK = "\ufeff";

/** A text is given a byte order mark, which no encoding setting overrules. */
function bytesOf(script: string | Uint8Array): Uint8Array {
  if (typeof script !== "string") {
    if (ArrayBuffer.isView(script)) return script;
    throw new TypeError("A script must be a string or a Uint8Array.");
  }
  return encode(script.startsWith(BYTE_ORDER_MARK) ? script : BYTE_ORDER_MARK + script, "utf-8");
}

/** Checks one script, given as text or as the bytes of its file. The findings are in order of position. */
export function lint(script: string | Uint8Array, options: ScriptOptions = {}): Finding[] {
  return onScript(options, (publishing) => publishing(lintBytes(bytesOf(script), optionsOf(options)).findings));
}

/** Applies the fixes that have one right answer. Bytes keep their encoding, and no other byte changes. */
export function fix(script: string, options?: ScriptOptions): FixResult<string>;
export function fix(script: Uint8Array, options?: ScriptOptions): FixResult<Uint8Array>;
export function fix(script: string | Uint8Array, options: ScriptOptions = {}): FixResult<string | Uint8Array> {
  const { bytes, ...result } = onScript(options, (publishing) => {
    const fixed = fixBytes(bytesOf(script), optionsOf(options));
    return { bytes: fixed.bytes, fixed: fixed.fixed, findings: publishing(fixed.findings) };
  });
  if (result.fixed === 0) return { output: script, ...result };
  if (typeof script !== "string") return { output: bytes, ...result };
  return { output: (script.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + decode(bytes).text, ...result };
}

/** Checks files, folders and globs as the command does. An empty list checks nothing. */
export function lintFiles(paths: readonly string[], options: FilesOptions = {}): FilesResult {
  if (!Array.isArray(paths)) throw new TypeError("The paths must be an array of strings.");
  return speaking(options, paths, (language) => {
    const request = { ...requestOf(options), baseline: options.baseline };
    if (paths.length === 0) return { files: [], failures: [] };
    const run = lintPaths({ ...request, paths, fix: options.fix ? "write" : undefined });
    const counts = new Map(run.fixed.map(({ after, count }) => [after.path, count]));
    return {
      files: run.files.map((file) => ({
        path: file.path,
        findings: publish(file.findings, file.path, request.cwd, language),
        fixed: counts.get(file.path) ?? 0,
      })),
      failures: run.failed.map((failure) => word(failure, language)),
    };
  });
}

/** Every rule, in alphabetical order. */
export const rules: readonly Rule[] = RULES.map(({ name, code, level, summary, fixable }) => {
  return { name, code: code ?? null, level, summary: summary.en, fixable: fixable ?? false };
});
