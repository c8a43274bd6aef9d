import { flowOf, type Flow, type Situation } from "../../analysis/paths/flow";
import { WaysToSuccess } from "../../analysis/paths/give-ups";
import { leavesAtOnce, linksOf, type Operation } from "../../analysis/paths/operations";
import { SEEN, SUCCEEDED } from "../../analysis/paths/path";
import { knownOf } from "../../analysis/paths/possible";
import { latest, postsSuccess } from "../../analysis/paths/posts";
import { leadsTo, situationsOn } from "../../analysis/paths/state-graph";
import { restartingWaits, waitsForGoing, waitsInVain, waitsWithout, type Wait } from "../../analysis/paths/waits";
import { isOrdering } from "../../language/types";
import type { Expression } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule, type Remark } from "../rule";
import { stepsOf, subjectOf } from "./steps";

const isFind = ({ outcome }: Situation): boolean => outcome === "found" || outcome === "erred";

/** Gives the look that a wait is for: one whose find leads on to success, and if possible ends the script. */
function awaitedFinder(flow: Flow): (wait: Wait) => Situation | undefined {
  const ending = leadsTo(flow.states, ({ isEnd }) => isEnd, isFind);
  const successes = new WaysToSuccess(flow, () => false);
  return ({ states, situations, inner }) => {
    const scores = new Map<Operation, number>();
    const own = new Set(inner.map(([state]) => state));
    for (const state of states) {
      for (const edge of state.edges) {
        if (!(edge.marks & SEEN) || (edge.to && own.has(edge.to))) continue;
        const onEdge = situationsOn(state, edge);
        const succeeds = successes.startsAt(edge.to) || onEdge.some(postsSuccess);
        const score = (succeeds ? 2 : 0) + (!edge.to || ending.has(edge.to) ? 1 : 0);
        const operation = onEdge.find(isFind)?.operation;
        if (operation) scores.set(operation, Math.max(score, scores.get(operation) ?? 0));
      }
    }
    const scoreOf = ({ operation }: Situation): number => scores.get(operation) ?? 0;
    return situations.filter(({ outcome }) => outcome === "missed").sort((a, b) => scoreOf(b) - scoreOf(a))[0];
  };
}

/** The last find before the wait, the look, what moves the loop's variables, and the jump back. */
function stepsIn({ situations, repeat }: Wait, cause: Situation): Remark[] {
  const stores = new Map(
    situations.filter(({ operation }) => operation.action.kind === "store").map((one) => [one.operation, one]),
  );
  const inLoop = [cause, ...[...stores.values()].slice(-2)].sort((a, b) => a.operation.index - b.operation.index);
  return stepsOf([latest(cause, isFind), ...inLoop, repeat]);
}

function counterOf({ situations }: Wait): string | undefined {
  for (const {
    operation: { action },
  } of situations)
    if (action.kind === "store" && action.limits && action.type !== "string") return action.at?.target.text;
  return undefined;
}

function retriesAnAction({ byKind }: Flow): boolean {
  return byKind.call.some(
    ({ action: { isResultUsed, behaviour }, region }) =>
      region && isResultUsed && (behaviour.nature === "start" || behaviour.nature === "action"),
  );
}

/** Whether the only ways out are that the look misses, or that something else is found. */
function lastsWhileThere({ states, inner }: Wait, look: Situation): boolean {
  const staying = new Set(inner.map(([, edge]) => edge));
  const changes = (situation: Situation): boolean =>
    situation.operation === look.operation ? situation.outcome !== "found" : isFind(situation);
  return states.every((state) =>
    state.edges.every((edge) => staying.has(edge) || situationsOn(state, edge).some(changes)),
  );
}

/** `if (waited == 1000) break;` for a count in steps of 3. A `LIMIT` of 0 or -1 turns the test off on purpose. */
function isMissedLimit(flow: Flow, test: Operation): boolean {
  const { action, region } = test;
  const exit = linksOf(test).find(({ taken }) => !taken)?.to;
  if (action.kind !== "test" || !action.counts || !exit || (exit.region === region && !leavesAtOnce(exit)))
    return false;
  const isOff = (side: Expression | undefined): boolean =>
    side?.kind === "Name" && Number(knownOf(flow.evaluator.fixedValueOf(side))) <= 0;
  return !isOff(action.left) && !isOff(action.right);
}

/** A loop that counts its passes, or tests a count, was meant to give up. Without either, it relies on JP1's time-out. */
function meansToGiveUp(flow: Flow, { repeat: { operation }, situations }: Wait): boolean {
  const { operations, analysis } = flow;
  // `if (n >= 30) AIT_LogMessage("Still waiting"); n = 0; endif;` is no limit.
  const reachesLimit = situations.some(({ operation: { action } }) => action.kind === "test" && action.counts);
  if (reachesLimit && situations.some(({ operation: { action } }) => action.kind === "store" && !action.limits))
    return false;
  const inLoop = operations.slice(operation.next.to.index, operation.index);
  const readers = (slot: number): number => inLoop.filter(({ reads }) => reads.includes(slot)).length;
  return inLoop.some((one) => {
    const { action } = one;
    if (action.kind === "store") return action.limits !== undefined && readers(action.slot) === 1;
    if (action.kind !== "test" || action.isWatched) return false;
    if (!isOrdering(action.operator)) return isMissedLimit(flow, one);
    return [action.left, action.right].some(
      (side) => side && analysis.variableOf(side)?.declaration?.constant === false,
    );
  });
}

