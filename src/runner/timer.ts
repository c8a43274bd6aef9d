import { setImmediate as nextTurn } from "node:timers/promises";
import type { Clock } from "./hosts/host";
import { Stop } from "./stop";

/** How long the run may keep the event loop, and with it Ctrl-C and the progress lines, waiting. */
const TURN_LENGTH = 50;
const LONGEST_REAL_SLEEP = 100;

/** Holds a run to its time limit, by the host's clock and by the real one. Times are in milliseconds. */
export class Timer {
  readonly #start: number;
  readonly #realStart = performance.now();
  #turnStart = this.#realStart;

  constructor(
    private readonly clock: Clock,
    readonly limit: number,
    private readonly signal: AbortSignal | undefined,
    /** How many more instructions may be run. */
    public instructionsLeft = Infinity,
  ) {
    this.#start = clock.now();
  }

  get elapsed(): number {
    return this.clock.now() - this.#start;
  }

  /** Why the run must end now, if it must. */
  get stop(): Stop | undefined {
    if (this.signal?.aborted) return new Stop("interrupted");
    const late = this.limit - this.elapsed <= 0.001 || performance.now() - this.#realStart >= this.limit;
    return late || this.instructionsLeft <= 0 ? new Stop("timed-out") : undefined;
  }

  /** Every loop of the runner passes through here. */
  async checkpoint(): Promise<void> {
    if (performance.now() - this.#turnStart > TURN_LENGTH) {
      await nextTurn();
      this.#turnStart = performance.now();
    }
    const { stop } = this;
    if (stop !== undefined) throw stop;
  }

  async sleep(duration: number): Promise<void> {
    const end = Math.min(this.elapsed + duration, this.limit);
    do {
      const longest = Math.max(LONGEST_REAL_SLEEP, this.clock.quietFor());
      await this.clock.sleep(Math.max(0, Math.min(end - this.elapsed, longest)));
      await this.checkpoint();
    } while (end - this.elapsed > 0.001);
  }
}
