import { NotFound } from "../functions/captions";
import type { Win32Error } from "../hosts/win32-error";
import type { Wait } from "./report";
import type { Secrets } from "./secrets";

const MOST_KEPT = 200;
const MOST_REPORTED = 10;

interface Miss {
  readonly line: number;
  readonly wanted: string;
  readonly error: Win32Error;
}

/** What the script looked for and did not find. A polling loop looks for several things at a time. */
export class Waits {
  /** The latest is last. */
  readonly #misses = new Map<string, Miss>();
  readonly #everMet = new Set<string>();

  constructor(private readonly secrets: Secrets) {}

  missed(line: number, wanted: string, error: Win32Error): void {
    const key = `${line} ${wanted}`;
    this.#misses.delete(key);
    this.#misses.set(key, { line, wanted, error });
    const [oldest = ""] = this.#misses.keys();
    if (this.#misses.size > MOST_KEPT) this.#misses.delete(oldest);
  }

  met(line: number, wanted: string): void {
    const key = `${line} ${wanted}`;
    this.#misses.delete(key);
    if (this.#everMet.size < MOST_KEPT) this.#everMet.add(key);
  }

  /** The likeliest cause is first: what was never found, then what something on the screen resembled, then the latest. */
  unmet(): Wait[] {
    const { secrets } = this;
    return [...this.#misses]
      .reverse()
      .map(([key, { line, wanted, error }]) => {
        const nearest = error instanceof NotFound ? error.nearest() : undefined;
        const wait = {
          line,
          wanted: secrets.excerpt(wanted),
          found: secrets.excerpt(error.message),
          nearest: nearest === undefined ? null : secrets.excerpt(nearest),
        };
        const absent = error instanceof NotFound && nearest === undefined;
        return { wait, rank: 2 * Number(this.#everMet.has(key)) + Number(absent) };
      })
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_REPORTED)
      .map(({ wait }) => wait);
  }
}
