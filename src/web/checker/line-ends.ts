// The editor holds every line end as LF. The file may have CRLF, LF, CR or a mixture, and saving must keep each.
import { diffLines } from "diff";
import type { Edit } from "../../source/edits";
import type { Span } from "../../source/source-text";
import { firstFrom } from "../../source/spans";

/** Past so many changed lines in one edit, the comparison would take seconds, and the edit counts as new text. */
const MOST_COMPARED_LINES = 2000;

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Without the characters at both ends that it would only write again. */
function trimmed(text: string, { start, end, text: inserted }: Edit): Edit {
  const [before, after] = [Array.from(text.slice(start, end)), Array.from(inserted)];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    start: start + before.slice(0, head).join("").length,
    end: end - before.slice(before.length - tail).join("").length,
    text: after.slice(head, after.length - tail).join(""),
  };
}

/** Only what really differs. Cutting ten lines and pasting them back is one edit to the editor, and none here. */
function differences(text: string, edit: Edit): Edit[] {
  const parts = diffLines(text.slice(edit.start, edit.end), edit.text, { maxEditLength: MOST_COMPARED_LINES });
  const edits: Edit[] = parts === undefined ? [edit] : [];
  let offset = edit.start;
  for (const { value, added, removed } of parts ?? []) {
    const start = offset;
    if (!added) offset += value.length;
    const removal = added && edits.at(-1)?.end === start ? edits.pop() : undefined;
    if (added || removed) edits.push({ start: removal?.start ?? start, end: offset, text: added ? value : "" });
  }
  return edits.map((one) => trimmed(text, one));
}

/** Translates between a file's text and the editor's. */
export class LineEnds {
  readonly editorText: string;
  /** What a new line ends with: the file's most frequent line end, or Windows' own. */
  readonly usual: string;
  readonly #pairsInFile: Span[];
  readonly #pairsInEditor: Span[];

  constructor(fileText: string) {
    this.editorText = withLineFeeds(fileText);
    this.#pairsInFile = Array.from(fileText.matchAll(/\r\n/g), ({ index }) => ({ start: index, end: index + 2 }));
    this.#pairsInEditor = this.#pairsInFile.map(({ start }, count) => ({
      start: start - count,
      end: start - count + 1,
    }));
    const counts = [/\r\n/g, /(?<!\r)\n/g, /\r(?!\n)/g].map((lineEnd) => fileText.match(lineEnd)?.length ?? 0);
    this.usual = ["\r\n", "\n", "\r"][counts.indexOf(Math.max(...counts))] ?? "\r\n";
  }

  toEditor(edits: readonly Edit[]): Edit[] {
    const move = (offset: number): number => offset - firstFrom(this.#pairsInFile, offset);
    return edits.map(({ start, end, text }) => ({ start: move(start), end: move(end), text: withLineFeeds(text) }));
  }

  toFile(edits: readonly Edit[]): Edit[] {
    const move = (offset: number): number => offset + firstFrom(this.#pairsInEditor, offset);
    return edits
      .flatMap((edit) => differences(this.editorText, edit))
      .map(({ start, end, text }) => ({ start: move(start), end: move(end), text: text.replaceAll("\n", this.usual) }));
  }
}
