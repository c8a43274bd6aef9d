import { applyEdits, type Edit } from "../source/edits";
import { editBytes } from "../source/encoding";
import { byStart } from "../source/spans";
import type { Finding } from "./finding";
import { lintBytes } from "./lint";
import type { LintOptions } from "./options";

/** One fix can uncover another, as `n += 1` does without its semicolon. Real scripts need two or three passes. */
const PASSES = 20;
/** How often a pass may check the file while it searches for the fixes that would do harm. */
const TRIALS = 32;

type Linted = ReturnType<typeof lintBytes> & { readonly bytes: Uint8Array };

export interface Fixed extends Linted {
  /** How many findings were mended. With 0, `bytes` is the array that was given. */
  readonly fixed: number;
}

/** The findings whose fixes touch no earlier one. The rest wait for the next pass. */
function independentFixes(findings: readonly Finding[]): Finding[] {
  let taken = -1;
  return findings.filter(({ fix }) => {
    const [first, last] = [fix?.edits[0], fix?.edits.at(-1)];
    if (first === undefined || last === undefined || first.start <= taken) return false;
    taken = last.end;
    return true;
  });
}

function errorCounts(findings: readonly Finding[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { rule, severity } of findings) if (severity === "error") counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return counts;
}

/** The file with these findings mended, unless that would garble its text or add an error. */
function attempt(before: Linted, mended: readonly Finding[], options: LintOptions): Linted | undefined {
  if (before.decoded === undefined) return undefined;
  const edits: Edit[] = mended.flatMap(({ fix }) => fix?.edits ?? []).sort(byStart);
  const bytes = editBytes(before.bytes, before.decoded, edits);
  const after = lintBytes(bytes, options);
  if (after.source.text !== applyEdits(before.source.text, edits)) return undefined;

  const gone = new Set(mended);
  const allowed = errorCounts(before.findings.filter((finding) => !gone.has(finding)));
  const harmless = [...errorCounts(after.findings)].every(([rule, count]) => count <= (allowed.get(rule) ?? 0));
  return harmless ? { ...after, bytes } : undefined;
}

/** Applies as many fixes as do no harm: all at once if it can, else by halving. */
function fixOnce(before: Linted, options: LintOptions): { after: Linted; fixed: number } {
  let accepted: Finding[] = [];
  let after = before;
  const batches = [independentFixes(before.findings)];
  for (const batch of batches) {
    if (batch.length === 0) continue;
    const result = attempt(before, [...accepted, ...batch], options);
    if (result) [after, accepted] = [result, [...accepted, ...batch]];
    else if (batch.length > 1 && batches.length < TRIALS)
      batches.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
  }
  return { after, fixed: accepted.length };
}

/** Applies the fixes that have one right answer, and changes no other byte. The findings are those that remain. */
export function fixBytes(bytes: Uint8Array, options: LintOptions = {}): Fixed {
  let current: Linted = { ...lintBytes(bytes, options), bytes };
  let total = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    const { after, fixed } = fixOnce(current, options);
    if (fixed === 0) break;
    current = after;
    total += fixed;
  }
  return { ...current, fixed: total };
}
