import { githubMessages as messages } from "../../messages/action";
import { sentences, type Message } from "../../messages/message";
import { say } from "../step";
import { allPages, type Client } from "./client";
import type { PullRequest } from "./event";
import { retrying, sendOnce } from "./requests";
import type { Suggestion } from "./suggestions";

/** A longer review is no use to its reader, and `--fix` does the job at once. */
const MOST_SUGGESTIONS = 50;

interface PostedComment {
  readonly body: string;
  readonly line?: number;
}

/** Lines that read the same have the same marker, so each posted comment accounts for one of them. */
function unposted(suggestions: readonly Suggestion[], comments: readonly PostedComment[]): readonly Suggestion[] {
  const unmatched = new Set(comments);
  const claims = (fits: (comment: PostedComment) => boolean): boolean => {
    const comment = [...unmatched].find(fits);
    return comment !== undefined && unmatched.delete(comment);
  };
  return suggestions
    .filter(({ marker, lastLine }) => !claims(({ body, line }) => line === lastLine && body.includes(marker)))
    .filter(({ marker }) => !claims(({ body }) => body.includes(marker)));
}

/** After a later push, the changes that GitHub lists are no longer those of the commit that was checked. */
async function isSuperseded({ api, repo }: Client, pull: PullRequest): Promise<boolean> {
  try {
    const { data } = await retrying(() => api.pulls.get({ ...repo, pull_number: pull.number }));
    return data.head.sha !== pull.head.sha;
  } catch {
    // That is rare, and GitHub still holds each comment against the diff of its commit.
    return false;
  }
}

/** Posts one review with the suggestions that are new, and returns a line for the log. */
export async function postReview(client: Client, pull: PullRequest, all: readonly Suggestion[]): Promise<Message> {
  const { api, repo } = client;
  const target = { ...repo, pull_number: pull.number };
  const stillNew = async (suggestions: readonly Suggestion[]): Promise<readonly Suggestion[]> =>
    unposted(suggestions, await allPages((paging) => api.pulls.listReviewComments({ ...target, ...paging })));

  const wanted = all.slice(0, MOST_SUGGESTIONS);
  const fresh = await stillNew(wanted);
  if (fresh.length === 0) return messages.reviewExists();
  if (await isSuperseded(client, pull)) return messages.newerCommits();

  const left = all.length - wanted.length;
  const rest = left === 0 ? undefined : messages.reviewLeavesOut({ count: left });
  const comments = fresh.map(({ path, body, firstLine, lastLine }) => ({
    path,
    body,
    line: lastLine,
    side: "RIGHT",
    ...(firstLine < lastLine && { start_line: firstLine, start_side: "RIGHT" }),
  }));
  const body = say(sentences(messages.review({ count: fresh.length }), rest));
  await sendOnce(
    () => api.pulls.createReview({ ...target, commit_id: pull.head.sha, event: "COMMENT", body, comments }),
    async () => (await stillNew(wanted)).length < fresh.length,
  );
  return messages.reviewPosted({ count: fresh.length });
}
