import type { Analysis } from "../../analysis/analysis";
import { flowOf, type Situation } from "../../analysis/paths/flow";
import type { VariableSymbol } from "../../analysis/symbols";
import type { Call, If } from "../../syntax/tree";
import { subexpressions } from "../../syntax/walk";
import { isSameWindow, recentOf } from "./recent-focus";

/** The look of `if (page == 2 || AIT_FocusWindow(…) != 0)`, which a flag lets the script pass by. */
function skippableLook(analysis: Analysis, { condition }: If): Call | undefined {
  const calls = subexpressions(condition).filter((part) => part.kind === "Call");
  const isFlag = ({ writes }: VariableSymbol): boolean =>
    writes.every(({ value }) => value !== undefined && analysis.constantOf(value) !== undefined);
  const variables = analysis.variablesIn([condition]);
  const isPlain = calls.length === 1 && variables.some(({ writes }) => writes.length > 0) && variables.every(isFlag);
  return isPlain ? calls.find((call) => analysis.resolved(call)?.api?.traits.activatesWindow) : undefined;
}

/** The first call of each branch that can be entered without its look, while another window has the focus. */
export function skippedLooks(analysis: Analysis): [call: Call, look: Situation][] {
  const flow = analysis.derive(flowOf);
  const places = new Set(analysis.outline.binaries.get("||")?.map(analysis.outline.placeOf));
  return [...places].flatMap((place): [Call, Situation][] => {
    if (place?.statement.kind !== "If") return [];
    const look = skippableLook(analysis, place.statement);
    const call = place.statement.body
      .flatMap((one) => (one.kind === "ExpressionStatement" ? (analysis.resolved(one.expression) ?? []) : []))
      .find(({ api }) => api?.traits.operates)?.call;
    const asked = look && flow.situationsAt(look)[0];
    if (!look || !call || !asked) return [];
    const isElsewhere = (situation: Situation): boolean => {
      const { focused, look: later } = recentOf(situation) ?? {};
      return focused !== undefined && later?.call !== look && isSameWindow(focused, asked) === false;
    };
    return flow.witness(call, isElsewhere) ? [[call, asked]] : [];
  });
}
