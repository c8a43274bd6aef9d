import type { StructuredPatchHunk } from "diff";

/** The search for the shortest diff takes time in the square of its length, so a longer one replaces the whole file. */
const LONGEST_SEARCH = 2000;
const NO_FINAL_BREAK = "\\ No newline at end of file";

function wholeFile(before: string, after: string): StructuredPatchHunk {
  const side = (sign: string, text: string): { lines: string[]; count: number } => {
    const lines = (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => sign + line.replace("\n", ""));
    return { lines: text.endsWith("\n") ? lines : [...lines, NO_FINAL_BREAK], count: lines.length };
  };
  const [removed, added] = [side("-", before), side("+", after)];
  const lines = [...removed.lines, ...added.lines];
  return { oldStart: 1, oldLines: removed.count, newStart: 1, newLines: added.count, lines };
}

/** The lines of a unified diff that follow its two file names. Only LF ends a line, as for git and patch. */
export function diffLines(before: string, after: string): string[] {
  const { structuredPatch } = require("diff") as typeof import("diff");
  const patch = structuredPatch("", "", before, after, "", "", { context: 3, maxEditLength: LONGEST_SEARCH });
  return (patch?.hunks ?? [wholeFile(before, after)]).flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
}
