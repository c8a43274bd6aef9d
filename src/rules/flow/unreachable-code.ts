import type { Analysis } from "../../analysis/analysis";
import type { FlowNode } from "../../analysis/control-flow";
import { liveNodes } from "../../analysis/flow-search";
import { flowOf } from "../../analysis/paths/flow";
import type { Statement } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";

export const unreachableCode = defineRule({
  name: "unreachable-code",
  level: "warning",
  summary: () => ({ en: "No path reaches a statement.", ja: "どの経路からも到達しない文があります。" }),
  explanation: () => ({
    en: "It follows a `goto`, `break` or `continue`, and no label leads to it. A run of such statements is one finding. A spare `break;` after a `goto`, and code under `if (false)`, are not reported.",
    ja: "`goto`、`break`、`continue` の直後にあり、ラベルからも到達しない文です。連続する文は 1 件の指摘にまとめます。`goto` の後の余分な `break;` と、`if (false)` の中の処理は指摘しません。",
  }),
  messages: () => ({
    unreachable: {
      en: [
        "This statement can never run.",
        'Remove it, or move it above the "goto", "break" or "continue" that skips it.',
      ],
      ja: ["この文は実行されません。", "削除するか、手前の「goto」「break」「continue」より前に移動してください。"],
    },
  }),
  examples: () => ({
    bad: main("goto Finished;", 'AIT_LogMessage("Skipping the update");', "Finished:"),
    good: main('AIT_LogMessage("Skipping the update");', "goto Finished;", "Finished:"),
  }),
  check({ analysis, report }) {
    const { Goto, Jump } = analysis.outline.statements;
    if (Goto.length + Jump.length === 0 || analysis.derive(flowOf).reachesAll) return;
    const dead = new Set<FlowNode["origin"]>();
    for (const [graph, isLive] of analysis.derive(liveNodes)) {
      for (const node of graph.nodes) if (!isLive(node)) dead.add(node.origin);
      if (dead.size > 0) for (const node of graph.nodes) if (isLive(node)) dead.delete(node.origin);
    }
    if (dead.size === 0) return;

    let reported = false;
    const previousIn = new Map<readonly Statement[], Statement>();
    for (const { statement, body } of analysis.outline.places) {
      const previous = previousIn.get(body);
      previousIn.set(body, statement);
      if (!dead.has(statement)) reported = false;
      // What follows a loop that never ends is endless-loop's finding.
      else if (previous?.kind === "Loop" && !analysis.derive(blocksWithGoto).has(previous)) reported = true;
      else if (
        !reported &&
        statement.kind !== "Label" &&
        !(statement.kind === "Jump" && statement.keyword === "break")
      ) {
        report(statement, "unreachable");
        reported = true;
      }
    }
  },
});

function blocksWithGoto({ outline }: Analysis): ReadonlySet<Statement> {
  const blocks = new Set<Statement>();
  for (const place of outline.statements.Goto) {
    for (let outer = place.parent; outer && !blocks.has(outer.statement); outer = outer.parent)
      blocks.add(outer.statement);
  }
  return blocks;
}
