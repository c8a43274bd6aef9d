import type { Analysis } from "./analysis";
import { callsTo } from "./arguments";
import { binariesWith } from "./outline";

/**
 * The fixed texts that a script compares others with or searches them for, in lower case. A script that asks
 * `AIT_FindSubStr(folder, " ") >= 0` sees to the spaces itself. Use through `analysis.derive`.
 */
export function soughtTexts(analysis: Analysis): Set<string> {
  const { outline } = analysis;
  const sought = [
    ...binariesWith(outline, "==", "!=").flatMap(({ left, right }) => [left, right]),
    ...outline.statements.Switch.flatMap(({ statement }) => statement.cases.flatMap(({ value }) => value ?? [])),
    ...callsTo(analysis, ({ traits }) => traits.givesPosition).flatMap((call) => call.arguments.slice(1)),
  ].map((expression) => analysis.constantOf(expression));
  return new Set(sought.flatMap((value) => (typeof value === "string" ? value.toLowerCase() : [])));
}
