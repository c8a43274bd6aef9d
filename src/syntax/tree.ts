import type { BinaryOperator, UnaryOperator, Value, ValueType } from "../language/types";
import type { Span } from "../source/source-text";
import type { SyntaxProblem } from "./problems";

/** A name as written, with `key` in lower case for look-ups. */
export interface Identifier extends Span {
  readonly text: string;
  readonly key: string;
}

/** Expressions may nest tens of thousands deep: walk them with `subexpressions`, never by recursion. */
export type Expression = Literal | Name | Group | Unary | Binary | Assignment | Call | Invalid;

interface ExpressionBase extends Span {
  /**
   * Unique in the script and below `Script.expressionCount`, so that facts about expressions fit in arrays. The parts of
   * an expression are numbered just before it.
   */
  readonly id: number;
}

/** A number is as written, even out of range. A string has its escapes resolved. */
export interface Literal extends ExpressionBase {
  readonly kind: "Literal";
  readonly type: ValueType;
  readonly value: Value;
}

export interface Name extends ExpressionBase, Identifier {
  readonly kind: "Name";
}

export interface Group extends ExpressionBase {
  readonly kind: "Group";
  readonly inner: Expression;
}

export interface Unary extends ExpressionBase {
  readonly kind: "Unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface Binary extends ExpressionBase {
  readonly kind: "Binary";
  readonly operator: BinaryOperator;
  readonly operatorStart: number;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends ExpressionBase {
  readonly kind: "Assignment";
  readonly target: Name;
  readonly operatorStart: number;
  readonly value: Expression;
}

export interface Call extends ExpressionBase {
  readonly kind: "Call";
  readonly callee: Identifier;
  readonly arguments: readonly Expression[];
}

/** Stands for text with a syntax error, which has been reported. */
export interface Invalid extends ExpressionBase {
  readonly kind: "Invalid";
}

/** The span of a statement with a body is that of its first line: `if (…)`, `do`, `for (…)`. */
export type Statement = ExpressionStatement | Label | Goto | Jump | If | Loop | Switch;

export interface ExpressionStatement extends Span {
  readonly kind: "ExpressionStatement";
  readonly expression: Expression;
}

export interface Label extends Span {
  readonly kind: "Label";
  readonly name: Identifier;
}

export interface Goto extends Span {
  readonly kind: "Goto";
  readonly label: Identifier;
}

export interface Jump extends Span {
  readonly kind: "Jump";
  readonly keyword: "break" | "continue";
}

export interface If extends Span {
  readonly kind: "If";
  readonly condition: Expression;
  readonly body: Statement[];
  elseBody: Statement[] | undefined;
}

export interface Loop extends Span {
  readonly kind: "Loop";
  readonly keyword: "while" | "do" | "for";
  readonly init: Expression | undefined;
  /** Absent means true. A `do` tests it after the body. */
  condition: Expression | undefined;
  readonly step: Expression | undefined;
  readonly body: Statement[];
}

export interface Switch extends Span {
  readonly kind: "Switch";
  readonly selector: Expression;
  readonly cases: Case[];
}

export interface Case extends Span {
  readonly kind: "Case";
  /** Absent for `default`. */
  readonly value: Expression | undefined;
  readonly body: Statement[];
}

/** One `Name = "text";` of PACKAGE_INFO. */
export interface Field extends Span {
  readonly kind: "Field";
  readonly name: Identifier;
  readonly value: Literal;
}

/** One name of a declaration: `integer a, b;` gives two. */
export interface Variable extends Span {
  readonly kind: "Variable";
  readonly name: Identifier;
  readonly type: ValueType | "unknown";
  readonly constant: boolean;
  readonly initialiser: Expression | undefined;
}

export const SECTION_NAMES = ["PACKAGE_INFO", "DEFINE", "MAIN", "ERROR"] as const;
export type SectionName = (typeof SECTION_NAMES)[number];

/** Its span is that of the keyword. Only MAIN and ERROR have statements. */
export interface Section extends Span {
  readonly kind: "Section";
  readonly name: SectionName;
  readonly body: Statement[];
  /** The closing brace, or an empty span where it is missing. */
  readonly close: Span;
  /** Whether the head of a loop or switch is missing, so that a `break` may only seem misplaced. */
  lostLoop: boolean;
}

export interface Comment extends Span {
  /** Without the comment marks. */
  readonly text: string;
}

export interface Script {
  /** In the order written, repeats included. */
  readonly sections: readonly Section[];
  readonly fields: readonly Field[];
  readonly variables: readonly Variable[];
  readonly problems: readonly SyntaxProblem[];
  /** The keys of the names in text that a syntax error hides. Each may be a use or a label. */
  readonly obscuredNames: ReadonlySet<string>;
  /** Those of them that may be the name of a variable or a field. */
  readonly obscuredDeclarations: ReadonlySet<string>;
  /** Whether recovery dropped text or guessed at blocks, so that the control flow cannot be trusted. */
  readonly damaged: boolean;
  /** Whether the end of the file went unread. */
  readonly truncated: boolean;
  readonly expressionCount: number;
}
