import type { Analysis } from "../../analysis/analysis";
import type { FlowGraph, FlowNode } from "../../analysis/control-flow";
import { fixedValueOf, variablesIn } from "../../analysis/fixed-values";
import { cyclesOf, nodesCalling, reachableFrom, successorsOf, type Edges } from "../../analysis/flow-search";
import { extentOf, labelFor, targetOf, type Place } from "../../analysis/outline";
import { undeclaredNames } from "../../analysis/spelling";
import type { VariableSymbol } from "../../analysis/symbols";
import type { Value } from "../../language/types";
import { isTrue } from "../../language/values";
import type { Span } from "../../source/source-text";
import { anyStartsIn, byStart, contains } from "../../source/spans";
import type { Expression, Loop } from "../../syntax/tree";
import { subexpressions } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule, type Report, type Ids } from "../rule";

type Id = "stuck" | "always-true" | "goto";

/** Keeps thousands of loops on one counter from taking quadratic time. */
const MOST_WRITES = 200;

function fixedTruth(analysis: Analysis, condition: Expression | undefined): boolean | undefined {
  const value = condition ? fixedValueOf(analysis, condition) : true;
  return value === undefined ? undefined : isTrue(value);
}

/** Gives the places where a variable is written, in order. Use through `analysis.derive`. */
function writeFinder(): (variable: VariableSymbol) => readonly Span[] {
  const sorted = new Map<VariableSymbol, Span[]>();
  return (variable) => {
    const spans = sorted.get(variable) ?? variable.writes.map(({ target }) => target).sort(byStart);
    sorted.set(variable, spans);
    return spans;
  };
}

/** Whether the condition, once true, stays true: it is fixed, or the loop at most resets what it reads. */
function staysTrue(analysis: Analysis, loop: Loop): boolean {
  const truth = fixedTruth(analysis, loop.condition);
  if (truth !== undefined || loop.condition === undefined) return truth === true;
  if (subexpressions(loop.condition).some((part) => part.kind === "Call" || analysis.typeOf(part) === "unknown"))
    return false;
  const repeated = { start: loop.init?.end ?? loop.start, end: extentOf(loop).end };
  const writesOf = analysis.derive(writeFinder);
  const variables = variablesIn(analysis, loop.condition);
  const [changed, ...others] = new Set(variables.filter((variable) => anyStartsIn(writesOf(variable), repeated)));
  if (changed === undefined) return variables.length > 0;
  return others.length === 0 && isOnlyReset(analysis, changed, loop.condition, repeated);
}

/** Whether all that the loop gives the variable are constants for which the condition holds. */
function isOnlyReset(analysis: Analysis, variable: VariableSymbol, condition: Expression, loop: Span): boolean {
  const values = new Set<Value>();
  for (const { target, value } of variable.writes.length <= MOST_WRITES ? variable.writes : []) {
    if (!contains(loop, target)) continue;
    const constant = value && analysis.convertedConstant(value, variable.type);
    if (constant === undefined) return false;
    values.add(constant);
  }
  const holds = (value: Value): boolean =>
    isTrue(fixedValueOf(analysis, condition, new Map([[variable, value]])) ?? false);
  return values.size > 0 && [...values].every(holds);
}

/** The blocks that a `break`, a `goto` or AIT_Exit which can be reached gets out of. */
function blocksWithWayOut(
  analysis: Analysis,
  reached: ReadonlySet<FlowNode["origin"]>,
): Set<FlowNode["origin"] | undefined> {
  const { outline, labels } = analysis;
  const left = new Set<FlowNode["origin"] | undefined>();
  const leaveUpTo = (place: Place | undefined, target?: Place): void => {
    if (place === undefined || !reached.has(place.statement)) return;
    const stillInside = new Set<Place>();
    for (let outer = target?.parent; outer; outer = outer.parent) stillInside.add(outer);
    for (let outer: Place | undefined = place; outer && !stillInside.has(outer); outer = outer.parent)
      left.add(outer.statement);
  };
  for (const place of outline.statements.Jump)
    if (place.statement.keyword === "break" && reached.has(place.statement)) left.add(targetOf(place));
  for (const place of outline.statements.Goto) leaveUpTo(place, labelFor(labels, place));
  for (const call of analysis.callsTo("AIT_Exit")) leaveUpTo(outline.placeOf(call));
  return left;
}

