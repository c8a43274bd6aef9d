import { CHECKER_LIMITS } from "../language/limits";
import type { Span } from "../source/source-text";
import { isCovered } from "../source/spans";
import {
  blockOpenedBy,
  CLOSERS,
  countUnclosed,
  indentOf,
  type BlockKind,
  type Closer,
  type Else,
  type Item,
} from "./items";
import type { ProblemDetails, ProblemKind } from "./problems";
import { semicolonAt, type Reader } from "./reader";
import { removalOf } from "./sections";
import type { Case, If, Loop, Section, Statement, Switch } from "./tree";

interface OpenBlock {
  readonly node: If | Loop | Switch;
  readonly kind: BlockKind;
  /** Where statements go. A switch has none before its first case. */
  body: Statement[] | undefined;
  readonly indent: number | undefined;
  /** Whether its first statement is indented deeper than its head, so that indentation shows where it ends. */
  bodyIndented?: boolean;
  /** It came from `elseif`, and ends together with the block that holds it. */
  readonly sharesCloser: boolean;
  /** The `else if` in its else part. People expect `if (a) … else if (b) … endif;` to need one `endif;`. */
  elseIf?: Span;
}

/**
 * Nests the items of MAIN or ERROR. In a sound section each closer belongs to the innermost block. Where the counts
 * of heads and closers differ, the counts say what kind of mistake there is, and the indentation says where.
 */
export class BlockPairer {
  readonly #read: Reader;
  readonly #section: Section;
  readonly #items: readonly Item[];
  /** For each kind of block, the heads less the closers. It moves toward 0 as each mistake is accounted for. */
  readonly #unclosed: Record<BlockKind, number>;
  readonly #balanced: boolean;
  readonly #open: OpenBlock[] = [];
  /** Lines such as `whlie (n < 3)`. Each excuses one closer that has no head. */
  #brokenHeads = 0;
  #previous: Item | undefined;

  constructor(read: Reader, section: Section, items: readonly Item[]) {
    this.#read = read;
    this.#section = section;
    this.#items = items;
    this.#unclosed = countUnclosed(items);
    this.#balanced = Object.values(this.#unclosed).every((count) => count === 0);
  }

  /** `complete` is false when the end of the section went unread, so that open blocks are no mistake. */
  pair(complete: boolean): void {
    for (const item of this.#items) {
      if (!this.#balanced && complete) this.#abandonOutdented(item);
      this.#add(item);
      this.#previous = item;
      if (this.#open.length > CHECKER_LIMITS.blockDepth) {
        this.#report("blocks-too-deep", item, {
          data: { limit: CHECKER_LIMITS.blockDepth, section: this.#section.name },
        });
        this.#read.obscure({ start: item.end, end: this.#section.close.start });
        return;
      }
    }
    while (complete && this.#open.length > 0) this.#abandon();
  }

  #report(kind: ProblemKind, at: Span, details?: ProblemDetails): void {
    this.#read.damaged = true;
    this.#read.report(kind, at, details);
  }

  #add(item: Item): void {
    switch (item.kind) {
      case "ExpressionStatement":
      case "Label":
      case "Goto":
      case "Jump":
        this.#append(item);
        break;
      case "If":
      case "Loop":
      case "Switch":
        if (!this.#endsDo(item)) this.#openBlock(item);
        break;
      case "Else":
        this.#else(item);
        break;
      case "Case":
        this.#case(item);
        break;
      case "Closer":
        this.#close(item);
        break;
      case "Semicolon":
        // In `if n == 1 m = 2;` the broken head takes all but the ";", which is no second mistake.
        if (this.#previous && isCovered(this.#read.brokenSpans, this.#previous)) break;
        this.#emptyStatement(item, this.#read.text[(this.#previous?.end ?? 0) - 1] === ";");
        break;
      case "Declaration":
        this.#report("misplaced-declaration", item, { data: { section: this.#section.name } });
        this.#read.obscure(item, true);
        break;
      case "Junk":
        if (item.mayOpenBlock) this.#brokenHeads++;
        // It may have been the first case of a switch.
        if (this.#open.at(-1)?.body === undefined) this.#supplyFirstCase();
        break;
      default:
    }
  }

  #supplyFirstCase(): void {
    const top = this.#open.at(-1);
    if (top?.node.kind !== "Switch") return;
    const { start, end } = top.node;
    this.#case({ kind: "Case", start, end, value: this.#read.invalid(top.node), body: [] });
  }

  #append(statement: Statement): void {
    const top = this.#open.at(-1);
    if (top !== undefined && top.body === undefined) {
      this.#report("before-first-case", statement);
      this.#supplyFirstCase();
    }
    (top?.body ?? this.#section.body).push(statement);
  }

  #emptyStatement(semicolon: Span, doubled: boolean): void {
    this.#read.report("empty-statement", semicolon, removalOf(this.#read.text, semicolon, doubled));
  }

