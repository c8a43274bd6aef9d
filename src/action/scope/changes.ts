import { existsSync } from "node:fs";
import path from "node:path";
import { otherPlaces, fileNameOf } from "../../report/places";
import type { ReportedFile } from "../../report/reported-file";
import type { ListedFile, Listing } from "../github/changed-files";
import { atHead, findHeadVersion, type HeadVersion } from "./head-lines";
import { parsePatch, type Patch } from "./patch";

/** The lines that a change touches, and how those of the checkout match them. */
export interface ChangedLines {
  readonly patch: Patch;
  readonly head: HeadVersion;
}

/** Without its folders, and in lower case. */
export function plainName(anyPath: string): string {
  return path.win32.basename(anyPath).toLowerCase();
}

/** What a pull request or an entry of a merge queue does to the checkout. Files are named from the repository's root. */
export class Changes {
  readonly listed: ReadonlyMap<string, ListedFile>;
  /** Whether GitHub listed every changed file. */
  readonly complete: boolean;
  /** The plain names of the files that are deleted or renamed, before and after. */
  readonly movedNames: ReadonlySet<string>;
  readonly #hasGit: boolean;
  readonly #heads = new Map<string, HeadVersion | undefined>();
  readonly #lines = new Map<string, ChangedLines>();

  constructor(
    { files, complete }: Listing,
    readonly root: string,
    private readonly download: (id: string) => Promise<Uint8Array | undefined>,
  ) {
    this.listed = new Map(files.filter(({ status }) => status !== "unchanged").map((file) => [file.filename, file]));
    this.complete = complete;
    const moved = files.filter(({ status }) => status === "removed" || status === "renamed");
    this.movedNames = new Set(
      moved.flatMap((file) => [file.filename, file.previous_filename ?? []].flat()).map(plainName),
    );
    this.#hasGit = existsSync(path.join(root, ".git"));
  }

  includes(name: string): boolean {
    if (!this.complete || this.#isWritten(name)) return true;
    if (this.#hasGit) return false;
    // Where the runner lacks git, no .git marks a checkout in a subfolder: our "repo/a.ais" may be GitHub's "a.ais".
    const tails = name.split("/").map((_, index, parts) => parts.slice(index).join("/"));
    return tails.some((tail) => this.#isWritten(tail) && !existsSync(path.join(this.root, tail)));
  }

  /** Undefined if the file has not been matched, or cannot be. If it is changed, it then counts as wholly changed. */
  linesOf(name: string): ChangedLines | undefined {
    return this.#lines.get(name);
  }

  /** Matches a changed file's lines with the head commit's, which may take a request. */
  async match(name: string, content: { bytes: Uint8Array; text: string }): Promise<void> {
    const listed = this.listed.get(name);
    if (!listed?.sha || !this.#isWritten(name) || this.#heads.has(name)) return;
    const head = await findHeadVersion(content, listed.sha, this.download);
    const patch = parsePatch(listed.patch ?? "");
    this.#heads.set(name, head);
    if (head && patch.hunks.length > 0) this.#lines.set(name, { patch, head });
  }

  /** Matches each of these files that some finding is about. */
  async matchFindings(files: readonly ReportedFile[]): Promise<void> {
    const concerned = new Set<string>();
    for (const file of files) {
      if (file.findings.length > 0) concerned.add(file.name);
      for (const place of file.findings.flatMap(otherPlaces)) concerned.add(fileNameOf(file, place));
    }
    for (const { name, bytes, source } of files)
      if (concerned.has(name)) await this.match(name, { bytes, text: source.text });
  }

  /** The files with their findings renumbered for annotations, which GitHub shows on the head commit. */
  placedOnHead(files: readonly ReportedFile[]): ReportedFile[] {
    return files.map((file) => {
      const head = this.#heads.get(file.name);
      return head ? { ...file, findings: file.findings.map((finding) => atHead(finding, head)) } : file;
    });
  }

  #isWritten(name: string): boolean {
    return (this.listed.get(name)?.status ?? "removed") !== "removed";
  }
}
