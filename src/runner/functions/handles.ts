import { callReasons } from "../../messages/calls";
import { ERROR_INVALID_HANDLE, ERROR_NOT_ENOUGH_MEMORY, Win32Error } from "../hosts/win32-error";

const MOST_OPEN = 10_000;

/** The numbers by which a script knows what it has opened. None is ever given out twice. */
export class Handles<T> {
  readonly #open = new Map<number, T>();
  #last = 0;

  /** They are the names of the functions that open and close such a handle. */
  constructor(
    private readonly opener: string,
    private readonly closer: string,
  ) {}

  add(value: T): number {
    if (this.#open.size >= MOST_OPEN)
      throw new Win32Error(ERROR_NOT_ENOUGH_MEMORY, callReasons.tooManyHandles({ closer: this.closer }));
    this.#open.set(++this.#last, value);
    return this.#last;
  }

  get(handle: number): T {
    const value = this.#open.get(handle);
    if (value === undefined)
      throw new Win32Error(ERROR_INVALID_HANDLE, callReasons.notOpen({ handle, opener: this.opener }));
    return value;
  }

  close(handle: number): void {
    this.get(handle);
    this.#open.delete(handle);
  }
}
