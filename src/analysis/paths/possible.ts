// What a variable may hold at one point of one path.
import type { HandleKind } from "../../language/functions";
import type { Call, Expression, Literal } from "../../syntax/tree";
import { covers, highest, lowest, sameRanges, union, type Ranges } from "./ranges";

/** Equal values have equal hashes. */
interface Hashed {
  readonly hash: number;
}

export interface Unknown extends Hashed {
  readonly kind: "unknown";
}

/** The call that gave a number. */
export interface Source {
  readonly call: Call;
  readonly handle?: HandleKind;
  /** The call was to give a handle, and failed. */
  readonly failed?: boolean;
  /** The number is a registered message. "quit" is one that JP1 listens for, or a misspelling of one. */
  readonly message?: "quit" | "other" | "unknown";
}

/** Integers, floats, and bools as 0 and 1. */
export interface Numbers extends Hashed {
  readonly kind: "numbers";
  readonly ranges: Ranges;
  /** Set if there is only one. */
  readonly known: number | undefined;
  readonly source: Source | undefined;
}

export type Piece =
  | { readonly kind: "literal"; readonly text: string; readonly at: Literal }
  /** A predefined variable. `text` is what PACKAGE_INFO says, which packaging may change. */
  | { readonly kind: "package"; readonly name: string; readonly text?: string; readonly at?: Literal }
  | { readonly kind: "unknown"; readonly at?: Expression };

export interface Text extends Hashed {
  readonly kind: "text";
  readonly pieces: readonly Piece[];
  /** Set if all of the text is certain. */
  readonly known: string | undefined;
  readonly letterCase: "upper" | "lower" | undefined;
  readonly longest: number | undefined;
}

/** Something about the PC, such as the window that has the focus. Facts are equal only if they are one object. */
export interface Fact<About = unknown> extends Hashed {
  readonly kind: "fact";
  readonly about: About;
}

export type Possible = Unknown | Numbers | Text | Fact;

export const UNKNOWN: Unknown = { kind: "unknown", hash: 0 };

const MOST_PIECES = 100;
const LONGEST_KNOWN_TEXT = 4096;

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x5bd1e995);
  return mixed ^ (mixed >>> 15);
}

function newNumbers(ranges: Ranges, source?: Source): Numbers {
  const low = lowest(ranges);
  const high = highest(ranges);
  const hash = mix(mix((source ? source.call.id + 2 : 1) + ranges.length, low) + 1, high);
  const known = low === high ? low : undefined;
  return { kind: "numbers", hash, ranges, known, source };
}

export const ZERO = newNumbers([0, 0]);
export const ONE = newNumbers([1, 1]);
export const ZERO_OR_ONE = newNumbers([0, 1]);

/** The values of flags are shared, so that most comparisons of values end at `===`. */
export function numbers(ranges: Ranges, source?: Source): Numbers {
  if (source === undefined && ranges.length === 2) {
    const low = ranges[0];
    const high = ranges[1];
    if (low === 0 && high === 1) return ZERO_OR_ONE;
    if (low === high && (low === 0 || low === 1)) return low === 0 ? ZERO : ONE;
  }
  return newNumbers(ranges, source);
}

export function number(value: number, source?: Source): Numbers {
  if (source === undefined && (value === 0 || value === 1)) return value === 0 ? ZERO : ONE;
  return newNumbers([value, value], source);
}

export function text(
  pieces: readonly Piece[],
  known?: string,
  letterCase?: Text["letterCase"],
  longest?: number,
): Text {
  let hash = known === undefined ? 3 : known.length + 4;
  for (const piece of pieces) hash = mix(hash + 1, piece.at?.id ?? -1);
  return { kind: "text", hash, pieces, known, letterCase, longest };
}

export function unknownText(at?: Expression, known?: string): Text {
  return text([{ kind: "unknown", at }], known);
}

export function fact<About>(about: About, hash: number): Fact<About> {
  return { kind: "fact", hash: mix(hash, 7), about };
}

export function joinedText(left: Text, right: Text, at: Expression): Text {
  const whole = left.known === undefined || right.known === undefined ? undefined : left.known + right.known;
  const known = whole !== undefined && whole.length <= LONGEST_KNOWN_TEXT ? whole : undefined;
  const pieces = left.pieces.concat(right.pieces);
  return pieces.length > MOST_PIECES ? unknownText(at, known) : text(pieces, known);
}

function sameSource(a: Source | undefined, b: Source | undefined): boolean {
  return a === b || (a?.call === b?.call && a?.failed === b?.failed && a?.message === b?.message);
}

function samePiece(a: Piece, b: Piece | undefined): boolean {
  return a === b || (a.kind !== "package" && a.kind === b?.kind && a.at === b.at);
}

function sameText(a: Text, b: Text): boolean {
  return (
    a.known === b.known &&
    a.letterCase === b.letterCase &&
    a.longest === b.longest &&
    a.pieces.length === b.pieces.length &&
    a.pieces.every((piece, index) => samePiece(piece, b.pieces[index]))
  );
}

export function isSame(a: Possible, b: Possible): boolean {
  if (a === b) return true;
  if (a.hash !== b.hash) return false;
  if (a.kind === "numbers" && b.kind === "numbers")
    return sameRanges(a.ranges, b.ranges) && sameSource(a.source, b.source);
  return a.kind === "text" && b.kind === "text" && sameText(a, b);
}

/** A message stays one beside 0, which is what its variable holds before it is registered. */
function commonSource(a: Numbers, b: Numbers): Source | undefined {
  if (sameSource(a.source, b.source)) return a.source;
  if (a.source?.message && (b.known === 0 || a.source.message === b.source?.message)) return a.source;
  return b.source?.message && a.known === 0 ? b.source : undefined;
}

const isFlag = (value: Possible): boolean => value === ZERO || value === ONE || value === ZERO_OR_ONE;

/** A value that covers both. It is one of the two if that one does, so that stores go on sharing it. */
export function either(a: Possible, b: Possible): Possible {
  if (a === b) return a;
  if (isFlag(a) && isFlag(b)) return ZERO_OR_ONE;
  if (a.kind !== "numbers" || b.kind !== "numbers") return isSame(a, b) ? a : UNKNOWN;
  const source = commonSource(a, b);
  if (source === a.source && covers(a.ranges, b.ranges)) return a;
  if (source === b.source && covers(b.ranges, a.ranges)) return b;
  return numbers(union(a.ranges, b.ranges), source);
}

/** The value itself, if only one is possible. A bool is 0 or 1. */
export function knownOf(value: Possible): number | string | undefined {
  return value.kind === "numbers" || value.kind === "text" ? value.known : undefined;
}
