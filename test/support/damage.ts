import { messageOf } from "../../src/lint/finding";
import { checkText } from "../../src/lint/check";
import { RULES } from "../../src/rules";
import { tokensOf, validScript } from "./generated-scripts";
import { random } from "./random";

const ERRORS_ONLY = {
  levels: Object.fromEntries(RULES.flatMap(({ name, level }) => (level === "error" ? [] : [[name, "off"]]))),
};
const NEAR_LINES = 2;
const OPENER = /^\s*(if|while|do|for|switch|PACKAGE_INFO|DEFINE|MAIN|ERROR)\b/;
const CLOSER = /^\s*(else|endif|loop|while|next|endswitch|case|default|\}|\{)/;
const indentOf = (line: string) => line.search(/\S/);

/** The first line of the block that a line belongs to as its head, middle or end. */
function headOf(lines: string[], line: number): number {
  if (!CLOSER.test(lines[line - 1]) || /^\s*while.*\)$/.test(lines[line - 1])) return line;
  let head = line - 1;
  while (
    head > 1 &&
    (indentOf(lines[head - 1]) !== indentOf(lines[line - 1]) || /^\s*(else|case|default|\{)/.test(lines[head - 1]))
  )
    head--;
  return OPENER.test(lines[head - 1] ?? "") || /^\s*\(/.test(lines[head - 1] ?? "") ? head : line;
}

/**
 * Deletes and doubles every token of generated scripts in turn. A case is good if it gives at most two errors, each
 * within two lines of the damage or on the head or end of the damaged block.
 */
export function measureRecovery(scripts: number) {
  const bad: { script: string; token: string; errors: string[] }[] = [];
  let cases = 0;
  for (let seed = 1; seed <= scripts; seed++) {
    const script = validScript(random(seed), 8);
    const lines = script.split("\n");
    for (const { text, start, end } of tokensOf(script)) {
      const line = script.slice(0, start).split("\n").length;
      const isNear = (other: number) =>
        Math.abs(other - line) <= NEAR_LINES || headOf(lines, Math.min(other, lines.length)) === headOf(lines, line);
      for (const replacement of ["", `${text} ${text}`]) {
        const damaged = script.slice(0, start) + replacement + script.slice(end);
        const errors = checkText(damaged, ERRORS_ONLY).findings;
        cases++;
        if (errors.length <= 2 && errors.every((error) => isNear(error.line))) continue;
        bad.push({
          script: damaged,
          token: `${replacement ? "doubled" : "deleted"} ${text} on line ${line}`,
          errors: errors.map((error) => `${error.line}: ${messageOf(error, "en")}`),
        });
      }
    }
  }
  return { cases, bad, percent: (100 * (cases - bad.length)) / cases };
}
