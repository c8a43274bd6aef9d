// A workflow may check out something other than what its event is about. A verdict belongs to what was checked out.
import { readFileSync } from "node:fs";
import path from "node:path";
import { context } from "@actions/github";
import { eventPullRequest, isFromFork, isTargetEvent, type PullRequest } from "./event";

export interface Checkout {
  readonly commit: string;
  /** For a merge, the head commit: GitHub shows checks there. */
  readonly shownOn?: string;
  /** Unknown where the workflow named another commit than the event's. */
  readonly ref: string | undefined;
  /** The event's pull request, if this is its head or its merge. */
  readonly pull?: PullRequest;
  /** Whether the event is about a pull request, and this is some other code. */
  readonly missesPullRequest?: boolean;
}

/** Reads git's files, because on Windows starting `git` could run a program planted in the checkout. */
function gitFile(root: string, name: string): string | undefined {
  try {
    return readFileSync(path.join(root, ".git", name), "utf8").trim();
  } catch {
    return undefined;
  }
}

function commitOf(root: string, ref: string): string | undefined {
  const packed = (): string[][] => (gitFile(root, "packed-refs") ?? "").split("\n").map((line) => line.split(" "));
  return gitFile(root, ref) ?? packed().find(([, name]) => name === ref)?.[0];
}

interface Head {
  readonly commit: string;
  readonly branch?: string;
  /** An earlier step has committed to the branch, so GitHub does not know the commit. */
  readonly local: boolean;
}

function readHead(root: string): Head | undefined {
  const head = gitFile(root, "HEAD");
  if (head === undefined) return undefined;
  if (!head.startsWith("ref: ")) return { commit: head, local: false };
  const branch = head.slice("ref: ".length);
  const commit = commitOf(root, branch);
  const fetched = commitOf(root, branch.replace("refs/heads/", "refs/remotes/origin/"));
  return commit === undefined ? undefined : { commit, branch, local: commit !== fetched };
}

function isMergeOf(pull: PullRequest, root: string, commit: string): boolean {
  return commit === pull.merge_commit_sha || commit === commitOf(root, `refs/remotes/pull/${pull.number}/merge`);
}

export function readCheckout(root: string): Checkout {
  const [head, pull] = [readHead(root), eventPullRequest()];
  const ofEvent = { commit: context.sha, ref: context.ref };
  const other =
    head && !head.local && head.commit !== context.sha ? { commit: head.commit, ref: head.branch } : undefined;
  if (pull === undefined) return other ?? ofEvent;

  const asHead = (commit: string): Checkout => ({ commit, ref: `refs/pull/${pull.number}/head`, pull });
  const asMerge = (commit: string, ref: string): Checkout => ({ commit, ref, pull, shownOn: pull.head.sha });
  if (head?.commit === pull.head.sha) return asHead(head.commit);
  // An earlier step may have pushed to the pull request's branch.
  if (other?.ref === `refs/heads/${pull.head.ref ?? ""}` && !isFromFork(pull)) return asHead(other.commit);
  if (other && !pull.merged && isMergeOf(pull, root, other.commit))
    return asMerge(other.commit, `refs/pull/${pull.number}/merge`);
  if (isTargetEvent()) return { ...(other ?? ofEvent), missesPullRequest: !pull.merged };
  // Any other commit without a branch is taken for one that an earlier step made on top of the merge.
  const elsewhere = other !== undefined && (other.ref !== undefined || other.commit === pull.base?.sha);
  return elsewhere ? { ...other, missesPullRequest: !pull.merged } : asMerge(context.sha, context.ref);
}
