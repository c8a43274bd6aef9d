import type { Session } from "../session";
import { toSeconds, type TraceEntry } from "./report";
import { formatCall, formatTime, formatWait } from "./text";

const MOST_CALLS_SHOWN = 2000;
const QUIET_TIME = 10_000;

/** Tells of each new call, and says where the script is when there has been none for a while. */
export class Progress {
  #calls = 0;
  #lastWritten = performance.now();

  constructor(private readonly write: (line: string) => void) {}

  call(entry: TraceEntry): void {
    this.#calls++;
    if (this.#calls <= MOST_CALLS_SHOWN) this.#line(formatCall(entry));
    else if (this.#calls === MOST_CALLS_SHOWN + 1)
      this.#line("Further calls are not shown here. The report has the last ones.");
  }

  stillRunning({ timer, line, journal }: Session): void {
    if (performance.now() - this.#lastWritten < QUIET_TIME) return;
    const [wait] = journal.waits.unmet();
    const waiting = wait === undefined ? "" : `; not found so far, ${formatWait(wait)}`;
    this.#line(`${formatTime(toSeconds(timer.elapsed))}  still running, on line ${line}${waiting}`);
  }

  #line(text: string): void {
    this.#lastWritten = performance.now();
    this.write(text);
  }
}
