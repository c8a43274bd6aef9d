import { targetOf } from "../../analysis/outline";
import type { Jump } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule, type Rule } from "../rule";

function misplaced(keyword: Jump["keyword"], allowedIn: string): Rule {
  const found = ['if (AIT_FocusWindow("Ledger Setup", "#32770", 5.0) > 0)', `    ${keyword};`, "endif;"];
  return defineRule({
    name: `misplaced-${keyword}`,
    level: "error",
    vendor: true,
    summary: `A ${keyword} statement is not inside ${allowedIn}.`,
    explanation: `\`${keyword}\` acts on ${allowedIn} round it. An \`if\` alone is not enough.`,
    messages: {
      misplaced: [`This "${keyword}" is not inside ${allowedIn}.`, 'Remove it, or use "goto" with a label.'],
    },
    examples: {
      bad: main(...found),
      good: main('while (AIT_FileExists("busy.lock") == 1)', ...found.map((line) => `    ${line}`), "loop;"),
    },
    check({ analysis, report }) {
      for (const place of analysis.outline.statements.Jump) {
        if (place.statement.keyword === keyword && !targetOf(place) && !place.section.lostLoop)
          report(place.statement, "misplaced");
      }
    },
  });
}

export const misplacedBreak = misplaced("break", "a loop or a switch");
export const misplacedContinue = misplaced("continue", "a loop");
