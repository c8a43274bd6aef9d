import { blockOpenedBy, CLOSERS, countUnclosed, indentOf, type BlockKind, type Item } from "./items";
import type { Reader } from "./reader";

function ownerOfBrace(previous: Item | undefined): BlockKind | undefined {
  return previous?.kind === "Else" ? "if" : previous && blockOpenedBy(previous);
}

/**
 * Reports braces around a body, once for each statement, and rewrites the items as if AIT's own closers had been
 * used. A "}" with no "{" becomes a closer of no particular block.
 */
export function withoutBraces(items: readonly Item[], read: Reader): readonly Item[] {
  if (!items.some(({ kind }) => kind === "OpenBrace" || kind === "CloseBrace" || kind === "SectionHead")) return items;

  const unclosed = countUnclosed(items);
  const owners: (BlockKind | undefined)[] = [];
  const result: Item[] = [];
  let continuesBracedIf = false;

  const open = (brace: Item): void => {
    const [beforeHead, head] = [result.at(-2), result.at(-1)];
    const owner = brace.kind === "OpenBrace" ? ownerOfBrace(head) : undefined;
    owners.push(owner);
    // `} else if (b) {` shares the last "}" with the first "if", as an `elseif` would.
    if (head?.kind === "If" && beforeHead?.kind === "Else" && continuesBracedIf && unclosed.if > 1) {
      result.splice(-2, 2, { ...beforeHead, condition: head.condition });
      unclosed.if--;
    }
    if (owner === undefined) {
      const at = brace.kind === "SectionHead" ? brace.name : brace;
      if (head?.kind !== "Junk") read.report("stray", at, { data: { found: read.describe(at) } });
      read.obscure(brace);
    } else if (!continuesBracedIf) {
      read.report("braces", brace, { data: { block: owner, closer: CLOSERS[owner] } });
    }
    continuesBracedIf = false;
  };

  const close = (brace: Item, next: Item | undefined): void => {
    const { start, end } = brace;
    if (owners.length === 0) result.push({ kind: "Closer", start, end, block: undefined });
    const block = owners.pop();
    continuesBracedIf = block === "if" && next?.kind === "Else";
    if (block === undefined || continuesBracedIf || unclosed[block] <= 0) return;
    // In `if (a) { … } endif;` the block has its closer, and the brace must not count as a second one.
    const ownCloser = next?.kind === "Closer" && next.block === block;
    if (ownCloser && (indentOf(read.text, next) ?? Infinity) >= (indentOf(read.text, brace) ?? Infinity)) return;
    unclosed[block]--;
    result.push({ kind: "Closer", start, end, block, reported: true });
  };

  read.damaged = true;
  items.forEach((item, index) => {
    if (item.kind === "OpenBrace" || item.kind === "SectionHead") open(item);
    else if (item.kind === "CloseBrace") close(item, items[index + 1]);
    else result.push(item);
  });
  return result;
}
