import type { ValueType } from "../language/types";
import type { Span } from "../source/source-text";
import { adviceOnFirstWord, blockClosedBy, keywordMeantBy, TYPE_NAMES, typeMeantBy } from "./foreign-words";
import { CLOSERS, type BlockKind, type Item, type Punctuation } from "./items";
import { codePointOf } from "./problems";
import type { Reader } from "./reader";
import type { Expression, Identifier, Jump, Loop, Variable } from "./tree";

/** Peggy gives null for an absent part. */
type Optional<T> = T | null | undefined;

interface Declarator {
  readonly name: Identifier;
  readonly value: Optional<Expression>;
}

type ForParts = Readonly<Record<"init" | "condition" | "step", Optional<Expression>>>;

/** The grammar's actions for items. The expressions of an item with a syntax error are dropped. */
export class ItemBuilder {
  readonly #read: Reader;
  readonly #gotoTargets = new Set<string>();
  #openDoBlocks = 0;

  constructor(read: Reader) {
    this.#read = read;
  }

  get isInDo(): boolean {
    return this.#openDoBlocks > 0;
  }

  if({ start, end }: Span, condition: Optional<Expression>): Item {
    return {
      kind: "If",
      start,
      end,
      condition: this.#checked(condition, { start, end }),
      body: [],
      elseBody: undefined,
    };
  }

  else({ start, end }: Span): Item {
    return { kind: "Else", start, end };
  }

