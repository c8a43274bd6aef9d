// What a run came to, with no words yet: `reportOf` gives them. Times are in milliseconds from its start.
import type { Message } from "../messages/message";
import type { Host, Picture, StartedProgram } from "./hosts/host";
import type { Listing } from "./inspect/listing";
import type { Assumption } from "./interpreter/assumptions";
import type { TracedCall } from "./report/journal";
import type { Secrets } from "./report/secrets";
import type { UnmetWait } from "./report/waits";

export type FailureReason =
  "return-code" | "no-return-code" | "run-time-error" | "timed-out" | "interrupted" | "lint-errors";

export interface RunFailure {
  readonly reason: FailureReason;
  readonly message: Message;
  /** Of the call that caused it, if one did. Otherwise it is `lastLine`. */
  readonly line: number;
  /** Where the script posted its code, met a run-time error, or was stopped. */
  readonly lastLine: number;
}

export interface Run {
  readonly outcome: "succeeded" | "failed" | "timed-out";
  readonly returnCode: number | undefined;
  readonly failure: RunFailure | undefined;
  readonly host: Host["name"];
  readonly duration: number;
  readonly log: readonly string[];
  readonly trace: readonly TracedCall[];
  /** How many of the oldest entries were dropped. */
  readonly omitted: { readonly log: number; readonly trace: number };
  readonly programs: readonly StartedProgram[];
  readonly unconfirmedFunctions: readonly string[];
  readonly assumptions: readonly Assumption[];
  /** For `coverageOf`. */
  readonly visits: Uint32Array;
  /** What any text about this run must be masked with. */
  readonly secrets: Secrets;
  /** Absent after a success, unless it was asked for. */
  readonly scene: Scene | undefined;
}

/** What was unmet and on the screen at the end. */
export interface Scene extends Listing {
  readonly waits: readonly UnmetWait[];
  readonly picture: Picture | undefined;
}
