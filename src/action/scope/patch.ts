/** What a unified diff does to a file. All numbers are those of lines after the change. */
export interface Patch {
  readonly hunks: readonly { readonly first: number; readonly last: number }[];
  readonly added: ReadonlySet<number>;
  /** The removed lines, by the line that now follows their place. */
  readonly removed: ReadonlyMap<number, readonly string[]>;
}

/** Reads the `patch` of a changed file, which has hunks and no file headers. */
export function parsePatch(text: string): Patch {
  const hunks: { first: number; last: number }[] = [];
  const [added, removed] = [new Set<number>(), new Map<number, string[]>()];
  for (const row of text.split(/\r?\n/)) {
    const [header, hunk] = [/^@@ -\d+(?:,\d+)? \+(\d+)/.exec(row), hunks.at(-1)];
    if (header) hunks.push({ first: Number(header[1]), last: Number(header[1]) - 1 });
    else if (hunk === undefined) continue;
    else if (row.startsWith("+")) added.add(++hunk.last);
    else if (row.startsWith(" ")) hunk.last++;
    else if (row.startsWith("-")) {
      const lines = removed.get(hunk.last + 1) ?? [];
      lines.push(row.slice(1));
      removed.set(hunk.last + 1, lines);
    }
  }
  return { hunks, added, removed };
}

/** A review comment can only be anchored to lines of a single hunk. */
export function inOneHunk({ hunks }: Patch, first: number, last: number): boolean {
  return hunks.some((hunk) => hunk.first <= first && last <= hunk.last);
}

export interface EarlierText {
  readonly text: string;
  /** The earlier number of a line of the checked text, unless the change added it. */
  readonly lineOf: (line: number) => number | undefined;
}

/** A patch is UTF-8. Of 表 in Shift_JIS it keeps U+FFFD and the second byte, "\", which would escape a closing quote. */
function readable(removedLine: string): string {
  return removedLine.replace(/^\ufeff/, "").replace(/\ufffd+[@-~]?/g, "_");
}

/** The checked text without the change. `headLineOf` gives the patch's number for each of its lines. */
export function undo(
  { added, removed }: Patch,
  text: string,
  headLineOf: (line: number) => number | undefined,
): EarlierText {
  const pending = [...removed].reverse();
  const lines: string[] = [];
  const restoreUpTo = (headLine: number): void => {
    while ((pending.at(-1)?.[0] ?? NaN) <= headLine)
      for (const line of pending.pop()?.[1] ?? []) lines.push(readable(line));
  };
  const numbers = text.split(/\r?\n/).map((line, index) => {
    const headLine = headLineOf(index + 1);
    if (headLine !== undefined) restoreUpTo(headLine);
    return headLine !== undefined && added.has(headLine) ? undefined : lines.push(line);
  });
  restoreUpTo(Infinity);
  return { text: lines.join("\n"), lineOf: (line) => numbers[line - 1] };
}
