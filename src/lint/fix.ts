import type { Edit } from "../source/edits";
import { checkBytes, checkText, type BytesResult, type LintResult } from "./check";
import { bytesEditor, textEditor, tryFixes, type Editor } from "./fix-trials";
import type { LintOptions } from "./options";

/** One fix can uncover another, as `n += 1` does without its semicolon. Real scripts need two or three passes. */
const MOST_PASSES = 20;

interface Changes {
  /** How many findings were fixed. */
  readonly fixed: number;
  /** The edits of each pass, with offsets in the text as it was before that pass. */
  readonly passes: readonly (readonly Edit[])[];
}

export interface Fixed extends BytesResult, Changes {
  /** If nothing was fixed, the array that was given. */
  readonly bytes: Uint8Array;
}

function fixAll<Result extends LintResult>(checked: Result, edit: Editor<Result>): Result & Changes {
  const passes: (readonly Edit[])[] = [];
  let fixed = 0;
  let tried = tryFixes(checked, edit);
  while (tried.pass && passes.length < MOST_PASSES) {
    passes.push(tried.pass.edits);
    fixed += tried.pass.fixed;
    tried = tryFixes(tried.pass.after, edit);
  }
  return { ...tried.before, fixed, passes };
}

/** Applies the fixes that have one right answer. The result's `source` is the new text, with the findings that remain. */
export function fixText(text: string, options: LintOptions = {}): LintResult & Changes {
  return fixAll(checkText(text, options), textEditor(options));
}

/** Does the same to a script as it is on disk, and changes no other byte. */
export function fixBytes(bytes: Uint8Array, options: LintOptions = {}): Fixed {
  return fixAll({ ...checkBytes(bytes, options), bytes }, bytesEditor(options));
}
