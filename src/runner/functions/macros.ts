// The values of AIT's own macros are not documented, so the runner numbers them itself. The numbers are far from
// small ones, so that a script which passes the vendor's number instead of the macro fails and is not misread.
import type { Toggle } from "../../language/key-notation";
import { callReasons } from "../../messages/calls";
import type { Message } from "../../messages/message";
import { CONTROL_TYPES, MOUSE_BUTTONS } from "../hosts/host";
import { invalidParameter } from "./implementation";

export const controlMacro = (type: string): string => `${type.toUpperCase()}_CTRL`;

interface NumberedFamily<T> {
  readonly values: readonly (readonly [key: string, value: number])[];
  readonly meaningOf: (value: number) => T;
}

function numbered<T>(
  first: number,
  members: readonly T[],
  macroOf: (member: T) => string,
  complaint: Message,
): NumberedFamily<T> {
  return {
    values: members.map((member, index) => [macroOf(member).toLowerCase(), first + index]),
    meaningOf(value) {
      const member = members[value - first];
      if (member === undefined) throw invalidParameter(complaint);
      return member;
    },
  };
}

const LOCK_KEYS: readonly Toggle[] = ["CAPSLOCK", "NUMLOCK", "SCROLLLOCK"];

const controlTypes = numbered(0x41490100, CONTROL_TYPES, controlMacro, callReasons.notControlType());
const mouseButtons = numbered(
  0x41490200,
  MOUSE_BUTTONS,
  (side) => `${side.charAt(0)}BUTTON`,
  callReasons.notMouseButton(),
);
const lockKeys = numbered(0x41490300, LOCK_KEYS, String, callReasons.notLockKey());

/** By name in lower case. */
export const RUNNER_MACROS: ReadonlyMap<string, number> = new Map(
  [controlTypes, mouseButtons, lockKeys].flatMap(({ values }) => values),
);

export const controlTypeOf = controlTypes.meaningOf;
export const mouseButtonOf = mouseButtons.meaningOf;
export const lockKeyOf = lockKeys.meaningOf;
