import type { TracedCall } from "./journal";
import { Recent } from "./recent";

const MOST_TRACED = 1000;
const LONGEST_CYCLE = 200;

interface Keyed {
  readonly key: string;
  readonly entry: TracedCall;
}

/** The calls in order. Where the last few are all made again, as in a polling loop, only their counts go up. */
export class Trace {
  readonly #entries = new Recent<TracedCall>(MOST_TRACED);
  /** The last entries, among which a cycle may start. */
  readonly #tail: Keyed[] = [];
  /** Calls that may be the next pass of a cycle, each with the place in the tail of the entry that it repeats. */
  #pass: (Keyed & { readonly repeats: number })[] = [];

  constructor(private readonly onEntry: (entry: TracedCall) => void) {}

  add(entry: TracedCall): void {
    const key = `${entry.line} ${entry.call} ${String(entry.result)} ${entry.error?.code ?? ""} ${entry.error?.reason.id ?? ""}`;
    const tail = this.#tail;
    const previous = this.#pass.at(-1)?.repeats;
    const expected = previous === undefined ? [] : [previous + 1, previous];
    let repeats = this.#pass.length < MOST_TRACED ? expected.find((index) => tail[index]?.key === key) : undefined;
    if (repeats === undefined) {
      this.#endPass();
      repeats = this.#tail.findLastIndex((earlier) => earlier.key === key);
    }
    if (repeats === -1) {
      this.#append({ key, entry });
      return;
    }
    this.#pass.push({ key, entry, repeats });
    if (repeats < this.#tail.length - 1) return;
    for (const call of this.#pass) {
      const repeated = this.#tail[call.repeats];
      if (repeated !== undefined) repeated.entry.count++;
    }
    this.#pass = [];
  }

  finish(): Recent<TracedCall> {
    this.#endPass();
    return this.#entries;
  }

  /** The pass went another way than the cycle, so its calls are entries of their own. */
  #endPass(): void {
    for (const call of this.#pass) {
      const last = this.#tail.at(-1);
      if (last?.key === call.key) last.entry.count++;
      else this.#append(call);
    }
    this.#pass = [];
  }

  #append(call: Keyed): void {
    if (this.#tail.push(call) > LONGEST_CYCLE) this.#tail.shift();
    this.#entries.add(call.entry);
    this.onEntry(call.entry);
  }
}
