// What is on the screen, for `aitlint inspect` and for the diagnosis of a failed run. It changes nothing.
import { captionMatches } from "../functions/captions";
import { controlMacro } from "../functions/macros";
import { LIST_TYPES, type Control, type Desktop, type Rectangle, type Window } from "../hosts/host";
import { ifPossible } from "../hosts/win32-error";
import type { Secrets } from "../report/secrets";
import { callsFor, windowCall } from "./calls";
import { captionsOf, hasOwnCaption, hasStableId } from "./naming";

export interface ListedItem {
  readonly text: string;
  readonly selected: boolean;
  /** The `BST_` value of its check box. Null if it has none, or none that can be read. */
  readonly state: number | null;
  /** Selects it. */
  readonly call: string | null;
  /** The calls that change its check box. */
  readonly toggle: string | null;
}

export interface ListedControl extends Pick<
  Control,
  "id" | "className" | "text" | "enabled" | "focused" | "password" | "ambiguous"
> {
  /** As AIT_VerifyPos counts. */
  readonly position: number;
  /** A macro such as BUTTON_CTRL, or null for a control that scripts cannot name. */
  readonly type: string | null;
  /** Whether a script can rely on `id`. */
  readonly stableId: boolean;
  readonly label: string | null;
  readonly checked: boolean;
  /** A `BST_` value, or null. */
  readonly state: number | null;
  readonly default: boolean;
  readonly call: string | null;
  readonly items: readonly ListedItem[];
  readonly omittedItems: number;
}

export interface ListedWindow extends Pick<Window, "caption" | "className" | "enabled" | "elevated"> {
  readonly active: boolean;
  readonly call: string | null;
  /** Null if the window did not answer. */
  readonly controls: readonly ListedControl[] | null;
}

export interface Listing {
  /** The active window is first. */
  readonly windows: readonly ListedWindow[];
  /** Where a control shows a secret, for a screenshot to black out. */
  readonly secretAreas: readonly Rectangle[];
}

export interface ListingRequest {
  readonly secrets: Secrets;
  /** As a script would write it. Without one, all windows are listed that have a caption, are dialogs or are active. */
  readonly caption?: string;
  /** Lifts the limits that keep a diagnosis short. */
  readonly whole?: boolean;
}

const BRIEF = { windows: 20, controls: 100, items: 20 };
const WHOLE = { windows: Infinity, controls: 1000, items: 1000 };

export function listWindows(desktop: Desktop, { secrets, caption, whole }: ListingRequest): Listing {
  const most = whole ? WHOLE : BRIEF;
  const secretAreas: Rectangle[] = [];

  function listControl(control: Control, index: number, controls: readonly Control[]): ListedControl {
    const { id, type, className, text, enabled, focused, password, ambiguous, state } = control;
    const calls = callsFor(control, controls, secrets);
    const items = LIST_TYPES.some((other) => other === type) ? (ifPossible(() => desktop.itemsOf(control)) ?? []) : [];
    if (items.some((item) => secrets.mask(item.text) !== item.text)) secretAreas.push(control.bounds);
    const [label] = hasOwnCaption(control) || type === "other" ? [] : captionsOf(control, controls);
    return {
      position: index + 1,
      id,
      stableId: hasStableId(control),
      type: type === "other" ? null : controlMacro(type),
      className,
      label: label === undefined ? null : secrets.excerpt(label),
      text: secrets.excerpt(text),
      password,
      ambiguous,
      enabled,
      focused,
      default: control.isDefault,
      checked: Boolean(state),
      state: state ?? null,
      call: calls?.call ?? null,
      items: items.slice(0, most.items).map((item, at) => {
        const { select = null, toggle = null } = calls?.forItem(items, at) ?? {};
        const { selected, checkable } = item;
        return {
          text: secrets.excerpt(item.text),
          selected,
          state: item.state ?? null,
          call: select,
          toggle: checkable ? toggle : null,
        };
      }),
      omittedItems: Math.max(0, items.length - most.items),
    };
  }

  const all = desktop.windows();
  const active = desktop.activeWindow();
  const isWanted = (window: Window): boolean =>
    caption === undefined
      ? window.handle === active || window.caption !== "" || window.className === "#32770"
      : captionMatches(caption, window.caption);
  const windows = all
    .filter(isWanted)
    .sort((a, b) => Number(b.handle === active) - Number(a.handle === active))
    .slice(0, most.windows)
    .map((window): ListedWindow => {
      const controls = ifPossible(() => desktop.controls(window.handle));
      for (const { text, bounds } of controls ?? []) if (secrets.mask(text) !== text) secretAreas.push(bounds);
      return {
        caption: secrets.excerpt(window.caption),
        className: window.className,
        active: window.handle === active,
        enabled: window.enabled,
        elevated: window.elevated,
        call: windowCall(window, all, secrets),
        controls:
          controls?.slice(0, most.controls).map((control, index) => listControl(control, index, controls)) ?? null,
      };
    });
  return { windows, secretAreas };
}
