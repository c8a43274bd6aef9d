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
/** Checks one script, given as text or as the bytes of its file. The findings are in order of position. */
export declare function lint(script: string | Uint8Array, options?: ScriptOptions): Finding[];
/** Applies the fixes that have one right answer. Bytes keep their encoding, and no other byte changes. */
export declare function fix(script: string, options?: ScriptOptions): FixResult<string>;
export declare function fix(script: Uint8Array, options?: ScriptOptions): FixResult<Uint8Array>;
/** Checks files, folders and globs as the command does. An empty list checks nothing. */
export declare function lintFiles(paths: readonly string[], options?: FilesOptions): FilesResult;
/** Every rule, in alphabetical order. */
export declare const rules: readonly Rule[];
