import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { checkedCommit } from "./checked-commit";
import type { Client } from "./client";
import { retrying, statusOf } from "./requests";

const POLL_PAUSES_MS = [500, 1000, 2000, 4000, 8000, 15_000, 30_000, 30_000, 30_000];

export type Processing =
  { readonly status: "complete" | "pending" } | { readonly status: "failed"; readonly reason: string };

/** Returns the upload's id. Sending twice is safe: an upload replaces the last one of its tool, category and ref. */
export async function uploadSarif({ api, repo }: Client, text: string, root: string): Promise<string> {
  const upload = {
    ...repo,
    ...checkedCommit(root),
    sarif: gzipSync(text).toString("base64"),
    checkout_uri: pathToFileURL(root).href,
    tool_name: "aitlint",
  };
  const { data } = await retrying(() => api.codeScanning.uploadSarif(upload));
  if (data.id === undefined) throw new Error("the answer names no upload");
  return data.id;
}

/** GitHub accepts an upload first, and reads it later. */
export async function awaitProcessing({ api, repo }: Client, id: string): Promise<Processing> {
  for (const pause of POLL_PAUSES_MS) {
    await sleep(pause);
    try {
      const { data } = await retrying(() => api.codeScanning.getSarif({ ...repo, sarif_id: id }));
      if (data.processing_status === "complete") return { status: "complete" };
      if (data.processing_status === "failed")
        return { status: "failed", reason: data.errors?.join("; ") || "no reason given" };
    } catch (error) {
      // A fresh upload may not be known yet.
      if (statusOf(error) !== 404) throw error;
    }
  }
  return { status: "pending" };
}
