// The notation in which the built-in functions are written down.
import type { Wording } from "../../messages/message";
import type { Evidence } from "../evidence";
import type { HandleKind, Parameter, Role, Signature, Traits } from "../functions";
import { BUILT_IN_MACROS } from "../macros";
import type { Value } from "../types";

/** One place in a list of arguments. `T` is what the runner's implementation receives for it. */
export interface Slot<T = unknown> {
  /** The function has a form for each. With undefined, it has one that leaves this place out. */
  readonly choices: readonly (Parameter | undefined)[];
  readonly receives?: T;
}

export type Output<T extends Value> = (value: T) => void;

function changed<T>({ choices }: Slot, change: Partial<Parameter>): Slot<T> {
  return { choices: choices.map((parameter) => parameter && { ...parameter, ...change }) };
}

export const string = (name: string, role?: Role): Slot<string> => ({ choices: [{ name, type: "string", role }] });
export const integer = (name: string, role?: Role): Slot<number> => ({ choices: [{ name, type: "integer", role }] });
export const float = (name: string, role?: Role): Slot<number> => ({ choices: [{ name, type: "float", role }] });
export const bool = (name: string): Slot<boolean> => ({ choices: [{ name, type: "bool" }] });
export const optional = <T>(slot: Slot<T>): Slot<T | undefined> => changed(slot, { optional: true });
export const out = <T extends Value>(slot: Slot<T>): Slot<Output<T>> => changed(slot, { output: true });
export const either = <A, B>(a: Slot<A>, b: Slot<B>): Slot<A | B> => ({ choices: [...a.choices, ...b.choices] });
export const handle = (name: string, kind: HandleKind): Slot<number> => changed(integer(name), { handle: kind });
export const macro = (name: string, family: string): Slot<number> => changed(integer(name), { family });

/** The manual lists all the macros that are allowed here. */
export function listedMacro(name: string, family: string): Slot<number> {
  const members = BUILT_IN_MACROS.filter((member) => member.family === family && member.evidence === "documented");
  return changed(integer(name), { family, macros: members.map((member) => member.name) });
}

export const timeOut = optional(float("timeOut", "timeOut"));
export const window = handle("window", "window");
export const windowOrActive: Slot<number | undefined> = { choices: [undefined, ...window.choices] };

/** "success" is a bool that is true unless the call fails. "tristate" is 1 for yes, 0 for no and -1 if it fails. */
export type Result = Signature["result"] | "success" | "tristate";

export interface BuiltIn<R extends Result = Result, Slots extends readonly Slot[] = readonly Slot[]> {
  readonly summary: Wording;
  /** Unconfirmed, unless it is given. */
  readonly evidence?: Evidence;
  /** Absent if only the name is recalled. */
  readonly form?: { readonly result: R; readonly slots: Slots; readonly openEnded?: boolean };
  readonly traits?: Traits;
}

export type BuiltIns = Readonly<Record<string, () => BuiltIn>>;

export function form<R extends Result, const Slots extends readonly Slot[]>(
  result: R,
  ...slots: Slots
): { readonly result: R; readonly slots: Slots } {
  return { result, slots };
}
