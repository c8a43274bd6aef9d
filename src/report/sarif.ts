import { inLanguage } from "../rules/rule";
import { messageOf, wordQuoting } from "../lint/finding";
import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import { RULES } from "../rules";
import type { RuleInfo, Severity } from "../rules/rule";
import type { Fix } from "../source/edits";
import { lineFingerprints } from "./fingerprints";
import { errorsFirst, leavesRoot, locatedFindings, type Located, type ReportedFile } from "./reported-file";
import { rulePage } from "./rule-page";
import { VERSION } from "./version";

export interface SarifOptions {
  /** Tells this analysis from others of the same commit. */
  readonly category?: string;
  /** What could not be checked, one message each. */
  readonly failures?: readonly string[];
}

export interface SarifReport {
  readonly text: string;
  /** How many findings were left out, the least severe first, to stay within code scanning's limits. */
  readonly omitted: number;
}

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const MOST_RESULTS = 25_000;
const MOST_GZIPPED_BYTES = 10_000_000;
const LONGEST_DESCRIPTION = 1024;
const LEVELS = { error: "error", warning: "warning", notice: "note" } as const satisfies Record<Severity, string>;

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` a link. */
function message(text: string): Sarif.Message {
  const literal = text.replace(/[{}]/g, "$&$&");
  return { text: literal.includes("](") ? literal.replace(/[\\[\]]/g, "\\$&") : literal };
}

function describeRule(rule: RuleInfo): Sarif.ReportingDescriptor {
  const { name, level, code } = rule;
  const [summary, explanation] = [inLanguage(rule.summary, "en"), inLanguage(rule.explanation, "en")];
  const opening = `${summary} ${explanation.split("\n\n", 1).join("")}`;
  return {
    id: name,
    name: name.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase()),
    shortDescription: { text: summary },
    fullDescription: { text: opening.length <= LONGEST_DESCRIPTION ? opening : summary },
    help: { text: `${summary}\n\n${explanation}`, markdown: rulePage(rule) },
    defaultConfiguration: level === "off" ? { enabled: false } : { level: LEVELS[level] },
    properties: { tags: code === undefined ? ["correctness"] : ["correctness", code] },
  };
}

function uriOf({ name, path }: ReportedFile): string {
  if (leavesRoot(name)) return pathToFileURL(path).href;
  // A Windows file name can hold half a surrogate pair, on which encodeURIComponent throws.
  return name.replace(/\p{Cs}/gu, "\ufffd").replace(/[^/]+/g, encodeURIComponent);
}

function describeFix(file: ReportedFile, { description, edits }: Fix): Sarif.Fix {
  const replacements = edits.map(({ start, end, text }) => {
    const [from, to] = [file.source.positionAt(start), file.source.positionAt(end)];
    const deletedRegion = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
    return { deletedRegion, insertedContent: { text } };
  });
  return {
    description: message(wordQuoting(description, "en")),
    artifactChanges: [{ artifactLocation: { uri: uriOf(file) }, replacements }],
  };
}

function describeResults(located: readonly Located[]): Sarif.Result[] {
  const ruleIndexes = new Map(RULES.map(({ name }, index) => [name, index]));
  const fingerprints = new Map<ReportedFile, string[]>();
  return located.map(({ file, finding }) => {
    const { line, column, endLine, endColumn, fix } = finding;
    const hashes = fingerprints.get(file) ?? lineFingerprints(file.bytes, file.findings.at(-1)?.line ?? line);
    fingerprints.set(file, hashes);
    const hash = hashes[line - 1];
    const region = { startLine: line, startColumn: column, endLine, endColumn };
    return {
      ruleId: finding.rule,
      ruleIndex: ruleIndexes.get(finding.rule),
      level: LEVELS[finding.severity],
      message: message(messageOf(finding, "en")),
      locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
      partialFingerprints: hash === undefined ? undefined : { primaryLocationLineHash: hash },
      // A guess stays in the message: some tools apply every SARIF fix unasked.
      fixes: fix && [describeFix(file, fix)],
    };
  });
}

function describeInvocation(failures: readonly string[], omitted: number): Sarif.Invocation {
  const notifications: Sarif.Notification[] = failures.map((text) => ({ level: "error", message: message(text) }));
  if (omitted > 0) notifications.push({ level: "warning", message: message(omissionNote(omitted)) });
  return { executionSuccessful: failures.length === 0, toolExecutionNotifications: notifications };
}

function serialise(results: readonly Located[], omitted: number, { category, failures = [] }: SarifOptions): string {
  const run: Sarif.Run = {
    tool: { driver: { name: "aitlint", version: VERSION, semanticVersion: VERSION, rules: RULES.map(describeRule) } },
    // The category is what precedes the last slash. Without an id, upload-sarif's own `category` applies.
    automationDetails: category ? { id: category.endsWith("/") ? category : `${category}/` } : undefined,
    invocations: [describeInvocation(failures, omitted)],
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    results: describeResults(results),
  };
  const log: Sarif.Log = { $schema: SCHEMA, version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log)}\n`;
}

function gzippedSizeFits(text: string): boolean {
  if (Buffer.byteLength(text) <= MOST_GZIPPED_BYTES) return true;
  const { gzipSync } = require("node:zlib") as typeof import("node:zlib");
  return gzipSync(text).length <= MOST_GZIPPED_BYTES;
}

export function omissionNote(omitted: number): string {
  return `The SARIF report leaves out the least severe findings (${omitted}), to stay within code scanning's limits.`;
}

/** SARIF 2.1.0 as GitHub code scanning takes it. Name the files with `inRepository`. */
export function sarifReport(files: readonly ReportedFile[], options: SarifOptions = {}): SarifReport {
  const all = locatedFindings(files);
  for (let kept = Math.min(all.length, MOST_RESULTS); ; kept = Math.floor(kept * 0.75)) {
    const omitted = all.length - kept;
    const text = serialise(omitted === 0 ? all : errorsFirst(files).slice(0, kept), omitted, options);
    if (kept === 0 || gzippedSizeFits(text)) return { text, omitted };
  }
}
