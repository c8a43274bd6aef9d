import { BUILT_IN_CATALOGUE, type Catalogue } from "../language/catalogue";
import type { ApiFunction, Parameter } from "../language/functions";
import {
  binaryType,
  FLOAT_MAX,
  FLOAT_MIN,
  INTEGER_MAX,
  INTEGER_MIN,
  isValueType,
  operandFault,
  unaryType,
  type OperandFault,
  type Type,
  type Value,
} from "../language/types";
import { convert } from "../language/values";
import type { Binary, Call, Expression, Literal, Name, Script, Section } from "../syntax/tree";
import { allInside } from "../syntax/walk";
import { fold, type Folding } from "./constants";
import { FlowGraph } from "./control-flow";
import { labelFor, labelsOf, outline, targetOf, type Labels, type Outline } from "./outline";
import { overloadOf, type Overload } from "./overloads";
import { declareVariables, resolveOther, type Referent, type VariableSymbol } from "./symbols";

export interface ResolvedCall extends Pick<Overload, "signature" | "form"> {
  readonly call: Call;
  /** Absent for an unknown function. */
  readonly api: ApiFunction | undefined;
}

const NO_OVERLOAD: Overload = { signature: undefined, form: undefined, result: "unknown", hasOutput: false };

/** What is worked out once for a script, for every rule and for the interpreter. */
export class Analysis implements Folding {
  readonly outline: Outline;
  readonly labels: Labels;
  /** By key, the predefined ones included. */
  readonly variables: ReadonlyMap<string, VariableSymbol>;
  readonly calls: ResolvedCall[] = [];
  /** The operators whose operand types are wrong or doubtful. */
  readonly operandFaults: { readonly binary: Binary; readonly fault: OperandFault }[] = [];
  readonly outOfRange: Literal[] = [];
  readonly macroNames: Name[] = [];
  /** The names in expressions that are neither a variable nor a macro. A sound script has none. */
  readonly strayNames: Name[] = [];

  readonly #types: (Type | undefined)[];
  readonly #constants: (Value | undefined)[];
  readonly #referents: (Referent | undefined)[];
  readonly #resolvedCalls: (ResolvedCall | undefined)[];
  readonly #derived = new Map<unknown, unknown>();

  constructor(
    readonly script: Script,
    readonly catalogue: Catalogue,
  ) {
    this.outline = outline(script);
    this.labels = labelsOf(this.outline);
    this.variables = declareVariables(script);
    this.#types = new Array<Type | undefined>(script.expressionCount);
    this.#constants = new Array<Value | undefined>(script.expressionCount);
    this.#referents = new Array<Referent | undefined>(script.expressionCount);
    this.#resolvedCalls = new Array<ResolvedCall | undefined>(script.expressionCount);

    this.outline.allExpressions.forEach((expression, index) => {
      const { id } = expression;
      const type = (this.#types[id] = this.#infer(expression, index));
      this.#constants[id] = fold(expression, type, this);
    });
  }

  typeOf(expression: Expression): Type {
    return this.#types[expression.id] ?? "unknown";
  }

  /** The value of an expression made of literals, constants and macros. */
  constantOf(expression: Expression): Value | undefined {
    return this.#constants[expression.id];
  }

  referentOf(name: Name): Referent {
    return this.#referents[name.id] ?? { kind: "undeclared" };
  }

  variableOf(expression: Expression): VariableSymbol | undefined {
    const referent = this.#referents[expression.id];
    return referent?.kind === "variable" ? referent : undefined;
  }

  /** The variable of each mention inside these, from left to right. */
  variablesIn(roots: readonly Expression[]): VariableSymbol[] {
    return allInside(roots).flatMap((part) => this.variableOf(part) ?? []);
  }

  /** Undefined for an expression that is no call. */
  resolved(expression: Expression): ResolvedCall | undefined {
    return this.#resolvedCalls[expression.id];
  }

  section(name: Section["name"]): Section | undefined {
    return this.script.sections.find((section) => section.name === name);
  }

  /** Works out something that several rules need, on first use. */
  derive<T>(compute: (analysis: Analysis) => T): T {
    let known = this.#derived.get(compute) as T | undefined;
    if (known === undefined && !this.#derived.has(compute)) this.#derived.set(compute, (known = compute(this)));
    return known as T;
  }

  /** The graphs of MAIN and ERROR. There are none while a mistake leaves the flow of control in doubt. */
  get flowGraphs(): readonly FlowGraph[] {
    return this.derive(buildFlowGraphs);
  }

  /** `index` is its place among all expressions. */
  #infer(expression: Expression, index: number): Type {
    switch (expression.kind) {
      case "Literal":
        return this.#literalType(expression, index);
      case "Name":
        return this.#resolve(expression);
      case "Group":
        return this.typeOf(expression.inner);
      case "Unary": {
        const operand = this.typeOf(expression.operand);
        return isValueType(operand) && operand !== "string" ? unaryType(expression.operator, operand) : "unknown";
      }
      case "Binary":
        return this.#binaryType(expression);
      case "Assignment":
        this.variableOf(expression.target)?.writes.push(expression);
        return this.typeOf(expression.target);
      case "Call":
        return this.#callType(expression);
      case "Invalid":
        return "unknown";
    }
  }

  #literalType(literal: Literal, index: number): Type {
    const { type, value } = literal;
    if (typeof value !== "number") return type;
    const fits =
      type === "integer"
        ? value <= INTEGER_MAX || (value === -INTEGER_MIN && this.#isNegated(index))
        : value === 0 || (value >= FLOAT_MIN && value <= FLOAT_MAX);
    if (!fits) this.outOfRange.push(literal);
    return fits ? type : "unknown";
  }

  /** In this order of expressions, a sign follows its operand at once. */
  #isNegated(index: number): boolean {
    const next = this.outline.allExpressions[index + 1];
    return next?.kind === "Unary" && next.operator === "-";
  }

