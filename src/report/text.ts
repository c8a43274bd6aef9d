import { wordQuoting, type Finding } from "../lint/finding";
import type { Severity } from "../rules/rule";
import { describeTally, type ReportedFile } from "./reported-file";
import { painter, type Paint, type Style } from "./text-colour";
import { excerptOf } from "./text-excerpt";
import { counted } from "./counted";
import { printable } from "../source/printable";
import { ruleLabel } from "./workflow-commands";

export interface TextOptions {
  readonly colour: boolean;
}

const STYLES: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", notice: "cyan" };

function formatFinding({ name, source }: ReportedFile, finding: Finding, paint: Paint): string {
  const { line, column, severity } = finding;
  const [problem, remedy] = [wordQuoting(finding.problem, "en"), wordQuoting(finding.remedy, "en")];
  const place = paint("bold", `${printable(name)}:${line}:${column}:`);
  const rule = paint("dim", `[${ruleLabel(finding)}]`);
  const lines = [`${place} ${paint(STYLES[severity], `${severity}:`)} ${problem} ${rule}`];

  const number = String(line).padStart(4);
  const margin = " ".repeat(number.length);
  if (source.text !== "") {
    const { text, indent, width } = excerptOf(source, finding);
    lines.push(
      `${paint("dim", `${number} |`)} ${text}`.trimEnd(),
      `${margin} ${paint("dim", "|")} ${" ".repeat(indent)}${paint(STYLES[severity], "^".repeat(width))}`,
    );
  }
  lines.push(`${margin} ${paint("dim", "=")} ${remedy}`);
  return `${lines.join("\n")}\n\n`;
}

function formatTally(files: readonly ReportedFile[], paint: Paint): string {
  const fixable = files.reduce((sum, { findings }) => sum + findings.filter(({ fix }) => fix).length, 0);
  const summary = `Checked ${counted(files.length, "file")}: ${describeTally(files) || "no problems"}.`;
  return `${paint("bold", summary)}${fixable > 0 ? ` "aitlint --fix" can mend ${fixable}.` : ""}\n`;
}

/** A piece for each finding, then the tally. In a workflow, `neutralise` each before printing it. */
export function* textPieces(files: readonly ReportedFile[], { colour }: TextOptions): Generator<string> {
  const paint = painter(colour);
  for (const file of files) for (const finding of file.findings) yield formatFinding(file, finding, paint);
  if (files.length > 0) yield formatTally(files, paint);
}

export function formatText(files: readonly ReportedFile[], options: TextOptions): string {
  return [...textPieces(files, options)].join("");
}
