// An implementation takes its parameter types from the catalogue, so the two cannot drift apart.
import type { BUILT_INS } from "../../language/built-ins";
import type { Slot } from "../../language/built-ins/notation";
import type { Message } from "../../messages/message";
import type { Awaitable } from "../hosts/host";
import { ERROR_INVALID_PARAMETER, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";

/** What an implementation gives for each kind of result. It fails by giving or throwing a `Win32Error`. */
interface Results {
  void: unknown;
  success: unknown;
  tristate: boolean;
  bool: boolean;
  integer: number;
  float: number;
  string: string;
}

type Received<Slots extends readonly Slot[]> = {
  [Index in keyof Slots]: Slots[Index] extends Slot<infer T> ? T : never;
};

type ImplementationOf<Entry> = Entry extends {
  form: { result: infer Result extends keyof Results; slots: infer Slots extends readonly Slot[] };
}
  ? (session: Session, ...args: Received<Slots>) => Awaitable<Results[Result] | Win32Error>
  : never;

type BuiltIns = { [Name in keyof typeof BUILT_INS]: ReturnType<(typeof BUILT_INS)[Name]> };

/** One for each function whose form the catalogue has. */
export type AllImplementations = {
  readonly [Name in keyof BuiltIns as BuiltIns[Name] extends { form: object } ? Name : never]: ImplementationOf<
    BuiltIns[Name]
  >;
};

export type Implementations = Partial<AllImplementations>;

export function invalidParameter(reason: Message): Win32Error {
  return new Win32Error(ERROR_INVALID_PARAMETER, reason);
}
