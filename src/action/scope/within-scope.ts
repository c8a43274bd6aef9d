import type { Finding, Region } from "../../lint/finding";
import { fileNameOf, otherPlaces } from "../../report/places";
import type { ReportedFile } from "../../report/reported-file";
import type { Scope } from "../inputs";
import { causedByChange } from "./caused";
import type { ChangedLines, Changes } from "./changes";
import type { EarlierSettings } from "./earlier-settings";

/** Whether a line of the region is added or edited, or a line between two of them is deleted. */
function touches({ patch, head }: ChangedLines, { line: first, endLine }: Region): boolean {
  for (let line = first; line <= endLine; line++) {
    const headLine = head.lineOf(line) ?? 0;
    if (patch.added.has(headLine) || (line > first && patch.removed.has(headLine))) return true;
  }
  return false;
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
      if (!changes.includes(name)) return false;
      // PPDEFAIT.DMP finds a script by its name, so a new name can be the whole cause.
      const newlyNamed = name !== file.name && changes.listed.get(name)?.status === "renamed";
      const lines = byLine && !newlyNamed ? changes.linesOf(name) : undefined;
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
