// The protocol counts lines and columns from 0, and we count from 1. Both count columns in UTF-16 units.
import type { Position, Range, TextEdit } from "vscode-languageserver";
import type { Region } from "../lint/finding";
import type { Edit } from "../source/edits";
import type { SourceText, Span } from "../source/source-text";

function positionAt(source: SourceText, offset: number): Position {
  const { line, column } = source.positionAt(offset);
  return { line: line - 1, character: column - 1 };
}

/** A position past the end of its line means that end. */
export function offsetAt(source: SourceText, { line, character }: Position): number {
  const { start, end } = source.lineSpan(line + 1);
  return Math.min(start + character, end);
}

export function rangeOf(source: SourceText, { start, end }: Span): Range {
  return { start: positionAt(source, start), end: positionAt(source, end) };
}

export function rangeOfRegion({ line, column, endLine, endColumn }: Region): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

export function textEditOf(source: SourceText, edit: Edit): TextEdit {
  return { range: rangeOf(source, edit), newText: edit.text };
}

function isAfter(a: Position, b: Position): boolean {
  return (a.line - b.line || a.character - b.character) > 0;
}

/** Whether they overlap or meet, so that an empty range touches what it stands in or beside. */
export function touches(a: Range, b: Range): boolean {
  return !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
}
