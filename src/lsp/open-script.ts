import { analyse, type Analysis } from "../analysis/analysis";
import { BUILT_IN_CATALOGUE, type Catalogue } from "../language/catalogue";
import { CHECKER_LIMITS } from "../language/limits";
import { isProductFile } from "../lint/file-names";
import { wordQuoting, type Finding } from "../lint/finding";
import { fixText } from "../lint/fix";
import { lintBytes, lintText, type LintResult } from "../lint/lint";
import type { LintOptions } from "../lint/options";
import type { Language, Message } from "../messages/message";
import type { Edit } from "../source/edits";
import { encode } from "../source/encoding";
import { SourceText } from "../source/source-text";
import { findLexemes, type Lexeme } from "../syntax/lexemes";
import { parse } from "../syntax/parse";
import { lintFiles } from "../workspace/lint-files";
import type { FileSettings, Project } from "./project";
import type { SavedFile } from "./saved-file";

export interface Origin {
  readonly uri: string;
  /** Absent for a document that is not on disk. */
  readonly file: string | undefined;
  readonly saved: SavedFile | undefined;
  readonly project: Project;
  readonly language: Language;
}

/** The one edit that turns one text into the other, in whole lines but not before `first`. */
function changedLines(before: SourceText, after: string, first: number): Edit {
  const { text, lineStarts } = before;
  let [head, tail] = [0, 0];
  const shorter = Math.min(text.length, after.length);
  while (head < shorter && text[head] === after[head]) head++;
  while (head + tail < shorter && text.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const start = Math.max(Math.min(first, head), lineStarts[before.positionAt(head).line - 1] ?? 0);
  const end = lineStarts[before.positionAt(text.length - tail).line] ?? text.length;
  return { start, end, text: after.slice(start, after.length - (text.length - end)) };
}

/** One version of a document under one set of settings. Each thing about it is worked out once, when first asked for. */
export class OpenScript {
  readonly uri: string;
  readonly source: SourceText;
  readonly language: Language;
  readonly settings: FileSettings;
  readonly catalogue: Catalogue;
  readonly saved: SavedFile | undefined;
  readonly isProductFile: boolean;
  /** Where the script begins: after the byte order mark, which some clients send. */
  readonly start: number;
  readonly #origin: Origin;
  #linted: LintResult | undefined;
  #findings: readonly Finding[] | undefined;
  #analysis: Analysis | undefined;
  #lexemes: readonly Lexeme[] | undefined;
  #allFixes: readonly Edit[] | undefined;

  constructor(text: string, origin: Origin) {
    this.start = text.startsWith("\ufeff") ? 1 : 0;
    // A space in place of the mark keeps the client's columns.
    this.source = new SourceText(text.replace(/^\ufeff/, " "));
    ({ uri: this.uri, language: this.language, saved: this.saved } = this.#origin = origin);
    this.settings = origin.project.settingsFor(origin.file);
    this.catalogue = this.settings.options.catalogue ?? BUILT_IN_CATALOGUE;
    this.isProductFile = origin.file !== undefined && isProductFile(origin.file);
  }

  word(message: Message): string {
    return wordQuoting(message, this.language);
  }

  /** PPDEFAIT.DMP has only findings, and so has a text past the size limit. */
  get hasFeatures(): boolean {
    return !this.isProductFile && this.source.text.length <= CHECKER_LIMITS.fileBytes;
  }

  /** Where the text first shows that the editor read the file in a wrong encoding. */
  get firstMisread(): number | undefined {
    return this.saved?.firstMisread(this.source.text);
  }

  /** What the command would report once the document is saved. */
  get findings(): readonly Finding[] {
    return (this.#findings ??= this.settings.isExcluded ? [] : this.#check());
  }

  get analysis(): Analysis {
    return (this.#analysis ??= this.#linted?.analysis ?? analyse(parse(this.source.text), this.catalogue));
  }

  get lexemes(): readonly Lexeme[] {
    return (this.#lexemes ??= findLexemes(this.source.text));
  }

  /** What `--fix` would change. */
  get allFixes(): readonly Edit[] {
    return (this.#allFixes ??= this.findings.some(({ fix }) => fix) ? this.#fixAll() : []);
  }

  get #options(): LintOptions {
    return { ...this.settings.options, encoding: this.saved?.encoding ?? this.settings.options.encoding };
  }

  #check(): readonly Finding[] {
    const { text } = this.source;
    const { file, saved, project } = this.#origin;
    if (file !== undefined && this.isProductFile) {
      if (this.settings.mistake) return [];
      const stdin = { name: file, bytes: encode(text, this.#options.encoding ?? "utf-8") };
      return lintFiles({ cwd: project.root, paths: [], stdin }).files.find(({ path }) => path === file)?.findings ?? [];
    }
    this.#linted = saved?.text === text ? lintBytes(saved.bytes, this.settings.options) : lintText(text, this.#options);
    const { source, findings } = this.#linted;
    const { baseline } = this.settings;
    return baseline && file !== undefined ? baseline.hide({ path: file, source, findings }).findings : findings;
  }

  /** The edits of later passes are for a text that the editor never had, so several passes become one edit. */
  #fixAll(): readonly Edit[] {
    const { passes, source } = fixText(this.source.text, this.#options);
    return passes.length > 1 ? [changedLines(this.source, source.text, this.start)] : (passes[0] ?? []);
  }
}
