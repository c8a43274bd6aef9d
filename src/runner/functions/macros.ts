// The values of AIT's own macros are not documented, so the runner numbers them itself. The numbers are far from
// small ones, so that a script which passes the vendor's number instead of the macro fails and is not misread.
import { CONTROL_TYPES, MOUSE_BUTTONS, type ControlType, type MouseButton } from "../hosts/host";
import { invalidParameter } from "./form";

const FIRST_CONTROL_TYPE = 0x41490100;
const FIRST_MOUSE_BUTTON = 0x41490200;

export const controlMacro = (type: string): string => `${type.toUpperCase()}_CTRL`;

/** By name in lower case. */
export const RUNNER_MACROS: ReadonlyMap<string, number> = new Map([
  ...CONTROL_TYPES.map((type, index) => [`${type}_ctrl`, FIRST_CONTROL_TYPE + index] as const),
  ...MOUSE_BUTTONS.map((button, index) => [`${button.charAt(0)}button`, FIRST_MOUSE_BUTTON + index] as const),
]);

export function controlTypeOf(value: number): ControlType {
  const type = CONTROL_TYPES[value - FIRST_CONTROL_TYPE];
  if (type === undefined) throw invalidParameter("the control type is not a macro such as BUTTON_CTRL");
  return type;
}

export function mouseButtonOf(value: number): MouseButton {
  const button = MOUSE_BUTTONS[value - FIRST_MOUSE_BUTTON];
  if (button === undefined) throw invalidParameter("the mouse button is not LBUTTON, MBUTTON or RBUTTON");
  return button;
}
