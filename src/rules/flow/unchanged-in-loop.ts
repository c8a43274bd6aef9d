import type { Analysis } from "../../analysis/analysis";
import { stepOf } from "../../analysis/paths/counters";
import { flowOf, type Flow } from "../../analysis/paths/flow";
import { switchesOf } from "../../analysis/paths/one-way";
import { isExpression, type Operation, type Region } from "../../analysis/paths/operations";
import { knownOf, type Possible } from "../../analysis/paths/possible";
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

interface Rises {
  /** The slots that get anything but 0, 1 or a step. */
  readonly otherwise: ReadonlySet<number>;
  readonly byLoop: ReadonlyMap<Region | undefined, ReadonlySet<number>>;
}

const isStart = (value: Possible): boolean => [0, 1].includes(Number(knownOf(value)));

function risesIn(analysis: Analysis): Rises {
  const { byKind, evaluator } = analysis.derive(flowOf);
  const otherwise = new Set<number>();
  const byLoop = new Map<Region | undefined, Set<number>>();
  for (const { action, region } of byKind.store) {
    const step = stepOf(action, evaluator);
    if (step === undefined) {
      if (!isExpression(action.value) || !isStart(evaluator.fixedValueOf(action.value))) otherwise.add(action.slot);
    } else if (step > 0) byLoop.set(region, (byLoop.get(region) ?? new Set<number>()).add(action.slot));
  }
  return { otherwise, byLoop };
}

/** The variable of `n < 60`, if it starts from 0 or 1 and this loop never adds to it. */
function uncountedIn(analysis: Analysis, { action, region, node, next }: Operation): VariableSymbol | undefined {
  if (action.kind !== "test" || !region || !isOrdering(action.operator) || action.isWatched) return undefined;
  if (next.taken !== action.operator.startsWith("<")) return undefined;
  const flow = analysis.derive(flowOf);
  const variable = analysis.variableOf(action.left);
  if (!variable?.declaration || variable.declaration.constant) return undefined;
  // With neither an initialiser nor a write, it is the finding of never-assigned.
  if (!variable.declaration.initialiser && variable.writes.length === 0) return undefined;
  const lowest = LOWEST_LIMIT[node.origin.kind === "Loop" ? "inCondition" : "inBody"];
  if (!(Number(flow.knownValueOf(action.right)) >= lowest)) return undefined;
  const slot = flow.evaluator.survey.slotOf(action.left);
  const { otherwise, byLoop } = analysis.derive(risesIn);
  const canRise = otherwise.has(slot) || byLoop.get(region)?.has(slot);
  return !canRise && isStart(flow.evaluator.startingValueOf(variable)) ? variable : undefined;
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
      en: [
        'Nothing in this loop counts "{{name}}" up, so this limit is never reached.',
        'Add to "{{name}}" on every pass.',
      ],
      ja: [
        "ループ内に「{{name}}」を増やす処理がないため、この上限に達しません。",
        "ループを回るたびに「{{name}}」を増やしてください。",
      ],
    },
  }),
  examples: () => ({ bad: example(), good: example(`    ${LOOK}`) }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    if (analysis.derive(waitsInVain).some(({ isTrap }) => isTrap)) return;
    for (const test of analysis.derive(switchesOf).oneWay) {
      const variable = uncountedIn(analysis, test);
      if (variable && test.action.at) report(test.action.at, "counter", { name: variable.name });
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
