import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { githubMessages } from "../../messages/action";
import { UserError } from "../../source/user-error";
import type { Client } from "./client";
import { retrying, statusOf } from "./requests";

const POLL_PAUSES_MS = [500, 1000, 2000, 4000, 8000, 15_000, 30_000, 30_000, 30_000];

export interface Processing {
  readonly status: "complete" | "pending" | "failed";
  readonly errors?: readonly string[] | null;
}

/** Returns the upload's id. Sending twice is safe: an upload replaces the last one of its tool, category and ref. */
export async function uploadSarif(
  { api, repo }: Client,
  text: string,
  { commit, ref, root }: { commit: string; ref: string; root: string },
): Promise<string> {
  const upload = {
    ...repo,
    commit_sha: commit,
    ref,
    sarif: gzipSync(text).toString("base64"),
    checkout_uri: pathToFileURL(root).href,
    tool_name: "aitlint",
  };
  const { data } = await retrying(() => api.codeScanning.uploadSarif(upload));
  if (data.id === undefined) throw new UserError(githubMessages.noUploadId());
  return data.id;
}

/** A branch can be deleted, or a pull request closed, while its workflow runs. */
export function isRefGone(error: unknown): boolean {
  return statusOf(error) === 404 && /\bref '.*' not found/.test(String(error));
}

/** GitHub accepts an upload first, and reads it later. */
export async function awaitProcessing({ api, repo }: Client, id: string): Promise<Processing> {
  for (const pause of POLL_PAUSES_MS) {
    await sleep(pause);
    try {
      const { data } = await retrying(() => api.codeScanning.getSarif({ ...repo, sarif_id: id }));
      const { processing_status: status, errors } = data;
      if (status === "complete" || status === "failed") return { status, errors };
    } catch (error) {
      // A fresh upload may not be known yet.
      if (statusOf(error) !== 404) throw error;
    }
  }
  return { status: "pending" };
}
