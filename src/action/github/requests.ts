// Which of GitHub's faults are worth another try, and how to tell of the rest.
import { setTimeout as sleep } from "node:timers/promises";
import type { Message } from "../../messages/message";
import { isUserError } from "../../source/user-error";

const ATTEMPTS = 4;
const FIRST_PAUSE_MS = 500;
/** What GitHub asks for after a secondary rate limit that names no time. */
const RATE_LIMIT_PAUSE_MS = 60_000;
/** The hourly limit can take an hour to lift. Falling back is better than holding a runner that long. */
const LONGEST_PAUSE_MS = 120_000;
const LONGEST_REASON = 500;

/** Octokit's error. A request that got no answer has the status 500 and no response. */
interface RequestError extends Error {
  readonly status: number;
  readonly response?: { readonly headers: Readonly<Record<string, string | undefined>> };
}

function isRequestError(error: unknown): error is RequestError {
  return error instanceof Error && "status" in error && typeof error.status === "number";
}

export function statusOf(error: unknown): number | undefined {
  return isRequestError(error) && error.response ? error.status : undefined;
}

/** How long GitHub wants us to wait, if this is a rate limit. */
function rateLimitPause({ status, response, message }: RequestError): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const headers = response?.headers ?? {};
  const [retryAfter, reset] = [Number(headers["retry-after"]), Number(headers["x-ratelimit-reset"])];
  if (retryAfter >= 0) return retryAfter * 1000;
  if (headers["x-ratelimit-remaining"] === "0" && reset > 0) return Math.max(0, (reset + 1) * 1000 - Date.now());
  return status === 429 || /rate limit/i.test(message) ? RATE_LIMIT_PAUSE_MS : undefined;
}

/**
 * A 403 has other causes too, such as an archived repository or code scanning that is switched off. For a private
 * repository GitHub may answer that nothing is there.
 */
export function lacksPermission(error: unknown): boolean {
  if (!isRequestError(error)) return false;
  if (error.status === 404) return /^not found/i.test(error.message);
  return error.status === 403 && /not accessible by|not authorized/i.test(error.message);
}

/** After a 5xx or a lost connection, nobody knows whether GitHub acted on the request. */
function isUncertain(error: unknown): boolean {
  return isRequestError(error) && error.status >= 500;
}

function pauseAfter(error: unknown, attempt: number): number | undefined {
  if (attempt === ATTEMPTS || !isRequestError(error)) return undefined;
  const pause = isUncertain(error) ? FIRST_PAUSE_MS * 2 ** (attempt - 1) : rateLimitPause(error);
  return pause !== undefined && pause <= LONGEST_PAUSE_MS ? pause : undefined;
}

/** For a request that does no harm if GitHub acts on it twice. */
export async function retrying<Result>(send: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send();
    } catch (error) {
      const pause = pauseAfter(error, attempt);
      if (pause === undefined) throw error;
      await sleep(pause);
    }
  }
}

/** For a request that must take effect once only. After an uncertain failure, `arrived` looks before the next try. */
export async function sendOnce(send: () => Promise<unknown>, arrived: () => Promise<boolean>): Promise<void> {
  let uncertain = false;
  await retrying(async () => {
    if (uncertain && (await arrived())) return;
    try {
      await send();
    } catch (error) {
      uncertain = isUncertain(error);
      throw error;
    }
  });
}

/** One short line. A proxy's error page can be long, and can echo the request's headers. */
export function describeFault(error: unknown, token: string | undefined): Message | string {
  if (isUserError(error)) return error.reason;
  const said = error instanceof Error ? error.message : String(error);
  const message = token === undefined ? said : said.replaceAll(token, "***");
  const line = message.replace(/\s+/g, " ").trim().replace(/\.$/, "");
  const short = line.length > LONGEST_REASON ? `${line.slice(0, LONGEST_REASON)}…` : line;
  const status = statusOf(error);
  return status === undefined ? short : `HTTP ${status}${short && ": "}${short}`;
}
