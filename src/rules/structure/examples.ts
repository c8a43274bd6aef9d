import type { Jump } from "../../syntax/tree";
import { define, main } from "../examples";

export function switchWith(...labels: string[]): string {
  const clauses: string[] = [];
  for (const label of labels) clauses.push(`${label}:`, '    AIT_LogMessage("Setup failed");', "    break;");
  return main("switch (AIT_GetLastError())", ...clauses, "endswitch;");
}

export function jumpExamples(keyword: Jump["keyword"]): { bad: string; good: string } {
  const jump = ['if (AIT_FocusWindow("Ledger Setup", "#32770", 5.0) > 0)', `    ${keyword};`, "endif;"];
  return {
    bad: main(...jump),
    good:
      define("integer tries;") +
      main("for (tries = 0; tries < 10; tries = tries + 1)", ...jump.map((line) => `    ${line}`), "next;"),
  };
}
