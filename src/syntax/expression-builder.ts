import { CHECKER_LIMITS } from "../language/limits";
import type { BinaryOperator, UnaryOperator, Value, ValueType } from "../language/types";
import { commonMessages } from "../messages/common";
import { insert, replace, type Fix } from "../source/edits";
import type { Span } from "../source/source-text";
import { stringValue } from "./escapes";
import { assignment, binary, call, group, unary } from "./nodes";
import type { ProblemKind } from "./problems";
import type { Reader } from "./reader";
import type { Spelling } from "./spellings";
import type { Assignment, Expression, Identifier, Name } from "./tree";

const LOOSEST = 0;
const ASSIGNMENT = 1;
const UNARY = 10;
/** From the loosest to the tightest. */
const LEVELS = [["||"], ["&&"], ["|"], ["&"], ["==", "!="], ["<", ">", "<=", ">="], ["+", "-"], ["*", "/", "%"]];
const PRIORITIES = new Map(
  LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, ASSIGNMENT + 1 + level])),
);

/** An operator that waits for its right operand. */
interface Pending {
  readonly symbol: string;
  readonly start: number;
  readonly priority: number;
  /** Absent for a prefix. */
  readonly left: Expression | undefined;
  readonly outer: Pending | undefined;
}

interface Parenthesis {
  readonly start: number;
  readonly callee: Identifier | undefined;
  /** Where its arguments begin among those of all open calls. */
  readonly firstArgument: number;
  /** The operators before it, which wait until it is closed. */
  readonly pending: Pending | undefined;
  readonly outer: Parenthesis | undefined;
}

/** Turns the grammar's flat run of operands and operators into a tree, with two linked stacks and no recursion. */
export class ExpressionBuilder {
  readonly #read: Reader;
  /** The operand that was read last, until an operator or a parenthesis takes it. */
  #operand: Expression | undefined;
  #pending: Pending | undefined;
  #parenthesis: Parenthesis | undefined;
  #depth = 0;
  readonly #arguments: Expression[] = [];
  #increments: { readonly node: Assignment; readonly sign: string }[] = [];

  constructor(read: Reader) {
    this.#read = read;
  }

  get isOpen(): boolean {
    return this.#parenthesis !== undefined;
  }

  get isInCall(): boolean {
    return this.#parenthesis?.callee !== undefined;
  }

  /** Whether a "(" would open a call. */
  get endsWithName(): boolean {
    return this.#operand?.kind === "Name";
  }

  name({ text, key }: Spelling, start: number, end: number): void {
    if (key === "true" || key === "false") this.#literal("bool", key === "true", start, end);
    else this.#operand = { kind: "Name", id: this.#read.expressionCount++, start, end, text, key };
  }

  integer(text: string, start: number): void {
    this.#literal("integer", Number(text), start, start + text.length);
  }

  float(text: string, start: number): void {
    const value = Number(text);
    // 1e-999 must not pass for 0.0.
    const underflows = value === 0 && text !== "0.0" && /^[0.]*[1-9]/.test(text);
    this.#literal("float", underflows ? Number.MIN_VALUE : value, start, start + text.length);
  }

  string(text: string, start: number): void {
    this.#literal("string", stringValue(text), start, start + text.length);
  }

  /** `value` is all that stands between the quotes. */
  plainString(value: string, start: number): void {
    this.#literal("string", value, start, start + value.length + 2);
  }

  broken(kind: ProblemKind, at: Span): void {
    this.#read.fail(kind, at);
    this.#operand = this.#read.invalid(at);
  }

  unclosedString(at: Span): void {
    // In AIT_LogMessage("Pressed 'OK'"); the apostrophe escapes the quote that was meant to end the string.
    const quoteEscaped = /'"\s*[);,+][^"]*$|'"\s*$/.test(this.#read.slice(at).slice(-200));
    this.broken(quoteEscaped ? "escaped-closing-quote" : "unclosed-string", at);
  }

  missing(offset: number): void {
    this.#read.expected("expected-value", offset);
    this.#operand = this.#read.invalid({ start: offset, end: offset });
  }