const example = (condition: string, ...body: string[]): string =>
  main(`while (AIT_FocusWindow("Ledger Setup", "#32770", 1.0) == 0${condition})`, ...body, "loop;");

export const endlessWait = defineRule({
  name: "endless-wait",
  level: "warning",
  summary: () => ({
    en: "A wait never ends if its window or file never comes.",
    ja: "ウィンドウやファイルが現れない場合、待機が終了しません。",
  }),
  explanation: () => ({
    en: "On some PC the installer will crash or show another page. The script then hangs until JP1's time-out, and reports nothing. The rule follows the loop on a PC where nothing more appears, so it also finds a counter that stands still, runs the wrong way, is reset on each pass or is skipped by `continue`. A wait for a window to go is reported only if it has a counter that fails to end it.",
    ja: "PC によっては、インストーラーが異常終了したり別の画面を表示したりします。その場合、スクリプトは結果を通知しないまま JP1 のタイムアウトまで待ち続けます。このルールは、何も現れなくなった PC でのループの動きを調べます。進まないカウンター、逆に進むカウンター、毎回リセットされるカウンターも見つかります。ウィンドウが閉じるのを待つループは、カウンターが機能していない場合だけ指摘します。",
  }),
  supersedes: ["unchanged-in-loop"],
  messages: () => ({
    missing: {
      en: [
        'If "{{name}}" never appears, this loop never ends.',
        "Count every pass that finds nothing, and report a failure after a limit.",
      ],
      ja: [
        "「{{name}}」が現れない場合、このループは終了しません。",
        "何も見つからなかった回数を数え、上限に達したら失敗を通知してください。",
      ],
    },
    miscounted: {
      en: [
        'If "{{name}}" never appears, this loop never ends, although it counts in "{{counter}}".',
        'Check that "{{counter}}" moves towards its limit on every pass, that nothing resets it, and that the limit leaves the loop.',
      ],
      ja: [
        "「{{name}}」が現れない場合、カウンター「{{counter}}」があってもこのループは終了しません。",
        "「{{counter}}」が毎回上限に近づくこと、リセットされないこと、上限でループを抜けることを確認してください。",
      ],
    },
    staying: {
      en: [
        'If "{{name}}" never goes away, this loop never ends, although it has a counter.',
        "Advance the counter on every pass, and leave the loop at its limit.",
      ],
      ja: [
        "「{{name}}」が残ったままの場合、カウンターがあってもこのループは終了しません。",
        "毎回カウンターを進め、上限に達したらループを抜けてください。",
      ],
    },
    failing: {
      en: ["If {{name}} keeps failing, this loop never ends.", "Count the tries, and report a failure after a limit."],
      ja: [
        "{{name}} が失敗し続ける場合、このループは終了しません。",
        "試行回数を数え、上限に達したら失敗を通知してください。",
      ],
    },
  }),
  examples: () => ({
    bad: example("", "    AIT_Sleep(1.0);"),
    good: define("integer idle = 0;") + example(" && idle < 60", "    AIT_Sleep(1.0);", "    idle = idle + 1;"),
  }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const traps = analysis.derive(waitsInVain).filter(({ isTrap }) => isTrap);
    const reported = new Set(
      traps.length > 0 ? Array.from(analysis.derive(restartingWaits).keys(), ({ loop }) => loop) : [],
    );
    const awaitedIn = traps.length > 0 ? awaitedFinder(flow) : undefined;
    for (const wait of traps) {
      const look = reported.has(wait.loop) ? undefined : awaitedIn?.(wait);
      if (look === undefined) continue;
      reported.add(wait.loop);
      const name = subjectOf(look);
      const counter = counterOf(wait);
      const details = { steps: stepsIn(wait, look) };
      if (name === look.call?.callee.text) report(wait.loop, "failing", { name }, details);
      else if (counter) report(wait.loop, "miscounted", { name, counter }, details);
      else report(wait.loop, "missing", { name }, details);
    }
    for (const [wait, look] of analysis.derive(waitsForGoing)) {
      if (reported.has(wait.loop) || !lastsWhileThere(wait, look) || !meansToGiveUp(flow, wait)) continue;
      reported.add(wait.loop);
      report(wait.loop, "staying", { name: subjectOf(look) }, { steps: stepsIn(wait, look) });
    }
    for (const wait of retriesAnAction(flow) ? waitsWithout(flow, SEEN | SUCCEEDED, "only traps") : []) {
      const failure = wait.situations.find(
        ({ outcome, behaviour }) => outcome === "failed" && behaviour?.nature !== "read",
      );
      if (!failure?.call || reported.has(wait.loop)) continue;
      reported.add(wait.loop);
      report(wait.loop, "failing", { name: failure.call.callee.text }, { steps: stepsIn(wait, failure) });
    }
  },
});
