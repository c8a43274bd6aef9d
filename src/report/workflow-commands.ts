import type { Finding } from "../lint/finding";
import type { Language } from "../messages/message";
import type { Severity } from "../rules/rule";
import { messageLines } from "./places";
import { errorsFirst, type Located, type ReportedFile } from "./reported-file";

export interface AnnotationPlace {
  readonly file: string;
  readonly startLine: number;
  readonly endLine: number;
  readonly startColumn?: number;
  readonly endColumn?: number;
}

export interface Annotation extends Partial<AnnotationPlace> {
  readonly title: string;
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

/** One line, which a workflow's runner turns into an annotation. */
export function annotationCommand(severity: Severity, annotation: Annotation, message: string): string {
  const { title, file, startLine: line, endLine, startColumn: col, endColumn } = annotation;
  const properties = Object.entries({ title, file, line, endLine, col, endColumn })
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${escapeProperty(String(value))}`))
    .join(",");
  return `::${severity} ${properties}::${escapeData(message)}\n`;
}

function command(located: Located, language: Language): string {
  const { file, finding } = located;
  const [text = "", ...places] = messageLines(located, language);
  // The log shows the message alone, and only the log has the findings past the tenth.
  const message = [`${file.name}:${finding.line}:${finding.column}: ${text} [${finding.rule}]`, ...places].join("\n");
  return annotationCommand(finding.severity, { title: ruleLabel(finding), ...annotationPlace(located) }, message);
}

export function formatGithub(files: readonly ReportedFile[], language: Language): string {
  return errorsFirst(files)
    .map((located) => command(located, language))
    .join("");
}

const LEADING_COLONS = /((?:^|[\r\n])(?:[^\S\r\n]|\x85)*:)(?=:)/g;

/**
 * Breaks up what a runner would obey in plain output: "::" at the start of a line, and "##[" anywhere.
 * The break is a visible space, because the runner compares by culture, which skips invisible characters.
 */
export function neutralise(text: string): string {
  return text.replace(LEADING_COLONS, "$1 ").replaceAll("##[", "## [");
}
