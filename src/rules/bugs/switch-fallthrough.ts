import type { FlowNode } from "../../analysis/control-flow";
import { liveNodes, nodesCalling, possibleEdges } from "../../analysis/flow-search";
import { startingIn } from "../../source/spans";
import { findComments } from "../../syntax/comments";
import type { Comment } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";

const SAYS_SO =
  /fall(s|ing)?[\s-]*(thr(ough|u)|into)|no break|フォールスルー|ﾌｫｰﾙｽﾙｰ|break\s*(なし|無し|しない)|次の\s*(case|ケース)|続けて|続行/i;

const example = (ending: string[]): string =>
  main(
    "switch (AIT_GetLastError())",
    "case 112:",
    '    AIT_LogMessage("The disk is full");',
    ...ending,
    "default:",
    '    AIT_LogMessage("Unknown failure");',
    "endswitch;",
  );

export const switchFallthrough = defineRule({
  name: "switch-fallthrough",
  level: "warning",
  summary: "A case runs on into the next one.",
  explanation:
    "Without `break;` the statements of the next case run too. If that is meant, end the case with a comment such as " +
    "`// falls through` or `// フォールスルー`. A case with no statements simply shares those of the next.",
  messages: {
    falls: [
      "The case above runs on into this one.",
      'End it with "break;", or with "// falls through" if that is meant.',
    ],
  },
  examples: { bad: example([]), good: example(["    break;"]) },
  check({ analysis, source, report }) {
    const { outline } = analysis;
    if (outline.statements.Switch.length === 0) return;
    const edges = possibleEdges(analysis);
    const fallenInto = new Set<FlowNode["origin"]>();
    for (const [graph, isLive] of analysis.derive(liveNodes)) {
      const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
      for (const node of graph.nodes) {
        if (!isLive(node) || exits.has(node)) continue;
        const ownCases = node.origin.kind === "Switch" ? new Set(node.origin.cases) : undefined;
        for (const { origin } of edges(node))
          if (origin.kind === "Case" && !ownCases?.has(origin)) fallenInto.add(origin);
      }
    }
    let allComments: Comment[] | undefined;
    for (const { cases } of outline.statements.Switch.map(({ statement }) => statement)) {
      cases.forEach((clause, index) => {
        const last = cases[index - 1]?.body.at(-1);
        if (last === undefined || !fallenInto.has(clause)) return;
        const comments = startingIn((allComments ??= findComments(source.text)), {
          start: last.start,
          end: clause.start,
        });
        if (!comments.some(({ text }) => SAYS_SO.test(text))) report(clause, "falls");
      });
    }
  },
});
