// Asks GitHub which files a pull request or an entry of a merge queue changes.
import { allPages, asList, type Client } from "./client";
import type { PullRequest, QueueEntry } from "./event";
import { retrying } from "./requests";

const MOST_OF_PULL_REQUEST = 3000;
const MOST_OF_COMPARISON = 300;

export interface ListedFile {
  readonly filename: string;
  readonly previous_filename?: string;
  readonly status: string;
  /** The id of its blob in the head commit. */
  readonly sha: string | null;
  /** How many lines are added and removed. */
  readonly changes?: number;
  /** Absent for a large diff, a plain rename, and UTF-16, which git takes for binary. */
  readonly patch?: string;
}

export interface Listing {
  readonly files: readonly ListedFile[];
  /** Whether GitHub listed every changed file. */
  readonly complete: boolean;
}

export async function listPullRequest(
  { api, repo }: Client,
  { number, changed_files: changed }: Pick<PullRequest, "number" | "changed_files">,
): Promise<Listing> {
  const files = await allPages((paging) => api.pulls.listFiles({ ...repo, pull_number: number, ...paging }));
  const complete = files.length < MOST_OF_PULL_REQUEST ? files.length >= (changed ?? 0) : files.length === changed;
  return { files, complete };
}

async function compare(client: Client, { base_sha, head_sha }: NonNullable<QueueEntry["group"]>): Promise<Listing> {
  const comparison = { ...client.repo, basehead: `${base_sha}...${head_sha}` };
  const { data } = await retrying(() => client.api.repos.compareCommitsWithBasehead(comparison));
  const files = asList(data.files);
  return { files, complete: files.length < MOST_OF_COMPARISON };
}

/** The entry's own pull request stands in where there are no commits to compare, or the comparison fails or is cut short. */
export async function listQueueEntry(client: Client, { group, pullNumber }: QueueEntry): Promise<Listing> {
  let compared: Listing = { files: [], complete: false };
  try {
    if (group !== undefined) compared = await compare(client, group);
  } catch (error) {
    if (pullNumber === undefined) throw error;
  }
  if (compared.complete || pullNumber === undefined) return compared;
  const { files, complete } = await listPullRequest(client, { number: pullNumber });
  return { files: [...files, ...compared.files], complete };
}

export async function downloadBlob({ api, repo }: Client, id: string): Promise<Uint8Array | undefined> {
  try {
    const { data } = await retrying(() => api.git.getBlob({ ...repo, file_sha: id }));
    return Buffer.from(data.content, "base64");
  } catch {
    // Without the blob the file counts as wholly changed, which hides nothing.
    return undefined;
  }
}
