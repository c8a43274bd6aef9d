import type { Analysis } from "../../analysis/analysis";
import { formatSignature, type ApiFunction, type Signature } from "../../language/functions";
import { binaryType, conversion, isValueType, operandFault } from "../../language/types";
import type { BinaryOperator, ValueType } from "../../language/types";
import { convert } from "../../language/values";
import type { Message } from "../../messages/message";
import { refusals } from "../../messages/run";
import type { SourceText, Span } from "../../source/source-text";
import type { Binary, Call, Expression, Identifier, Name, Unary } from "../../syntax/tree";
import { joinedParts, subexpressions } from "../../syntax/walk";
import { IMPLEMENTATIONS, type Implementation } from "../functions";
import { RUNNER_MACROS } from "../functions/macros";
import type { Assumption, Assumptions } from "./assumptions";
import { Decisions } from "./decisions";
import type { Argument, Cell, Instruction, Operation, Refusal, Target } from "./program";

function skipping({ value }: Assumption): Implementation {
  return { run: () => undefined, resultOf: () => value, failure: value };
}

/** The types are those of the analysis. What they do not allow is refused. */
export class ExpressionCompiler {
  readonly instructions: Instruction[] = [];
  readonly cells = new Map<string, Cell>();
  readonly decisions: Decisions;
  readonly #refusals: Refusal[] = [];
  #firstDoubt: Span | undefined;
  /** Names that are written to, and so not read. */
  readonly #destinations = new Set<Expression>();
  /** Arguments of skipped calls that hold a macro whose value is not known. They are shown, and not computed. */
  readonly #uncomputed = new Set<Expression>();
  /** By the left operand of `&&` and `||`. */
  readonly #shortCircuits = new Map<Expression, { readonly when: boolean; readonly to: Target }>();

  constructor(
    private readonly analysis: Analysis,
    private readonly source: SourceText,
    private readonly assumptions: Assumptions,
  ) {
    this.decisions = new Decisions(analysis);
    for (const [key, { type }] of analysis.variables) {
      if (isValueType(type)) this.cells.set(key, { index: this.cells.size, type });
    }
  }

  get refusals(): Refusal[] {
    if (this.#refusals.length === 0 && this.#firstDoubt) this.#refuse(this.#firstDoubt, refusals.unsound());
    return this.#refusals.sort((a, b) => a.line - b.line);
  }

  /** Notes what cannot be compiled, which mostly follows from something that has been refused already. */
  doubt(at: Span): void {
    this.#firstDoubt ??= at;
  }

  lineOf({ start }: Span): number {
    return this.source.positionAt(start).line;
  }

  /** Gives the index of the instruction. */
  emit(at: Span, operation: Operation): number {
    return this.instructions.push({ operation, line: this.lineOf(at) }) - 1;
  }

  /** Leaves one value on the stack, even for a call that gives none. */
  compile(root: Expression): void {
    const expressions = subexpressions(root);
    for (const expression of expressions) this.#prepare(expression);
    for (const expression of expressions) {
      if (!this.#uncomputed.has(expression)) this.#compileOne(expression);
      const shortCircuit = this.#shortCircuits.get(expression);
      if (shortCircuit !== undefined) this.emit(expression, { kind: "short-circuit", ...shortCircuit });
    }
  }

  /** The type of an expression whose value is used. Nothing, if it cannot be run. */
  valueType(expression: Expression): ValueType | undefined {
    const type = this.analysis.typeOf(expression);
    if (isValueType(type)) return type;
    if (type === "void") this.#refuse(expression, refusals.noResult());
    else this.doubt(expression);
    return undefined;
  }

  /** The type to which two operands are brought. */
  operandType(operator: BinaryOperator, first: Expression, second: Expression): ValueType | undefined {
    const [left, right] = [this.valueType(first), this.valueType(second)];
    if (left === undefined || right === undefined) return undefined;
    const fault = operandFault(operator, left, right);
    if (fault !== "invalid-type" && fault !== "incompatible") return binaryType("+", left, right);
    this.#refuse(second, refusals.operands({ operator, left, right }));
    return undefined;
  }

  store(name: Identifier, value: Expression, guard: number | undefined): void {
    const [cell, type] = [this.cells.get(name.key), this.valueType(value)];
    if (cell === undefined) this.doubt(name);
    else if (type === undefined || conversion(type, cell.type) !== "invalid")
      this.emit(name, { kind: "store", cell, guard });
    else this.#refuse(name, refusals.stringAssigned({ name: name.text, type: cell.type }));
  }

  #refuse(at: Span, reason: Message, assumable?: string): void {
    this.#refusals.push({ line: this.lineOf(at), reason, assumable });
  }

  #prepare(expression: Expression): void {
    if (expression.kind === "Assignment") {
      this.#destinations.add(expression.target);
    } else if (expression.kind === "Binary" && (expression.operator === "&&" || expression.operator === "||")) {
      this.#shortCircuits.set(expression.left, { when: expression.operator === "||", to: { index: -1 } });
    } else if (expression.kind === "Call") {
      const parameters = this.analysis.resolved(expression)?.signature?.parameters ?? [];
      const runs = IMPLEMENTATIONS.has(expression.callee.key) && !this.assumptions.has(expression.callee.key);
      expression.arguments.forEach((argument, index) => {
        if (parameters[index]?.output) this.#destinations.add(argument);
        else if (!runs && this.#isUnknownMacro(argument))
          for (const part of subexpressions(argument)) this.#uncomputed.add(part);
      });
    }
  }

  #valueOfMacro({ key }: Name): number | undefined {
    return RUNNER_MACROS.get(key) ?? this.analysis.catalogue.macros.get(key)?.value;
  }

