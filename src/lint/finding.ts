import { didYouMean } from "../messages/common";
import { sentences, word, type Language, type Message, type MessageData } from "../messages/message";
import type { FindingDetails, Remark, RuleInfo, Severity } from "../rules/rule";
import type { Fix } from "../source/edits";
import { printable } from "../source/printable";
import type { SourceText, Span } from "../source/source-text";

/** Positions count from 1 in UTF-16 units, and the end is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface RelatedPlace extends Region {
  /** Absolute. Absent if the place is in the file of the finding. */
  readonly path?: string;
  readonly message: Message;
}

/** Plain data, with no words yet: `wordQuoting` and `messageOf` give them. */
export interface Finding extends Region {
  readonly severity: Severity;
  readonly rule: string;
  /** The vendor's code, where one is known. */
  readonly code: string | null;
  readonly problem: Message;
  readonly remedy: Message;
  readonly fix?: Fix;
  readonly suggestion?: Fix;
  /** The deciding steps of a path that leads here, in order. */
  readonly steps: readonly RelatedPlace[];
  /** Other places that the finding is about. */
  readonly related: readonly RelatedPlace[];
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

function quotable(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return printable(short.replace(/\s*[\t\r\n]\s*/g, " "));
}

/** Words any message of a finding: one line with no control characters, in which long quotes of the script are cut. */
export function wordQuoting(message: Message, language: Language): string {
  return word(message, language, quotable);
}

/** The problem, then the remedy. */
export function messageOf({ problem, remedy }: Finding, language: Language): string {
  return wordQuoting(sentences(problem, remedy), language);
}

export interface Reported {
  readonly rule: RuleInfo;
  readonly severity: Severity;
  readonly at: Span;
  /** A key of the rule's `messages`. */
  readonly id: string;
  readonly data?: MessageData;
  readonly details?: FindingDetails;
}

function regionOf(source: SourceText, { start, end }: Span): Region {
  const { line, column } = source.positionAt(start);
  const { line: endLine, column: endColumn } = source.positionAt(end);
  return { line, column, endLine, endColumn };
}

export function createFinding(source: SourceText, reported: Reported): Finding {
  const { rule, severity, at, id, data = {}, details = {} } = reported;
  const entry = rule.messages[id];
  if (entry === undefined) throw new Error(`${rule.name} has no message "${id}".`);
  const { en, ja } = entry;
  const remedy = { id: `${rule.name}.${id}.remedy`, wording: { en: en[1], ja: ja[1] }, data };
  const locate = ({ at, message, file }: Remark): RelatedPlace => {
    return { ...(file && { path: file.path }), ...regionOf(file?.source ?? source, at), message };
  };
  return {
    ...regionOf(source, at),
    severity,
    rule: rule.name,
    code: rule.code ?? null,
    problem: { id: `${rule.name}.${id}`, wording: { en: en[0], ja: ja[0] }, data },
    remedy: details.meant === undefined ? remedy : sentences(didYouMean(details.meant), remedy),
    fix: details.fix,
    suggestion: details.suggestion,
    steps: details.steps?.map(locate) ?? [],
    related: details.related?.map(locate) ?? [],
  };
}

/** Orders text the same in every locale. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export function compareFindings(a: Finding, b: Finding): number {
  return (
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.rule, b.rule) ||
    compareText(messageOf(a, "en"), messageOf(b, "en"))
  );
}
