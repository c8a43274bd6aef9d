import type { Span } from "../source/source-text";
import type { Case, Expression, Identifier, Statement, Variable } from "./tree";

export const CLOSERS = { if: "endif", while: "loop", for: "next", switch: "endswitch", do: "while (…)" } as const;
export type BlockKind = keyof typeof CLOSERS;

/** What the grammar yields, before blocks are paired. The bodies of statements are still empty. */
export type Item = Statement | Case | Else | Closer | SectionHead | Declaration | Punctuation | Junk;

export interface Else extends Span {
  readonly kind: "Else";
  /** For `elseif (…)`, which shares the `endif;` of its `if`. */
  readonly condition?: Expression;
}

export interface Closer extends Span {
  readonly kind: "Closer";
  /** Absent for an `end` or a brace, which may be meant for any block. */
  readonly block: BlockKind | undefined;
  /** Of the `while (…);` that ends a `do`. */
  readonly condition?: Expression;
  /** Whether it has a finding already, as `wend` has. If it then closes an `if`, that draws no second one. */
  readonly reported?: boolean;
}

export interface SectionHead extends Span {
  readonly kind: "SectionHead";
  readonly name: Identifier;
}

export interface Declaration extends Span {
  readonly kind: "Declaration";
  readonly variables: readonly Variable[];
}

export interface Punctuation extends Span {
  readonly kind: "OpenBrace" | "CloseBrace" | "Semicolon";
}

/** Text that makes no item, and has been reported. */
export interface Junk extends Span {
  readonly kind: "Junk";
  /** Whether it looks like the head of a block whose keyword is missing or misspelled: `whlie (n < 3)`. */
  readonly mayOpenBlock: boolean;
}

export function blockOpenedBy(item: Item): BlockKind | undefined {
  switch (item.kind) {
    case "If":
      return "if";
    case "Switch":
      return "switch";
    case "Loop":
      return item.keyword;
    default:
      return undefined;
  }
}

/** For each kind of block, how many more are opened than closed. All are 0 in a sound section. */
export function countUnclosed(items: readonly Item[]): Record<BlockKind, number> {
  const unclosed = { if: 0, while: 0, for: 0, switch: 0, do: 0 };
  for (const item of items) {
    const opened = blockOpenedBy(item);
    if (opened !== undefined) unclosed[opened]++;
    else if (item.kind === "Closer" && item.block !== undefined) unclosed[item.block]--;
  }
  return unclosed;
}

/** The width of the white space before an item, or undefined if it does not begin its line. */
export function indentOf(text: string, item: Span): number | undefined {
  let width = 0;
  for (let offset = item.start - 1; offset >= 0 && !"\r\n".includes(text.charAt(offset)); offset--) {
    if (text[offset] !== " " && text[offset] !== "\t") return undefined;
    width += text[offset] === "\t" ? 4 : 1;
  }
  return width;
}
