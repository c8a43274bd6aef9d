import { analyse, type Analysis } from "../../analysis/analysis";
import type { FlowGraph, FlowNode } from "../../analysis/control-flow";
import { BUILT_IN_CATALOGUE, type Catalogue } from "../../language/catalogue";
import type { Signature } from "../../language/functions";
import type { SourceText } from "../../source/source-text";
import type { Expression, If, Loop, Switch } from "../../syntax/tree";
import { IMPLEMENTATIONS } from "../functions";
import type { Assumptions } from "./assumptions";
import { ExpressionCompiler } from "./expressions";
import type { Branch, Program, Refusal, Target } from "./program";

const STATEMENT_NAMES = { If: "if", Loop: "loop", Switch: "switch" } as const;

/** The checker gives a recalled function no type. Here its forms are enforced, since they are what will run. */
function catalogueToRun(catalogue: Catalogue, assumptions: Assumptions): Catalogue {
  const functions = new Map(catalogue.functions);
  for (const [key, api] of catalogue.functions) {
    const implemented = IMPLEMENTATIONS.has(key) ? BUILT_IN_CATALOGUE.functions.get(key) : undefined;
    const result = assumptions.get(key)?.type;
    const forms: readonly Signature[] = result
      ? [{ result, parameters: [], openEnded: true }]
      : (implemented?.forms ?? []);
    const { name, evidence, summary, traits } = implemented ?? api;
    functions.set(key, { name, evidence, summary, traits, signatures: forms, forms });
  }
  return { ...catalogue, functions };
}

class SectionCompiler {
  readonly steps: number[] = [];
  readonly branches: Branch[] = [];
  readonly #targets = new Map<FlowNode, Target>();

  constructor(
    private readonly analysis: Analysis,
    private readonly compiler: ExpressionCompiler,
  ) {}

  /** Gives the index of the section's first instruction. */
  compile(name: "MAIN" | "ERROR"): number {
    const { analysis, compiler } = this;
    const start = compiler.instructions.length;
    const graph = analysis.flowGraphs.find(({ section }) => section.name === name);
    if (graph === undefined) {
      compiler.doubt({ start: 0, end: 0 });
      return start;
    }
    compiler.emit(graph.section, { kind: "jump", to: this.#targetOf(graph.entry) });
    for (const node of graph.nodes) this.#compileNode(node, graph);
    return start;
  }

  #targetOf(node: FlowNode): Target {
    const target = this.#targets.get(node) ?? { index: -1 };
    this.#targets.set(node, target);
    return target;
  }

  #compileNode(node: FlowNode, { exit }: FlowGraph): void {
    const { compiler } = this;
    const { kind, expression, origin } = node;
    this.#targetOf(node).index = compiler.instructions.length;
    if (origin.kind === "Section") {
      compiler.emit(origin.close, { kind: "end" });
      return;
    }
    this.steps.push(compiler.instructions.length);
    if (expression !== undefined) {
      compiler.compile(expression);
      const decides = kind !== "step" && (origin.kind === "If" || origin.kind === "Loop" || origin.kind === "Switch");
      if (decides) this.#compileBranch(node, origin, expression, exit);
      if (kind !== "branch") compiler.emit(expression, { kind: "drop" });
    }
    compiler.emit(expression ?? origin, { kind: "jump", to: this.#targetOf(node.next ?? exit) });
  }

  #compileBranch(node: FlowNode, statement: If | Loop | Switch, condition: Expression, exit: FlowNode): void {
    const { compiler } = this;
    compiler.valueType(condition);
    const decision = compiler.decisions.numberOf(statement);
    if (decision !== undefined) compiler.emit(condition, { kind: "decide", decision });
    const jumps = node.cases.map(({ value, node: matched }) => {
      compiler.compile(value);
      const type = compiler.operandType("==", condition, value) ?? "integer";
      return compiler.emit(value, { kind: "case", type, to: this.#targetOf(matched) });
    });
    if (node.kind === "branch")
      jumps.push(compiler.emit(condition, { kind: "jump-unless", to: this.#targetOf(node.otherwise ?? exit) }));
    if (this.analysis.constantOf(condition) === undefined)
      this.branches.push({ line: compiler.lineOf(condition), statement: STATEMENT_NAMES[statement.kind], jumps });
  }
}

export interface Compiled {
  readonly program: Program;
  /** The program may be run only if there are none. They are in the order of the script. */
  readonly refusals: readonly Refusal[];
}

export function compile(checked: Analysis, source: SourceText, assumptions: Assumptions = new Map()): Compiled {
  const analysis = analyse(checked.script, catalogueToRun(checked.catalogue, assumptions));
  const compiler = new ExpressionCompiler(analysis, source, assumptions);
  for (const { name, initialiser } of analysis.script.variables) {
    if (initialiser === undefined) continue;
    compiler.compile(initialiser);
    compiler.store(name, initialiser, undefined);
    compiler.emit(name, { kind: "drop" });
  }
  const sections = new SectionCompiler(analysis, compiler);
  sections.compile("MAIN");
  const errorSection = sections.compile("ERROR");
  const { instructions, cells } = compiler;
  const branches = sections.branches.sort((a, b) => a.line - b.line);
  return {
    program: { instructions, errorSection, cells, steps: sections.steps, branches },
    refusals: compiler.refusals,
  };
}
