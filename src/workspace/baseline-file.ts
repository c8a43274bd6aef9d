// What a baseline holds, and its text. It has no line numbers, dates or words of ours, so it changes only with the findings.
import { compareText, type Finding } from "../lint/finding";
import type { NamedText } from "../lint/settings";
import { baselineMessages } from "../messages/baseline";
import { sentences } from "../messages/message";
import { JsonField } from "../source/json-field";
import { validate, type Schema } from "../source/json-schema";
import type { SourceText } from "../source/source-text";
import { isUserError, UserError } from "../source/user-error";

/** One known finding. */
export interface KnownFinding {
  readonly rule: string;
  /** The text that is marked. */
  readonly at: string;
  /** The line that it starts on. */
  readonly in: string;
}

export interface KnownFile {
  /** The script's PackageID, by which it is known again in a renamed folder. */
  readonly package: string;
  readonly findings: readonly KnownFinding[];
}

/** By path from the baseline's folder, with "/" and in NFC. */
export type KnownFiles = ReadonlyMap<string, KnownFile>;

const VERSION = 1;
const TEXT: Schema = { type: "string" };

function objectOf(properties: Readonly<Record<string, Schema>>): Schema {
  return { type: "object", properties, required: Object.keys(properties), additionalProperties: false };
}

const FINDINGS: Schema = { type: "array", items: objectOf({ rule: TEXT, at: TEXT, in: TEXT }) };
const SCHEMA = objectOf({
  version: { const: VERSION },
  files: { type: "object", additionalProperties: objectOf({ package: TEXT, findings: FINDINGS }) },
});

/** In UTF-16 units, on each side of where a finding starts. One line can have thousands of findings. */
const REACH = 200;

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim().normalize();
}

export function knownFindingOf(source: SourceText, { rule, line, column, endLine, endColumn }: Finding): KnownFinding {
  const span = source.lineSpan(line);
  const start = Math.min(span.start + column - 1, span.end);
  const limit = Math.min(span.end, start + REACH);
  const end = endLine > line ? limit : Math.min(span.start + endColumn - 1, limit);
  // A finding about the whole file, such as a missing section, marks nothing at its start or end.
  if (start === end && (start === 0 || start === source.text.length)) return { rule, at: "", in: "" };
  const withoutComment = (text: string): string => text.replace(/(?<=.)\/\/[^"]*$/, "");
  const marked = endLine > line ? withoutComment(source.text.slice(start, end)) : source.text.slice(start, end);
  const before = source.text.slice(Math.max(span.start, start - REACH), start);
  const after = withoutComment(` ${source.text.slice(end, limit)}`).slice(1);
  return { rule, at: tidy(marked), in: tidy(before + marked + after) };
}

/** Equal for findings that differ only in their spaces. */
export function identityOf(known: KnownFinding): string {
  return `${known.rule}\n${known.at}\n${known.in}`.replaceAll(" ", "");
}

export function packageOf(text: string): string {
  return /^[ \t]*PackageID[ \t]*=[ \t]*"([^"\r\n]{0,100})"/im.exec(text)?.[1] ?? "";
}

export function parseBaseline({ name, text }: NamedText): KnownFiles {
  const root = JsonField.parse(text, name);
  try {
    validate(root, SCHEMA);
    return new Map(
      root
        .get("files")
        .entries()
        .map(([file, { value }]) => [file.normalize(), value as KnownFile]),
    );
  } catch (error) {
    if (!isUserError(error)) throw error;
    throw new UserError(sentences(error.reason, baselineMessages.notBaseline({ path: name })));
  }
}

function formatFile(file: string, known: KnownFile): string {
  const json = JSON.stringify;
  const findings = known.findings.map(
    ({ rule, at, in: line }) => `        { "rule": ${json(rule)}, "at": ${json(at)}, "in": ${json(line)} }`,
  );
  const list = `[\n${findings.sort(compareText).join(",\n")}\n      ]`;
  return `\n    ${json(file)}: {\n      "package": ${json(known.package)},\n      "findings": ${list}\n    }`;
}

/** Sorted, with a line for each finding. */
export function formatBaseline(files: KnownFiles): string {
  const entries = [...files]
    .filter(([, { findings }]) => findings.length > 0)
    .sort(([a], [b]) => compareText(a, b))
    .map(([file, known]) => formatFile(file, known));
  return `{\n  "version": ${VERSION},\n  "files": {${entries.join(",")}${entries.length > 0 ? "\n  " : ""}}\n}\n`;
}
