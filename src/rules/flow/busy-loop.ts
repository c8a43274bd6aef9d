import type { Analysis, ResolvedCall } from "../../analysis/analysis";
import { fixedValueOf } from "../../analysis/fixed-values";
import { cyclesOf, nodesCalling, successorsOf, type Edges } from "../../analysis/flow-search";
import { extentOf } from "../../analysis/outline";
import { isTrue } from "../../language/values";
import { anyStartsIn, byStart, contains } from "../../source/spans";
import type { Call, Expression } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";

const WINDOW_SEARCHES = new Set(["ait_focuswindow", "ait_existwindow"]);

function isZero(analysis: Analysis, argument: Expression | undefined): boolean {
  return argument !== undefined && fixedValueOf(analysis, argument) === 0;
}

function isInstantSearch(analysis: Analysis, { call, signature }: ResolvedCall): boolean {
  return signature !== undefined && WINDOW_SEARCHES.has(call.callee.key) && isZero(analysis, call.arguments[2]);
}

/** An unconfirmed function may wait, and so may any that takes seconds: without them it uses a default. */
function mayWait(analysis: Analysis, { call, signature }: ResolvedCall): boolean {
  if (signature === undefined || call.callee.key === "ait_messagebox") return true;
  return signature.parameters.some(({ type }, index) => type === "float" && !isZero(analysis, call.arguments[index]));
}

/** Spares the search for cycles in the usual script, whose loop sleeps on every pass. */
function outsideLoopsThatWait({ outline }: Analysis, searches: readonly Call[], waits: readonly Call[]): Call[] {
  const waitingBlocks = new Set(waits.map((wait) => outline.placeOf(wait)?.parent));
  return searches.filter((search) => {
    let block = outline.placeOf(search)?.parent;
    while (block && !(block.statement.kind === "Loop" && waitingBlocks.has(block))) block = block.parent;
    return block === undefined;
  });
}

const example = (...body: string[]): string =>
  main('while (AIT_FocusWindow("Ledger Setup", "#32770", 0.0) == 0)', ...body, "loop;");

export const busyLoop = defineRule({
  name: "busy-loop",
  level: "warning",
  summary: "A loop looks for a window without ever waiting.",
  explanation:
    "With a time-out of 0.0 and no `AIT_Sleep`, the loop takes a whole processor from the installer, and an idle " +
    "counter runs out in an instant. A search with no time-out argument is not reported. That the third argument is " +
    "a time-out, and that there is a default for it, is model-recalled.",
  messages: {
    busy: [
      "This window is searched for in a loop that never waits.",
      "Add AIT_Sleep to the loop, or give the search a time-out.",
    ],
  },
  examples: { bad: example(), good: example("    AIT_Sleep(0.5);") },
  check({ analysis, report }) {
    const searches: Call[] = [];
    const waits: Call[] = [];
    for (const resolved of analysis.calls) {
      if (isInstantSearch(analysis, resolved)) searches.push(resolved.call);
      if (mayWait(analysis, resolved)) waits.push(resolved.call);
    }
    if (searches.length === 0) return;
    waits.sort(byStart);
    const busy = new Set<Call>();

    const edges: Edges = (node) => {
      const value = node.kind === "branch" && node.expression ? analysis.constantOf(node.expression) : undefined;
      return successorsOf(node, value === undefined ? undefined : isTrue(value));
    };
    const suspects = outsideLoopsThatWait(analysis, searches, waits);
    for (const graph of suspects.length > 0 ? analysis.flowGraphs : []) {
      const [searching, waiting] = [nodesCalling(analysis, graph, suspects), nodesCalling(analysis, graph, waits)];
      for (const cycle of searching.size > 0 ? cyclesOf(graph, edges) : []) {
        const nodes = [...cycle];
        if (nodes.some((node) => waiting.has(node))) continue;
        // A caption that varies is a walk through several windows, not a wait for one.
        const [first] = nodes
          .flatMap((node) => searching.get(node) ?? [])
          .filter(({ arguments: [caption] }) => caption && fixedValueOf(analysis, caption) !== undefined)
          .sort(byStart);
        if (first) busy.add(first);
      }
    }
    // An inner loop that waits for one window spins, even if the loop round it sleeps.
    for (const search of analysis.flowGraphs.length > 0 ? searches : []) {
      const loop = analysis.outline.placeOf(search)?.statement;
      if (
        loop?.kind === "Loop" &&
        loop.condition &&
        contains(loop.condition, search) &&
        !anyStartsIn(waits, extentOf(loop))
      )
        busy.add(search);
    }
    for (const search of busy) report(search, "busy");
  },
});
