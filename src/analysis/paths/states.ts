// State machines: a switch in a loop whose cases set its own selector.
import type { Span } from "../../source/source-text";
import { contains } from "../../source/spans";
import type { Switch } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import type { Analysis } from "../analysis";
import { extentOf } from "../outline";
import { flowOf, type Flow } from "./flow";
import { knownOf } from "./possible";
import { latestWrite } from "./posts";

export interface UnhandledState {
  /** What sets the state. */
  readonly at: Span;
  readonly name: string;
  readonly value: number | string;
  readonly owner: Switch;
}

/** Each slot with each constant that it is tested to be equal to, as in "3 done". */
function testedValues({ byKind, evaluator }: Flow): Set<string> {
  const tested = new Set<string>();
  for (const { action } of byKind.test) {
    if (!action.right) continue;
    for (const [side, other] of [
      [action.left, action.right],
      [action.right, action.left],
    ] as const)
      tested.add(`${evaluator.survey.slotOf(side)} ${knownOf(evaluator.valueOf(other)) ?? ""}`);
  }
  return tested;
}

/** Use through `analysis.derive`. */
export function unhandledStates(analysis: Analysis): UnhandledState[] {
  const flow = analysis.derive(flowOf);
  const found = new Map<Span, UnhandledState>();
  let tested: Set<string> | undefined;
  for (const operation of flow.byKind.unmatched) {
    const { action, region } = operation;
    if (!region || action.owner.cases.some(({ value }) => !value)) continue;
    const { owner } = action;
    const selector = withoutParentheses(action.at);
    const variable = analysis.variableOf(selector);
    const slot = flow.evaluator.survey.slotOf(selector);
    const situations = flow.situationsIn(operation).filter(({ isExact }) => isExact);
    const extent = situations.length > 0 ? extentOf(owner) : undefined;
    if (!extent || !variable?.writes.some(({ target }) => contains(extent, target))) continue;
    for (const situation of situations) {
      const value = knownOf(situation.valueOf(selector));
      if (value === undefined || (tested ??= testedValues(flow)).has(`${slot} ${value}`)) continue;
      const at = latestWrite(situation, slot)?.at ?? variable.declaration?.name;
      // A last state may do nothing on purpose, while the loop goes on answering other dialogs.
      const strandsACase = owner.cases.some((clause) => !flow.canRun(clause));
      const isStuck =
        strandsACase ||
        !flow.operations
          .slice(region.first, region.last)
          .some(
            ({ action: other, node }) =>
              other.kind === "call" && other.behaviour.nature === "look" && !contains(extent, node.origin),
          );
      if (at && isStuck) found.set(at, { at, name: variable.name, value, owner });
    }
  }
  return [...found.values()];
}
