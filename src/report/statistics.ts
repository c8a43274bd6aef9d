import { compareText } from "../lint/finding";
import { word, type Language } from "../messages/message";
import { levelNames } from "../messages/report";
import { RULES } from "../rules";
import type { Severity } from "../rules/rule";
import { locatedFindings, SEVERITIES, type ReportedFile } from "./reported-file";
import { tallyLine, type TextOptions } from "./text";
import { painter } from "./text-colour";
import { displayWidth } from "./text-excerpt";

export interface RuleCount {
  readonly rule: string;
  readonly count: number;
  /** The worst, where settings give the rule different levels in different files. */
  readonly severity: Severity;
  /** How many of them `--fix` fixes. */
  readonly fixable: number;
}

/** The rules that found something, the most frequent first. */
export function countByRule(files: readonly ReportedFile[]): RuleCount[] {
  const counts = new Map<string, RuleCount>();
  for (const { finding } of locatedFindings(files)) {
    const { rule, fix } = finding;
    const { count, severity, fixable } = counts.get(rule) ?? { count: 0, severity: finding.severity, fixable: 0 };
    const worst = SEVERITIES.find((level) => level === severity || level === finding.severity) ?? severity;
    counts.set(rule, { rule, count: count + 1, severity: worst, fixable: fixable + Number(fix !== undefined) });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count || compareText(a.rule, b.rule));
}

function summaryOf(name: string, language: Language): string {
  const rule = RULES.find((candidate) => candidate.name === name);
  return rule ? rule.summary[language] : "";
}

/** A line for each rule that found something, then the tally. */
export function statisticsText(files: readonly ReportedFile[], { colour, language }: TextOptions): string {
  const rows = countByRule(files).map(({ rule, count, severity }) => ({
    count: String(count),
    rule,
    severity: word(levelNames[severity](), language),
  }));
  const padding = (row: (typeof rows)[number], column: keyof typeof row): string =>
    " ".repeat(Math.max(...rows.map((other) => displayWidth(other[column]))) - displayWidth(row[column]));
  const paint = painter(colour);
  const lines = rows.map((row) => {
    const cells = [
      padding(row, "count") + paint("bold", row.count),
      row.rule + padding(row, "rule"),
      row.severity + padding(row, "severity"),
      paint("dim", summaryOf(row.rule, language)),
    ];
    return `${cells.join("  ")}\n`;
  });
  return `${lines.join("")}${lines.length > 0 ? "\n" : ""}${tallyLine(files, paint, language)}`;
}
