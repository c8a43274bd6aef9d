import { checkBytes, checkText, type BytesResult, type LintResult } from "./check";
import { bytesEditor, textEditor, tryFixes } from "./fix-trials";
import type { LintOptions } from "./options";

export { refuseLargeFile, type LintResult } from "./check";

/** Checks a decoded script, which must not begin with a byte order mark. `options.encoding` is that of its file. */
export function lintText(text: string, options: LintOptions = {}): LintResult {
  return tryFixes(checkText(text, options), textEditor(options)).before;
}

/** Checks a script as it is on disk. */
export function lintBytes(bytes: Uint8Array, options: LintOptions = {}): BytesResult {
  const { source, findings, analysis, decoded } = checkBytes(bytes, options);
  return tryFixes({ source, findings, analysis, decoded, bytes }, bytesEditor(options)).before;
}
