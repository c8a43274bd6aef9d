import type { Message } from "../messages/message";
import type { Severity } from "../rules/rule";

/** What the step has to say beside its findings. An error fails the step, whatever `fail-on` is. */
export interface Note {
  /** Absent for a plain line of the log. */
  readonly severity?: Severity;
  readonly message: Message;
}
