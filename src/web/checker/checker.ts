// What the page asks of the core. It runs in a worker, so that typing never waits for a check.
import { Marked } from "marked";
import { compareFindings, type Finding } from "../../lint/finding";
import { fixText } from "../../lint/fix";
import { lintBytes, lintText, refuseLargeFile, type LintResult } from "../../lint/lint";
import type { Language } from "../../messages/message";
import { rulePage } from "../../report/rule-page";
import { findRule } from "../../rules";
import type { Severity } from "../../rules/rule";
import { applyEdits, type Edit, type Fix } from "../../source/edits";
import { looksBinary, type Encoding } from "../../source/encoding";
import type { Dropped } from "../dropped";
import { DroppedFiles, type Inventory } from "./dropped-files";
import { LineEnds } from "./line-ends";
import { ScriptFile } from "./script-file";

/** More would only slow the page. Errors are kept first. */
const MOST_FINDINGS = 1000;

export interface Verdict {
  readonly counts: Readonly<Record<Severity, number>>;
  readonly fixable: number;
  /** In order of position. The edits of their fixes are the editor's. */
  readonly findings: readonly Finding[];
  readonly encoding: Encoding | undefined;
  readonly lineEnd: string | undefined;
}

const markdown = new Marked({
  renderer: {
    // The card of the finding has named the rule, and the pages that a link leads to are not here.
    heading({ depth, tokens }) {
      return depth === 1 ? "" : `<p><strong>${this.parser.parseInline(tokens)}</strong></p>`;
    },
    link({ tokens }) {
      return this.parser.parseInline(tokens);
    },
  },
});

function verdictOf({ source, findings }: LintResult): Omit<Verdict, "encoding" | "lineEnd"> {
  const of = (severity: Severity): Finding[] => findings.filter((finding) => finding.severity === severity);
  const [errors, warnings, notices] = [of("error"), of("warning"), of("notice")];
  const lineEnds = new LineEnds(source.text);
  const forEditor = (fix: Fix | undefined): Fix | undefined => fix && { ...fix, edits: lineEnds.toEditor(fix.edits) };
  return {
    counts: { error: errors.length, warning: warnings.length, notice: notices.length },
    fixable: findings.filter(({ fix }) => fix).length,
    findings: [...errors, ...warnings, ...notices]
      .slice(0, MOST_FINDINGS)
      .sort(compareFindings)
      .map((finding) => ({ ...finding, fix: forEditor(finding.fix), suggestion: forEditor(finding.suggestion) })),
  };
}

/** `edits` are always all that the user has changed since `open`. */
export class Checker {
  readonly #files = new DroppedFiles();
  readonly #opened = new Map<string, ScriptFile>();

  add(files: readonly Dropped[]): Inventory {
    return this.#files.add(files);
  }

  /** As a new script with this text would be saved. */
  bytesOfNew(text: string): Uint8Array {
    return new ScriptFile(new Uint8Array(), undefined).saved([{ start: 0, end: 0, text }]);
  }

  /** The text for the editor, or undefined for a file that is no script. */
  open(path: string): string | undefined {
    this.#opened.delete(path);
    const bytes = this.#files.bytesOf(path);
    if (bytes === undefined) return undefined;
    const script = new ScriptFile(bytes, this.#encodingFor(path));
    this.#opened.set(path, script);
    return looksBinary(script.lineEnds.editorText) ? undefined : script.lineEnds.editorText;
  }

  check(path: string, edits: readonly Edit[]): Verdict | "excluded" {
    const options = this.#files.optionsFor(path);
    if (options === undefined) return "excluded";
    const bytes = this.#files.bytesOf(path);
    if (bytes === undefined) return { ...verdictOf(refuseLargeFile(options)), encoding: undefined, lineEnd: undefined };
    const script = edits.length > 0 ? this.#script(path) : new ScriptFile(bytes, options.encoding);
    const { text, encoding } = script.edited(edits);
    const result = edits.length > 0 ? lintText(text, { ...options, encoding }) : lintBytes(bytes, options);
    return { ...verdictOf(result), encoding, lineEnd: script.lineEnds.usual };
  }

  /** Each pass holds edits of the editor's text as the passes before it leave it. */
  fixAll(path: string, edits: readonly Edit[]): { fixed: number; passes: Edit[][] } {
    const edited = this.#script(path).edited(edits);
    const { fixed, passes } = fixText(edited.text, { ...this.#files.optionsFor(path), encoding: edited.encoding });
    let { text } = edited;
    const forEditor = passes.map((pass) => {
      const lineEnds = new LineEnds(text);
      text = applyEdits(text, pass);
      return lineEnds.toEditor(pass);
    });
    return { fixed, passes: forEditor };
  }

  save(path: string, edits: readonly Edit[]): { bytes: Uint8Array; encoding: Encoding } {
    const script = this.#script(path);
    return { bytes: script.saved(edits), encoding: script.edited(edits).encoding };
  }

  /** HTML, which holds only our own words. */
  explain(name: string, language: Language): string {
    const rule = findRule(name);
    return rule === undefined ? "" : markdown.parse(rulePage(rule, language), { async: false });
  }

  /** A script can be read and edited although its settings have a mistake, which its check reports. */
  #encodingFor(path: string): Encoding | undefined {
    try {
      return this.#files.optionsFor(path)?.encoding;
    } catch {
      return undefined;
    }
  }

  #script(path: string): ScriptFile {
    const script = this.#opened.get(path);
    if (script === undefined) throw new Error(`${path} is not open.`);
    return script;
  }
}
