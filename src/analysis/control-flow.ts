import type { Case, Expression, Loop, Section, Statement, Switch } from "../syntax/tree";

/**
 * One step of a section. To run it: evaluate `expression` if there is one; then a "branch" goes to `next` if that was
 * true and else to `otherwise`; a "switch" to the first of `cases` whose value matches and else to `next`; a "step"
 * to `next`. The "exit" ends the section.
 */
export interface FlowNode {
  readonly index: number;
  readonly kind: "step" | "branch" | "switch" | "exit";
  /** What it comes from. A `for` gives up to four nodes. */
  readonly origin: Statement | Case | Section;
  readonly expression: Expression | undefined;
  next: FlowNode | undefined;
  otherwise: FlowNode | undefined;
  cases: readonly { readonly value: Expression; readonly node: FlowNode }[];
}

/** The section must have no syntax error, and each of its jumps a target. Its nodes are made on first use. */
export class FlowGraph {
  #built: Pick<FlowGraph, "entry" | "exit" | "nodes"> | undefined;

  constructor(readonly section: Section) {}

  get entry(): FlowNode {
    return (this.#built ??= buildNodes(this.section)).entry;
  }

  get exit(): FlowNode {
    return (this.#built ??= buildNodes(this.section)).exit;
  }

  get nodes(): readonly FlowNode[] {
    return (this.#built ??= buildNodes(this.section)).nodes;
  }
}

interface Jumps {
  readonly break?: FlowNode;
  readonly continue?: FlowNode;
}

const NO_CASES: FlowNode["cases"] = [];

function buildNodes(section: Section): Pick<FlowGraph, "entry" | "exit" | "nodes"> {
  const nodes: FlowNode[] = [];
  const labels = new Map<string, FlowNode>();
  const gotos = new Map<FlowNode, string>();

  function add(
    kind: FlowNode["kind"],
    origin: FlowNode["origin"],
    expression?: Expression,
    next?: FlowNode,
    otherwise?: FlowNode,
  ): FlowNode {
    const node = { index: nodes.length, kind, origin, expression, next, otherwise, cases: NO_CASES };
    nodes.push(node);
    return node;
  }

  // Built from the last statement to the first, so that what follows a statement exists before it does.
  function addBody(body: readonly Statement[], after: FlowNode, jumps: Jumps): FlowNode {
    return body.reduceRight((next, statement) => addStatement(statement, next, jumps), after);
  }

  function addStatement(statement: Statement, after: FlowNode, jumps: Jumps): FlowNode {
    switch (statement.kind) {
      case "ExpressionStatement":
        return add("step", statement, statement.expression, after);
      case "Label": {
        const node = add("step", statement, undefined, after);
        labels.set(statement.name.key, node);
        return node;
      }
      case "Goto": {
        const node = add("step", statement);
        gotos.set(node, statement.label.key);
        return node;
      }
      case "Jump":
        return add("step", statement, undefined, jumps[statement.keyword]);
      case "If": {
        const otherwise = statement.elseBody ? addBody(statement.elseBody, after, jumps) : after;
        return add("branch", statement, statement.condition, addBody(statement.body, after, jumps), otherwise);
      }
      case "Loop":
        return addLoop(statement, after);
      case "Switch":
        return addSwitch(statement, after, jumps);
    }
  }

  function addLoop(loop: Loop, after: FlowNode): FlowNode {
    const test = loop.condition ? add("branch", loop, loop.condition, undefined, after) : add("step", loop);
    const again = loop.step ? add("step", loop, loop.step, test) : test;
    test.next = addBody(loop.body, again, { break: after, continue: again });
    return add("step", loop, loop.init, loop.keyword === "do" ? test.next : test);
  }

  function addSwitch(statement: Switch, after: FlowNode, jumps: Jumps): FlowNode {
    const cases: { value: Expression; node: FlowNode }[] = [];
    let fallback = after;
    let next = after;
    for (const clause of statement.cases.toReversed()) {
      next = add("step", clause, undefined, addBody(clause.body, next, { break: after, continue: jumps.continue }));
      if (clause.value) cases.push({ value: clause.value, node: next });
      else fallback = next;
    }
    const node = add("switch", statement, statement.selector, fallback);
    node.cases = cases.reverse();
    return node;
  }

  const exit = add("exit", section);
  const entry = addBody(section.body, exit, {});
  for (const [node, key] of gotos) node.next = labels.get(key);
  return { entry, exit, nodes };
}
