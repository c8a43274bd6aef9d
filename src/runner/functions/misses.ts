// The two ways in which a look at the screen can come out as "no".
import type { Message } from "../../messages/message";
import { ERROR_TIMEOUT, Win32Error } from "../hosts/win32-error";

/** What a script looked for in vain, and the captions that were there instead. */
export interface Mismatch {
  readonly pattern: string;
  readonly captions: readonly string[];
}

/** Without a `mismatch` the caption was there, on something of another class or type. */
export class NotFound extends Win32Error {
  constructor(
    code: number,
    reason: Message,
    readonly mismatch?: Mismatch,
  ) {
    super(code, reason);
  }
}

/** It is there, but not as the script wants it. */
export class Differs extends Win32Error {
  constructor(reason: Message) {
    super(ERROR_TIMEOUT, reason);
  }
}

export type Fallible<T> = T | Win32Error;

/** Turns the failure that means "no" into an answer. */
export async function answer(
  waiting: Promise<unknown>,
  meansNo: typeof NotFound | typeof Differs,
): Promise<Fallible<boolean>> {
  const found = await waiting;
  if (found instanceof meansNo) return false;
  return found instanceof Win32Error ? found : true;
}

/** For a function that has more to do after its wait. */
export async function orFail<T>(waiting: Promise<Fallible<T>>): Promise<T> {
  const found = await waiting;
  if (found instanceof Win32Error) throw found;
  return found;
}