  /** Alone, or joined with others as in `MODE_A | MODE_B`. */
  #isUnknownMacro(argument: Expression): boolean {
    const parts = joinedParts(argument);
    const isUnknown = (part: Expression): boolean =>
      part.kind === "Name" && !this.cells.has(part.key) && this.#valueOfMacro(part) === undefined;
    return parts.every(({ kind }) => kind === "Name") && parts.some(isUnknown);
  }

  #compileOne(expression: Expression): void {
    switch (expression.kind) {
      case "Literal":
        this.emit(expression, { kind: "push", value: convert(expression.value, expression.type) });
        break;
      case "Name":
        this.#name(expression);
        break;
      case "Group":
        break;
      case "Unary":
        this.#unary(expression);
        break;
      case "Binary":
        this.#binary(expression);
        break;
      case "Assignment":
        this.store(expression.target, expression.value, this.decisions.guardOfAssignment(expression));
        break;
      case "Call":
        this.#call(expression);
        break;
      case "Invalid":
        this.doubt(expression);
    }
  }

  #name(name: Name): void {
    const cell = this.cells.get(name.key);
    if (cell !== undefined) {
      if (!this.#destinations.has(name)) this.emit(name, { kind: "load", cell });
      return;
    }
    const value = this.#valueOfMacro(name);
    if (value === undefined) this.#refuse(name, refusals.unknownValue({ name: name.text }));
    else this.emit(name, { kind: "push", value: value | 0 });
  }

  #unary(unary: Unary): void {
    const { operator } = unary;
    if (this.valueType(unary.operand) === "string") this.#refuse(unary, refusals.signOnString({ operator }));
    const type = this.valueType(unary);
    if (type !== undefined) this.emit(unary, { kind: "unary", operator, type });
  }

  #binary({ operator, operatorStart, left, right }: Binary): void {
    const type = this.operandType(operator, left, right);
    if (type === undefined) return;
    this.emit({ start: operatorStart, end: operatorStart }, { kind: "binary", operator, type });
    const shortCircuit = this.#shortCircuits.get(left);
    if (shortCircuit !== undefined) shortCircuit.to.index = this.instructions.length;
  }

  #call(call: Call): void {
    const { api, signature } = this.analysis.resolved(call) ?? {};
    const assumption = this.assumptions.get(call.callee.key);
    const implementation = assumption ? skipping(assumption) : IMPLEMENTATIONS.get(call.callee.key);
    if (api === undefined || implementation === undefined) {
      this.#refuse(call, refusals.notImplemented({ name: call.callee.text }), api?.name);
      return;
    }
    const types = call.arguments.map((argument) =>
      this.#uncomputed.has(argument) ? undefined : this.valueType(argument),
    );
    // Arguments do not convert.
    const fits = (type: ValueType | undefined, index: number): boolean =>
      type === undefined || (signature?.parameters[index]?.type ?? type) === type;
    if (signature === undefined || !types.every(fits)) {
      const given = `${api.name}(${types.map((type) => type ?? "?").join(", ")})`;
      const forms = api.forms.map((form) => formatSignature(api.name, form));
      this.#refuse(call, refusals.otherForm({ call: given, forms }), api.name);
      return;
    }
    this.emit(call, {
      kind: "call",
      api,
      implementation,
      arguments: call.arguments.map((argument, index) => this.#argument(argument, index, api, signature)),
      omitsWindow: signature.omitsWindow ?? false,
      assumed: assumption !== undefined,
      guard: this.decisions.guardOf(call),
    });
  }

  #argument(argument: Expression, index: number, api: ApiFunction, { parameters }: Signature): Argument {
    if (this.#uncomputed.has(argument)) return { name: this.source.slice(argument), isFloat: false, absent: true };
    const name = argument.kind === "Name" ? argument.text : undefined;
    const cell = argument.kind === "Name" ? this.cells.get(argument.key) : undefined;
    const isFloat = this.analysis.typeOf(argument) === "float";
    if (!parameters[index]?.output) return cell ? { variable: cell, isFloat } : { name, isFloat };
    if (cell === undefined || this.analysis.variableOf(argument)?.declaration?.constant)
      this.#refuse(argument, refusals.notVariable({ position: index + 1, name: api.name }));
    return { name, output: cell, isFloat, absent: true };
  }
}
