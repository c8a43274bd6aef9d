import * as core from "@actions/core";
import { actionMessages } from "../messages/action";
import { sentences, type Message } from "../messages/message";
import { messageLines } from "../report/places";
import { SEVERITIES, type Located } from "../report/reported-file";
import { annotationPlace, ruleLabel } from "../report/workflow-commands";
import type { Severity } from "../rules/rule";
import type { Note } from "./notes";
import { log, say, stepLanguage } from "./step";

const MOST_PER_SEVERITY = 10;

/** Notes of one severity share an annotation, so that they cannot crowd out the findings. */
function annotateNotes(severity: Severity, notes: readonly Note[]): boolean {
  const [first, ...others] = notes.filter((note) => note.severity === severity);
  if (first === undefined) return false;
  const more = others.length === 0 ? undefined : actionMessages.moreInLog({ count: others.length });
  core[severity](say(sentences(first.message, more)), { title: "aitlint" });
  for (const { message } of others) log(say(message));
  return true;
}

/** Says the notes, and annotates as many findings as GitHub shows for a step. Returns how many it would not show. */
export function annotate(findings: readonly Located[], notes: readonly Note[]): number {
  for (const { severity, message } of notes) if (severity === undefined) log(say(message));
  let left = findings.length;
  for (const severity of SEVERITIES) {
    const room = MOST_PER_SEVERITY - Number(annotateNotes(severity, notes));
    for (const located of findings.filter(({ finding }) => finding.severity === severity).slice(0, room)) {
      const properties = { title: ruleLabel(located.finding), ...annotationPlace(located) };
      core[severity](messageLines(located, stepLanguage()).join("\n"), properties);
      left--;
    }
  }
  return left;
}

export function pastTheCap(count: number, checkRunAsked: boolean): Message {
  const advice = checkRunAsked ? undefined : actionMessages.useCheckRun();
  return sentences(actionMessages.pastTheCap({ most: MOST_PER_SEVERITY, count }), advice);
}
