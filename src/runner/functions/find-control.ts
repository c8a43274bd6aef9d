import type { Control, ControlType, Desktop, Rectangle, Window } from "../hosts/host";
import { ERROR_CONTROL_ID_NOT_FOUND } from "../hosts/win32-error";
import { controlCaptionMatches, NotFound } from "./captions";
import { controlMacro } from "./macros";
import { activeWindow } from "./windows";

export interface FoundControl {
  readonly control: Control;
  readonly window: Window;
  /** Among the window's visible controls, from 1. */
  readonly tabOrder: number;
}

/** The others go by the caption of their label. */
const CAPTIONED: readonly Control["type"][] = ["button", "checkbox", "optionbutton", "static"];

function encloses(outer: Rectangle, inner: Rectangle): boolean {
  const hasArea = outer.right > outer.left;
  return (
    hasArea &&
    outer.left <= inner.left &&
    outer.top <= inner.top &&
    outer.right >= inner.right &&
    outer.bottom >= inner.bottom
  );
}

/** Its own; or that of the label before it, and those of the group boxes around it. */
function captionsOf(control: Control, controls: readonly Control[]): string[] {
  if (CAPTIONED.includes(control.type)) return [control.text];
  const labels = controls.filter(({ type, text }) => type === "static" && text !== "");
  const before = controls.slice(0, controls.indexOf(control)).findLast((other) => labels.includes(other));
  return labels.filter((label) => label === before || encloses(label.bounds, control.bounds)).map(({ text }) => text);
}

export function describeControl(which: string | number, type: ControlType): string {
  return `the ${controlMacro(type)} ${typeof which === "string" ? `"${which}"` : `with ID ${which}`}`;
}

/** In the active window, by caption or by ID. */
export function findControl(desktop: Desktop, which: string | number, type: ControlType): FoundControl {
  const window = activeWindow(desktop);
  const controls = desktop.controls(window.handle);
  const named = controls.filter((control) =>
    typeof which === "number"
      ? control.id === which
      : captionsOf(control, controls).some((caption) => controlCaptionMatches(which, caption)),
  );
  const control = named.find((candidate) => candidate.type === type);
  if (control !== undefined) return { control, window, tabOrder: controls.indexOf(control) + 1 };

  const other = named.findLast((candidate) => candidate.type !== "other");
  const reason = other
    ? `in "${window.caption}" that is of type ${controlMacro(other.type)}`
    : `"${window.caption}" has no such control`;
  const captions = controls.flatMap((candidate) => (candidate.type === type ? captionsOf(candidate, controls) : []));
  throw new NotFound(ERROR_CONTROL_ID_NOT_FOUND, reason, typeof which === "string" ? which : "", captions);
}
