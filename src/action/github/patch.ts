/** The new side of one hunk of a unified diff. */
export interface Hunk {
  readonly firstLine: number;
  /** Added lines and their context, without line breaks. */
  readonly lines: readonly { readonly text: string; readonly added: boolean }[];
}

/** Reads the `patch` of a pull request's file, which has hunks and no file headers. */
export function parseHunks(patch: string): Hunk[] {
  const hunks: { firstLine: number; lines: Hunk["lines"][number][] }[] = [];
  for (const row of patch.split("\n")) {
    const header = /^@@ -\d+(?:,\d+)? \+(\d+)/.exec(row);
    if (header) hunks.push({ firstLine: Number(header[1]), lines: [] });
    else if (/^[+ ]/.test(row))
      hunks.at(-1)?.lines.push({ text: row.slice(1).replace(/\r$/, ""), added: row[0] === "+" });
  }
  return hunks;
}

export function addedLines(hunks: readonly Hunk[]): Set<number> {
  return new Set(
    hunks.flatMap(({ firstLine, lines }) => lines.flatMap(({ added }, index) => (added ? firstLine + index : []))),
  );
}

/** A review comment can only be anchored to lines of a single hunk. */
export function inOneHunk(hunks: readonly Hunk[], first: number, last: number): boolean {
  return hunks.some(({ firstLine, lines }) => firstLine <= first && last < firstLine + lines.length);
}
