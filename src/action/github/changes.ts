import { existsSync } from "node:fs";
import path from "node:path";
import type { Finding } from "../../lint/finding";
import type { ReportedFile } from "../../report/reported-file";
import type { Scope } from "../inputs";
import { allPages, type Client, type PullRequest } from "./client";
import { atHead, findHeadVersion, type HeadVersion } from "./head-lines";
import { addedLines, parseHunks, type Hunk } from "./patch";
import { retrying } from "./requests";

const MOST_LISTED_FILES = 3000;

export interface Change {
  /** Empty where GitHub gives no patch: for a large diff, a plain rename, or UTF-16, which git takes for binary. */
  readonly hunks: readonly Hunk[];
  /** Looked for only in files with findings. */
  readonly head: HeadVersion | undefined;
}

/** What a pull request does to the checked files. */
export interface Changes {
  readonly byName: ReadonlyMap<string, Change>;
  /** Whether GitHub listed every changed file. */
  readonly complete: boolean;
}

async function downloadBlob({ api, repo }: Client, id: string): Promise<Uint8Array | undefined> {
  try {
    const { data } = await retrying(() => api.git.getBlob({ ...repo, file_sha: id }));
    return Buffer.from(data.content, "base64");
  } catch {
    // Without the blob the file counts as wholly changed, which hides nothing.
    return undefined;
  }
}

function listsAll(listed: number, { changed_files: changed }: PullRequest): boolean {
  return listed < MOST_LISTED_FILES ? listed >= (changed ?? 0) : listed === changed;
}

/**
 * The checked files that GitHub may mean by a path. A checkout in a subfolder has no .git to mark its root where the
 * runner lacks git, and its changes must not go unnoticed for that.
 */
function filesCalled(name: string, root: string, checked: ReadonlyMap<string, ReportedFile>): ReportedFile[] {
  const file = checked.get(name);
  if (file !== undefined) return [file];
  if (existsSync(path.join(root, name))) return [];
  return [...checked.values()].filter((candidate) => candidate.name.endsWith(`/${name}`));
}

export async function readChanges(
  client: Client,
  pull: PullRequest,
  root: string,
  files: readonly ReportedFile[],
): Promise<Changes> {
  const { api, repo } = client;
  const listed = await allPages((paging) => api.pulls.listFiles({ ...repo, pull_number: pull.number, ...paging }));
  const download = (id: string): Promise<Uint8Array | undefined> => downloadBlob(client, id);
  const checked = new Map(files.map((file) => [file.name, file]));
  const byName = new Map<string, Change>();
  for (const { filename, status, sha, patch } of listed) {
    if (status === "removed" || status === "unchanged") continue;
    for (const file of filesCalled(filename, root, checked)) {
      const hunks = parseHunks(patch ?? "");
      const byLine = file.name === filename && file.findings.length > 0;
      const head = byLine ? await findHeadVersion(file, { id: sha, hunks }, download) : undefined;
      if (byLine || !byName.has(file.name)) byName.set(file.name, { hunks, head });
    }
  }
  return { byName, complete: listsAll(listed.length, pull) };
}

/** Errors stay wherever they are: deleting a declaration breaks lines that nobody edited. */
function onChangedLines(findings: readonly Finding[], { hunks, head }: Change): readonly Finding[] {
  if (hunks.length === 0 || head === undefined) return findings;
  const added = addedLines(hunks);
  return findings.filter(({ severity, line: first, endLine }) => {
    if (severity === "error") return true;
    for (let line = first; line <= endLine; line++) if (added.has(head.lineOf(line) ?? 0)) return true;
    return false;
  });
}

export function withinScope(files: readonly ReportedFile[], scope: Scope, changes: Changes): readonly ReportedFile[] {
  if (scope === "all") return files;
  return files.flatMap((file) => {
    const change = changes.byName.get(file.name);
    if (change === undefined) return changes.complete ? [] : file;
    return scope === "changed-lines" ? { ...file, findings: onChangedLines(file.findings, change) } : file;
  });
}

/** The files with their findings renumbered for annotations, which GitHub shows on the head commit. */
export function placedOnHead(files: readonly ReportedFile[], changes: Changes | undefined): ReportedFile[] {
  return files.map((file) => {
    const head = changes?.byName.get(file.name)?.head;
    return head ? { ...file, findings: file.findings.map((finding) => atHead(finding, head)) } : file;
  });
}
