import { oneLine } from "../../source/printable";
import { word, type Language, type Message } from "../../messages/message";
import { progressMessages } from "../../messages/run";
import type { Observer } from "../execute";
import type { Session } from "../session";
import type { TracedCall } from "./journal";
import { toSeconds } from "./numbers";
import { callReport, waitReport, worderFor } from "./report";
import { aboutCall, aboutWait, timeColumn } from "./text";

const MOST_CALLS_SHOWN = 2000;
const QUIET_TIME = 10_000;

/** Tells of each new call, and says where the script is when there has been none for a while. */
export class Commentary implements Observer {
  #calls = 0;
  #lastWritten = performance.now();

  constructor(
    private readonly write: (line: string) => void,
    private readonly language: Language,
  ) {}

  obstructed(obstacle: Message): void {
    this.#say(obstacle);
  }

  called(call: TracedCall, { journal }: Session): void {
    this.#calls++;
    if (this.#calls <= MOST_CALLS_SHOWN)
      this.#say(aboutCall(callReport(call, worderFor(this.language, journal.secrets))));
    else if (this.#calls === MOST_CALLS_SHOWN + 1) this.#say(progressMessages.enoughCalls());
  }

  stillRunning({ timer, line, journal: { waits, secrets } }: Session): void {
    if (performance.now() - this.#lastWritten < QUIET_TIME) return;
    const time = timeColumn(toSeconds(timer.elapsed));
    const [unmet] = waits.unmet();
    const wait = unmet && aboutWait(waitReport(unmet, worderFor(this.language, secrets), secrets));
    this.#say(wait ? progressMessages.waiting({ time, line, wait }) : progressMessages.running({ time, line }));
  }

  #say(message: Message): void {
    this.#lastWritten = performance.now();
    this.write(oneLine(word(message, this.language)));
  }
}
