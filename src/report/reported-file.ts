import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { CheckedFile, Finding } from "../lint/finding";
import type { Message } from "../messages/message";
import { severityCounts } from "../messages/report";
import type { Severity } from "../rules/rule";

/** The worst first. */
export const SEVERITIES = ["error", "warning", "notice"] as const satisfies Severity[];

export interface ReportedFile extends CheckedFile {
  /** The path as a report shows it, with "/". */
  readonly name: string;
  /** Names another file in the same way, from its absolute path. */
  readonly nameOf: (path: string) => string;
}

export interface Located {
  readonly file: ReportedFile;
  readonly finding: Finding;
}

export interface Tally {
  readonly errors: number;
  readonly warnings: number;
  readonly notices: number;
}

function nameFrom(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, "/");
}

export function leavesRoot(name: string): boolean {
  return name === ".." || name.startsWith("../") || path.isAbsolute(name);
}

/** A script from stdin has a path that need not exist. */
function resolveLinks(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(resolveLinks(parent), path.basename(file));
  }
}

function workspace(): string | undefined {
  const folder = process.env.GITHUB_WORKSPACE;
  return folder ? resolveLinks(path.resolve(folder)) : undefined;
}

/** Looks no higher than the workspace: a self-hosted runner may itself lie inside some repository. */
function checkoutAround(start: string, ceiling: string | undefined): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, ".git"))) return folder;
    if (folder === ceiling || folder === path.dirname(folder)) return undefined;
  }
}

/** Names files for people, from the folder that they work in. */
export function relativeTo(root: string, files: readonly CheckedFile[]): ReportedFile[] {
  const nameOf = (file: string): string => nameFrom(root, file);
  return files.map((file) => ({ ...file, name: nameOf(file.path), nameOf }));
}

/** The nearest folder with .git, else the workflow's workspace if `from` lies in it, else `from`. */
export function repositoryRoot(from: string): string {
  const [start, ceiling] = [resolveLinks(from), workspace()];
  const inWorkspace = ceiling !== undefined && !leavesRoot(nameFrom(ceiling, start));
  return checkoutAround(start, ceiling) ?? (inWorkspace ? ceiling : start);
}

/** Where `cwd` is in no checkout, as after `actions/checkout` with a `path`, the file's own checkout is its root. */
export function checkoutRoot(cwd: string, file: string | undefined): string {
  const root = repositoryRoot(cwd);
  if (file === undefined || existsSync(path.join(root, ".git"))) return root;
  return checkoutAround(path.dirname(resolveLinks(file)), workspace()) ?? root;
}

/** Names files as GitHub knows them, for SARIF and annotations: from the repository's root, with links resolved. */
export function inRepository(cwd: string, files: readonly CheckedFile[]): ReportedFile[] {
  const roots = new Map<string, string>();
  const nameOf = (file: string): string => {
    const folder = path.dirname(file);
    const root = roots.get(folder) ?? checkoutRoot(cwd, file);
    roots.set(folder, root);
    return nameFrom(root, resolveLinks(file));
  };
  return files.map((file) => ({ ...file, name: nameOf(file.path), nameOf }));
}

export function tally(files: readonly CheckedFile[]): Tally {
  const counts: Record<Severity, number> = { error: 0, warning: 0, notice: 0 };
  for (const { findings } of files) for (const { severity } of findings) counts[severity]++;
  return { errors: counts.error, warnings: counts.warning, notices: counts.notice };
}

export function locatedFindings(files: readonly ReportedFile[]): Located[] {
  return files.flatMap((file) => file.findings.map((finding) => ({ file, finding })));
}

/** For reports that may be cut short. Within a severity the order of files and positions stays. */
export function errorsFirst(files: readonly ReportedFile[]): Located[] {
  const all = locatedFindings(files);
  return SEVERITIES.flatMap((severity) => all.filter(({ finding }) => finding.severity === severity));
}

/** Such as "2 errors" and "1 notice". Empty if there are no findings. */
export function describeTally(files: readonly CheckedFile[]): Message[] {
  const counts = tally(files);
  return SEVERITIES.flatMap((severity) => {
    const count = counts[`${severity}s`];
    return count > 0 ? severityCounts[severity]({ count }) : [];
  });
}
