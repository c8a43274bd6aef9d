import type { Analysis } from "../../analysis/analysis";
import { flowOf, type Numbers } from "../../analysis/paths/flow";
import type { Write } from "../../analysis/symbols";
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

/** The calls with this trait whose result an expression is: `f()`, `(n = f())`, or `n` after `n = f();`. */
export function resultsIn(analysis: Analysis, expression: Expression, trait: keyof Traits): Result[] {
  let inner = withoutParentheses(expression);
  if (inner.kind === "Assignment") inner = withoutParentheses(inner.value);
  if (inner.kind === "Call") return resultOf(analysis, inner, trait);
  if (!analysis.variableOf(inner)?.writes.some((write) => mayStoreResult(analysis, write))) return [];
  return analysis
    .derive(flowOf)
    .valuesOf(inner)
    .flatMap((value) => (value.kind === "numbers" ? resultOf(analysis, value.source?.call, trait, value) : []));
}
