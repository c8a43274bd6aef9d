import { callsTo } from "../../analysis/arguments";
import type { FlowNode } from "../../analysis/control-flow";
import { liveNodes, nodesCalling, possibleEdges } from "../../analysis/flow-search";
import { startingIn } from "../../source/spans";
import { findComments } from "../../syntax/comments";
import type { Comment } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";

const MARKERS = [
  /\bfall(s|ing)?[\s_-]*(thr(ough|u)\b|into\s+(the\s+)?(next|following|case|default)\b)/i,
  /\b(no|without( a)?) break\b|\bbreak (is )?omitted/i,
  /フォール・?スルー/,
  /break\s*文?[はをも]?\s*(なし|無し|しない|しません|せず|不要|省略|書かない|入れない)/i,
  /(次|下)の?(処理)?[へに](そのまま)?(続|落|流)/,
  /(\bcase\s*\w*|ケース|\bdefault)\s*(の処理)?([へにも](そのまま)?(続|落|流|進|実行)|を続けて|へ$)/i,
  /^(そのまま|処理を)?(続行|続く|続ける|続けて(実行|処理)?)(する|します)?。?$/,
];
const DENIAL =
  /\b(not|no|never|\w+n't)[\s-]+fall|(スルー|through)\s*[はを]?(しない|しません|させない|禁止|なし|不可)|(続[かけ]|落(ち|とさ)|流[され])ない/i;

/** `// [続行]ボタンを押す` is about a button, and `// aitlint-disable-line switch-fallthrough` is a suppression. */
function isMarker({ text }: Comment): boolean {
  const words = text
    .normalize("NFKC")
    .replace(/aitlint-.*/is, "")
    .trim();
  return !DENIAL.test(words) && MARKERS.some((marker) => marker.test(words));
}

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
  summary: () => ({ en: "A case runs on into the next one.", ja: "case の処理が次の case に続いています。" }),
  explanation: () => ({
    en: "Without `break;` the statements of the next case run too. If that is meant, end the case with a comment that says so, such as `// falls through`, `// no break`, `// フォールスルー` or `// 次へ続く`. A case with no statements simply shares those of the next.",
    ja: "`break;` がないと、次の case の文も実行されます。意図したものであれば、case の最後にコメントでそのことを書いてください。`// フォールスルー`、`// 次へ続く`、`// break なし` などが使えます。文のない case は、次の case と処理を共有するだけなので指摘しません。",
  }),
  messages: () => ({
    falls: {
      en: [
        "The case above runs on into this one.",
        'End it with "break;", or with "// falls through" if that is meant.',
      ],
      ja: [
        "直前の case の処理が、この case に続いています。",
        "直前の case の最後に「break;」を書いてください。意図したものであれば「// フォールスルー」と書いてください。",
      ],
    },
  }),
  examples: () => ({ bad: example([]), good: example(["    break;"]) }),
  check({ analysis, source, report }) {
    const { outline } = analysis;
    if (outline.statements.Switch.length === 0) return;
    const edges = possibleEdges(analysis);
    const fallenInto = new Set<FlowNode["origin"]>();
    for (const [graph, isLive] of analysis.derive(liveNodes)) {
      const exits = nodesCalling(
        analysis,
        graph,
        callsTo(analysis, ({ traits }) => traits.endsScript),
      );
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
        if (!comments.some(isMarker)) report(clause, "falls");
      });
    }
  },
});
