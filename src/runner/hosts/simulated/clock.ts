import type { Clock } from "../host";

interface Timer {
  readonly due: number;
  readonly action: () => void;
}

/** Time passes only when the script sleeps, waits or computes, so a run gives the same result every time. */
export class VirtualClock implements Clock {
  #now = 0;
  /** The soonest is first. */
  #timers: Timer[] = [];

  constructor(private readonly start: Date) {}

  now(): number {
    return this.#now;
  }

  date(): Date {
    return new Date(this.start.getTime() + this.#now);
  }

  sleep(duration: number): void {
    this.spend(duration);
  }

  spend(duration: number): void {
    const end = this.#now + duration;
    for (let timer; (timer = this.#timers[0]) !== undefined && timer.due <= end;) {
      this.#timers.shift();
      this.#now = timer.due;
      timer.action();
    }
    this.#now = end;
  }

  quietFor(): number {
    return (this.#timers[0]?.due ?? Infinity) - this.#now;
  }

  /** Gives a function that calls the action off. */
  after(delay: number, action: () => void): () => void {
    const timer = { due: this.#now + delay, action };
    this.#timers.splice(this.#timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
    return () => {
      this.#timers = this.#timers.filter((other) => other !== timer);
    };
  }

  cancelAll(): void {
    this.#timers = [];
  }
}
