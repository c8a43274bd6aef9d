// Works out how many backslashes the author of a string meant by each run of unescaped ones.
import { replace, type Edit } from "../source/edits";
import type { Literal } from "../syntax/tree";

interface Run {
  /** From the opening quote. */
  readonly index: number;
  readonly length: number;
  /** Whether it follows a drive or a folder's name. If not, it may be the start of a network path. */
  readonly separates: boolean;
}

const DRIVE = /(?<![\w/-])[A-Za-z]:$/;
const FOLDER_NAME = /^[^=:：;,"{}<>|/@\r\n]+(?<![\s(])$/;
/** As in `setup.exe -f1\\server\setup.iss`. */
const SWITCH = /(^|\s)-\S*$/;

function runsIn(written: string): Run[] {
  const runs: Run[] = [];
  let nameStart = 1;
  for (const { 0: text, index } of written.matchAll(/'[\\"']|\\+/g)) {
    if (!text.endsWith("\\")) continue;
    const before = written.slice(Math.max(nameStart, index - 300), index);
    const separates = DRIVE.test(before) || (FOLDER_NAME.test(before) && !SWITCH.test(before));
    if (text.startsWith("\\")) runs.push({ index, length: text.length, separates });
    nameStart = index + text.length;
  }
  return runs;
}

/**
 * The edits that make every backslash a real one, and whether they are the only reading. `C:\\Apps\\Ledger` is doubled
 * as in C, so each pair is one backslash. The pair in `/i \\server\share` is two.
 */
export function escapeBackslashes(literal: Literal, written: string): { edits: Edit[]; certain: boolean } {
  const runs = runsIn(written);
  const separators = runs.filter(({ separates }) => separates).map(({ length }) => length);
  const escapesRightly = written.includes("'\\");
  const doubled = !escapesRightly && separators.length > 0 && separators.every((length) => length === 2);
  const single = separators.every((length) => length === 1);

  const edits = runs.map(({ index, length, separates }) => {
    // `InstallPoint + "\\bin\\app.exe"` is the likelier reading of a doubled string that starts with a pair.
    const halved = doubled && (separates || length > 2 || index === 1);
    const start = literal.start + index;
    return replace({ start, end: start + length }, "'\\".repeat(halved ? Math.ceil(length / 2) : length));
  });
  const isPlainStart = (length: number): boolean =>
    doubled ? length === 4 : length === 1 || (length === 2 && (separators.length > 0 || escapesRightly));
  return {
    edits,
    certain: (doubled || single) && runs.every(({ separates, length }) => separates || isPlainStart(length)),
  };
}
