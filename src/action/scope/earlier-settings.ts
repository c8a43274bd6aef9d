import path from "node:path";
import type { CheckedFile, Finding } from "../../lint/finding";
import type { LintOptions } from "../../lint/options";
import type { ReportedFile } from "../../report/reported-file";
import { decode } from "../../source/encoding";
import { isUserError } from "../../source/user-error";
import { Baseline } from "../../workspace/baseline";
import { readRegularFile } from "../../workspace/file-system";
import { SettingsResolver, type SettingsRequest } from "../../workspace/settings";
import type { ListedFile } from "../github/changed-files";
import type { Changes } from "./changes";
import { parsePatch, undo } from "./patch";

/** How a file was checked before the change. */
export interface EarlierCheck {
  readonly options: LintOptions;
  /** Leaves out what the baseline of that time listed. */
  withoutKnown(result: Pick<CheckedFile, "source" | "findings">): readonly Finding[];
}

export interface EarlierSettings {
  /** Whether the change touches a settings file, a declarations file or a baseline. */
  readonly differ: boolean;
  /** Undefined if the file was not checked then, or if nobody can tell how. */
  checkOf(absolutePath: string): EarlierCheck | undefined;
}

class UnknownContent extends Error {}

/** What each changed path held before: its entry in GitHub's list, or null if the change created it. */
function formerFiles({ listed }: Changes): Map<string, ListedFile | null> {
  const former = new Map<string, ListedFile | null>();
  for (const [name, file] of listed)
    former.set(name, ["added", "copied", "renamed"].includes(file.status) ? null : file);
  for (const file of listed.values()) if (file.status === "renamed") former.set(file.previous_filename ?? "", file);
  return former;
}

export async function readEarlierSettings(
  request: SettingsRequest,
  files: readonly ReportedFile[],
  changes: Changes,
): Promise<EarlierSettings> {
  const nameOf = (file: string): string => files[0]?.nameOf(file) ?? file;
  const former = formerFiles(changes);

  const changedSources = new Set<string>();
  const watch = (file: string): undefined => {
    if (former.has(nameOf(file))) changedSources.add(nameOf(file));
  };
  const current = new SettingsResolver({ ...request, substitute: watch });
  for (const file of files) {
    current.optionsFor(file.path);
    const baseline = current.baselineFor(file.path);
    if (baseline !== undefined) watch(baseline);
  }

  const texts = new Map<string, string>();
  for (const file of current.sources) {
    const bytes = changedSources.has(nameOf(file)) ? readRegularFile(file) : undefined;
    if (bytes === undefined) continue;
    const { text } = decode(bytes);
    texts.set(nameOf(file), text);
    await changes.match(nameOf(file), { bytes, text });
  }

  const textBefore = ({ filename, status, patch, changes: count }: ListedFile): string | undefined => {
    if (status === "removed") return patch && undo(parsePatch(patch), "", () => 1).text;
    const [text, lines] = [texts.get(filename), changes.linesOf(filename)];
    if (status === "renamed" && count === 0) return text;
    return text === undefined || lines === undefined ? undefined : undo(lines.patch, text, lines.head.lineOf).text;
  };
  const substitute = (file: string): Uint8Array | null | undefined => {
    const listed = former.get(nameOf(file));
    if (!listed) return listed;
    const text = textBefore(listed);
    if (text === undefined) throw new UnknownContent();
    return Buffer.from(text);
  };

  const earlierRequest = { ...request, substitute };
  const baselines = new Map<string, Baseline>();
  const open = (file: string): Baseline => {
    const baseline = baselines.get(file) ?? new Baseline(file, earlierRequest);
    baselines.set(file, baseline);
    return baseline;
  };
  let earlier: SettingsResolver | undefined;
  const checkOf = (file: string): EarlierCheck | undefined => {
    const formerName = changes.listed.get(nameOf(file))?.previous_filename;
    const formerPath = formerName === undefined ? file : path.join(changes.root, formerName);
    try {
      earlier ??= new SettingsResolver(earlierRequest);
      if (earlier.isExcluded(formerPath)) return undefined;
      const baselineFile = earlier.baselineFor(formerPath);
      const baseline = baselineFile === undefined ? undefined : open(baselineFile);
      return {
        options: earlier.optionsFor(formerPath),
        withoutKnown: (result) => (baseline?.hide({ ...result, path: formerPath }) ?? result).findings,
      };
    } catch (error) {
      if (error instanceof UnknownContent || isUserError(error)) return undefined;
      throw error;
    }
  };
  return { differ: changedSources.size > 0, checkOf };
}
