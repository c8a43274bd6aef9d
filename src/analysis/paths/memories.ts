import { isEquality, type ComparisonOperator } from "../../language/types";
import type { Expression } from "../../syntax/tree";
import { subexpressions } from "../../syntax/walk";
import { NO_SLOT, type Survey } from "./survey";

/** Keeps a write cheap where one variable is compared in thousands of ways. */
const MOST_FOR_A_VARIABLE = 24;

function spell(part: Expression): string {
  switch (part.kind) {
    case "Literal":
      return JSON.stringify(part.value);
    case "Name":
      return part.key;
    case "Call":
      return `${part.callee.key}/${part.arguments.length}`;
    case "Unary":
      return `${part.operator}/1`;
    case "Binary":
      return part.operator;
    default:
      return "";
  }
}

/** The same for expressions that differ only in layout, parentheses and the letter case of names. */
export const spelling = (root: Expression | undefined): string =>
  root ? subexpressions(root).map(spell).filter(Boolean).join(" ") : "0";

/** Gives a slot to each question whose answer holds until one of its variables is written. */
export class Memories {
  readonly byVariable = new Map<number, number[]>();
  readonly #byQuestion = new Map<string, number>();

  constructor(
    private readonly survey: Survey,
    private readonly newSlot: () => number,
  ) {}

  /** `a < b`, `b > a`, `a >= b` and `b <= a` are one question. */
  forComparison(
    left: Expression,
    operator: ComparisonOperator,
    right: Expression | undefined,
    reads: readonly number[],
  ): { memory: number; negated: boolean } {
    const sides = [spelling(left), spelling(right)];
    if (isEquality(operator)) sides.sort();
    else if (operator === ">" || operator === "<=") sides.reverse();
    const memory = this.#slotFor(sides.join(isEquality(operator) ? " =? " : " <? "), reads);
    return { memory, negated: operator === "!=" || operator === ">=" || operator === "<=" };
  }

  /** For a call such as `AIT_FileEOF(file)`. */
  forCall(call: Expression, reads: readonly number[]): number {
    return this.#slotFor(spelling(call), reads);
  }

  #slotFor(question: string, reads: readonly number[]): number {
    const known = this.#byQuestion.get(question);
    if (known !== undefined) return known;
    const isCrowded = (slot: number): boolean => (this.byVariable.get(slot)?.length ?? 0) >= MOST_FOR_A_VARIABLE;
    if (reads.some((slot) => slot >= this.survey.variables.length || isCrowded(slot))) return NO_SLOT;
    const memory = this.newSlot();
    this.#byQuestion.set(question, memory);
    for (const slot of new Set(reads)) this.byVariable.set(slot, [...(this.byVariable.get(slot) ?? []), memory]);
    return memory;
  }
}
