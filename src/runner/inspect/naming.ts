// How a script names a control. The built-in functions and the listing share this, so that what is listed is found.
import { controlCaptionMatches } from "../functions/captions";
import { BUTTON_TYPES, type Control, type ControlType, type Rectangle } from "../hosts/host";

/** The others go by the caption of their label. */
export function hasOwnCaption({ type }: Control): boolean {
  return type === "static" || BUTTON_TYPES.some((other) => other === type);
}

export function isOfType(control: Control, type: ControlType): boolean {
  return control.type === type || (control.ambiguous && BUTTON_TYPES.includes(type));
}

function encloses(outer: Rectangle, inner: Rectangle): boolean {
  return (
    outer.right > outer.left &&
    outer.left <= inner.left &&
    outer.top <= inner.top &&
    outer.right >= inner.right &&
    outer.bottom >= inner.bottom
  );
}

/** Its own; or that of the text directly before it in tab order, and then those of the group boxes around it. */
export function captionsOf(control: Control, controls: readonly Control[]): string[] {
  if (hasOwnCaption(control)) return [control.text];
  const before = controls[controls.indexOf(control) - 1];
  const around = controls.filter((other) => other !== before && encloses(other.bounds, control.bounds));
  return [before, ...around].flatMap((label) => (label?.type === "static" && label.text !== "" ? label.text : []));
}

/** The controls of any type that have this caption or ID, in tab order. */
export function controlsNamed(which: string | number, controls: readonly Control[]): Control[] {
  return controls.filter((control) =>
    typeof which === "number"
      ? control.id === which
      : captionsOf(control, controls).some((caption) => controlCaptionMatches(which, caption)),
  );
}

/** Inno Setup and WinForms use the handle, which is new in every run. Windows Installer may give 0, and labels -1. */
export function hasStableId({ id, handle }: Control): boolean {
  return id > 0 && id < 0xffff && id !== handle;
}