  #openBlock(node: If | Loop | Switch, sharesCloser = false): void {
    this.#append(node);
    const parent = this.#open.at(-1);
    let indent = this.#balanced ? undefined : indentOf(this.#read.text, node);
    if (!this.#balanced && indent === undefined && parent && node.kind === "If" && this.#previous?.kind === "Else") {
      parent.elseIf = { start: this.#previous.start, end: node.end };
      indent = parent.indent;
    }
    const body = node.kind === "Switch" ? undefined : node.body;
    this.#open.push({ node, kind: blockOpenedBy(node) ?? "if", body, indent, sharesCloser });
  }

  /** Whether the item is the `while (n < 3)` of `do … while (n < 3)`, with its ";" missing. If so, ends the `do`. */
  #endsDo(item: If | Loop | Switch): boolean {
    const top = this.#open.at(-1);
    if (item.kind !== "Loop" || item.keyword !== "while" || top?.kind !== "do") return false;
    if (this.#unclosed.do <= 0 || this.#unclosed.while <= 0) return false;
    const indent = indentOf(this.#read.text, item);
    if ((indent ?? 0) > (top.indent ?? Infinity)) return false;

    if (item.condition?.kind !== "Invalid") {
      const remedy = semicolonAt(item.end, top.bodyIndented === true);
      this.#report("missing-semicolon-after-do", { start: item.end, end: item.end }, remedy);
    }
    this.#unclosed.do--;
    this.#unclosed.while--;
    this.#pop(item.condition);
    return true;
  }

  #else(item: Else): void {
    let block = this.#reach(({ node }) => node.kind === "If" && node.elseBody === undefined);
    if (block === undefined) {
      if (this.#open.at(-1)?.kind === "if" && this.#unclosed.if >= 0) this.#report("second-else", item);
      else block = this.#supplyHead(item, "if");
    }
    if (block?.node.kind === "If") block.body = block.node.elseBody = [];
    const { start, end, condition } = item;
    if (condition === undefined) return;
    if (block === undefined) this.#read.obscure(item);
    else this.#openBlock({ kind: "If", start, end, condition, body: [], elseBody: undefined }, true);
  }

  #case(item: Case): void {
    const block = this.#reach(({ kind }) => kind === "switch") ?? this.#supplyHead(item, "switch");
    if (block?.node.kind !== "Switch") {
      this.#read.obscure(item);
      return;
    }
    block.node.cases.push(item);
    block.body = item.body;
  }

