import type { Analysis } from "../../analysis/analysis";
import { flowOf, type Numbers } from "../../analysis/paths/flow";
import type { VariableSymbol, Write } from "../../analysis/symbols";
import type { Traits } from "../../language/functions";
import type { Call, Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";

export interface Result {
  readonly call: Call;
  readonly name: string;
  /** What a variable may still hold of it. Absent where the expression is the call itself. */
  readonly numbers?: Numbers;
}

function resultOf(analysis: Analysis, call: Call | undefined, trait: keyof Traits, numbers?: Numbers): Result[] {
  const resolved = call && analysis.resolved(call);
  const isInteger = (resolved?.signature ?? resolved?.form)?.result === "integer";
  return resolved?.api?.traits[trait] && isInteger ? [{ call: resolved.call, name: resolved.api.name, numbers }] : [];
}

function mayStoreResult(analysis: Analysis, { value }: Write): boolean {
  return value !== undefined && analysis.constantOf(value) === undefined && withoutParentheses(value).kind !== "Binary";
}

/** The `f()` of `(n = f())`. */
function innerOf(expression: Expression): Expression {
  const inner = withoutParentheses(expression);
  return inner.kind === "Assignment" ? withoutParentheses(inner.value) : inner;
}

function variablesWithResults(analysis: Analysis): Set<VariableSymbol | undefined> {
  const found = new Set<VariableSymbol>();
  for (const variable of analysis.variables.values())
    if (variable.writes.some((write) => mayStoreResult(analysis, write))) found.add(variable);
  return found;
}

/** A quick test for `resultsIn`. */
export function mayBeResult(analysis: Analysis, expression: Expression, trait: keyof Traits): boolean {
  const inner = innerOf(expression);
  if (inner.kind === "Call") return analysis.resolved(inner)?.api?.traits[trait] !== undefined;
  return inner.kind === "Name" && analysis.derive(variablesWithResults).has(analysis.variableOf(inner));
}

/** The calls with this trait whose result an expression is: `f()`, `(n = f())`, or `n` after `n = f();`. */
export function resultsIn(analysis: Analysis, expression: Expression, trait: keyof Traits): Result[] {
  if (!mayBeResult(analysis, expression, trait)) return [];
  const inner = innerOf(expression);
  if (inner.kind === "Call") return resultOf(analysis, inner, trait);
  return analysis
    .derive(flowOf)
    .valuesOf(inner)
    .flatMap((value) => (value.kind === "numbers" ? resultOf(analysis, value.source?.call, trait, value) : []));
}
