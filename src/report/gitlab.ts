import { createHash } from "node:crypto";
import { messageOf } from "../lint/finding";
import type { Language } from "../messages/message";
import type { Severity } from "../rules/rule";
import { jsonLines } from "./json";
import { locatedFindings, type Located, type ReportedFile } from "./reported-file";

const SEVERITIES = { error: "major", warning: "minor", notice: "info" } as const satisfies Record<Severity, string>;
/** In UTF-16 units. One line can have thousands of findings. */
const MOST_HASHED_OF_LINE = 500;

/**
 * GitLab compares two branches by fingerprint, and shows one finding of each. So a fingerprint holds no line number
 * and no words of ours, and findings that read the same are numbered.
 */
function fingerprinter(): (located: Located) => string {
  const occurrences = new Map<string, number>();
  return ({ file, finding }) => {
    const line = file.source.lineText(finding.line).slice(0, MOST_HASHED_OF_LINE);
    const identity = [file.name, finding.rule, line.replace(/\s+/g, "")].join("\0");
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return createHash("sha256").update(`${identity}\0${occurrence}`).digest("hex");
  };
}

/** GitLab's Code Quality report. Name the files with `inRepository`. */
export function* gitlabPieces(files: readonly ReportedFile[], language: Language): Generator<string> {
  const fingerprintOf = fingerprinter();
  yield* jsonLines(locatedFindings(files), (located) => {
    const { file, finding } = located;
    return {
      description: messageOf(finding, language),
      check_name: finding.rule,
      fingerprint: fingerprintOf(located),
      severity: SEVERITIES[finding.severity],
      location: { path: file.name, lines: { begin: finding.line, end: finding.endLine } },
    };
  });
  yield "\n";
}
