import { context, getOctokit } from "@actions/github";
import { VERSION } from "../../report/version";
import { retrying } from "./requests";

const REQUEST_TIMEOUT_MS = 60_000;

export interface Client {
  readonly api: ReturnType<typeof getOctokit>["rest"];
  readonly repo: { readonly owner: string; readonly repo: string };
}

export interface PullRequest {
  readonly number: number;
  readonly head: { readonly sha: string; readonly repo?: { readonly full_name: string } | null };
  readonly base?: { readonly repo?: { readonly full_name: string } };
  readonly changed_files?: number;
}

export function eventPullRequest(): PullRequest | undefined {
  return context.payload.pull_request as PullRequest | undefined;
}

/** GitHub gives these runs a read-only token, whatever the workflow asks for. */
export function isReadOnlyRun(): boolean {
  const pull = eventPullRequest();
  const base = pull?.base?.repo?.full_name ?? process.env.GITHUB_REPOSITORY;
  // The head's repository is null once the fork has been deleted.
  const fromFork = pull?.head.repo !== undefined && pull.head.repo?.full_name !== base;
  return fromFork || context.actor === "dependabot[bot]";
}

/** The server is the one in GITHUB_API_URL, so GitHub Enterprise Server needs no setting. */
export function connect(token: string | undefined): Client {
  if (token === undefined) throw new Error("the token input is empty");
  const octokit = getOctokit(token, { userAgent: `aitlint/${VERSION}` });
  octokit.hook.before("request", (options) => {
    options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
  });
  return { api: octokit.rest, repo: context.repo };
}

const PAGE_SIZE = 100;

export async function allPages<Item>(
  read: (paging: { page: number; per_page: number }) => Promise<{ data: Item[]; headers: { link?: string } }>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let page = 1; ; page++) {
    const { data, headers } = await retrying(() => read({ page, per_page: PAGE_SIZE }));
    // A proxy's login page has the status 200 too, and must not pass for a list with nothing of ours in it.
    if (!Array.isArray(data)) throw new Error("the answer is not a list");
    items.push(...data);
    if (data.length === 0 || !headers.link?.includes('rel="next"')) return items;
  }
}
