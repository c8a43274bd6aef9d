import type { Call, Expression, Loop, Section } from "../syntax/tree";
import { subexpressions, withoutParentheses } from "../syntax/walk";
import type { Analysis } from "./analysis";
import type { FlowGraph, FlowNode } from "./control-flow";
import { variablesIn } from "./fixed-values";
import { branchesTiedTo } from "./flags";
import { nodesCalling, possibleEdges, reachableFrom } from "./flow-search";
import type { VariableSymbol } from "./symbols";

/** Whether the section ends as most do, which spares the search: with a post, bare or in a test of its message. */
function endsWithPost(analysis: Analysis, { body }: Section, posts: readonly Call[]): boolean {
  return posts.some((post) => {
    const place = analysis.outline.placeOf(post);
    const last = body.at(-1);
    if (place?.statement === last) return last?.kind === "ExpressionStatement";
    const message = post.arguments[1] && analysis.variableOf(post.arguments[1]);
    const guarded =
      last?.kind === "If" &&
      place?.parent?.statement === last &&
      place.body.at(-1) === place.statement &&
      !last.elseBody;
    return guarded && variablesIn(analysis, last.condition).some((variable) => variable === message);
  });
}

/**
 * The graph has a way past every loop and every switch without a default. But a counted loop may always run, and a
 * switch may list every value, so those that post in each of their bodies are in doubt.
 */
function blocksThatPost({ outline }: Analysis, posts: readonly Call[]): Set<FlowNode["origin"]> {
  const posting = new Set(posts.map((post) => outline.placeOf(post)?.body));
  const isCounted = ({ condition }: Loop): boolean =>
    condition !== undefined && subexpressions(condition).every(({ kind }) => kind !== "Call");
  const loops = outline.statements.Loop.filter(({ statement }) => posting.has(statement.body) && isCounted(statement));
  const switches = outline.statements.Switch.filter(
    ({ statement: { cases } }) => cases.length > 1 && cases.every(({ body }) => body.length === 0 || posting.has(body)),
  );
  return new Set([...loops, ...switches].map(({ statement }) => statement));
}

/** The variables that hold the outcome of a test of a message, as in `registered = message != 0;`. */
function variablesComparing(
  analysis: Analysis,
  messages: ReadonlySet<VariableSymbol | undefined>,
): Set<VariableSymbol> {
  const comparesMessage = (value: Expression): boolean =>
    value.kind === "Binary" && [value.left, value.right].some((side) => messages.has(analysis.variableOf(side)));
  return new Set(
    [...analysis.variables.values()].filter(({ writes }) =>
      writes.some(({ value }) => value && comparesMessage(withoutParentheses(value))),
    ),
  );
}

/** Whether some path gets to the end of the section with no doubt that it has posted nothing. */
export function endsSilently(analysis: Analysis, graph: FlowGraph, posts: readonly Call[]): boolean {
  if (endsWithPost(analysis, graph.section, posts)) return false;
  // A post is skipped when its message could not be registered, and then nothing better can be done.
  const messages = new Set<VariableSymbol | undefined>(
    posts.flatMap((post) => variablesIn(analysis, post.arguments[1])),
  );
  const guards = new Set<FlowNode["origin"] | undefined>(
    posts.map((post) => analysis.outline.placeOf(post)?.parent?.statement),
  );
  const registering = nodesCalling(analysis, graph, analysis.callsTo("AIT_RegisterWindowMessage"));
  const outcomes = variablesComparing(analysis, messages);
  const testsMessage = (node: FlowNode): boolean =>
    registering.has(node) ||
    variablesIn(analysis, node.expression).some((variable) => messages.has(variable) || outcomes.has(variable));
  const edges = possibleEdges(analysis);
  // Scripts reuse the variable for window handles, so it holds the message only until the next assignment.
  const overwrites = ({ expression }: FlowNode): boolean =>
    expression?.kind === "Assignment" && messages.has(analysis.variableOf(expression.target));
  const followsRegistration = reachableFrom(graph, [...registering.keys()], (node) =>
    overwrites(node) && !registering.has(node) ? [] : edges(node),
  );

  const stops = nodesCalling(analysis, graph, [...posts, ...analysis.callsTo("AIT_Exit")]);
  const [isTied, posting] = [branchesTiedTo(analysis, posts), blocksThatPost(analysis, posts)];
  const inDoubt = (node: FlowNode): boolean => isTied(node) || (node.kind !== "step" && posting.has(node.origin));
  const isGuard = (node: FlowNode): boolean =>
    node.kind === "branch" && (guards.has(node.origin) || followsRegistration(node)) && testsMessage(node);
  return reachableFrom(graph, [graph.entry], (node) =>
    stops.has(node) || isGuard(node) || inDoubt(node) ? [] : edges(node),
  )(graph.exit);
}
