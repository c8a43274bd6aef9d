import { CHECKER_LIMITS } from "../language/limits";
import type { BinaryOperator, UnaryOperator, Value, ValueType } from "../language/types";
import { commonMessages } from "../messages/common";
import { insert, replace, type Fix } from "../source/edits";
import type { Span } from "../source/source-text";
import { stringValue } from "./escapes";
import type { ProblemKind } from "./problems";
import type { Reader } from "./reader";
import type { Assignment, Expression, Identifier, Name } from "./tree";

const PARENTHESIS = 0;
const ASSIGNMENT = 1;
const UNARY = 10;
/** From the loosest to the tightest. */
const LEVELS = [["||"], ["&&"], ["|"], ["&"], ["==", "!="], ["<", ">", "<=", ">="], ["+", "-"], ["*", "/", "%"]];
const OPERATORS = new Map(
  LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, { symbol, priority: ASSIGNMENT + 1 + level }])),
);

/** An operator that waits for its right operand, or an open parenthesis. */
interface Pending {
  readonly symbol: string;
  readonly start: number;
  readonly priority: number;
}

interface Parenthesis {
  readonly start: number;
  readonly callee: Identifier | undefined;
  readonly firstOperand: number;
}

/** Turns the grammar's flat run of operands and operators into a tree, with two stacks and no recursion. */
export class ExpressionBuilder {
  readonly #read: Reader;
  readonly #operands: Expression[] = [];
  readonly #pending: Pending[] = [];
  readonly #parentheses: Parenthesis[] = [];
  #increments: { readonly node: Assignment; readonly sign: string }[] = [];
  /** Set by the last operand, so that a "(" after it opens a call. */
  #callee: Name | undefined;

  constructor(read: Reader) {
    this.#read = read;
  }

  get isOpen(): boolean {
    return this.#parentheses.length > 0;
  }

  get isInCall(): boolean {
    return this.#parentheses.at(-1)?.callee !== undefined;
  }

  get endsWithName(): boolean {
    return this.#callee !== undefined;
  }

  name({ text, key, start, end }: Identifier): void {
    if (key === "true" || key === "false") {
      this.#literal("bool", key === "true", start, end);
      return;
    }
    const name: Name = { kind: "Name", id: this.#nextId(), start, end, text, key };
    this.#operands.push(name);
    this.#callee = name;
  }

  integer(text: string, start: number): void {
    this.#literal("integer", Number(text), start, start + text.length);
  }

  float(text: string, start: number): void {
    const value = Number(text);
    // 1e-999 must not pass for 0.0.
    const underflows = value === 0 && /^[0.]*[1-9]/.test(text);
    this.#literal("float", underflows ? Number.MIN_VALUE : value, start, start + text.length);
  }

  string(text: string, start: number): void {
    this.#literal("string", stringValue(text), start, start + text.length);
  }

  broken(kind: ProblemKind, at: Span): void {
    this.#read.fail(kind, at);
    this.#push(this.#read.invalid(at));
  }

  unclosedString(at: Span): void {
    // In AIT_LogMessage("Pressed 'OK'"); the apostrophe escapes the quote that was meant to end the string.
    const quoteEscaped = /'"\s*[);,+][^"]*$|'"\s*$/.test(this.#read.slice(at).slice(-200));
    this.broken(quoteEscaped ? "escaped-closing-quote" : "unclosed-string", at);
  }

  missing(offset: number): void {
    this.#read.expected("expected-value", offset);
    this.#push(this.#read.invalid({ start: offset, end: offset }));
  }

  unclosed(offset: number): void {
    if (this.isInCall && this.#read.nextOnSameLine) this.#read.expected("expected-argument-end", offset);
    else this.#read.expectedSymbol(")", offset);
    while (this.isOpen) this.close(offset);
  }

  prefix(symbol: string, start: number): void {
    this.#wait(symbol, start, UNARY);
  }

  postfix(symbol: string, end: number): void {
    const operand = this.#pop();
    this.#push(this.#increment(symbol, operand, { start: operand.start, end }));
  }

  infix(written: string, start: number): void {
    // The table's own string compares more quickly than a slice of the script.
    const { symbol, priority } = OPERATORS.get(written) ?? { symbol: written, priority: ASSIGNMENT };
    // Assignment groups to the right, every other operator to the left.
    this.#reduceAbove(priority === ASSIGNMENT ? priority : priority - 1);
    this.#wait(symbol, start, priority);
  }

  openGroup(start: number): void {
    this.#open(start, undefined);
  }

  openCall(): void {
    this.#open(this.#pop().start, this.#callee);
  }

  emptyCall(end: number): void {
    this.openCall();
    this.close(end);
  }

  nextArgument(): void {
    this.#reduceAbove(PARENTHESIS);
  }

  close(end: number): void {
    this.#reduceAbove(PARENTHESIS);
    this.#pending.pop();
    const parenthesis = this.#parentheses.pop();
    if (parenthesis === undefined) throw new Error("No parenthesis is open.");
    const { start, callee, firstOperand } = parenthesis;
    const id = this.#nextId();
    this.#push(
      callee === undefined
        ? { kind: "Group", id, start, end, inner: this.#pop() }
        : { kind: "Call", id, start, end, callee, arguments: this.#operands.splice(firstOperand) },
    );
  }

  /** `n++` can simply become `n = n + 1` only where it is the whole expression and its value is dropped. */
  finish(value: "used" | "dropped"): Expression {
    this.#reduceAbove(PARENTHESIS);
    const root = this.#pop();
    if (this.#increments.length === 0) return root;
    for (const { node, sign } of this.#increments) {
      const spelledOut = `${node.target.text} = ${node.target.text} ${sign} 1`;
      const fix = value === "dropped" && node === root ? this.#spellOut(node, spelledOut) : undefined;
      this.#read.note("increment", node, { data: { found: sign + sign, spelledOut }, fix });
    }
    this.#increments = [];
    return root;
  }

  /** Where a comment stands between the name and its "++", only the "++" is replaced. */
  #spellOut(increment: Assignment, text: string): Fix {
    const signs = { start: increment.end - 2, end: increment.end };
    const gap = /\s/.test(this.#read.text.charAt(signs.start - 1)) ? "" : " ";
    const edits = [replace(signs, gap + text.slice(text.indexOf("=")))];
    return this.#read.rewrite(increment, text) ?? { description: commonMessages.write({ text }), edits };
  }

  #nextId(): number {
    return this.#read.expressionCount++;
  }

  #push(operand: Expression): void {
    this.#operands.push(operand);
    this.#callee = undefined;
  }

  #pop(): Expression {
    const operand = this.#operands.pop();
    if (operand === undefined) throw new Error("An operator has no operand.");
    return operand;
  }

  #literal(type: ValueType, value: Value, start: number, end: number): void {
    this.#push({ kind: "Literal", id: this.#nextId(), start, end, type, value });
  }

