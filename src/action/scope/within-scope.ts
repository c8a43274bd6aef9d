import type { Finding, Region } from "../../lint/finding";
import { fileNameOf, otherPlaces } from "../../report/places";
import type { ReportedFile } from "../../report/reported-file";
import type { Scope } from "../inputs";
import { causedByChange } from "./caused";
import { plainName, type ChangedLines, type Changes } from "./changes";
import type { EarlierSettings } from "./earlier-settings";

/** Whether a line of the region is added or edited, or a line between two of them is deleted. */
function touches({ patch, head }: ChangedLines, { line: first, endLine }: Region): boolean {
  for (let line = first; line <= endLine; line++) {
    const headLine = head.lineOf(line) ?? 0;
    if (patch.added.has(headLine) || (line > first && patch.removed.has(headLine))) return true;
  }
  return false;
}

/**
 * PPDEFAIT.DMP finds a script by its name. So the whole cause of a mismatch can be that a script of this name has come or
 * gone, or that another line which names it has.
 */
function mayBeNewlyPaired(productFile: string, script: string, changes: Changes): boolean {
  const name = plainName(script);
  const removedLines = [...(changes.linesOf(productFile)?.patch.removed.values() ?? [])].flat();
  return changes.movedNames.has(name) || removedLines.some((line) => line.split(";").map(plainName).includes(name));
}

/** A finding is in scope if the change touches any place that it is about, or causes it from a distance. */
export function withinScope(
  files: readonly ReportedFile[],
  scope: Exclude<Scope, "all">,
  changes: Changes,
  earlier: EarlierSettings,
): ReportedFile[] {
  const isTouched = (file: ReportedFile, finding: Finding): boolean => {
    const byLine = scope === "changed-lines" && finding.severity !== "error";
    const others = otherPlaces(finding).map((place) => [fileNameOf(file, place), place] as const);
    return [[file.name, finding] as const, ...others].some(([name, region]) => {
      if (name !== file.name && mayBeNewlyPaired(file.name, name, changes)) return true;
      if (!changes.includes(name)) return false;
      const lines = byLine ? changes.linesOf(name) : undefined;
      return lines === undefined || touches(lines, region);
    });
  };

  return files.flatMap((file) => {
    const changed = changes.includes(file.name);
    const mayDiffer = file.findings.length > 0 && (changed || earlier.differ);
    const isCaused = mayDiffer && causedByChange(file, changes.linesOf(file.name), earlier.checkOf(file.path));
    const findings = file.findings.filter((finding) => isTouched(file, finding) || (isCaused && isCaused(finding)));
    return changed || findings.length > 0 ? { ...file, findings } : [];
  });
}
