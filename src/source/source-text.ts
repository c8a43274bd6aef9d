import type { Encoding } from "./encoding";

/** A stretch of text, in UTF-16 units from 0. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1; the column is in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

/** Decoded text with its line table. CRLF, LF and CR each end a line. */
export class SourceText {
  #lineStarts: number[] | undefined;

  /** `encoding` is that of the file, where it is known. */
  constructor(
    readonly text: string,
    readonly encoding?: Encoding,
  ) {}

  get lineStarts(): readonly number[] {
    return (this.#lineStarts ??= findLineStarts(this.text));
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** The line without its line break. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const next = this.lineStarts[line];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.endsWith("\r\n", next) ? 2 : 1) };
  }

  lineText(line: number): string {
    return this.slice(this.lineSpan(line));
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }
}
