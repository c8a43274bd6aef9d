import { readFileSync } from "node:fs";
import path from "node:path";
import { context } from "@actions/github";
import { eventPullRequest } from "./client";

/** Reads git's files, because on Windows starting `git` could run a program planted in the checkout. */
function headOf(root: string): string | undefined {
  const read = (name: string): string | undefined => {
    try {
      return readFileSync(path.join(root, ".git", name), "utf8").trim();
    } catch {
      return undefined;
    }
  };
  const head = read("HEAD");
  if (!head?.startsWith("ref: ")) return head;
  const branch = head.slice("ref: ".length);
  const packed = read("packed-refs")
    ?.split("\n")
    .map((line) => line.split(" "));
  return read(branch) ?? packed?.find(([, name]) => name === branch)?.[0];
}

/** The event's commit and ref, unless the workflow checked out a pull request's head in place of the merge. */
export function checkedCommit(root: string): { commit_sha: string; ref: string } {
  const pull = eventPullRequest();
  if (pull && headOf(root) === pull.head.sha)
    return { commit_sha: pull.head.sha, ref: `refs/pull/${pull.number}/head` };
  return { commit_sha: context.sha, ref: context.ref };
}
