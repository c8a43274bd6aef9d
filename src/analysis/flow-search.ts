// Searches by the shape of a script alone, for rules about its layout. What can really happen is the job of paths/.
import { isTrue } from "../language/values";
import { groupBy } from "../source/groups";
import type { Call, Expression } from "../syntax/tree";
import type { Analysis } from "./analysis";
import type { FlowGraph, FlowNode } from "./control-flow";

export type Edges = (node: FlowNode) => readonly FlowNode[];

/** Where a node can lead, given what is known of the truth of its condition. */
function successorsOf(node: FlowNode, truth?: boolean): FlowNode[] {
  if (node.kind === "step" && node.next) return [node.next];
  const successors = node.cases.map((clause) => clause.node);
  if (node.next && truth !== false) successors.push(node.next);
  if (node.otherwise && truth !== true) successors.push(node.otherwise);
  return successors;
}

/** Every edge but the way out of `while (true)`. An `if (DEBUG)` keeps both, since such a constant is there to be changed. */
export function possibleEdges(analysis: Analysis): Edges {
  return (node) => {
    const value =
      node.kind === "branch" && node.origin.kind === "Loop" && node.expression
        ? analysis.constantOf(node.expression)
        : undefined;
    return successorsOf(node, value !== undefined && isTrue(value) ? true : undefined);
  };
}

/** A set of one graph's nodes. */
export type NodeSet = (node: FlowNode) => boolean;

function reachableFrom(graph: FlowGraph, starts: readonly FlowNode[], edges: Edges): NodeSet {
  const seen = new Uint8Array(graph.nodes.length);
  const waiting = [...starts];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (seen[node.index]) continue;
    seen[node.index] = 1;
    for (const next of edges(node)) waiting.push(next);
  }
  return (node) => seen[node.index] === 1;
}

/** For each graph, the nodes that some path reaches. Use through `analysis.derive`. */
export function liveNodes(analysis: Analysis): ReadonlyMap<FlowGraph, NodeSet> {
  const edges = possibleEdges(analysis);
  return new Map(analysis.flowGraphs.map((graph) => [graph, reachableFrom(graph, [graph.entry], edges)]));
}

/** The nodes of a graph in which one of the calls is made, each with its calls. */
export function nodesCalling(analysis: Analysis, graph: FlowGraph, calls: readonly Call[]): Map<FlowNode, Call[]> {
  const result = new Map<FlowNode, Call[]>();
  if (calls.length === 0) return result;
  const byStatement = groupBy<FlowNode["origin"] | undefined, Call>(
    calls,
    (call) => analysis.outline.placeOf(call)?.statement,
  );
  const isIn = (root: Expression) => (call: Call) => root.start <= call.start && call.end <= root.end;
  for (const node of graph.nodes) {
    const own = node.expression && byStatement.get(node.origin)?.filter(isIn(node.expression));
    if (own?.length) result.set(node, own);
  }
  return result;
}
