import { messageOf } from "../lint/finding";
import * as core from "@actions/core";
import type { Located } from "../report/reported-file";
import { counted } from "../report/counted";
import { annotationPlace, ruleLabel } from "../report/workflow-commands";
import type { Severity } from "../rules/rule";
import type { Note } from "./notes";
import { log } from "./step";

const MOST_PER_SEVERITY = 10;

/** Notes of one severity share an annotation, so that they cannot crowd out the findings. */
function annotateNotes(severity: Severity, notes: readonly Note[]): boolean {
  const [first, ...others] = notes.filter((note) => note.severity === severity);
  if (first === undefined) return false;
  const more = others.length === 0 ? "" : ` (The log has ${counted(others.length, `more ${severity}`)} of this step.)`;
  core[severity](first.text + more, { title: "aitlint" });
  for (const { text } of others) log(text);
  return true;
}

/** Says the notes, and annotates as many findings as GitHub shows for a step. Returns how many it would not show. */
export function annotate(findings: readonly Located[], notes: readonly Note[]): number {
  for (const { severity, text } of notes) if (severity === undefined) log(text);
  let left = findings.length;
  for (const severity of ["error", "warning", "notice"] as const) {
    const room = MOST_PER_SEVERITY - Number(annotateNotes(severity, notes));
    for (const located of findings.filter(({ finding }) => finding.severity === severity).slice(0, room)) {
      core[severity](messageOf(located.finding, "en"), {
        title: ruleLabel(located.finding),
        ...annotationPlace(located),
      });
      left--;
    }
  }
  return left;
}

export function pastTheCap(count: number, checkRunAsked: boolean): string {
  return (
    `GitHub shows ${MOST_PER_SEVERITY} annotations of each severity for a step, which leaves ` +
    `${counted(count, "more finding")} without one. The log lists every finding.` +
    (checkRunAsked ? "" : ' Set "check-run: true" for more annotations.')
  );
}
