// A change can cause a finding on a line that it leaves alone: it deletes the last use of a variable, or raises a rule's
// level. So the script is checked again as it was before, and what that check lacks is the change's doing.
import { isProductFile } from "../../lint/file-names";
import type { Finding } from "../../lint/finding";
import { lintText } from "../../lint/lint";
import { levelOf, type LintOptions } from "../../lint/options";
import type { ReportedFile } from "../../report/reported-file";
import { findRule } from "../../rules";
import type { Level } from "../../rules/rule";
import { decode } from "../../source/encoding";
import type { ChangedLines } from "./changes";
import type { EarlierCheck } from "./earlier-settings";
import { undo } from "./patch";

const RANKS: Readonly<Record<Level, number>> = { off: 0, notice: 1, warning: 2, error: 3 };

type EarlierLevel = (finding: Finding) => Level;

function fromEarlierCheck(file: ReportedFile, lines: ChangedLines | undefined, check: EarlierCheck): EarlierLevel {
  const { options } = check;
  const { text, encoding } = decode(file.bytes, options.encoding);
  const earlier = lines ? undo(lines.patch, text, lines.head.lineOf) : { text, lineOf: (line: number) => line };
  const findings = check.withoutKnown(lintText(earlier.text, { ...options, encoding }));
  const key = (rule: string, line: number | undefined, column: number): string => [rule, line, column].join();
  const levels = new Map(findings.map(({ rule, line, column, severity }) => [key(rule, line, column), severity]));
  return ({ rule, line, column }) => levels.get(key(rule, earlier.lineOf(line), column)) ?? "off";
}

function fromEarlierLevels(options: LintOptions): EarlierLevel {
  return ({ rule }) => {
    const info = findRule(rule);
    return info ? levelOf(info, options) : "off";
  };
}

/** Tells whether a finding was absent or less severe before. */
export function causedByChange(
  file: ReportedFile,
  lines: ChangedLines | undefined,
  check: EarlierCheck | undefined,
): (finding: Finding) => boolean {
  if (check === undefined) return () => true;
  // A product file cannot be checked on its own, and a file that is too large has not been read.
  const checkable = !isProductFile(file.path) && file.bytes.length > 0;
  let earlierLevel: EarlierLevel | undefined;
  return (finding) => {
    earlierLevel ??= checkable ? fromEarlierCheck(file, lines, check) : fromEarlierLevels(check.options);
    return RANKS[earlierLevel(finding)] < RANKS[finding.severity];
  };
}
