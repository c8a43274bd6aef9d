import { commonMessages } from "../messages/common";
import type { Message, MessageData } from "../messages/message";
import { syntaxFixMessages, tokenMessages } from "../messages/syntax";
import { insert, replace, type Fix } from "../source/edits";
import type { Span } from "../source/source-text";
import { problemWithCharacter } from "./character-advice";
import { indentOf } from "./items";
import type { ProblemDetails, ProblemKind, SyntaxProblem } from "./problems";
import { spellingAt, type Spelling } from "./spellings";
import type { Identifier, Invalid } from "./tree";

export interface Token extends Span {
  readonly kind: "known" | "unknown" | "unclosed-string" | "end";
}

const WORD = /[A-Za-z]\w*/g;
const COMMENT_MARK = /\/[/*]/;
const LONGEST_TOKEN_QUOTE = 40;

/** Adds a ";": as a fix if that is certainly right, and else as a suggestion. */
export function semicolonAt(offset: number, certain: boolean): ProblemDetails {
  const fix = { description: syntaxFixMessages.addSemicolon(), edits: [insert(offset, ";")] };
  return certain ? { fix } : { suggestion: fix };
}

/** What the grammar's actions know as they go: the problems so far, and whether the current item is broken. */
export class Reader {
  readonly problems: SyntaxProblem[] = [];
  readonly declaredNames = new Set<string>();
  readonly obscuredNames = new Set<string>();
  readonly obscuredDeclarations = new Set<string>();
  /** The items that had a syntax error, in order. */
  readonly brokenSpans: Span[] = [];
  /** Whether the current item has had a syntax error. Its later problems would be noise. */
  failed = false;
  damaged = false;
  truncated = false;
  expressionCount = 0;
  /** The token after the place where the grammar last peeked. */
  next: Token = { kind: "end", start: 0, end: 0 };
  nextOnSameLine = false;
  #itemStart = -1;
  readonly #foreignNames = new Set<string>();

  constructor(readonly text: string) {}

  beginItem(offset: number): void {
    if (offset === this.#itemStart) throw new Error(`The grammar made no progress at offset ${offset}.`);
    this.#itemStart = offset;
    this.failed = false;
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  spelling(start: number, end: number): Spelling {
    return spellingAt(this.text, start, end);
  }

  identifier(start: number, end: number): Identifier {
    const { text, key } = spellingAt(this.text, start, end);
    return { text, key, start, end };
  }

  /** After `integer next;`, which a rule reports, `next` is read as a name. */
  isKeyword({ key, reserved }: Spelling): boolean {
    return reserved && !this.declaredNames.has(key);
  }

  token({ start, end }: Span, kind: Token["kind"]): Token {
    return { kind, start, end };
  }

  peek(token: Token, sameLine: boolean): void {
    this.next = token;
    this.nextOnSameLine = sameLine;
  }

  unclosedComment(start: number): void {
    this.truncated = this.damaged = true;
    this.report("unclosed-comment", { start, end: start + 2 });
    const laterText = /[\r\n]\s*(?=\S)/.exec(this.text.slice(start).trimEnd());
    if (laterText === null) return;
    const from = start + laterText.index + laterText[0].length;
    this.report("rest-is-comment", { start: from, end: from + 1 });
  }

  report(kind: ProblemKind, { start, end }: Span, details?: ProblemDetails): void {
    this.problems.push({ kind, start, end, ...details });
  }

  /** Reports a slip whose meaning is clear, such as `then`. The item is still checked. */
  note(kind: ProblemKind, at: Span, details?: ProblemDetails): void {
    if (!this.failed) this.report(kind, at, details ?? { data: { found: this.slice(at) } });
  }

  /** Reports an error that leaves the item unreadable, such as `n = ;`. The item is not checked further. */
  fail(kind: ProblemKind, at: Span, details?: ProblemDetails): void {
    this.note(kind, at, details);
    this.failed = this.damaged = true;
  }

  #nextIsUnclosedComment(): boolean {
    return this.next.kind === "end" && this.next.start < this.text.length;
  }

  describe(span: Span): Message {
    const whole = this.slice(span);
    const text = whole.length > LONGEST_TOKEN_QUOTE ? `${whole.slice(0, LONGEST_TOKEN_QUOTE)}…` : whole;
    return text.startsWith('"') ? tokenMessages.string({ text }) : tokenMessages.quoted({ text });
  }

  describeNext(): Message {
    return this.next.kind === "end" ? tokenMessages.endOfFile() : this.describe(this.next);
  }

  /** An edit that writes `text` in place of the span, or nothing if a comment may be lost with it. */
  rewrite(span: Span, text: string): Fix | undefined {
    if (COMMENT_MARK.test(this.slice(span))) return undefined;
    return { description: commonMessages.write({ text }), edits: [replace(span, text)] };
  }

  /** What is missing at the end of a line is reported there, not on the line that follows. */
  expected(kind: ProblemKind, offset: number, data?: MessageData): void {
    if (this.#nextIsUnclosedComment()) this.failed = true;
    if (this.nextOnSameLine && this.failOnBadToken()) return;
    const at = this.nextOnSameLine ? this.next : { start: offset, end: offset };
    this.fail(kind, at, { data: { ...data, found: this.describeNext() } });
  }

  expectedSymbol(symbol: string, offset: number): void {
    this.expected("expected-symbol", offset, { symbol });
  }

  missingBrace(offset: number): void {
    this.note("expected-symbol", { start: offset, end: offset }, { data: { symbol: "{", found: this.describeNext() } });
  }

  missingSemicolon(offset: number, confidence: "certain" | "likely"): void {
    if (this.#nextIsUnclosedComment()) return;
    const remedy = semicolonAt(offset, confidence === "certain" && !this.#mayContinueValue(offset));
    this.note("missing-semicolon", { start: offset, end: offset }, { data: { found: this.describeNext() }, ...remedy });
  }

  /**
   * Whether a "+" may be what is missing:
   *
   *     command = "setup.exe "
   *         AIT_GetEnv("OPTIONS");
   */
  #mayContinueValue(end: number): boolean {
    const item = { start: this.#itemStart, end };
    const beginsCall = /^ait_/i.test(this.slice(this.next));
    if (!beginsCall || !/^\w+\s*=/.test(this.slice(item))) return false;
    return (indentOf(this.text, this.next) ?? 0) > (indentOf(this.text, item) ?? 0);
  }

  stray(): void {
    if (!this.failOnBadToken()) this.fail("stray", this.next, { data: { found: this.describeNext() } });
  }

  /** Reports the next token if it is wrong wherever it stands. */
  failOnBadToken(): boolean {
    const { next } = this;
    if (next.kind === "unclosed-string") this.fail("unclosed-string", next);
    if (next.kind !== "unknown") return next.kind === "unclosed-string";

    const found = this.slice(next);
    // A name such as _count or 回数 is one mistake, however often it is used.
    if (this.#foreignNames.has(found)) this.failed = true;
    if (/^[_\u3041-\u9fff]/.test(found)) this.#foreignNames.add(found);
    const { kind, data } = problemWithCharacter(found);
    this.fail(kind, next, { data });
    return true;
  }

  doubledSign(start: number): void {
    const at = { start, end: start + 2 };
    if (this.text[start] === "+") this.fail("plus-plus", at);
    else if (this.text[start - 1] !== "-") this.note("minus-minus", at);
  }

  foreignOperator(at: Span, operator: string): string {
    const suggestion = this.rewrite(at, operator);
    this.note("foreign-operator", at, { data: { found: this.slice(at), operator }, suggestion });
    return operator;
  }

  invalid({ start, end }: Span): Invalid {
    return { kind: "Invalid", id: this.expressionCount++, start, end };
  }

  /**
   * Notes the names in text that goes unchecked. After `AIT_Sleep(1.0 delay);`, no rule calls `delay` unused. If the
   * text may be `declaring` them, as in `integer delay limit;`, no rule calls them undeclared either.
   */
  obscure(span: Span, declaring = false): void {
    this.damaged = true;
    for (const word of this.slice(span).toLowerCase().match(WORD) ?? []) {
      this.obscuredNames.add(word);
      if (declaring) this.obscuredDeclarations.add(word);
    }
  }
}
