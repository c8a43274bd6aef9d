// What can be told about expressions and variables before any path is followed.
import { isEquality, isOrdering, isValueType, type ComparisonOperator } from "../../language/types";
import type { Binary, Expression, Literal, Name } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import type { Analysis } from "../analysis";
import { undeclaredNames } from "../undeclared-names";
import type { VariableSymbol, Write } from "../symbols";
import { behaviourOf, isOutput, type Behaviour } from "./behaviour";

/** It holds a call that is not pure, an assignment or a test, each of which becomes an operation of its own. */
export const ACTS = 1;
export const WRITES = 2;
/** It reads a variable that changes. */
export const VARIES = 4;
/** It holds a name that a mistake has made unreliable. */
export const UNRELIABLE = 8;
/** It divides by something that may be 0, which sends control to ERROR. */
export const DIVIDES = 16;
export const TOO_DEEP = 32;
/** One of its operands acts. */
export const ACTS_INSIDE = 64;
/** The bits above the flags hold how deep the expression is nested. */
const DEPTH_SHIFT = 7;
const FLAGS = (1 << DEPTH_SHIFT) - 1;

/** Below this depth, recursion is safe. */
const DEEPEST = 300;

export const NO_SLOT = -1;

export function isComparison(expression: Expression): expression is Binary & { operator: ComparisonOperator } {
  return expression.kind === "Binary" && (isEquality(expression.operator) || isOrdering(expression.operator));
}

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "Group":
      return [expression.inner];
    case "Unary":
      return [expression.operand];
    case "Binary":
      return [expression.left, expression.right];
    case "Assignment":
      return [expression.value];
    case "Call":
      return expression.arguments;
    default:
      return [];
  }
}

export function isTest(expression: Expression): boolean {
  if (expression.kind === "Unary") return expression.operator === "!";
  return (
    expression.kind === "Binary" &&
    (expression.operator === "&&" || expression.operator === "||" || isComparison(expression))
  );
}

/** A misspelled name may be a write to the variable that was meant, and so may a name in text with a syntax error. */
function unreliableVariables(analysis: Analysis): VariableSymbol[] {
  const keys = [...analysis.script.obscuredNames];
  for (const { meant } of analysis.derive(undeclaredNames)) if (meant) keys.push(meant.toLowerCase());
  const unreliable = [...new Set(keys)].flatMap((key) => analysis.variables.get(key) ?? []);
  for (const variable of analysis.variables.values())
    if (!isValueType(variable.type) || (variable.declaration?.constant && variable.writes.length > 0))
      unreliable.push(variable);
  return unreliable;
}

const isResult = ({ value }: Write): boolean => value === undefined || withoutParentheses(value).kind === "Call";

export class Survey {
  /** The variables that change, by their slot in the store. The rest are as good as constants. */
  readonly variables: VariableSymbol[] = [];
  /** These are by expression. */
  readonly #flags: Int32Array;
  readonly #homes: Int32Array;
  readonly #behaviours: (Behaviour | undefined)[];
  readonly #holdsResults: boolean[] = [];
  #isBeyondUs = false;

