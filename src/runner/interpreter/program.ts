// What a script is compiled to: one flat list for a stack machine, so that no nesting can overflow our own stack.
// A program holds no state, and can be run any number of times.
import type { ApiFunction } from "../../language/functions";
import type { BinaryOperator, UnaryOperator, Value, ValueType } from "../../language/types";
import type { Message } from "../../messages/message";
import type { Implementation } from "../functions";

/** Where a variable's value is kept during a run. */
export interface Cell {
  readonly index: number;
  readonly type: ValueType;
}

export interface Argument {
  /** It is not on the stack, as an output is not. */
  readonly absent?: true;
  readonly output?: Cell;
  /** The variable, if the argument is just its name. */
  readonly variable?: Cell;
  /** What the trace shows in place of the value: the name of a macro or of an output. */
  readonly name?: string;
  readonly isFloat: boolean;
}

/** A place in the list, which may be filled in after the jumps to it were made. */
export interface Target {
  index: number;
}

export interface CallOperation {
  readonly kind: "call";
  readonly api: ApiFunction;
  readonly implementation: Implementation;
  readonly arguments: readonly Argument[];
  readonly omitsWindow: boolean;
  /** The call is skipped, and has the result that the user chose. */
  readonly assumed: boolean;
  /** The decision directly around it. */
  readonly guard: number | undefined;
}

export type Operation =
  | { readonly kind: "push"; readonly value: Value }
  | { readonly kind: "drop" | "end" }
  | { readonly kind: "load"; readonly cell: Cell }
  /** It leaves the value on the stack, since an assignment is an expression. */
  | { readonly kind: "store"; readonly cell: Cell; readonly guard: number | undefined }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly type: ValueType }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly type: ValueType }
  | CallOperation
  /** Notes which call the value on the stack comes from. See decisions.ts. */
  | { readonly kind: "decide"; readonly decision: number }
  | { readonly kind: "jump" | "jump-unless"; readonly to: Target }
  /** Jumps, with `when` as the result, if that is the truth of the left operand. */
  | { readonly kind: "short-circuit"; readonly when: boolean; readonly to: Target }
  /** Takes a case value off the stack. If it equals the selector below, takes that too and jumps. */
  | { readonly kind: "case"; readonly type: ValueType; readonly to: Target };

export interface Instruction {
  readonly operation: Operation;
  readonly line: number;
}

/** An `if`, a loop or a `switch` whose condition is not a constant. */
export interface Branch {
  readonly line: number;
  readonly statement: "if" | "loop" | "switch";
  /** The index of the jump that each way but the last takes: when false, or for each case. The last way falls through. */
  readonly jumps: readonly number[];
}

export interface Program {
  /** DEFINE's initialisers are first, and lead to MAIN. */
  readonly instructions: readonly Instruction[];
  readonly errorSection: number;
  /** By the key of the variable. */
  readonly cells: ReadonlyMap<string, Cell>;
  /** The index of the first instruction of each step of MAIN and ERROR. */
  readonly steps: readonly number[];
  readonly branches: readonly Branch[];
}

/** Something that the runner cannot do as the script means it. */
export interface Refusal {
  readonly line: number;
  readonly reason: Message;
  /** The function whose result could be assumed instead. */
  readonly assumable?: string;
}
