// One run of the rules. The fixes of its findings have not been tried yet: lint.ts and fix.ts do that.
import { analyse, type Analysis } from "../analysis/analysis";
import { CHECKER_LIMITS } from "../language/limits";
import { SCRIPT_RULES } from "../rules";
import type { MessageData } from "../messages/message";
import type { Report, Rule, Severity } from "../rules/rule";
import { analysisAborted, type Refusal } from "../rules/syntax/analysis-aborted";
import { decode, firstUndecodable, looksBinary, type Decoded } from "../source/encoding";
import { SourceText, type Span } from "../source/source-text";
import { byStart, isCovered } from "../source/spans";
import { findComments } from "../syntax/comments";
import { parse } from "../syntax/parse";
import { compareFindings, createFinding, type Finding, type Reported } from "./finding";
import { levelOf, type LintOptions } from "./options";
import { Suppressions } from "./suppressions";

export interface LintResult {
  readonly source: SourceText;
  /** In order of position. */
  readonly findings: Finding[];
  /** Absent if the file was refused unread. Large: do not keep it for many files. */
  readonly analysis: Analysis | undefined;
}

function refusal(reason: Refusal, options: LintOptions, offset = 0, data: MessageData = {}): Reported[] {
  const severity = levelOf(analysisAborted, options);
  const at = { start: offset, end: offset };
  return severity === "off" ? [] : [{ rule: analysisAborted, severity, at, id: reason, data }];
}

function resultOf(source: SourceText, reported: readonly Reported[], analysis?: Analysis): LintResult {
  return { source, findings: reported.map((found) => createFinding(source, found)).sort(compareFindings), analysis };
}

function runRules(source: SourceText, analysis: Analysis, options: LintOptions): Reported[] {
  const reported: Reported[] = [];
  const supersededIn = new Map<string, Span[]>();
  let running: Rule, severity: Severity;
  const report: Report = (at, id, data, details) => {
    reported.push({ rule: running, severity, at, id, data, details });
    for (const name of running.supersedes ?? []) {
      const spans = supersededIn.get(name) ?? [];
      spans.push(at);
      supersededIn.set(name, spans);
    }
  };
  const context = { source, analysis, settings: options, report };
  for (running of SCRIPT_RULES) {
    const level = levelOf(running, options);
    if (level === "off") continue;
    severity = level;
    running.check(context);
  }
  if (supersededIn.size === 0) return reported;
  for (const spans of supersededIn.values()) spans.sort(byStart);
  return reported.filter(
    ({ rule, at, details }) =>
      !(details?.causes ?? [at]).every((cause) => isCovered(supersededIn.get(rule.name) ?? [], cause)),
  );
}

/** Errors are kept before warnings, so that a file past the limit cannot pass by accident. */
function capped(reported: Reported[], options: LintOptions): Reported[] {
  const limit = CHECKER_LIMITS.findings;
  if (reported.length <= limit) return reported;
  reported.sort((a, b) => Number(b.severity === "error") - Number(a.severity === "error") || byStart(a.at, b.at));
  return [...reported.slice(0, limit), ...refusal("too-many-findings", options, reported[limit]?.at.start, { limit })];
}

export function checkText(text: string, options: LintOptions, encoding = options.encoding): LintResult {
  const unread = text.length > CHECKER_LIMITS.fileBytes ? "too-large" : looksBinary(text) && "binary";
  if (unread) return resultOf(new SourceText(""), refusal(unread, options));

  const source = new SourceText(text, encoding);
  const script = parse(text);
  const analysis = analyse(script, options.catalogue);
  const suppressions = new Suppressions(source);
  const reported = suppressions.apply(runRules(source, analysis, options), options, !script.damaged);
  return resultOf(source, capped(reported, options), analysis);
}

/** For a file that is past the size limit, and need not be read. */
export function refuseLargeFile(options: LintOptions): LintResult {
  return resultOf(new SourceText(""), refusal("too-large", options));
}

/** Where the file does not fit the encoding that was set. Damage that is only in comments is left to `garbled-text`. */
function misfitOf(bytes: Uint8Array, decoded: Decoded): number | undefined {
  const first = firstUndecodable(bytes, decoded);
  if (first === undefined || decode(bytes).encoding !== decoded.encoding) return first;
  const comments = findComments(decoded.text);
  for (const { index } of decoded.text.matchAll(/\ufffd/g)) {
    if (!isCovered(comments, { start: index, end: index + 1 })) return index;
  }
  return undefined;
}

export interface BytesResult extends LintResult {
  /** Absent if the file was refused for its size or its encoding. */
  readonly decoded?: Decoded;
}

export function checkBytes(bytes: Uint8Array, options: LintOptions): BytesResult {
  if (bytes.length > CHECKER_LIMITS.fileBytes) return refuseLargeFile(options);
  const decoded = decode(bytes, options.encoding);
  const { text, encoding, bomLength } = decoded;
  const misfit = options.encoding === undefined || bomLength > 0 ? undefined : misfitOf(bytes, decoded);
  if (misfit !== undefined)
    return resultOf(new SourceText(text, encoding), refusal("wrong-encoding", options, misfit, { encoding }));
  const { source, findings, analysis } = checkText(text, options, encoding);
  return { source, findings, analysis, decoded };
}