  constructor(readonly analysis: Analysis) {
    const count = analysis.script.expressionCount;
    const buffer = new ArrayBuffer(count * 8);
    this.#homes = new Int32Array(buffer, 0, count).fill(NO_SLOT);
    this.#flags = new Int32Array(buffer, count * 4, count);
    this.#behaviours = new Array<Behaviour | undefined>(count);
    for (const { id } of analysis.strayNames) this.#flags[id] = UNRELIABLE;
    for (const { uses } of unreliableVariables(analysis)) for (const { id } of uses) this.#flags[id] = UNRELIABLE;
    for (const { target } of analysis.outline.expressions.Assignment) this.#noteWrite(target);
    for (const resolved of analysis.calls) {
      const behaviour = (this.#behaviours[resolved.call.id] = behaviourOf(resolved));
      if (!behaviour.hasOutput) continue;
      resolved.call.arguments.forEach((argument, index) => {
        if (argument.kind === "Name" && isOutput(behaviour, index)) this.#noteWrite(argument);
      });
    }
    analysis.outline.allExpressions.forEach((expression) => {
      if (expression.kind !== "Literal" && expression.kind !== "Name") this.#visit(expression);
    });
  }

  /** An expression is nested too deep, or has a syntax error and so may read or write anything. */
  get isBeyondUs(): boolean {
    return this.#isBeyondUs;
  }

  flagsOf(expression: Expression): number {
    return this.#flags[expression.id] ?? 0;
  }

  has(expression: Expression, flags: number): boolean {
    return ((this.#flags[expression.id] ?? 0) & flags) !== 0;
  }

  /** Whether it is made of literals, macros, pure calls, and variables that never change. */
  isFixed(expression: Expression): boolean {
    return !this.has(expression, ACTS | VARIES | UNRELIABLE | TOO_DEEP);
  }

  /** The slot that holds the value: that of a variable, or that where an earlier operation has left its result. */
  slotOf(expression: Expression): number {
    return this.#homes[expression.id] ?? NO_SLOT;
  }

  /** Undefined for an expression that is no call. */
  behaviourOf(expression: Expression): Behaviour | undefined {
    return this.#behaviours[expression.id];
  }

  /** Whether the slot is that of a variable which gets the result of a call. */
  holdsResults(slot: number): boolean {
    return slot < this.variables.length && this.#holdsResults[slot] === true;
  }

  leaveIn(slot: number, expression: Expression): void {
    this.#homes[expression.id] = slot;
  }

  #noteWrite(name: Name): void {
    if (this.has(name, VARIES | UNRELIABLE)) return;
    const variable = this.analysis.variableOf(name);
    if (!variable || variable.declaration?.constant) return;
    const slot = this.variables.push(variable) - 1;
    this.#holdsResults.push(variable.writes.some(isResult));
    for (const { id } of variable.uses) {
      this.#homes[id] = slot;
      this.#flags[id] = VARIES;
    }
  }

  #visit(expression: Exclude<Expression, Literal | Name>): void {
    let flags = 0;
    switch (expression.kind) {
      case "Invalid":
        flags = UNRELIABLE;
        this.#isBeyondUs = true;
        break;
      case "Group":
        flags = this.#inherit(0, expression.inner);
        break;
      case "Unary":
        flags = this.#inherit(this.#flagsOfTest(expression), expression.operand);
        break;
      case "Binary":
        flags = this.#inherit(this.#inherit(this.#flagsOfTest(expression), expression.left), expression.right);
        if ((expression.operator === "/" || expression.operator === "%") && !this.analysis.constantOf(expression.right))
          flags |= DIVIDES;
        break;
      case "Assignment":
        flags = this.#inherit(this.#inherit(ACTS | WRITES, expression.target), expression.value);
        break;
      case "Call": {
        const behaviour = this.#behaviours[expression.id];
        flags = (behaviour?.nature === "pure" ? 0 : ACTS) | (behaviour?.hasOutput ? WRITES : 0);
        flags = expression.arguments.reduce(this.#inherit, flags);
      }
    }
    this.#flags[expression.id] = flags;
  }

  #flagsOfTest(expression: Expression): number {
    return isTest(expression) && this.analysis.constantOf(expression) === undefined ? ACTS : 0;
  }

  readonly #inherit = (own: number, operand: Expression): number => {
    const inner = this.#flags[operand.id] ?? 0;
    const depth = Math.max(own >> DEPTH_SHIFT, Math.min((inner >> DEPTH_SHIFT) + 1, DEEPEST));
    const flags = ((own | inner) & FLAGS) | (inner & ACTS ? ACTS_INSIDE : 0) | (depth << DEPTH_SHIFT);
    if (depth < DEEPEST) return flags;
    this.#isBeyondUs = true;
    return flags | TOO_DEEP;
  };
}
