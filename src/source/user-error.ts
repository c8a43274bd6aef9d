import { commonMessages } from "../messages/common";
import { word, type Message } from "../messages/message";

/** A job that cannot be done because of what the user gave us. Front ends word the reason, and never show a stack. */
export class UserError extends Error {
  override readonly name = "UserError";

  constructor(
    readonly reason: Message,
    options?: ErrorOptions,
  ) {
    super(word(reason, "en"), options);
  }
}

/** Goes by name, because the command's bundle has its own copy of the class. */
export function isUserError(error: unknown): error is UserError {
  return error instanceof Error && error.name === "UserError";
}

/** What to tell the user about anything that was thrown. */
export function reasonOf(error: unknown): Message {
  return isUserError(error) ? error.reason : commonMessages.unexpectedFault({ fault: String(error) });
}