  elseIf({ start, end }: Span, word: Span, condition: Optional<Expression>): Item {
    this.#read.note("else-if", word);
    return { kind: "Else", start, end, condition: this.#checked(condition, { start, end }) };
  }

  /** Inferred: inside a `do`, `while (…);` ends it, and without the semicolon it opens a loop. */
  while(span: Span, test: Optional<Expression>, semicolon: boolean): Item {
    const condition = this.#checked(test, span);
    if (semicolon && this.isInDo) {
      this.#openDoBlocks--;
      return { kind: "Closer", start: span.start, end: span.end, block: "do", condition };
    }
    return loop(span, "while", undefined, condition, undefined);
  }

  do(span: Span): Item {
    this.#openDoBlocks++;
    return loop(span, "do", undefined, undefined, undefined);
  }

  for(span: Span, parts: Optional<ForParts>): Item {
    if (!parts || this.#read.failed) return loop(span, "for", undefined, this.#checked(undefined, span), undefined);
    return loop(span, "for", parts.init ?? undefined, parts.condition ?? undefined, parts.step ?? undefined);
  }

  /** As in `for (integer i = 0; …)`. The name counts as declared, since the finding says where to declare it. */
  typeInForHead(type: Span): void {
    const read = this.#read;
    read.note("declaration-in-for", type);
    const name = /^\s+\w+/.exec(read.text.slice(type.end, type.end + 200))?.[0] ?? "";
    read.obscure({ start: type.end, end: type.end + name.length }, true);
  }

  switch({ start, end }: Span, selector: Optional<Expression>): Item {
    return { kind: "Switch", start, end, selector: this.#checked(selector, { start, end }), cases: [] };
  }

  case({ start, end }: Span, value: Expression | undefined): Item {
    return { kind: "Case", start, end, value: value && this.#checked(value, { start, end }), body: [] };
  }

  closer({ start, end }: Span, block: BlockKind): Item {
    const reported = this.#read.failed;
    if (reported) this.#discard({ start, end });
    return { kind: "Closer", start, end, block, reported };
  }

  isForeignCloser(word: string): boolean {
    const key = word.toLowerCase();
    if (this.#read.declaredNames.has(key) || this.#gotoTargets.has(key)) return false;
    return key === "end" || key === "done" || blockClosedBy(key) !== undefined;
  }

  foreignCloser({ start, end }: Span, words: Span & { word: string }): Item {
    const block = blockClosedBy(words.word.toLowerCase());
    if (block === undefined) {
      this.#read.note("bare-end", words);
    } else {
      const wanted = `${CLOSERS[block]};`;
      const suggestion = this.#read.rewrite({ start, end }, wanted);
      this.#read.note("foreign-closer", words, { data: { found: this.#read.slice(words), wanted }, suggestion });
    }
    this.#read.obscure(words);
    return { kind: "Closer", start, end, block, reported: true };
  }

  jump({ start, end }: Span, keyword: Jump["keyword"]): Item {
    if (this.#read.failed) this.#discard({ start, end });
    return { kind: "Jump", start, end, keyword };
  }

  goto({ start, end }: Span, label: Optional<Identifier>): Item {
    if (label) this.#gotoTargets.add(label.key);
    return label && !this.#read.failed ? { kind: "Goto", start, end, label } : this.junk({ start, end });
  }

  label({ start, end }: Span, name: Identifier): Item {
    return { kind: "Label", start, end, name };
  }

  sectionHead({ start, end }: Span, name: Identifier): Item {
    this.#openDoBlocks = 0;
    return { kind: "SectionHead", start, end, name };
  }

  punctuation({ start, end }: Span, kind: Punctuation["kind"]): Item {
    return { kind, start, end };
  }

  junk({ start, end }: Span, mayOpenBlock = false): Item {
    this.#discard({ start, end });
    return { kind: "Junk", start, end, mayOpenBlock };
  }

  foreignComment(span: Span, mark: Span): Item {
    const character = this.#read.slice(mark);
    this.#read.fail("foreign-comment", mark, { data: { character, code: codePointOf(character) } });
    return this.junk(span);
  }

  /** Whether only a ";" can be missing after the expression. `whlie (n < 3)` reads as a call, and is no action. */
  isAction(expression: Expression): boolean {
    return expression.kind === "Assignment" || (expression.kind === "Call" && !keywordMeantBy(expression.callee.key));
  }

  notAStatement(expression: Expression): void {
    const read = this.#read;
    if (this.#failOnReturn(expression) || (read.nextOnSameLine && read.failOnBadToken())) return;
    const word = wordOf(expression);
    const meant = word && !read.declaredNames.has(word.key) ? keywordMeantBy(word.key) : undefined;
    const advice = meant === undefined && expression.kind === "Name" ? adviceOnFirstWord(expression) : undefined;
    const data = { text: read.slice(expression), found: read.describeNext() };
    if (advice === undefined) read.fail("not-a-statement", expression, { data, meant });
    else read.fail("foreign-statement", expression, { data: { ...data, advice } });
  }

  expressionStatement({ start, end }: Span, expression: Expression, isStatement: boolean): Item {
    this.#failOnReturn(expression);
    if (this.#read.failed) return this.junk({ start, end }, !isStatement && this.#read.text[end - 1] === ")");
    return { kind: "ExpressionStatement", start, end, expression };
  }

  /** For `return;`, `return (0);` and `exit;`. `exit(0);` is left to be reported as an unknown function. */
  #failOnReturn(expression: Expression): boolean {
    const word = wordOf(expression);
    if (word === undefined || (word.key !== "return" && (word.key !== "exit" || word !== expression))) return false;
    if (this.#read.declaredNames.has(word.key)) return false;
    this.#read.fail("return", word);
    return true;
  }

  /** Whether `word name;` is a declaration with a wrong type, rather than some other slip. */
  isForeignType(word: string): boolean {
    const key = word.toLowerCase();
    return key === "dim" || key === "var" || typeMeantBy(key) !== undefined;
  }

  declaration(
    span: Span,
    constant: boolean,
    typeName: Optional<Identifier>,
    declarators: Optional<Declarator>[],
  ): Item {
    const read = this.#read;
    const type = typeName && TYPE_NAMES.includes(typeName.key) ? (typeName.key as ValueType) : "unknown";
    if (type === "unknown") this.#reportType(typeName, span);
    if (read.failed) this.#discard(span, true);

    const variables: Variable[] = [];
    for (const declarator of declarators) {
      if (!declarator) continue;
      const { name, value } = declarator;
      const initialiser = value && read.failed ? read.invalid(value) : (value ?? undefined);
      read.declaredNames.add(name.key);
      variables.push({
        kind: "Variable",
        start: name.start,
        end: (value ?? name).end,
        name,
        type,
        constant,
        initialiser,
      });
    }
    return { kind: "Declaration", start: span.start, end: span.end, variables };
  }

  #reportType(typeName: Optional<Identifier>, declaration: Span): void {
    if (!typeName) {
      this.#read.note("missing-type", declaration);
      return;
    }
    const meant = typeMeantBy(typeName.key);
    if (meant === undefined) {
      this.#read.note("unknown-type", typeName);
      return;
    }
    const suggestion = this.#read.rewrite(typeName, meant);
    this.#read.note("foreign-type", typeName, { data: { found: typeName.text, wanted: meant }, suggestion });
  }

  #checked(expression: Optional<Expression>, item: Span): Expression {
    if (expression && !this.#read.failed) return expression;
    this.#discard(item);
    return this.#read.invalid(item);
  }

  #discard(span: Span, declaring = false): void {
    this.#read.brokenSpans.push(span);
    this.#read.obscure(span, declaring);
  }
}

function loop(
  span: Span,
  keyword: Loop["keyword"],
  init?: Expression,
  condition?: Expression,
  step?: Expression,
): Loop {
  return { kind: "Loop", start: span.start, end: span.end, keyword, init, condition, step, body: [] };
}

/** The name that an expression is, or calls. */
function wordOf(expression: Expression): Identifier | undefined {
  if (expression.kind === "Call") return expression.callee;
  return expression.kind === "Name" ? expression : undefined;
}
