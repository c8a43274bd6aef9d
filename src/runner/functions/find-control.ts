import { callReasons } from "../../messages/calls";
import type { Message } from "../../messages/message";
import { LIST_TYPES, type Control, type ControlType, type Desktop, type Window } from "../hosts/host";
import { ERROR_CONTROL_ID_NOT_FOUND, ifPossible } from "../hosts/win32-error";
import { captionsOf, controlsNamed, isOfType } from "../inspect/naming";
import type { Session } from "../session";
import { controlCaptionMatches } from "./captions";
import { controlMacro, controlTypeOf } from "./macros";
import { Differs, NotFound, orFail, type Fallible } from "./misses";
import { activeWindow } from "./windows";

export interface FoundControl {
  readonly control: Control;
  readonly window: Window;
  /** Among the window's visible controls, from 1. */
  readonly tabOrder: number;
}

/** Installers draw many check boxes as the items of a list, where no function for controls can find them. */
function listHolding(desktop: Desktop, controls: readonly Control[], caption: string): Control | undefined {
  return controls.find((list) => {
    const items = LIST_TYPES.some((type) => type === list.type) ? ifPossible(() => desktop.itemsOf(list)) : undefined;
    return items?.some(({ text, checkable }) => checkable && controlCaptionMatches(caption, text));
  });
}

/** In the active window, by caption or by ID. */
export function findControl(desktop: Desktop, which: string | number, type: ControlType): FoundControl | NotFound {
  const window = activeWindow(desktop);
  const controls = desktop.controls(window.handle);
  const named = controlsNamed(which, controls);
  const control = named.find((candidate) => isOfType(candidate, type));
  if (control !== undefined) return { control, window, tabOrder: controls.indexOf(control) + 1 };

  const pattern = typeof which === "string" ? which : "";
  const isCheck = type === "checkbox" || type === "optionbutton";
  const list = isCheck && pattern !== "" ? listHolding(desktop, controls, pattern) : undefined;
  const other = list ?? named.findLast((candidate) => candidate.type !== "other");
  if (other !== undefined) {
    const reason = list ? callReasons.isItem : callReasons.otherType;
    return new NotFound(ERROR_CONTROL_ID_NOT_FOUND, reason({ window: window.caption, type: controlMacro(other.type) }));
  }
  const captions = controls.flatMap((candidate) => (isOfType(candidate, type) ? captionsOf(candidate, controls) : []));
  return new NotFound(ERROR_CONTROL_ID_NOT_FOUND, callReasons.noControl({ window: window.caption }), {
    pattern,
    captions,
  });
}

/** The arguments by which every function for controls says which one it means, and how long to wait for it. */
export interface ControlSearch {
  readonly which: string | number;
  readonly type: ControlType;
  readonly seconds: number | undefined;
}

export function searchFor(which: string | number, typeMacro: number, seconds: number | undefined): ControlSearch {
  return { which, type: controlTypeOf(typeMacro), seconds };
}

/** Says what is awaited of a control, which is named as in `BUTTON_CTRL "OK"`. */
export type Awaited = (data: { readonly control: string }) => Message;

/** Waits until the control is there and `use` does not fail. */
export function awaitControl<T>(
  session: Session,
  { which, type, seconds }: ControlSearch,
  wanted: Awaited,
  use: (found: FoundControl) => Fallible<T>,
): Promise<Fallible<T>> {
  const control = `${controlMacro(type)} ${typeof which === "string" ? `"${which}"` : `(ID ${which})`}`;
  return session.waitFor(wanted({ control }), seconds, () => {
    const found = findControl(session.host.desktop, which, type);
    return found instanceof NotFound ? found : use(found);
  });
}

/** As `awaitControl`, but throws the failure. */
export function withControl<T>(...args: Parameters<typeof awaitControl<T>>): Promise<T> {
  return orFail(awaitControl(...args));
}

export function usable({ control }: FoundControl): Control {
  if (!control.enabled) throw new Differs(callReasons.disabled());
  return control;
}