  #wait(symbol: string, start: number, priority: number): void {
    this.#pending.push({ symbol, start, priority });
  }

  #open(start: number, callee: Identifier | undefined): void {
    this.#wait("(", start, PARENTHESIS);
    if (
      this.#parentheses.push({ start, callee, firstOperand: this.#operands.length }) > CHECKER_LIMITS.expressionDepth
    ) {
      this.#read.fail(
        "expression-too-deep",
        { start, end: start + 1 },
        { data: { limit: CHECKER_LIMITS.expressionDepth } },
      );
    }
  }

  #reduceAbove(priority: number): void {
    for (let top = this.#pending.at(-1); top !== undefined && top.priority > priority; top = this.#pending.at(-1)) {
      this.#pending.pop();
      const right = this.#pop();
      if (top.priority === UNARY) this.#push(this.#unary(top, right));
      else if (top.priority === ASSIGNMENT) this.#push(this.#assignment(top, this.#pop(), right));
      else this.#push(this.#binary(top, this.#pop(), right));
    }
  }

  #unary({ symbol, start }: Pending, operand: Expression): Expression {
    const { end } = operand;
    if (symbol.length === 2) return this.#increment(symbol, operand, { start, end });
    const operator = symbol as UnaryOperator;
    return { kind: "Unary", id: this.#nextId(), start, end, operator, operand };
  }

  #binary({ symbol, start: operatorStart }: Pending, left: Expression, right: Expression): Expression {
    const operator = symbol as BinaryOperator;
    return {
      kind: "Binary",
      id: this.#nextId(),
      start: left.start,
      end: right.end,
      operator,
      operatorStart,
      left,
      right,
    };
  }

  #assign(target: Name, value: Expression, operatorStart: number, { start, end }: Span): Assignment {
    return { kind: "Assignment", id: this.#nextId(), start, end, target, operatorStart, value };
  }

  #assignment({ symbol, start }: Pending, target: Expression, value: Expression): Expression {
    const whole = { start: target.start, end: value.end };
    if (target.kind !== "Name") {
      this.#read.fail("invalid-target", { start, end: start + symbol.length });
      return this.#read.invalid(whole);
    }
    if (symbol === "=") return this.#assign(target, value, start, whole);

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
    const sum = this.#binary({ symbol: operator, start, priority: ASSIGNMENT }, this.#read.invalid(target), value);
    return this.#assign(target, sum, start, whole);
  }

  #increment(symbol: string, operand: Expression, whole: Span): Expression {
    if (operand.kind !== "Name") {
      this.#read.fail("plus-plus", whole, { data: { found: symbol } });
      return this.#read.invalid(whole);
    }
    const node = this.#assign(operand, this.#read.invalid(whole), whole.start, whole);
    this.#increments.push({ node, sign: symbol.charAt(0) });
    return node;
  }
}