  /** Reports an `else` or `case` with no block, and opens one for it if a spare closer follows. */
  #supplyHead(item: Item, kind: "if" | "switch"): OpenBlock | undefined {
    this.#reportWithoutOpener(item, kind);
    if (this.#unclosed[kind] >= 0) return undefined;
    this.#unclosed[kind]++;
    const { start, end } = item;
    const test = this.#read.invalid(item);
    this.#openBlock(
      kind === "if"
        ? { kind: "If", start, end, condition: test, body: [], elseBody: undefined }
        : { kind: "Switch", start, end, selector: test, cases: [] },
    );
    return this.#open.at(-1);
  }

  #reportWithoutOpener(item: Span, block: BlockKind): void {
    if (this.#brokenHeads > 0) this.#brokenHeads--;
    else this.#report("without-opener", item, { data: { found: this.#read.slice(item), block } });
  }

  #close(closer: Closer): void {
    const top = this.#open.at(-1);
    const { block } = closer;
    const spare = block === undefined || this.#unclosed[block] < 0;
    if (
      top !== undefined &&
      top.kind !== block &&
      spare &&
      this.#unclosed[top.kind] > 0 &&
      !this.#isDeeper(closer, top)
    ) {
      this.#closeWrongly(closer, top);
    } else if (spare && (block === undefined || top?.kind !== block || this.#isDeeper(closer, top))) {
      this.#dropCloser(closer);
    } else if (this.#reach(({ kind }) => kind === block) !== undefined) {
      this.#closeRightly(closer);
    } else if (top !== undefined) {
      this.#closeWrongly(closer, top);
    } else {
      this.#dropCloser(closer);
    }
  }

  #isDeeper(item: Span, block: OpenBlock): boolean {
    return block.bodyIndented === true && (indentOf(this.#read.text, item) ?? Infinity) > (block.indent ?? Infinity);
  }

  /** Outside a `do`, `while (…);` opens a loop whose first statement is empty, unless no `loop;` follows. */
  #headEndsInSemicolon({ kind, node }: OpenBlock): boolean {
    return kind === "while" && this.#read.text[node.end - 1] === ";";
  }

  #closeRightly(closer: Closer): void {
    const top = this.#open.at(-1);
    if (top && this.#headEndsInSemicolon(top))
      this.#emptyStatement({ start: top.node.end - 1, end: top.node.end }, false);
    this.#pop(closer.condition);
  }

  #closeWrongly(closer: Closer, top: OpenBlock): void {
    const wanted = `${CLOSERS[top.kind]};`;
    const suggestion = top.kind === "do" ? undefined : this.#read.rewrite(closer, wanted);
    const data = { found: this.#read.slice(closer), block: top.kind, wanted };
    if (!closer.reported) this.#report("wrong-closer", closer, { data, suggestion });
    this.#read.obscure(closer);
    this.#unclosed[top.kind]--;
    if (closer.block !== undefined) this.#unclosed[closer.block]++;
    this.#pop(undefined);
  }

  #dropCloser(closer: Closer): void {
    const { block, reported } = closer;
    this.#read.obscure(closer);
    if (block !== undefined) this.#unclosed[block]++;
    if (block !== undefined && block !== "if") this.#section.lostLoop = true;
    if (reported) return;
    if (block === undefined) this.#report("stray", closer, { data: { found: this.#read.describe(closer) } });
    else this.#reportWithoutOpener(closer, block);
  }

  #pop(doCondition: Loop["condition"]): void {
    let block = this.#open.pop();
    if (block?.node.kind === "Loop" && block.kind === "do")
      block.node.condition = doCondition ?? this.#read.invalid(block.node);
    while (block?.sharesCloser) block = this.#open.pop();
  }

  /**
   * The innermost block that `wanted` accepts, if every block inside it is known to lack a closer. Those are reported
   * and closed: in `while (a) if (b) … loop;`, the `loop;` reaches its `while` and the `if` is reported.
   */
  #reach(wanted: (block: OpenBlock) => boolean): OpenBlock | undefined {
    const top = this.#open.at(-1);
    if (top !== undefined && wanted(top)) return top;
    const found = this.#open.findLast((block) => wanted(block) || this.#unclosed[block.kind] <= 0);
    if (found === undefined || !wanted(found)) return undefined;
    const depth = this.#open.lastIndexOf(found) + 1;
    while (this.#open.length > depth) this.#abandon();
    return this.#open.length === depth ? found : undefined;
  }

  /**
   * Reports the blocks that lack a closer and that `item` is indented too little to be part of. Here the inner `if`
   * is reported, although by nesting alone the `endif;` would be its own:
   *
   *     if (a)
   *         if (b)
   *             n = 1;
   *     endif;
   */
  #abandonOutdented(item: Item): void {
    const indent = item.kind === "Label" ? undefined : indentOf(this.#read.text, item);
    for (let top = this.#open.at(-1); indent !== undefined && top?.indent !== undefined; top = this.#open.at(-1)) {
      const continuesBlock = this.#continues(item, top);
      if (!continuesBlock) top.bodyIndented ??= indent > top.indent;
      if (!top.bodyIndented || this.#unclosed[top.kind] <= 0) return;
      if (indent > top.indent || (indent === top.indent && continuesBlock)) return;
      this.#abandon();
    }
  }

  #continues(item: Item, { kind }: OpenBlock): boolean {
    if (item.kind === "Closer")
      return item.block === kind || item.block === undefined || this.#unclosed[item.block] < 0;
    if (item.kind === "Else") return kind === "if";
    if (item.kind === "Case") return kind === "switch";
    return kind === "do" && blockOpenedBy(item) === "while";
  }

  /** Reports the innermost block as left open. A chain of `else if` with one `endif;` is one mistake. */
  #abandon(): void {
    const block = this.#open.findLast(({ sharesCloser }) => !sharesCloser);
    if (block === undefined) return;
    this.#unclosed[block.kind]--;
    this.#pop(undefined);
    if (block.elseIf !== undefined) {
      if (this.#open.at(-1)?.elseIf?.end !== block.node.end) this.#report("unclosed-else-if", block.elseIf);
    } else if (
      block.kind === "do" &&
      /^[ \t]+while\b/i.test(this.#read.text.slice(block.node.end, block.node.end + 40))
    ) {
      this.#report("do-while", block.node);
    } else if (this.#headEndsInSemicolon(block)) {
      this.#section.lostLoop = true;
      this.#reportWithoutOpener(block.node, "do");
    } else if (this.#open.at(-1)?.elseIf?.end !== block.node.end || this.#unclosed.if <= 0) {
      this.#report("unclosed-block", block.node, { data: { block: block.kind, wanted: `${CLOSERS[block.kind]};` } });
    }
  }
}
