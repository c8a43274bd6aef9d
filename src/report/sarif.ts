import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import { messageOf, wordQuoting, type Region, type RelatedPlace } from "../lint/finding";
import { word, type Language, type Message } from "../messages/message";
import { reportMessages } from "../messages/report";
import { RULES } from "../rules";
import type { RuleInfo, Severity } from "../rules/rule";
import type { Fix } from "../source/edits";
import { lineFingerprints } from "./fingerprints";
import { fileNameOf } from "./places";
import { errorsFirst, leavesRoot, locatedFindings, type Located, type ReportedFile } from "./reported-file";
import { rulePage } from "./rule-page";
import { VERSION } from "./version";

export interface SarifOptions {
  readonly language: Language;
  /** Tells this analysis from others of the same commit. */
  readonly category?: string;
  /** What could not be checked. */
  readonly failures?: readonly Message[];
}

export interface SarifReport {
  readonly text: string;
  /** How many findings were left out, the least severe first, to stay within code scanning's limit. */
  readonly omitted: number;
}

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/** Code scanning keeps no more than this of a run. */
const MOST_RESULTS = 5000;
const LONGEST_DESCRIPTION = 1024;
const LEVELS = { error: "error", warning: "warning", notice: "note" } as const satisfies Record<Severity, string>;
const LANGUAGE_TAGS = { en: "en-US", ja: "ja-JP" } as const satisfies Record<Language, string>;

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` a link. */
function message(text: string): Sarif.Message {
  const literal = text.replace(/[{}]/g, "$&$&");
  return { text: literal.includes("](") ? literal.replace(/[\\[\]]/g, "\\$&") : literal };
}

function describeRule(rule: RuleInfo, language: Language): Sarif.ReportingDescriptor {
  const { name, level, code } = rule;
  const [summary, explanation] = [rule.summary[language], rule.explanation[language]];
  const opening = `${summary} ${explanation.split("\n\n", 1).join("")}`;
  return {
    id: name,
    name: name.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase()),
    shortDescription: { text: summary },
    fullDescription: { text: opening.length <= LONGEST_DESCRIPTION ? opening : summary },
    help: { text: `${summary}\n\n${explanation}`, markdown: rulePage(rule, language) },
    defaultConfiguration: level === "off" ? { enabled: false } : { level: LEVELS[level] },
    properties: { tags: code === undefined ? ["correctness"] : ["correctness", code] },
  };
}

function artifact(name: string, path: string): Sarif.ArtifactLocation {
  if (leavesRoot(name)) return { uri: pathToFileURL(path).href };
  // A Windows file name can hold half a surrogate pair, on which encodeURIComponent throws.
  return { uri: name.replace(/\p{Cs}/gu, "\ufffd").replace(/[^/]+/g, encodeURIComponent) };
}

function locate(
  artifactLocation: Sarif.ArtifactLocation,
  { line, column, endLine, endColumn }: Region,
): Sarif.Location {
  return {
    physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column, endLine, endColumn } },
  };
}

function describePlace(file: ReportedFile, place: RelatedPlace, language: Language): Sarif.Location {
  const location = locate(artifact(fileNameOf(file, place), place.path ?? file.path), place);
  return { ...location, message: message(wordQuoting(place.message, language)) };
}

function describeFix(file: ReportedFile, { description, edits }: Fix, language: Language): Sarif.Fix {
  const replacements = edits.map(({ start, end, text }) => {
    const [from, to] = [file.source.positionAt(start), file.source.positionAt(end)];
    const deletedRegion = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
    return { deletedRegion, insertedContent: { text } };
  });
  return {
    description: message(wordQuoting(description, language)),
    artifactChanges: [{ artifactLocation: artifact(file.name, file.path), replacements }],
  };
}

function describeResults(located: readonly Located[], language: Language): Sarif.Result[] {
  const ruleIndexes = new Map(RULES.map(({ name }, index) => [name, index]));
  const fingerprints = new Map<ReportedFile, string[]>();
  return located.map(({ file, finding }) => {
    const { line, fix } = finding;
    const hashes = fingerprints.get(file) ?? lineFingerprints(file.bytes, file.findings.at(-1)?.line ?? line);
    fingerprints.set(file, hashes);
    const hash = hashes[line - 1];
    const steps = finding.steps.map((step) => ({ location: describePlace(file, step, language) }));
    const related = finding.related.map((place, index) => ({ id: index + 1, ...describePlace(file, place, language) }));
    return {
      ruleId: finding.rule,
      ruleIndex: ruleIndexes.get(finding.rule),
      level: LEVELS[finding.severity],
      message: message(messageOf(finding, language)),
      locations: [locate(artifact(file.name, file.path), finding)],
      codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : undefined,
      relatedLocations: related.length > 0 ? related : undefined,
      partialFingerprints: hash === undefined ? undefined : { primaryLocationLineHash: hash },
      // A guess stays in the message: some tools apply every SARIF fix unasked.
      fixes: fix && [describeFix(file, fix, language)],
    };
  });
}

/** SARIF 2.1.0 as GitHub code scanning takes it. Name the files with `inRepository`. */
export function sarifReport(files: readonly ReportedFile[], options: SarifOptions): SarifReport {
  const { language, category, failures = [] } = options;
  const all = locatedFindings(files);
  const kept = all.length > MOST_RESULTS ? errorsFirst(files).slice(0, MOST_RESULTS) : all;
  const omitted = all.length - kept.length;

  const notification = (level: "error" | "warning", about: Message): Sarif.Notification => {
    return { level, message: message(word(about, language)) };
  };
  const toolExecutionNotifications = failures.map((failure) => notification("error", failure));
  if (omitted > 0)
    toolExecutionNotifications.push(notification("warning", reportMessages.sarifOmits({ count: omitted })));

  const rules = RULES.map((rule) => describeRule(rule, language));
  const tag = LANGUAGE_TAGS[language];
  const run: Sarif.Run = {
    tool: { driver: { name: "aitlint", version: VERSION, semanticVersion: VERSION, language: tag, rules } },
    language: tag,
    // The category is what precedes the last slash. Without an id, upload-sarif's own `category` applies.
    automationDetails: category ? { id: category.endsWith("/") ? category : `${category}/` } : undefined,
    invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }],
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    results: describeResults(kept, language),
  };
  const log: Sarif.Log = { $schema: SCHEMA, version: "2.1.0", runs: [run] };
  return { text: `${JSON.stringify(log)}\n`, omitted };
}
