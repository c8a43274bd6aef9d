// What can be told about expressions and variables before any path is followed.
import { isEquality, isOrdering, isValueType, type ComparisonOperator } from "../../language/types";
import type { Binary, Expression, Name } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import type { Analysis } from "../analysis";
import { undeclaredNames } from "../undeclared-names";
import type { VariableSymbol, Write } from "../symbols";
import { behaviourOf, isOutput } from "./behaviour";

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
function unreliableVariables(analysis: Analysis): Set<VariableSymbol> {
  const meant = analysis.derive(undeclaredNames).flatMap(({ meant }) => meant?.toLowerCase() ?? []);
  const unreliable = new Set(
    [...meant, ...analysis.script.obscuredNames].flatMap((key) => analysis.variables.get(key) ?? []),
  );
  for (const variable of analysis.variables.values())
    if (!isValueType(variable.type) || (variable.declaration?.constant && variable.writes.length > 0))
      unreliable.add(variable);
  return unreliable;
}

function writtenNames(analysis: Analysis): Name[] {
  const names = analysis.outline.expressions.Assignment.map(({ target }) => target);
  for (const resolved of analysis.calls) {
    const behaviour = behaviourOf(resolved);
    if (!behaviour.hasOutput) continue;
    resolved.call.arguments.forEach((argument, index) => {
      if (argument.kind === "Name" && isOutput(behaviour, index)) names.push(argument);
    });
  }
  return names;
}

export class Survey {
  /** The variables that change, by their slot in the store. The rest are as good as constants. */
  readonly variables: VariableSymbol[] = [];
  readonly #slots = new Map<VariableSymbol, number>();
  readonly #flags: Uint8Array;
  /** By expression. */
  readonly #homes: Int32Array;
  readonly #depths: Uint16Array;
  readonly #unreliable: ReadonlySet<VariableSymbol>;
  readonly #holdsResults: (boolean | undefined)[] = [];
  #isBeyondUs = false;

  constructor(readonly analysis: Analysis) {
    const count = analysis.script.expressionCount;
    const buffer = new ArrayBuffer(count * 7);
    this.#homes = new Int32Array(buffer, 0, count).fill(NO_SLOT);
    this.#depths = new Uint16Array(buffer, count * 4, count);
    this.#flags = new Uint8Array(buffer, count * 6, count);
    this.#unreliable = unreliableVariables(analysis);
    for (const name of writtenNames(analysis)) {
      const variable = analysis.variableOf(name);
      if (variable && !variable.declaration?.constant && !this.#unreliable.has(variable) && !this.#slots.has(variable))
        this.#slots.set(variable, this.variables.push(variable) - 1);
    }
    for (const expression of analysis.outline.allExpressions) this.#visit(expression);
  }

  /** An expression is nested too deep, or has a syntax error and so may read or write anything. */
  get isBeyondUs(): boolean {
    return this.#isBeyondUs;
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

  holdsResults(slot: number): boolean {
    const isResult = ({ value }: Write): boolean => value === undefined || withoutParentheses(value).kind === "Call";
    const variable = slot === NO_SLOT ? undefined : this.variables[slot];
    return variable !== undefined && (this.#holdsResults[slot] ??= variable.writes.some(isResult));
  }

  leaveIn(slot: number, expression: Expression): void {
    this.#homes[expression.id] = slot;
  }

  #visit(expression: Expression): void {
    const { id } = expression;
    let flags = 0;
    switch (expression.kind) {
      case "Literal":
        return;
      case "Name":
        flags = this.#visitName(expression);
        break;
      case "Invalid":
        flags = UNRELIABLE;
        this.#isBeyondUs = true;
        break;
      case "Group":
        flags = this.#inherit(id, expression.inner);
        break;
      case "Unary":
        flags = this.#inherit(id, expression.operand);
        break;
      case "Binary":
        flags = this.#inherit(id, expression.left) | this.#inherit(id, expression.right);
        if ((expression.operator === "/" || expression.operator === "%") && !this.analysis.constantOf(expression.right))
          flags |= DIVIDES;
        break;
      case "Assignment":
        flags = ACTS | WRITES | this.#inherit(id, expression.target) | this.#inherit(id, expression.value);
        break;
      case "Call": {
        const resolved = this.analysis.resolved(expression);
        const behaviour = resolved && behaviourOf(resolved);
        flags = (behaviour?.nature === "pure" ? 0 : ACTS) | (behaviour?.hasOutput ? WRITES : 0);
        for (const argument of expression.arguments) flags |= this.#inherit(id, argument);
      }
    }
    if (isTest(expression) && this.analysis.constantOf(expression) === undefined) flags |= ACTS;
    this.#flags[id] = flags;
  }

  #visitName(name: Name): number {
    const referent = this.analysis.referentOf(name);
    if (referent.kind === "macro") return 0;
    if (referent.kind !== "variable" || this.#unreliable.has(referent)) return UNRELIABLE;
    const slot = this.#slots.get(referent);
    if (slot === undefined) return 0;
    this.#homes[name.id] = slot;
    return VARIES;
  }

  #inherit(id: number, operand: Expression): number {
    const depth = Math.min((this.#depths[operand.id] ?? 0) + 1, DEEPEST);
    if (depth > (this.#depths[id] ?? 0)) this.#depths[id] = depth;
    this.#isBeyondUs ||= depth === DEEPEST;
    return (this.#flags[operand.id] ?? 0) | (depth === DEEPEST ? TOO_DEEP : 0);
  }
}
