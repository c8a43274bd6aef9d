import { KEYWORDS } from "../language/keywords";
import { insert, replace } from "../source/edits";
import type { Span } from "../source/source-text";
import { adviceOnCharacter } from "./character-advice";
import { indentOf } from "./items";
import { codePointOf, type ProblemDetails, type ProblemKind, type SyntaxProblem } from "./problems";
import type { Identifier, Invalid } from "./tree";

export interface Token extends Span {
  readonly kind: "known" | "unknown" | "unclosed-string" | "end";
}

const WORD = /[A-Za-z]\w*/g;
const LONGEST_TOKEN_QUOTE = 40;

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

  identifier(text: string, start: number): Identifier {
    return { text, key: text.toLowerCase(), start, end: start + text.length };
  }

  /** A keyword that was declared as a variable is reported there, and is a name from then on. */
  isKeyword(key: string): boolean {
    return KEYWORDS.has(key) && !this.declaredNames.has(key);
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

  /** A slip whose meaning is clear, so that the item is still checked. */
  note(kind: ProblemKind, at: Span, details?: ProblemDetails): void {
    if (!this.failed) this.report(kind, at, details ?? { data: { found: this.slice(at) } });
  }

  /** An error after which the item cannot be trusted. */
  fail(kind: ProblemKind, at: Span, details?: ProblemDetails): void {
    this.note(kind, at, details);
    this.failed = this.damaged = true;
  }

  #nextIsUnclosedComment(): boolean {
    return this.next.kind === "end" && this.next.start < this.text.length;
  }

  describeNext(): string {
    if (this.next.kind === "end") return "the end of the file";
    const text = this.slice(this.next);
    const short = text.length > LONGEST_TOKEN_QUOTE ? `${text.slice(0, LONGEST_TOKEN_QUOTE)}…` : text;
    return text.startsWith('"') ? short : `"${short}"`;
  }

  /** What is missing at the end of a line is reported there, not on the line that follows. */
  expected(wanted: string, offset: number): void {
    if (this.#nextIsUnclosedComment()) this.failed = true;
    if (this.nextOnSameLine && this.failOnBadToken()) return;
    const at = this.nextOnSameLine ? this.next : { start: offset, end: offset };
    this.fail("expected", at, { data: { wanted, found: this.describeNext() } });
  }

  missingBrace(offset: number): void {
    this.note("expected", { start: offset, end: offset }, { data: { wanted: '"{"', found: this.describeNext() } });
  }

  missingSemicolon(offset: number, certain: boolean): void {
    if (this.#nextIsUnclosedComment()) return;
    const fix = { description: 'Add ";"', edits: [insert(offset, ";")] };
    const remedy = certain && !this.#mayContinueValue(offset) ? { fix } : { suggestion: fix };
    const details = { data: { found: this.describeNext() }, ...remedy };
    this.note("missing-semicolon", { start: offset, end: offset }, details);
  }

  /** Whether an assignment is followed by a call that is indented deeper, so that a "+" may be what is missing. */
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
    const character = String.fromCodePoint(found.codePointAt(0) ?? 0);
    const advice = adviceOnCharacter(found);
    this.fail("unknown-character", next, { data: { character, code: codePointOf(character), advice } });
    return true;
  }

  doubledSign(start: number): void {
    const at = { start, end: start + 2 };
    if (this.text[start] === "+") this.fail("plus-plus", at);
    else if (this.text[start - 1] !== "-") this.note("minus-minus", at);
  }

  foreignOperator(at: Span, operator: string): string {
    const suggestion = { description: `Write "${operator}"`, edits: [replace(at, operator)] };
    this.note("foreign-operator", at, { data: { found: this.slice(at), operator }, suggestion });
    return operator;
  }

  invalid({ start, end }: Span): Invalid {
    return { kind: "Invalid", id: this.expressionCount++, start, end };
  }

  /** Notes the names in text that goes unchecked, so that no rule calls them unused or, if `declaring`, undeclared. */
  obscure(span: Span, declaring = false): void {
    this.damaged = true;
    for (const word of this.slice(span).toLowerCase().match(WORD) ?? []) {
      this.obscuredNames.add(word);
      if (declaring) this.obscuredDeclarations.add(word);
    }
  }
}
