// Rules propose fixes, and this file decides which of them stand. Every front end gets its findings from here, so a
// finding has a `fix` only if `--fix` would apply it.
import { applyEdits, type Edit, type Fix } from "../source/edits";
import { editBytes } from "../source/encoding";
import type { SourceText, Span } from "../source/source-text";
import { byStart, startingIn } from "../source/spans";
import { findComments } from "../syntax/comments";
import { checkBytes, checkText, type BytesResult, type LintResult } from "./check";
import type { Finding } from "./finding";
import type { LintOptions } from "./options";

/** How often a script may be checked again in the search for the fixes that would do harm. A huge one gets fewer turns. */
const MOST_TRIALS = 64;
const FEWEST_TRIALS = 3;
const CHARACTERS_ON_TRIAL = 1_000_000;

/** Checks the script again with these edits, unless they cannot be saved as they are meant. */
export type Editor<Result> = (before: Result, edits: readonly Edit[]) => Result | undefined;

export function textEditor(options: LintOptions): Editor<LintResult> {
  return ({ source }, edits) => checkText(applyEdits(source.text, edits), options);
}

export function bytesEditor(options: LintOptions): Editor<BytesResult & { readonly bytes: Uint8Array }> {
  return (before, edits) => {
    if (before.decoded === undefined) return undefined;
    const bytes = editBytes(before.bytes, before.decoded, edits);
    const after = checkBytes(bytes, options);
    // The new bytes may be detected as another encoding.
    return after.source.text === applyEdits(before.source.text, edits) ? { ...after, bytes } : undefined;
  };
}

/** Takes away each fix and suggestion that would lose a comment, or write over bytes that could not be read. */
function withoutLosses(source: SourceText, findings: readonly Finding[]): Finding[] {
  let comments: readonly Span[] | undefined;
  const loses = (edit: Edit): boolean => {
    const replaced = source.slice(edit);
    if (replaced.includes("\ufffd")) return true;
    if (!replaced.includes("/")) return false;
    comments ??= findComments(source.text);
    return startingIn(comments, edit).some((comment) => !edit.text.includes(source.slice(comment)));
  };
  const kept = (fix: Fix | undefined): Fix | undefined => (fix?.edits.some(loses) ? undefined : fix);
  return findings.map((finding) => ({ ...finding, fix: kept(finding.fix), suggestion: kept(finding.suggestion) }));
}

/** The findings whose fixes touch no earlier one. The rest wait for the next pass. */
function independent(findings: readonly Finding[]): Finding[] {
  let taken = -1;
  return findings.filter(({ fix }) => {
    const [first, last] = [fix?.edits[0], fix?.edits.at(-1)];
    if (first === undefined || last === undefined || first.start <= taken) return false;
    taken = last.end;
    return true;
  });
}

/** Whether some rule has more errors than it should be left with. */
function addsError(before: readonly Finding[], fixed: readonly Finding[], after: readonly Finding[]): boolean {
  const balance = new Map<string, number>();
  const count = (findings: readonly Finding[], step: number): void => {
    for (const { rule, severity } of findings)
      if (severity === "error") balance.set(rule, (balance.get(rule) ?? 0) + step);
  };
  count(before, -1);
  count(fixed, 1);
  count(after, 1);
  return [...balance.values()].some((surplus) => surplus > 0);
}

/** Sets apart the fixes on lines that were left with an error, since one of those did the harm. Failing that, halves. */
function split(batch: readonly Finding[], after: readonly Finding[]): Finding[][] {
  const lines = new Set(after.flatMap(({ severity, line }) => (severity === "error" ? line : [])));
  const parts = [batch.filter(({ line }) => !lines.has(line)), batch.filter(({ line }) => lines.has(line))];
  return parts.every(({ length }) => length > 0)
    ? parts
    : [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)];
}

/** Fixes that were applied together. */
export interface Pass<Result> {
  readonly edits: readonly Edit[];
  readonly fixed: number;
  readonly after: Result;
}

/**
 * Finds the fixes that add no error: all at once if it can, else in smaller batches. In `before`, any other fix has become a
 * suggestion, as that of `text -= text;` does.
 */
export function tryFixes<Result extends LintResult>(
  checked: Result,
  edit: Editor<Result>,
): { readonly before: Result; readonly pass?: Pass<Result> } {
  if (!checked.findings.some(({ fix, suggestion }) => fix ?? suggestion)) return { before: checked };
  const findings = withoutLosses(checked.source, checked.findings);
  const fixable = findings.filter(({ fix }) => fix);
  const trials = Math.min(MOST_TRIALS, Math.max(FEWEST_TRIALS, CHARACTERS_ON_TRIAL / checked.source.text.length));

  let accepted = new Set<Finding>();
  let pass: Pass<Result> | undefined;
  const batches = fixable.length > 0 ? [fixable] : [];
  for (const batch of batches) {
    const wanted = new Set([...accepted, ...batch]);
    const applied = independent(fixable.filter((finding) => wanted.has(finding)));
    const edits = applied.flatMap(({ fix }) => fix?.edits ?? []).sort(byStart);
    const after = edit(checked, edits);
    if (after && !addsError(findings, applied, after.findings)) {
      accepted = wanted;
      pass = { edits, fixed: applied.length, after };
    } else if (batch.length > 1 && batches.length < trials) {
      batches.push(...split(batch, after?.findings ?? []));
    }
  }
  const judged = findings.map((finding) =>
    finding.fix && !accepted.has(finding) ? { ...finding, fix: undefined, suggestion: finding.fix } : finding,
  );
  return { before: { ...checked, findings: judged }, pass };
}
