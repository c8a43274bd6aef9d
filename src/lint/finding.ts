import type { Message, MessageData, Remedies, RuleInfo, Severity } from "../rules/rule";
import { printable } from "../source/printable";
import type { SourceText, Span } from "../source/source-text";

/** Positions count from 1 in UTF-16 units, and the end is exclusive. */
export interface Finding extends Remedies {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly rule: string;
  /** The vendor's code, where one is known. */
  readonly code: string | null;
  /** `problem`, a space and `remedy`. One line, with no control characters. */
  readonly message: string;
  readonly problem: string;
  readonly remedy: string;
}

export interface CheckedFile {
  /** Absolute. Each front end makes it relative to its own root. */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly source: SourceText;
  /** In order of position. */
  readonly findings: readonly Finding[];
}

const LONGEST_QUOTE = 200;

function quotable(value: string | number): string {
  const text = String(value);
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return printable(short.replace(/\s*[\t\r\n]\s*/g, " "));
}

function fill(template: string, data: MessageData): string {
  return template.replace(/\{\{(\w+)\}\}/g, (placeholder, name: string) => quotable(data[name] ?? placeholder));
}

export interface Reported {
  readonly rule: RuleInfo;
  readonly severity: Severity;
  readonly at: Span;
  readonly message: Message;
  readonly data?: MessageData;
  readonly remedies?: Remedies;
}

export function createFinding(source: SourceText, reported: Reported): Finding {
  const { rule, severity, at, message, data = {}, remedies } = reported;
  const { line, column } = source.positionAt(at.start);
  const { line: endLine, column: endColumn } = source.positionAt(at.end);
  const [problem, remedy] = [fill(message[0], data), fill(message[1], data)];
  return {
    line,
    column,
    endLine,
    endColumn,
    severity,
    rule: rule.name,
    code: rule.code ?? null,
    message: `${problem} ${remedy}`,
    problem,
    remedy,
    ...remedies,
  };
}

/** Orders text the same in every locale. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export function compareFindings(a: Finding, b: Finding): number {
  return a.line - b.line || a.column - b.column || compareText(a.rule, b.rule) || compareText(a.message, b.message);
}
