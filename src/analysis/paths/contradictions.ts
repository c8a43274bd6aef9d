// Conditions that are wrong on their face, whatever path leads to them.
import type { ComparisonOperator } from "../../language/types";
import type { Binary, Expression, If, Statement } from "../../syntax/tree";
import { allInside, subexpressions, withoutParentheses } from "../../syntax/walk";
import type { Analysis } from "../analysis";
import type { FlowNode } from "../control-flow";
import type { VariableSymbol } from "../symbols";
import { argumentFor, behaviourOf } from "./behaviour";
import { anyOfType, decide, MIRRORED, NEGATED } from "./evaluate";
import { flowOf, type Flow } from "./flow";
import { spelling } from "./memories";
import type { Comparing } from "./operations";
import { knownOf, type Possible } from "./possible";
import { narrowed } from "./run-test";
import { isComparison, WRITES } from "./survey";

/** How many of the following `if` statements are compared with one. */
const NEAREST = 8;

interface Bound {
  readonly variable: VariableSymbol;
  readonly operator: ComparisonOperator;
  readonly value: Possible;
}

function boundIn({ analysis, evaluator }: Flow, part: Expression): Bound | undefined {
  if (!isComparison(part)) return undefined;
  for (const [side, operator, other] of [
    [part.left, part.operator, part.right],
    [part.right, MIRRORED[part.operator], part.left],
  ] as const) {
    const variable = analysis.variableOf(side);
    const isConstant = analysis.constantOf(other) !== undefined;
    if (variable && isConstant && analysis.constantOf(side) === undefined)
      return { variable, operator, value: evaluator.valueOf(other) };
  }
  return undefined;
}

/** A variable that is compared with itself. */
export function selfComparisons(analysis: Analysis): Expression[] {
  const flow = analysis.derive(flowOf);
  const isSelf = ({ left, right }: Comparing): boolean =>
    left.kind === "Name" && right?.kind === "Name" && left.key === right.key;
  return flow.byKind.test
    .filter((test) => isSelf(test.action) && flow.reaches(test) && test.node.kind === "branch")
    .map(({ action }) => action.at);
}

/** The conditions that read a variable more than once. */
function conditionsWithRepeats({ byKind }: Flow): Set<Expression> {
  const conditions = new Set<Expression>();
  let node: FlowNode | undefined;
  let read: readonly number[] = [];
  for (const { node: own, reads } of byKind.test) {
    if (own !== node) read = reads;
    else if (own.expression && reads.some((slot) => read.includes(slot))) conditions.add(own.expression);
    else read = read.concat(reads);
    node = own;
  }
  return conditions;
}

/** `code != 2 || code != 3` is always true, and `page == 1 && page == 2` never. */
export function contradictions(analysis: Analysis): { at: Binary; name: string }[] {
  const flow = analysis.derive(flowOf);
  const found: { at: Binary; name: string }[] = [];
  const inChain = new Set<Expression>();
  for (const at of allInside([...conditionsWithRepeats(flow)]).reverse()) {
    if (at.kind !== "Binary" || (at.operator !== "&&" && at.operator !== "||")) continue;
    if (inChain.has(at) || flow.evaluator.survey.has(at, WRITES)) continue;
    const left = new Map<VariableSymbol, Possible>();
    const waiting: Expression[] = [at];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const part = withoutParentheses(next);
      if (part.kind === "Binary" && part.operator === at.operator) {
        inChain.add(part);
        waiting.push(part.right, part.left);
      }
      const bound = boundIn(flow, part);
      if (bound === undefined) continue;
      const { variable, value } = bound;
      const operator = at.operator === "&&" ? bound.operator : NEGATED[bound.operator];
      const before = left.get(variable) ?? anyOfType(variable.type);
      const after =
        decide(operator, before, value) === false
          ? undefined
          : narrowed(before, operator, value, variable.type !== "float");
      if (after) left.set(variable, after);
      else if (left.has(variable) && flow.canRun(at) && found.at(-1)?.at !== at)
        found.push({ at, name: variable.name });
    }
  }
  return found;
}

/** Whether it looks for something, and takes no time. */
function isInstantLook({ analysis, evaluator }: Flow, condition: Expression): boolean {
  const calls = subexpressions(condition).flatMap((part) => analysis.resolved(part) ?? []);
  return (
    calls.some((resolved) => behaviourOf(resolved).nature === "look") &&
    calls.every((resolved) => {
      const behaviour = behaviourOf(resolved);
      const seconds = argumentFor(resolved.call, behaviour, "timeOut");
      const isInstant = !behaviour.traits.waits || (seconds && knownOf(evaluator.valueOf(seconds)) === 0);
      return (
        isInstant && !behaviour.traits.operates && evaluator.survey.isFixed(resolved.call.arguments[0] ?? condition)
      );
    })
  );
}

function leaves(analysis: Analysis, last: Statement | undefined): boolean {
  if (last?.kind === "ExpressionStatement") return analysis.resolved(last.expression)?.api?.traits.endsScript === true;
  return last?.kind === "Goto" || last?.kind === "Jump";
}

/** A copied `if` whose caption was not changed. It can be true only if the window comes within the same instant. */
export function repeatedConditions(analysis: Analysis): [first: Expression, second: Expression][] {
  const flow = analysis.derive(flowOf);
  const found: [Expression, Expression][] = [];
  const check = (first: If, later: Statement | undefined): void => {
    if (later?.kind !== "If") return;
    const isSameLength = first.condition.end - first.condition.start === later.condition.end - later.condition.start;
    if (!isSameLength || first.condition.kind !== later.condition.kind) return;
    if (flow.evaluator.survey.has(first.condition, WRITES)) return;
    if (spelling(first.condition) !== spelling(later.condition)) return;
    const isFixed = subexpressions(first.condition).every(
      (part) => part.kind !== "Name" || flow.evaluator.survey.isFixed(part),
    );
    if (isFixed && isInstantLook(flow, first.condition) && flow.canRun(later))
      found.push([first.condition, later.condition]);
  };
  const positions = new Map<readonly Statement[], number>();
  for (const { statement, body } of flow.complete ? analysis.outline.statements.If : []) {
    if (statement.elseBody) {
      let later = statement.elseBody[0];
      for (let count = 0; later?.kind === "If" && count < NEAREST; count++, later = later.elseBody?.[0])
        check(statement, later);
    } else if (leaves(analysis, statement.body.at(-1))) {
      const position = body.indexOf(statement, positions.get(body));
      positions.set(body, position);
      for (const later of body.slice(position + 1, position + 1 + NEAREST)) {
        if (later.kind !== "If") break;
        check(statement, later);
      }
    }
  }
  return found;
}
