import type { Analysis } from "../../analysis/analysis";
import type { FlowGraph, FlowNode } from "../../analysis/control-flow";
import { isValueType } from "../../language/types";
import { DEFAULT_VALUES } from "../../language/values";
import type { SourceText } from "../../source/source-text";
import { ExpressionCompiler } from "./expressions";
import type { Program, Refusal, Target, Variable } from "./program";

type Targets = (node: FlowNode | undefined) => Target;

function compileNode(compiler: ExpressionCompiler, node: FlowNode, targetOf: Targets): void {
  const { kind, expression, origin } = node;
  targetOf(node).index = compiler.instructions.length;
  if (expression !== undefined) {
    compiler.compile(expression);
    if (kind !== "step") compiler.valueType(expression);
    for (const { value, node: matched } of node.cases) {
      compiler.compile(value);
      const type = compiler.operandType("==", expression, value);
      if (type !== undefined) compiler.emit(value, { kind: "case", type, to: targetOf(matched) });
    }
    compiler.emit(
      expression,
      kind === "branch" ? { kind: "jump-unless", to: targetOf(node.otherwise) } : { kind: "drop" },
    );
  }
  if (origin.kind === "Section") compiler.emit(origin.close, { kind: "end" });
  else compiler.emit(expression ?? origin, { kind: "jump", to: targetOf(node.next) });
}

function compileSection(compiler: ExpressionCompiler, { section, entry, exit, nodes }: FlowGraph): void {
  const targets = new Map<FlowNode, Target>();
  const targetOf: Targets = (node = exit) => {
    const target = targets.get(node) ?? { index: -1 };
    targets.set(node, target);
    return target;
  };
  compiler.emit(section, { kind: "jump", to: targetOf(entry) });
  for (const node of nodes) compileNode(compiler, node, targetOf);
}

/** The program may be run only if there are no refusals. They are in the order of the script. */
export function compile(analysis: Analysis, source: SourceText): { program: Program; refusals: Refusal[] } {
  const variables = new Map<string, Variable>();
  for (const [key, { type }] of analysis.variables) {
    if (isValueType(type)) variables.set(key, { type, value: DEFAULT_VALUES[type] });
  }
  const compiler = new ExpressionCompiler(analysis, source, variables);
  for (const { name, initialiser } of analysis.script.variables) {
    const variable = variables.get(name.key);
    if (initialiser === undefined || variable === undefined) continue;
    compiler.compile(initialiser);
    compiler.store(name, variable, initialiser);
    compiler.emit(name, { kind: "drop" });
  }
  const [, errorSection = 0] = ["MAIN", "ERROR"].map((name) => {
    const start = compiler.instructions.length;
    const graph = analysis.flowGraphs.find(({ section }) => section.name === name);
    if (graph === undefined)
      compiler.refusals.push({ line: 1, reason: `${name} is missing, or its flow of control is in doubt.` });
    else compileSection(compiler, graph);
    return start;
  });
  const { instructions, refusals } = compiler;
  return { program: { instructions, errorSection, variables }, refusals: refusals.sort((a, b) => a.line - b.line) };
}