function reportLoops(
  analysis: Analysis,
  graph: FlowGraph,
  suspects: readonly Loop[],
  edges: Edges,
  report: Report<Ids<Id>>,
): void {
  const reached = new Set(graph.nodes.filter(reachableFrom(graph, [graph.entry], edges)).map(({ origin }) => origin));
  const left = blocksWithWayOut(analysis, reached);
  const endless = suspects.filter((loop) => reached.has(loop) && !left.has(loop));
  endless.forEach((loop, index) => {
    const inner = endless[index + 1];
    if (inner && contains(extentOf(loop), inner)) return;
    const variable = variablesIn(analysis, loop.condition).find(({ declaration }) => !declaration?.constant);
    report(loop, variable ? "stuck" : "always-true", { name: variable?.name ?? "" });
  });
}

function reportGotoCycles(graph: FlowGraph, edges: Edges, report: Report<Ids<Id>>): void {
  for (const cycle of cyclesOf(graph, edges)) {
    const nodes = [...cycle];
    if (nodes.some((node) => edges(node).some((next) => !cycle.has(next)))) continue;
    const jumpsBack = nodes.filter(
      ({ origin, next }) => origin.kind === "Goto" && next && next.origin.start < origin.start,
    );
    const last = jumpsBack
      .map(({ origin }) => origin)
      .sort(byStart)
      .at(-1);
    // A cycle that a loop statement begins is that loop's finding.
    const beginsWithLoop = nodes.map(({ origin }) => origin).sort(byStart)[0]?.kind === "Loop";
    if (last && !beginsWithLoop) report(last, "goto");
  }
}

const waitForWindow = (...rest: string[]): string =>
  define("integer idle = 0;") +
  main(
    "while (idle < 60)",
    '    if (AIT_FocusWindow("Ledger Setup", "#32770", 0.0) > 0)',
    '        AIT_PlayKey("{ENTER}");',
    "        idle = 0;",
    "    endif;",
    "    AIT_Sleep(1.0);",
    ...rest,
    "loop;",
  );

export const endlessLoop = defineRule<Ids<Id>>({
  name: "endless-loop",
  level: "warning",
  summary: "Nothing can end a loop.",
  explanation:
    "The script hangs until JP1's time-out ends it, on every PC. A loop is reported when its condition cannot become " +
    "false, as with a counter that is reset but never advanced, and no `break` or `goto` out of it can be reached.",
  messages: {
    stuck: [
      'This loop never ends once it repeats: nothing in it changes "{{name}}" so that the condition becomes false.',
      'Advance "{{name}}" in the loop, or leave with "break".',
    ],
    "always-true": [
      'This loop never ends: its condition is always true, and no "break" or "goto" out of it can be reached.',
      'Count the passes, and leave with "break" after a limit.',
    ],
    goto: ['This "goto" makes a loop that has no way out.', "Count the passes, and go on after a limit."],
  },
  examples: { bad: waitForWindow(), good: waitForWindow("    idle = idle + 1;") },
  check({ analysis, report }) {
    const { outline, labels } = analysis;
    // A misspelt name may be the counter that seems never to advance.
    if (analysis.derive(undeclaredNames).some(({ meant, macroFor }) => meant !== undefined && !macroFor)) return;
    for (const graph of analysis.flowGraphs) {
      const inSection = ({ section }: Place): boolean => section === graph.section;
      const suspects = outline.statements.Loop.filter(inSection)
        .map(({ statement }) => statement)
        .filter((loop) => staysTrue(analysis, loop));
      const jumpsBack = outline.statements.Goto.some(
        (place) => inSection(place) && (labelFor(labels, place)?.statement.start ?? Infinity) < place.statement.start,
      );
      if (suspects.length === 0 && !jumpsBack) continue;

      const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
      const successors = graph.nodes.map((node) =>
        exits.has(node)
          ? [graph.exit]
          : successorsOf(node, node.kind === "branch" ? fixedTruth(analysis, node.expression) : undefined),
      );
      const edges: Edges = (node) => successors[node.index] ?? [];
      reportLoops(analysis, graph, suspects, edges, report);
      if (jumpsBack) reportGotoCycles(graph, edges, report);
    }
  },
});
