import { wordQuoting, type Finding, type RelatedPlace } from "../lint/finding";
import { sentences, word, type Language } from "../messages/message";
import { levelNames, reportMessages } from "../messages/report";
import type { Severity } from "../rules/rule";
import { printable } from "../source/printable";
import { fileNameOf } from "./places";
import { describeTally, type ReportedFile } from "./reported-file";
import { painter, type Paint, type Style } from "./text-colour";
import { excerptOf } from "./text-excerpt";
import { ruleLabel } from "./workflow-commands";

export interface TextOptions {
  readonly colour: boolean;
  readonly language: Language;
}

const STYLES: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", notice: "cyan" };

function formatFinding(file: ReportedFile, finding: Finding, paint: Paint, language: Language): string {
  const { name, source } = file;
  const { line, column, severity } = finding;
  const place = paint("bold", `${printable(name)}:${line}:${column}:`);
  const label = paint(STYLES[severity], `${word(levelNames[severity](), language)}:`);
  const rule = paint("dim", `[${ruleLabel(finding)}]`);
  const lines = [`${place} ${label} ${wordQuoting(finding.problem, language)} ${rule}`];

  const number = String(line).padStart(4);
  const margin = " ".repeat(number.length);
  if (source.text !== "") {
    const { text, indent, width } = excerptOf(source, finding);
    lines.push(
      `${paint("dim", `${number} |`)} ${text}`.trimEnd(),
      `${margin} ${paint("dim", "|")} ${" ".repeat(indent)}${paint(STYLES[severity], "^".repeat(width))}`,
    );
  }
  const remark = (mark: string, at: RelatedPlace): string => {
    const where = `${printable(fileNameOf(file, at))}:${at.line}:${at.column}:`;
    return `${margin} ${paint("dim", `${mark} ${where}`)} ${wordQuoting(at.message, language)}`;
  };
  lines.push(
    ...finding.steps.map((step, index) => remark(`${index + 1}.`, step)),
    ...finding.related.map((other) => remark("-", other)),
    `${margin} ${paint("dim", "=")} ${wordQuoting(finding.remedy, language)}`,
  );
  return `${lines.join("\n")}\n\n`;
}

export function tallyLine(files: readonly ReportedFile[], paint: Paint, language: Language): string {
  const count = files.reduce((sum, { findings }) => sum + findings.filter(({ fix }) => fix).length, 0);
  const data = { files: files.length, counts: describeTally(files) };
  const checked = data.counts.length > 0 ? reportMessages.checked(data) : reportMessages.checkedClean(data);
  const fixable = count > 0 ? reportMessages.fixable({ count }) : undefined;
  return `${paint("bold", word(sentences(checked, fixable), language))}\n`;
}

/** A piece for each finding, then the tally. In a workflow, `neutralise` each before printing it. */
export function* textPieces(files: readonly ReportedFile[], { colour, language }: TextOptions): Generator<string> {
  const paint = painter(colour);
  for (const file of files) for (const finding of file.findings) yield formatFinding(file, finding, paint, language);
  if (files.length > 0) yield tallyLine(files, paint, language);
}

export function formatText(files: readonly ReportedFile[], options: TextOptions): string {
  return [...textPieces(files, options)].join("");
}
