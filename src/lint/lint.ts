import { analyse, type Analysis } from "../analysis/analysis";
import { CHECKER_LIMITS } from "../language/limits";
import { SCRIPT_RULES } from "../rules";
import type { MessageData } from "../messages/message";
import type { Report } from "../rules/rule";
import { analysisAborted, REFUSALS } from "../rules/syntax/analysis-aborted";
import { decode, looksBinary, type Decoded } from "../source/encoding";
import { SourceText, type Span } from "../source/source-text";
import { byStart, isCovered } from "../source/spans";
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

function refusal(reason: keyof typeof REFUSALS, options: LintOptions, offset = 0, data: MessageData = {}): Reported[] {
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
  for (const rule of SCRIPT_RULES) {
    const severity = levelOf(rule, options);
    if (severity === "off") continue;
    const report: Report = (at, id, data, details) => {
      reported.push({ rule, severity, at, id, data, details });
      for (const name of rule.supersedes ?? []) {
        const spans = supersededIn.get(name) ?? [];
        spans.push(at);
        supersededIn.set(name, spans);
      }
    };
    rule.check({ source, analysis, settings: options, report });
  }
  if (supersededIn.size === 0) return reported;
  for (const spans of supersededIn.values()) spans.sort(byStart);
  return reported.filter(({ rule, at }) => !isCovered(supersededIn.get(rule.name) ?? [], at));
}

/** Errors are kept before warnings, so that a file past the limit cannot pass by accident. */
function capped(reported: Reported[], options: LintOptions): Reported[] {
  const limit = CHECKER_LIMITS.findings;
  if (reported.length <= limit) return reported;
  reported.sort((a, b) => Number(b.severity === "error") - Number(a.severity === "error") || byStart(a.at, b.at));
  return [...reported.slice(0, limit), ...refusal("too-many-findings", options, reported[limit]?.at.start, { limit })];
}

/** Checks a decoded script, which must not begin with a byte order mark. */
export function lintText(text: string, options: LintOptions = {}): LintResult {
  const unread = text.length > CHECKER_LIMITS.fileBytes ? "too-large" : looksBinary(text) && "binary";
  if (unread) return resultOf(new SourceText(""), refusal(unread, options));

  const source = new SourceText(text);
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

/** Checks a script as it is on disk. */
export function lintBytes(bytes: Uint8Array, options: LintOptions = {}): LintResult & { readonly decoded?: Decoded } {
  if (bytes.length > CHECKER_LIMITS.fileBytes) return refuseLargeFile(options);
  const decoded = decode(bytes, options.encoding);
  const { text, encoding, bomLength } = decoded;
  const undecodable = options.encoding === undefined || bomLength > 0 ? -1 : text.indexOf("\ufffd");
  if (undecodable >= 0 && decode(bytes).encoding !== encoding)
    return resultOf(new SourceText(text), refusal("wrong-encoding", options, undecodable, { encoding }));
  const { source, findings, analysis } = lintText(text, options);
  return { source, findings, analysis, decoded };
}
