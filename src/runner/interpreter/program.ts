// What a script is compiled to: one flat list for a stack machine, so that no nesting can overflow our own stack.
import type { BinaryOperator, UnaryOperator, Value, ValueType } from "../../language/types";
import type { Form } from "../functions/form";

export interface Variable {
  readonly type: ValueType;
  value: Value;
}

export interface Argument {
  /** An output argument is not on the stack. */
  readonly output?: Variable;
  /** What the trace shows in place of the value: the name of a macro or of an output. */
  readonly name?: string;
  readonly isFloat: boolean;
}

/** A place in the list, which may be filled in after the jumps to it were made. */
export interface Target {
  index: number;
}

export type Operation =
  | { readonly kind: "push"; readonly value: Value }
  | { readonly kind: "drop" | "end" }
  /** A store leaves the value on the stack, since an assignment is an expression. */
  | { readonly kind: "load" | "store"; readonly variable: Variable }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly type: ValueType }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly type: ValueType }
  | { readonly kind: "call"; readonly form: Form; readonly arguments: readonly Argument[] }
  | { readonly kind: "jump" | "jump-unless"; readonly to: Target }
  /** Jumps, with `when` as the result, if that is the truth of the left operand. */
  | { readonly kind: "short-circuit"; readonly when: boolean; readonly to: Target }
  /** Takes a case value off the stack. If it equals the selector below, takes that too and jumps. */
  | { readonly kind: "case"; readonly type: ValueType; readonly to: Target };

export interface Instruction {
  readonly operation: Operation;
  readonly line: number;
}

export interface Program {
  /** DEFINE's initialisers are first, and lead to MAIN. */
  readonly instructions: readonly Instruction[];
  readonly errorSection: number;
  /** By key. A program is run once, since these hold its state. */
  readonly variables: ReadonlyMap<string, Variable>;
}

/** Something that the runner cannot do as the script means it. */
export interface Refusal {
  readonly line: number;
  readonly reason: string;
}
