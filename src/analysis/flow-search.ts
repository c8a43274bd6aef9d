// Searches over a control-flow graph.
import { isTrue } from "../language/values";
import type { Call, Expression } from "../syntax/tree";
import type { Analysis } from "./analysis";
import type { FlowGraph, FlowNode } from "./control-flow";

export type Edges = (node: FlowNode) => readonly FlowNode[];

/** Where a node can lead, given what is known of the truth of its condition. */
export function successorsOf(node: FlowNode, truth?: boolean): FlowNode[] {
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

export function reachableFrom(graph: FlowGraph, starts: readonly FlowNode[], edges: Edges): NodeSet {
  const seen = new Uint8Array(graph.nodes.length);
  const waiting = [...starts];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (seen[node.index]) continue;
    seen[node.index] = 1;
    for (const next of edges(node)) waiting.push(next);
  }
  return (node) => seen[node.index] === 1;
}

export function reversed(graph: FlowGraph, edges: Edges): Edges {
  const predecessors = graph.nodes.map((): FlowNode[] => []);
  for (const node of graph.nodes) for (const next of edges(node)) predecessors[next.index]?.push(node);
  return (node) => predecessors[node.index] ?? [];
}

/** For each graph, the nodes that some path reaches. Use through `analysis.derive`. */
export function liveNodes(analysis: Analysis): ReadonlyMap<FlowGraph, NodeSet> {
  const edges = possibleEdges(analysis);
  return new Map(analysis.flowGraphs.map((graph) => [graph, reachableFrom(graph, [graph.entry], edges)]));
}

function postOrder(graph: FlowGraph, edges: Edges): FlowNode[] {
  const order: FlowNode[] = [];
  const seen = new Set([graph.entry]);
  const path = [{ node: graph.entry, waiting: [...edges(graph.entry)] }];
  for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
    const next = top.waiting.pop();
    if (next === undefined) {
      order.push(top.node);
      path.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      path.push({ node: next, waiting: [...edges(next)] });
    }
  }
  return order;
}

/** The outermost cycles that can be reached, whether made by a loop or by `goto` (Kosaraju's algorithm). */
export function cyclesOf(graph: FlowGraph, edges: Edges): ReadonlySet<FlowNode>[] {
  const order = postOrder(graph, edges);
  const unassigned = new Set(order);
  const predecessors = reversed(graph, edges);
  const cycles: Set<FlowNode>[] = [];
  for (const root of order.reverse()) {
    if (!unassigned.delete(root)) continue;
    const members = new Set([root]);
    for (const member of members)
      for (const previous of predecessors(member)) if (unassigned.delete(previous)) members.add(previous);
    if (members.size > 1 || edges(root).includes(root)) cycles.push(members);
  }
  return cycles;
}

/** The nodes of a graph in which one of the calls is made, each with its calls. */
export function nodesCalling(analysis: Analysis, graph: FlowGraph, calls: readonly Call[]): Map<FlowNode, Call[]> {
  const result = new Map<FlowNode, Call[]>();
  if (calls.length === 0) return result;
  const byStatement = new Map<FlowNode["origin"] | undefined, Call[]>();
  for (const call of calls) {
    const statement = analysis.outline.placeOf(call)?.statement;
    const others = byStatement.get(statement);
    if (others) others.push(call);
    else byStatement.set(statement, [call]);
  }
  const isIn = (root: Expression) => (call: Call) => root.start <= call.start && call.end <= root.end;
  for (const node of graph.nodes) {
    const own = node.expression && byStatement.get(node.origin)?.filter(isIn(node.expression));
    if (own?.length) result.set(node, own);
  }
  return result;
}
