import type { Call, Loop, Statement } from "../syntax/tree";
import type { Analysis } from "./analysis";
import type { FlowNode } from "./control-flow";
import { startingValueOf, variablesIn } from "./fixed-values";
import type { Place } from "./outline";
import type { VariableSymbol, Write } from "./symbols";

/** A variable that the statement changes, unless it only resets it, as scripts do with an idle counter. */
function variableSetBy(analysis: Analysis, statement: Statement): VariableSymbol | undefined {
  if (statement.kind !== "ExpressionStatement" || statement.expression.kind !== "Assignment") return undefined;
  const variable = analysis.variableOf(statement.expression.target);
  if (variable === undefined) return undefined;
  const value = analysis.convertedConstant(statement.expression.value, variable.type);
  const resets = value !== undefined && value === startingValueOf(analysis, variable) && variable.type !== "bool";
  return resets && analysis.derive(computedVariables).has(variable) ? undefined : variable;
}

/** The variables that are given more than constants, unlike a flag. Use through `analysis.derive`. */
function computedVariables(analysis: Analysis): ReadonlySet<VariableSymbol> {
  const isComputed = ({ value }: Write): boolean => !value || analysis.constantOf(value) === undefined;
  return new Set([...analysis.variables.values()].filter(({ writes }) => writes.some(isComputed)));
}

/** The variables that decide when a loop is left, by its condition or by a jump. Use through `analysis.derive`. */
function loopEnders(analysis: Analysis): ReadonlySet<VariableSymbol> {
  const { Loop, Jump, Goto } = analysis.outline.statements;
  const guards = [...Jump, ...Goto].flatMap(({ loop, parent }) => (loop && parent) ?? []);
  return new Set(
    [...new Set([...Loop, ...guards])].flatMap(({ statement }) =>
      statement.kind === "Switch" ? [] : variablesIn(analysis, statement.condition),
    ),
  );
}

/**
 * The graph does not know that `if (done)` is true just when an earlier block ran. This tells whether a branch may be
 * tied to the calls in such a way: it tests a variable that is set beside one of them, that guards two of them,
 * or that both guards one and ends a loop with one of them. A rule that follows paths stops at such a branch, in doubt.
 */
export function branchesTiedTo(analysis: Analysis, calls: readonly Call[]): (node: FlowNode) => boolean {
  const flags = new Set<VariableSymbol | undefined>();
  const tested = new Set<VariableSymbol>();
  const seen = new Set<Place | readonly Statement[]>();
  const someInLoop = calls.some((call) => analysis.outline.placeOf(call)?.loop);
  const byLoop = new Map<Loop, ReadonlySet<VariableSymbol>>();
  const testedBy = (loop: Loop): ReadonlySet<VariableSymbol> => {
    const variables = byLoop.get(loop) ?? new Set(variablesIn(analysis, loop.condition));
    byLoop.set(loop, variables);
    return variables;
  };

  for (const call of calls) {
    for (let place = analysis.outline.placeOf(call); place?.parent && !seen.has(place); place = place.parent) {
      seen.add(place);
      const guard = place.parent.statement;
      if (seen.has(place.body) || guard.kind === "Loop") continue;
      seen.add(place.body);
      for (const sibling of place.body) flags.add(variableSetBy(analysis, sibling));
      for (const variable of new Set(variablesIn(analysis, guard.kind === "If" ? guard.condition : guard.selector))) {
        if (variable.declaration?.constant) continue;
        const endsLoop = place.loop
          ? testedBy(place.loop).has(variable)
          : someInLoop && analysis.derive(loopEnders).has(variable);
        if (tested.has(variable) || endsLoop) flags.add(variable);
        tested.add(variable);
      }
    }
  }
  if (flags.size === 0) return () => false;
  return (node) =>
    node.kind !== "step" && variablesIn(analysis, node.expression).some((variable) => flags.has(variable));
}
