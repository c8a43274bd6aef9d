import type { Message } from "../../messages/message";
import { nearestCaption } from "../functions/captions";
import { NotFound } from "../functions/misses";
import type { Win32Error } from "../hosts/win32-error";

const MOST_KEPT = 200;
const LONGEST_KEY = 1000;

interface Wait {
  readonly key: string;
  readonly line: number;
  readonly wanted: Message;
}

/** Nothing in it is masked yet. */
export interface UnmetWait {
  readonly line: number;
  readonly wanted: Message;
  /** Why the last look did not find it. */
  readonly found: Message;
  readonly nearest: string | undefined;
  /** The lower, the likelier it is to be what went wrong. */
  readonly rank: number;
}

/** What the script looked for and did not find. A polling loop looks for several things at a time. */
export class Waits {
  /** The latest is last. */
  readonly #misses = new Map<string, { readonly wait: Wait; readonly error: Win32Error }>();
  readonly #everMet = new Set<string>();

  begin(line: number, wanted: Message): Wait {
    let key = `${line} ${wanted.id}`;
    for (const value of Object.values(wanted.data)) if (typeof value !== "object") key += ` ${value}`;
    return { key: key.slice(0, LONGEST_KEY), line, wanted };
  }

  missed(wait: Wait, error: Win32Error): void {
    this.#misses.delete(wait.key);
    this.#misses.set(wait.key, { wait, error });
    if (this.#misses.size <= MOST_KEPT) return;
    const [oldest = ""] = this.#misses.keys();
    this.#misses.delete(oldest);
  }

  met({ key }: Wait): void {
    this.#misses.delete(key);
    if (this.#everMet.size < MOST_KEPT) this.#everMet.add(key);
  }

  /** The likeliest cause is first: what was never found, then what something on the screen resembled, then the latest. */
  unmet(): UnmetWait[] {
    return [...this.#misses.values()]
      .reverse()
      .map(({ wait: { key, line, wanted }, error }) => {
        const mismatch = error instanceof NotFound ? error.mismatch : undefined;
        const nearest = mismatch && nearestCaption(mismatch.pattern, mismatch.captions);
        const absent = mismatch !== undefined && nearest === undefined;
        return {
          line,
          wanted,
          found: error.reason,
          nearest,
          rank: 2 * Number(this.#everMet.has(key)) + Number(absent),
        };
      })
      .sort((a, b) => a.rank - b.rank);
  }
}
