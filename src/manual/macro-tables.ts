import { BUILT_IN_CATALOGUE } from "../language/catalogue";
import { RESERVED_WORDS } from "../language/keywords";
import type { Line } from "./page-text";

const UPPER_CASE_NAME = /\b[A-Z][A-Z0-9_]+\b/g;
/** One name, or synonyms such as "SW_A or SW_B", after a bullet and before the mark of a footnote. */
const ROW = /^[^\p{L}\d"']*([A-Z][A-Z0-9_]+\b(?: *(?:[,/]|or|または) *[A-Z][A-Z0-9_]+\b){0,100})(?:[#※*]\d*)?/u;
const END_OF_CELL = /^(?:$| *:| {2}| [-–—] )/;

const isErrorCode = (name: string): boolean => name.startsWith("ERROR_");
const canBeMacro = (name: string): boolean => !name.startsWith("AIT_") && !RESERVED_WORDS.has(name.toLowerCase());

/** In a sentence, a word such as "ID" or "ASCII" is no macro. */
function isPlainlyMacro(name: string): boolean {
  return name.includes("_") || BUILT_IN_CATALOGUE.macros.has(name.toLowerCase());
}

/** The macros that begin the rows of a table or list. */
export function listedMacros(lines: readonly Line[]): string[] {
  const names = lines.flatMap(({ text, wrapped }) => {
    const [row = "", list = ""] = ROW.exec(text) ?? [];
    const found = list.match(UPPER_CASE_NAME) ?? [];
    if (END_OF_CELL.test(text.slice(row.length))) return found;
    return wrapped ? [] : found.filter(isPlainlyMacro);
  });
  return [...new Set(names)].filter((name) => canBeMacro(name) && !isErrorCode(name));
}

/** Those in tables, and those that a sentence names. */
export function mentionedMacros(lines: readonly Line[]): string[] {
  const named = lines.flatMap(({ text }) => text.match(UPPER_CASE_NAME) ?? []);
  return [...listedMacros(lines), ...named.filter((name) => canBeMacro(name) && isPlainlyMacro(name))];
}

/**
 * The numbers in a table of error codes. Either column may come first, so a number is taken only from a run of cells
 * in which numbers and names alternate from start to end.
 */
export function errorCodes(lines: readonly Line[]): [name: string, value: number][] {
  const runs: string[][] = [[]];
  for (const { text } of lines) {
    const cells = text.split(/[ :]+/);
    const other = cells.findIndex((cell) => !/^(?:\d{1,9}|ERROR_[A-Z0-9_]+)$/.test(cell));
    for (const cell of other < 0 ? cells : cells.slice(0, other < 2 ? 0 : other)) runs.at(-1)?.push(cell);
    if (other >= 0) runs.push([]);
  }
  return runs.flatMap((run) => {
    const [names, numbers] = [run.filter(isErrorCode), run.filter((cell) => !isErrorCode(cell))];
    const alternates = run.every(
      (cell, index) => index === 0 || isErrorCode(cell) !== isErrorCode(run[index - 1] ?? ""),
    );
    if (!alternates || names.length !== numbers.length) return [];
    return names.map((name, index): [string, number] => [name, Number(numbers[index])]);
  });
}