  #resolve(name: Name): Type {
    const referent = this.variables.get(name.key) ?? resolveOther(name.key, this.script, this.catalogue, this.labels);
    this.#referents[name.id] = referent;
    if (referent.kind === "variable") {
      referent.uses.push(name);
      return referent.type;
    }
    (referent.kind === "macro" ? this.macroNames : this.strayNames).push(name);
    return referent.kind === "macro" ? "integer" : "unknown";
  }

  constantOfName(name: Name): Value | undefined {
    const referent = this.referentOf(name);
    if (referent.kind === "macro") return referent.macro.value;
    if (referent.kind !== "variable" || !referent.declaration?.constant) return undefined;
    return this.initialValueOf(referent);
  }

  /** The value of a variable's initialiser, converted to its type. */
  initialValueOf({ declaration, type }: VariableSymbol): Value | undefined {
    return declaration?.initialiser && this.convertedConstant(declaration.initialiser, type);
  }

  /** The constant value of an expression, once assigned to a variable of this type. */
  convertedConstant(expression: Expression, type: Type): Value | undefined {
    const value = this.constantOf(expression);
    if (value === undefined || !isValueType(type) || (typeof value === "string" && type !== "string")) return undefined;
    return convert(value, type);
  }

  #binaryType(binary: Binary): Type {
    const left = this.typeOf(binary.left);
    const right = this.typeOf(binary.right);
    if (!isValueType(left) || !isValueType(right)) return "unknown";
    const fault = operandFault(binary.operator, left, right);
    if (fault !== undefined) this.operandFaults.push({ binary, fault });
    return fault === "invalid-type" || fault === "incompatible" ? "unknown" : binaryType(binary.operator, left, right);
  }

  #callType(call: Call): Type {
    const api = this.catalogue.functions.get(call.callee.key);
    const { signature, form, result, hasOutput } = api ? overloadOf(api, call.arguments, this) : NO_OVERLOAD;
    this.calls.push((this.#resolvedCalls[call.id] = { call, api, signature, form }));

    const parameters = (signature ?? form)?.parameters;
    if (parameters === undefined || hasOutput) this.#noteOutputs(call, parameters);
    return result;
  }

  /** A function whose parameters are unknown may write to any variable that it is given. */
  #noteOutputs(call: Call, parameters: readonly Parameter[] | undefined): void {
    call.arguments.forEach((target, index) => {
      if (target.kind !== "Name" || (parameters && !parameters[index]?.output)) return;
      const variable = this.variableOf(target);
      if (!variable?.declaration?.constant) variable?.writes.push({ target, value: undefined });
    });
  }
}

function buildFlowGraphs({ script, outline: { statements }, labels }: Analysis): FlowGraph[] {
  const sections = script.sections.filter(({ name }) => name === "MAIN" || name === "ERROR");
  const sound =
    !script.damaged &&
    new Set(sections.map(({ name }) => name)).size === sections.length &&
    statements.Goto.every((place) => labelFor(labels, place)) &&
    statements.Jump.every(targetOf) &&
    statements.Switch.every(({ statement }) => statement.cases.filter(({ value }) => !value).length <= 1) &&
    statements.Label.every((place) => labels.get(place.statement.name.key)?.includes(place));
  return sound ? sections.map((section) => new FlowGraph(section)) : [];
}

export function analyse(script: Script, catalogue: Catalogue = BUILT_IN_CATALOGUE): Analysis {
  return new Analysis(script, catalogue);
}
