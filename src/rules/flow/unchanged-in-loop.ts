import type { Analysis } from "../../analysis/analysis";
import { flowOf, type Flow } from "../../analysis/paths/flow";
import { switchesOf } from "../../analysis/paths/one-way";
import type { Comparing, Operation } from "../../analysis/paths/operations";
import { waitsInVain } from "../../analysis/paths/waits";
import type { VariableSymbol } from "../../analysis/symbols";
import { isOrdering } from "../../language/types";
import { stepMessages } from "../../messages/flow";
import type { Call, Expression } from "../../syntax/tree";
import { subexpressions } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule } from "../rule";

/** `if (EDITION >= 3)` inside a loop may test a setting. The loop's own condition hardly does. */
const LOWEST_LIMIT = { inCondition: 2, inBody: 10 };
/** In operations. A loop that only sleeps and counts is short. */
const LONGEST_IDLE_LOOP = 40;

/** The variable of `n < 60`, if it is only ever 0 or 1. */
function uncountedIn(
  analysis: Analysis,
  { left, right, operator }: Comparing,
  lowest: number,
): VariableSymbol | undefined {
  const variable = analysis.variableOf(left);
  if (!variable?.declaration || variable.declaration.constant || !right || !isOrdering(operator)) return undefined;
  const limit = analysis.derive(flowOf).knownValueOf(right);
  const isStart = (value: Expression | undefined): boolean =>
    [0, 1].includes(Number(value && analysis.constantOf(value)));
  const { initialiser } = variable.declaration;
  // With neither an initialiser nor a write, it is the finding of never-assigned.
  const starts = initialiser ? isStart(initialiser) : variable.writes.length > 0;
  return starts && typeof limit === "number" && limit >= lowest && variable.writes.every(({ value }) => isStart(value))
    ? variable
    : undefined;
}

function onlySleeps(operations: readonly Operation[]): boolean {
  const behaviours = operations.flatMap(({ action }) => (action.kind === "call" ? action.behaviour : []));
  return (
    behaviours.some(({ traits }) => traits.waits === "duration") &&
    behaviours.every(({ nature, traits, changesNothing }) => changesNothing && nature !== "look" && !traits.operates)
  );
}

/** A call that looks for something, and whose answer goes to the variable. */
function lookBehind({ analysis, evaluator }: Flow, { writes }: VariableSymbol): Call | undefined {
  const isLook = (part: Expression): part is Call =>
    part.kind === "Call" && evaluator.survey.behaviourOf(part)?.nature === "look";
  for (const { target, value } of writes) {
    const look = value
      ? subexpressions(value).find(isLook)
      : analysis.calls.find(({ call }) => call.arguments.includes(target))?.call;
    if (look && isLook(look)) return look;
  }
  return undefined;
}

const LOOK = 'found = AIT_FileExists("ledger.ini");';
const example = (...again: string[]): string =>
  define("integer found, idle;") +
  main(LOOK, "for (idle = 0; found != 1 && idle < 60; idle = idle + 1)", "    AIT_Sleep(1.0);", ...again, "next;");

export const unchangedInLoop = defineRule({
  name: "unchanged-in-loop",
  level: "warning",
  summary: () => ({
    en: "A loop waits for a variable that nothing in it changes.",
    ja: "ループ内で変更されない変数の変化を待っています。",
  }),
  explanation: () => ({
    en: "A loop that only sleeps and tests an old answer always waits to its limit, even when the installation has finished. A counter that never counts sets no limit. Where the loop then never ends at all, `endless-loop` or `endless-wait` reports it instead.",
    ja: "以前の結果を判定して待機するだけのループは、インストールが完了しても上限まで待ち続けます。進まないカウンターは上限になりません。その結果ループが終了しない場合は、`endless-loop` か `endless-wait` が指摘します。",
  }),
  supersedes: ["dead-branch", "constant-condition"],
  messages: () => ({
    answer: {
      en: [
        'This loop waits for "{{name}}" to change, but never calls {{look}} again.',
        "Repeat the call inside the loop.",
      ],
      ja: [
        "「{{name}}」の変化を待っていますが、ループ内で {{look}} を呼び出していません。",
        "ループ内でも呼び出してください。",
      ],
    },
    counter: {
      en: ['Nothing counts "{{name}}" up, so this limit is never reached.', 'Add to "{{name}}" on every pass.'],
      ja: [
        "「{{name}}」を増やす処理がないため、この上限に達しません。",
        "ループを回るたびに「{{name}}」を増やしてください。",
      ],
    },
  }),
  examples: () => ({ bad: example(), good: example(`    ${LOOK}`) }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    if (analysis.derive(waitsInVain).some(({ isTrap }) => isTrap)) return;
    for (const { action, region, node } of analysis.derive(switchesOf).oneWay) {
      if (action.kind !== "test" || !region) continue;
      const variable = uncountedIn(
        analysis,
        action,
        LOWEST_LIMIT[node.origin.kind === "Loop" ? "inCondition" : "inBody"],
      );
      if (variable) report(action.at, "counter", { name: variable.name });
    }
    for (const { index, next } of flow.byKind.repeat) {
      const loop = index - next.to.index <= LONGEST_IDLE_LOOP ? flow.operations.slice(next.to.index, index) : [];
      if (!onlySleeps(loop)) continue;
      const leaves = ({ to }: Operation["next"]): boolean => to.index > index || to.next.to.index > index;
      for (const { action, reads, next: yes, otherwise: no = yes } of loop) {
        if (action.kind !== "test" || !yes.taken || !no.taken || !(leaves(yes) || leaves(no))) continue;
        if (loop.some(({ overwrites }) => overwrites.some((slot) => reads.includes(slot)))) continue;
        const variable = analysis.variableOf(action.left);
        const look = variable && lookBehind(flow, variable);
        if (!look) continue;
        const steps = [{ at: look, message: stepMessages.assigned({ name: variable.name }) }];
        report(action.at, "answer", { name: variable.name, look: look.callee.text }, { steps });
      }
    }
  },
});
