// The checker gives an unconfirmed function no type. The runner knows each function's form, so it applies the
// shared type rules again, and refuses what they do not allow.
import type { Analysis } from "../../analysis/analysis";
import { binaryType, conversion, isValueType, operandFault, unaryType } from "../../language/types";
import type { BinaryOperator, Type, ValueType } from "../../language/types";
import { convert } from "../../language/values";
import type { SourceText, Span } from "../../source/source-text";
import type { Assignment, Binary, Call, Expression, Name, Unary } from "../../syntax/tree";
import { subexpressions } from "../../syntax/walk";
import { formatForm } from "../functions/form";
import { FORMS } from "../functions/forms";
import { RUNNER_MACROS } from "../functions/macros";
import { accepts, parameterAt } from "./match-form";
import type { Argument, Instruction, Operation, Refusal, Target, Variable } from "./program";

export class ExpressionCompiler {
  readonly instructions: Instruction[] = [];
  readonly refusals: Refusal[] = [];
  readonly #types = new Map<Expression, Type>();
  /** Names that are written to, and so not read. */
  readonly #destinations = new Set<Expression>();
  /** By the left operand of `&&` and `||`. */
  readonly #shortCircuits = new Map<Expression, { readonly when: boolean; readonly to: Target }>();

  constructor(
    private readonly analysis: Analysis,
    private readonly source: SourceText,
    private readonly variables: ReadonlyMap<string, Variable>,
  ) {}

  emit(at: Span, operation: Operation): void {
    this.instructions.push({ operation, line: this.source.positionAt(at.start).line });
  }

  /** Leaves one value on the stack, even for a call that gives none. */
  compile(root: Expression): void {
    const expressions = subexpressions(root);
    for (const expression of expressions) this.#prepare(expression);
    for (const expression of expressions) {
      this.#types.set(expression, this.#compileOne(expression));
      const shortCircuit = this.#shortCircuits.get(expression);
      if (shortCircuit !== undefined) this.emit(expression, { kind: "short-circuit", ...shortCircuit });
    }
  }

  /** The type of a compiled expression whose value is used. Nothing, if it has been refused. */
  valueType(expression: Expression): ValueType | undefined {
    const type = this.#types.get(expression) ?? "unknown";
    if (type === "void")
      this.#refuse(expression, "The result of a call is used, but the runner's form of it has none.");
    return isValueType(type) ? type : undefined;
  }

  /** The type to which two compiled operands are brought. */
  operandType(operator: BinaryOperator, first: Expression, second: Expression): ValueType | undefined {
    const [left, right] = [this.valueType(first), this.valueType(second)];
    if (left === undefined || right === undefined) return undefined;
    const fault = operandFault(operator, left, right);
    if (fault !== "invalid-type" && fault !== "incompatible") return binaryType("+", left, right);
    this.#refuse(second, `The operator ${operator} would get ${left} and ${right}, which it does not take.`);
    return undefined;
  }

  store(name: Span, variable: Variable, value: Expression): void {
    const type = this.valueType(value);
    if (type !== undefined && conversion(type, variable.type) === "invalid") {
      this.#refuse(name, `"${this.source.slice(name)}" is of type ${variable.type} and would be given a string.`);
    }
    this.emit(name, { kind: "store", variable });
  }

  #refuse(at: Span, reason: string): "unknown" {
    this.refusals.push({ line: this.source.positionAt(at.start).line, reason });
    return "unknown";
  }

  #prepare(expression: Expression): void {
    if (expression.kind === "Assignment") {
      this.#destinations.add(expression.target);
    } else if (expression.kind === "Binary" && (expression.operator === "&&" || expression.operator === "||")) {
      this.#shortCircuits.set(expression.left, { when: expression.operator === "||", to: { index: -1 } });
    } else if (expression.kind === "Call") {
      const parameters = FORMS.get(expression.callee.key)?.parameters ?? [];
      for (const argument of expression.arguments.filter((_, index) => parameters[index]?.output)) {
        this.#destinations.add(argument);
      }
    }
  }

  #compileOne(expression: Expression): Type {
    switch (expression.kind) {
      case "Literal":
        this.emit(expression, { kind: "push", value: convert(expression.value, expression.type) });
        return expression.type;
      case "Name":
        return this.#name(expression);
      case "Group":
        return this.#types.get(expression.inner) ?? "unknown";
      case "Unary":
        return this.#unary(expression);
      case "Binary":
        return this.#binary(expression);
      case "Assignment":
        return this.#assignment(expression);
      case "Call":
        return this.#call(expression);
      case "Invalid":
        return this.#refuse(expression, "There is a syntax error.");
    }
  }

  #name(name: Name): Type {
    const variable = this.variables.get(name.key);
    if (variable !== undefined) {
      if (!this.#destinations.has(name)) this.emit(name, { kind: "load", variable });
      return variable.type;
    }
    const value = RUNNER_MACROS.get(name.key) ?? this.analysis.catalogue.macros.get(name.key)?.value;
    if (value === undefined) return this.#refuse(name, `The value of ${name.text} is not known.`);
    this.emit(name, { kind: "push", value: value | 0 });
    return "integer";
  }

  #unary(unary: Unary): Type {
    const { operator } = unary;
    const operand = this.valueType(unary.operand);
    if (operand === undefined) return "unknown";
    if (operand === "string" && operator !== "!")
      return this.#refuse(unary, `The sign ${operator} would get a string.`);
    const type = unaryType(operator, operand);
    this.emit(unary, { kind: "unary", operator, type });
    return type;
  }

  #binary({ operator, operatorStart, left, right }: Binary): Type {
    const type = this.operandType(operator, left, right);
    if (type === undefined) return "unknown";
    this.emit({ start: operatorStart, end: operatorStart }, { kind: "binary", operator, type });
    const shortCircuit = this.#shortCircuits.get(left);
    if (shortCircuit !== undefined) shortCircuit.to.index = this.instructions.length;
    return binaryType(operator, type, type);
  }

  #writable(expression: Expression): Variable | undefined {
    if (expression.kind !== "Name" || this.analysis.variableOf(expression)?.declaration?.constant) return undefined;
    return this.variables.get(expression.key);
  }

  #assignment({ target, value }: Assignment): Type {
    const variable = this.#writable(target);
    if (variable === undefined) return this.#refuse(target, `${target.text} is not a variable.`);
    this.store(target, variable, value);
    return variable.type;
  }

  #call(call: Call): Type {
    const form = FORMS.get(call.callee.key);
    if (form === undefined) return this.#refuse(call, `${call.callee.text} is not implemented.`);
    const types = call.arguments.map((argument) => this.valueType(argument) ?? "unknown");
    if (!accepts(form, types)) {
      return this.#refuse(
        call,
        `${form.name}(${types.join(", ")}) is not implemented. The runner has ${formatForm(form)}.`,
      );
    }
    const args = call.arguments.map((argument, index): Argument => {
      const name = argument.kind === "Name" ? argument.text : undefined;
      const isFloat = types[index] === "float";
      if (!parameterAt(form, index)?.output)
        return this.analysis.variableOf(argument) ? { isFloat } : { name, isFloat };
      const output = this.#writable(argument);
      if (output === undefined)
        this.#refuse(argument, `Argument ${index + 1} of ${form.name} is an output and must be a variable.`);
      return { name, output, isFloat };
    });
    this.emit(call, { kind: "call", form, arguments: args });
    return form.result;
  }
}
