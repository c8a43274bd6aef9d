import { isUtf8 } from "node:buffer";
import type { Finding } from "../lint/finding";
import { lintBytes, lintText } from "../lint/lint";
import type { LintOptions } from "../lint/options";
import { eslintMessages } from "../messages/eslint";
import { decode } from "../source/encoding";
import { UserError } from "../source/user-error";
import { readRegularFile } from "../workspace/file-system";

/** A script as it really reads, which need not be as ESLint read it. */
export interface ScriptFile {
  readonly text: string;
  /** Whether ESLint's copy is the same text. If not, any fix would have it write that garbled copy to disk. */
  readonly fixable: boolean;
  lint(levels: LintOptions["levels"]): Finding[];
}

/** What is left of another encoding after it has been read as UTF-8. */
const GARBLED = /[\0\ufffd]/;

/** A text from stdin or an editor may have no file. */
function savedBytes(path: string): Uint8Array | undefined {
  try {
    return readRegularFile(path);
  } catch {
    return undefined;
  }
}

/** ESLint reads every file as UTF-8. Where that may be wrong, and its text is the saved file's, the bytes are used. */
export function recoverScript(body: string, path: string, options: LintOptions): ScriptFile {
  const asGiven: ScriptFile = {
    text: body,
    fixable: true,
    lint: (levels) => lintText(body, { ...options, levels }).findings,
  };
  const garbled = GARBLED.test(body);
  if (!garbled && (options.encoding ?? "utf-8") === "utf-8") return asGiven;

  const bytes = savedBytes(path);
  if (bytes !== undefined) {
    const { text } = decode(bytes, options.encoding);
    const asEslintReads = new TextDecoder().decode(bytes);
    const faithful = isUtf8(bytes) && text === asEslintReads;
    if (asEslintReads === body)
      return { text, fixable: faithful, lint: (levels) => lintBytes(bytes, { ...options, levels }).findings };
    // The saved file has such characters of its own, and has been edited or fixed since.
    if (faithful && GARBLED.test(text)) return asGiven;
  }
  if (!garbled) return asGiven;
  throw new UserError(eslintMessages.garbled());
}
