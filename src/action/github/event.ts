import { context } from "@actions/github";

export interface PullRequest {
  readonly number: number;
  readonly head: { readonly sha: string; readonly ref?: string; readonly repo?: { readonly full_name: string } | null };
  readonly base?: { readonly sha?: string; readonly repo?: { readonly full_name: string } };
  readonly merged?: boolean;
  readonly merge_commit_sha?: string | null;
  readonly changed_files?: number;
}

/** A merge queue tests a pull request on a branch of its own, with a `merge_group` event and with a push. */
export interface QueueEntry {
  /** Absent on the push. */
  readonly group?: { readonly base_sha: string; readonly head_sha: string };
  readonly pullNumber?: number;
}

export function eventPullRequest(): PullRequest | undefined {
  return context.payload.pull_request as PullRequest | undefined;
}

/** This event has the base repository's token, and by default its code. */
export function isTargetEvent(): boolean {
  return context.eventName === "pull_request_target";
}

export function eventQueueEntry(): QueueEntry | undefined {
  const group = context.payload.merge_group as QueueEntry["group"];
  // refs/heads/gh-readonly-queue/main/pr-12-SHA
  const branch = /^refs\/heads\/gh-readonly-queue\/(?:.+\/pr-(\d+)-\w+$)?/.exec(context.ref);
  if (group === undefined && branch === null) return undefined;
  return { group, pullNumber: branch?.[1] === undefined ? undefined : Number(branch[1]) };
}

export function isFromFork({ head, base }: PullRequest): boolean {
  // The head's repository is null once the fork has been deleted.
  return head.repo !== undefined && head.repo?.full_name !== (base?.repo?.full_name ?? process.env.GITHUB_REPOSITORY);
}

/** Whose token GitHub weakens: a fork's whatever the workflow asks for, and Dependabot's unless it asks for more. */
export function limitedToken(): "fork" | "dependabot" | undefined {
  const pull = eventPullRequest();
  if (pull && isFromFork(pull) && !isTargetEvent()) return "fork";
  return context.actor === "dependabot[bot]" ? "dependabot" : undefined;
}
