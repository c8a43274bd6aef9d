/** A job that cannot be done because of what the user gave us. Front ends show the message, never a stack. */
export class UserError extends Error {
  override readonly name = "UserError";
}

/** Goes by name, because each bundle has its own copy of the class. */
export function isUserError(error: unknown): error is UserError {
  return error instanceof Error && error.name === "UserError";
}
