import { messageOf } from "../lint/finding";
import type { Finding } from "../lint/finding";
import { errorsFirst, type Located, type ReportedFile } from "./reported-file";

export interface AnnotationPlace {
  readonly file: string;
  readonly startLine: number;
  readonly endLine: number;
  readonly startColumn?: number;
  readonly endColumn?: number;
}

/** GitHub refuses columns on a range of several lines. */
export function annotationPlace({ file, finding }: Located): AnnotationPlace {
  const { line, column, endLine, endColumn } = finding;
  const lines = { file: file.name, startLine: line, endLine };
  return line === endLine ? { ...lines, startColumn: column, endColumn } : lines;
}

export function ruleLabel({ rule, code }: Finding): string {
  return code === null ? rule : `${rule} (${code})`;
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

function command(located: Located): string {
  const { finding } = located;
  const { file, startLine: line, endLine, startColumn: col, endColumn } = annotationPlace(located);
  const properties = Object.entries({ title: ruleLabel(finding), file, line, endLine, col, endColumn })
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${escapeProperty(String(value))}`))
    .join(",");
  // The log shows the message alone, and only the log has the findings past the tenth.
  const message = `${file}:${line}:${finding.column}: ${messageOf(finding, "en")} [${finding.rule}]`;
  return `::${finding.severity} ${properties}::${escapeData(message)}\n`;
}

export function formatGithub(files: readonly ReportedFile[]): string {
  return errorsFirst(files).map(command).join("");
}

const LEADING_COLONS = /((?:^|[\r\n])(?:[^\S\r\n]|\x85)*:)(?=:)/g;

/**
 * Breaks up what a runner would obey in plain output: "::" at the start of a line, and "##[" anywhere.
 * The break is a visible space, because the runner compares by culture, which skips invisible characters.
 */
export function neutralise(text: string): string {
  return text.replace(LEADING_COLONS, "$1 ").replaceAll("##[", "## [");
}