  unclosed(offset: number): void {
    if (this.isInCall && this.#read.nextOnSameLine) this.#read.expected("expected-argument-end", offset);
    else this.#read.expectedSymbol(")", offset);
    while (this.isOpen) this.close(offset);
  }

  prefix(symbol: string, start: number): void {
    this.#pending = { symbol, start, priority: UNARY, left: undefined, outer: this.#pending };
  }

  postfix(symbol: string, end: number): void {
    const operand = this.#take(UNARY);
    this.#operand = this.#increment(symbol, operand, { start: operand.start, end });
  }

  infix(symbol: string, start: number): void {
    const priority = PRIORITIES.get(symbol) ?? ASSIGNMENT;
    // Assignment groups to the right, every other operator to the left.
    const left = this.#take(priority === ASSIGNMENT ? priority : priority - 1);
    this.#pending = { symbol, start, priority, left, outer: this.#pending };
  }

  openGroup(start: number): void {
    this.#open(start, undefined);
  }

  openCall(): void {
    const callee = this.#take(UNARY) as Name;
    // It turns out to be no expression, and gives its number back.
    this.#read.expressionCount--;
    this.#open(callee.start, callee);
  }

  emptyCall(end: number): void {
    this.openCall();
    this.close(end);
  }

  nextArgument(): void {
    this.#arguments.push(this.#take(LOOSEST));
  }

  close(end: number): void {
    if (this.#parenthesis === undefined) throw new Error("No parenthesis is open.");
    const { start, callee, firstArgument, pending, outer } = this.#parenthesis;
    if (callee === undefined) {
      const inner = this.#take(LOOSEST);
      this.#operand = group(this.#read.expressionCount++, start, end, inner);
    } else {
      const given = this.#operand === undefined ? [] : this.#argumentsFrom(firstArgument, this.#take(LOOSEST));
      this.#operand = call(this.#read.expressionCount++, start, end, callee, given);
    }
    this.#pending = pending;
    this.#parenthesis = outer;
    this.#depth--;
  }

  #argumentsFrom(first: number, last: Expression): Expression[] {
    if (first === this.#arguments.length) return [last];
    this.#arguments.push(last);
    return this.#arguments.splice(first);
  }

  /** `n++` can simply become `n = n + 1` only where it is the whole expression and its value is dropped. */
  finish(value: "used" | "dropped"): Expression {
    const root = this.#take(LOOSEST);
    if (this.#increments.length > 0) this.#reportIncrements(value === "dropped" ? root : undefined);
    return root;
  }

  #reportIncrements(dropped: Expression | undefined): void {
    for (const { node, sign } of this.#increments) {
      const spelledOut = `${node.target.text} = ${node.target.text} ${sign} 1`;
      const fix = node === dropped ? this.#spellOut(node, spelledOut) : undefined;
      this.#read.note("increment", node, { data: { found: sign + sign, spelledOut }, fix });
    }
    this.#increments = [];
  }

  /** Where a comment stands between the name and its "++", only the "++" is replaced. */
  #spellOut(increment: Assignment, text: string): Fix {
    const signs = { start: increment.end - 2, end: increment.end };
    const gap = /\s/.test(this.#read.text.charAt(signs.start - 1)) ? "" : " ";
    const edits = [replace(signs, gap + text.slice(text.indexOf("=")))];
    return this.#read.rewrite(increment, text) ?? { description: commonMessages.write({ text }), edits };
  }

  #literal(type: ValueType, value: Value, start: number, end: number): void {
    this.#operand = { kind: "Literal", id: this.#read.expressionCount++, start, end, type, value };
  }

  #open(start: number, callee: Identifier | undefined): void {
    const firstArgument = this.#arguments.length;
    this.#parenthesis = { start, callee, firstArgument, pending: this.#pending, outer: this.#parenthesis };
    this.#pending = undefined;
    const limit = CHECKER_LIMITS.expressionDepth;
    if (++this.#depth > limit) this.#read.fail("expression-too-deep", { start, end: start + 1 }, { data: { limit } });
  }

  /** Takes the last operand, with the waiting operators that bind more tightly than `priority` applied to it. */
  #take(priority: number): Expression {
    let operand = this.#operand;
    if (operand === undefined) throw new Error("An operator has no operand.");
    let top = this.#pending;
    for (; top !== undefined && top.priority > priority; top = top.outer) {
      if (top.left === undefined) operand = this.#unary(top, operand);
      else if (top.priority === ASSIGNMENT) operand = this.#assignment(top, top.left, operand);
      else operand = binary(this.#read.expressionCount++, top.left, top.symbol as BinaryOperator, top.start, operand);
    }
    this.#pending = top;
    this.#operand = undefined;
    return operand;
  }

  #unary({ symbol, start }: Pending, operand: Expression): Expression {
    if (symbol.length === 2) return this.#increment(symbol, operand, { start, end: operand.end });
    return unary(this.#read.expressionCount++, start, symbol as UnaryOperator, operand);
  }

  #assignment(operator: Pending, target: Expression, value: Expression): Expression {
    const { symbol, start } = operator;
    const whole = { start: target.start, end: value.end };
    if (target.kind !== "Name") {
      this.#read.fail("invalid-target", { start, end: start + symbol.length });
      return this.#read.invalid(whole);
    }
    const stored = symbol === "=" ? value : this.#compound(operator, target, value);
    return assignment(this.#read.expressionCount++, whole, target, start, stored);
  }

  /** The `n + 1` of `n += 1`. */
  #compound({ symbol, start }: Pending, target: Name, value: Expression): Expression {
    const operator = symbol.charAt(0);
    const at = { start, end: start + 2 };
    const spelledOut = `= ${target.text} ${operator}`;
    const needsParentheses = value.kind === "Binary" || value.kind === "Assignment";
    const parentheses = needsParentheses ? [insert(value.start, "("), insert(value.end, ")")] : [];
    // Two signs in a row would read as "--" or "++".
    const gap = this.#read.text[at.end] === operator && !needsParentheses ? " " : "";
    const fix = {
      description: commonMessages.write({ text: `${target.text} ${spelledOut} …` }),
      edits: [replace(at, spelledOut + gap), ...parentheses],
    };
    this.#read.note("compound-assignment", at, { data: { name: target.text, operator }, fix });
    const left = this.#read.invalid(target);
    return binary(this.#read.expressionCount++, left, operator as BinaryOperator, start, value);
  }

  #increment(symbol: string, operand: Expression, whole: Span): Expression {
    if (operand.kind !== "Name") {
      this.#read.fail("plus-plus", whole, { data: { found: symbol } });
      return this.#read.invalid(whole);
    }
    const value = this.#read.invalid(whole);
    const node = assignment(this.#read.expressionCount++, whole, operand, whole.start, value);
    this.#increments.push({ node, sign: symbol.charAt(0) });
    return node;
  }
}
