import { setTimeout as sleep } from "node:timers/promises";
import { context, getOctokit } from "@actions/github";
import { githubMessages } from "../../messages/action";
import { VERSION } from "../../report/version";
import { UserError } from "../../source/user-error";
import { retrying } from "./requests";

const REQUEST_TIMEOUT_MS = 60_000;
/** What GitHub asks for, to keep clear of its secondary rate limits. */
const PAUSE_BETWEEN_WRITES_MS = 1000;
const PAGE_SIZE = 100;

export interface Client {
  readonly api: ReturnType<typeof getOctokit>["rest"];
  readonly repo: { readonly owner: string; readonly repo: string };
}

/** The server is the one in GITHUB_API_URL, so GitHub Enterprise Server needs no setting. */
export function connect(token: string | undefined): Client {
  if (token === undefined) throw new UserError(githubMessages.noToken());
  const octokit = getOctokit(token, { userAgent: `aitlint/${VERSION}` });
  let lastWrite = -Infinity;
  octokit.hook.wrap("request", async (send, options) => {
    const writes = options.method !== "GET";
    const pause = writes ? Math.ceil(lastWrite + PAUSE_BETWEEN_WRITES_MS - performance.now()) : 0;
    if (pause > 0) await sleep(pause);
    options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    try {
      return await send(options);
    } finally {
      if (writes) lastWrite = performance.now();
    }
  });
  return { api: octokit.rest, repo: context.repo };
}

/** A proxy's login page has the status 200 too, and must not pass for a list with nothing of ours in it. */
export function asList<Item>(answer: Item[] | undefined): Item[] {
  if (!Array.isArray(answer)) throw new UserError(githubMessages.notAList());
  return answer;
}

export async function allPages<Item>(
  read: (paging: { page: number; per_page: number }) => Promise<{ data: Item[]; headers: { link?: string } }>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let page = 1; ; page++) {
    const { data, headers } = await retrying(() => read({ page, per_page: PAGE_SIZE }));
    items.push(...asList(data));
    if (data.length === 0 || !headers.link?.includes('rel="next"')) return items;
  }
}
