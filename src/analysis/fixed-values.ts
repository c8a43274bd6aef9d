import { isValueType, type Value } from "../language/types";
import { DEFAULT_VALUES } from "../language/values";
import type { Expression, Name } from "../syntax/tree";
import { subexpressions } from "../syntax/walk";
import type { Analysis } from "./analysis";
import { fold } from "./constants";
import type { VariableSymbol } from "./symbols";

/** The value that a variable has before MAIN starts. That of a predefined one is chosen at installation. */
export function startingValueOf(analysis: Analysis, variable: VariableSymbol): Value | undefined {
  const { declaration, type } = variable;
  if (declaration === undefined || !isValueType(type)) return undefined;
  return declaration.initialiser ? analysis.initialValueOf(variable) : DEFAULT_VALUES[type];
}

/** Gives the value of a variable that only ever holds one, such as a counter that is reset but never advanced. */
function fixedVariables(analysis: Analysis): (variable: VariableSymbol) => Value | undefined {
  const answers = new Map<VariableSymbol, Value | undefined>();
  return (variable) => {
    if (answers.has(variable)) return answers.get(variable);
    const start = startingValueOf(analysis, variable);
    const fixed =
      !analysis.script.obscuredNames.has(variable.name.toLowerCase()) &&
      variable.writes.every(({ value }) => value && analysis.convertedConstant(value, variable.type) === start);
    answers.set(variable, fixed ? start : undefined);
    return answers.get(variable);
  };
}

/** The value of an expression made of constants, of variables that never change, and of those whose value is `given`. */
export function fixedValueOf(
  analysis: Analysis,
  root: Expression,
  given?: ReadonlyMap<VariableSymbol, Value>,
): Value | undefined {
  const constant = analysis.constantOf(root);
  if (constant !== undefined) return constant;
  const fixed = analysis.derive(fixedVariables);
  const values = new Map<Expression, Value>();
  const known = {
    typeOf: (expression: Expression) => analysis.typeOf(expression),
    constantOf: (operand: Expression) => values.get(operand),
    constantOfName: (name: Name) => {
      const variable = analysis.variableOf(name);
      return variable ? (given?.get(variable) ?? fixed(variable)) : analysis.constantOf(name);
    },
  };
  for (const expression of subexpressions(root)) {
    const value = fold(expression, analysis.typeOf(expression), known);
    if (value === undefined) return undefined;
    values.set(expression, value);
  }
  return values.get(root);
}

export function fixedTextOf(analysis: Analysis, expression: Expression | undefined): string | undefined {
  const value = expression && fixedValueOf(analysis, expression);
  return typeof value === "string" ? value : undefined;
}

export function variablesIn(analysis: Analysis, root: Expression | undefined): VariableSymbol[] {
  const variables = (root ? subexpressions(root) : []).map((expression) => analysis.variableOf(expression));
  return variables.filter((variable) => variable !== undefined);
}
