import type { Control, Rectangle } from "../hosts/host";
import type { ControlDescription, WindowDescription } from "../hosts/simulated/scenario";
import { captionsOf, hasStableId } from "../inspect/naming";
import type { Mentions } from "./mentions";
import type { Page } from "./pages";
import { holdsSecret, type Privacy } from "./privacy";

const LONGEST_TEXT = 60;
const MOST_ITEMS = 30;
const DIALOG_CLASS = "#32770";

export interface PageContext {
  readonly mentions: Mentions;
  readonly privacy: Privacy;
}

/** A long text keeps its start, and the parts that the script looks for. */
function shortened(text: string, { mentions, privacy }: PageContext): string {
  const [masked, patterns] = [privacy.text(text), mentions.of(text)];
  const characters = Array.from(masked);
  if (characters.length <= LONGEST_TEXT || patterns.some((pattern) => !pattern.startsWith("~"))) return masked;
  const start = characters.slice(0, LONGEST_TEXT).join("");
  const parts = patterns.map((pattern) => privacy.text(pattern.slice(1))).filter((part) => !start.includes(part));
  return `${[start, ...parts].join("…")}…`;
}

function edgesOf({ left, top, right, bottom }: Rectangle, window: Rectangle): [number, number, number, number] {
  return [left - window.left, top - window.top, right - window.left, bottom - window.top];
}

/** Whether the script may name a control by the group box around it, which takes the bounds of both. */
function namesByGroupBox(controls: readonly Control[], mentions: Mentions): boolean {
  return controls.some((control, index) =>
    captionsOf(control, controls).some(
      (caption) => caption !== control.text && caption !== controls[index - 1]?.text && mentions.of(caption).length > 0,
    ),
  );
}

/** Without its reactions. `name` is unique in the scenario. The controls are given by their handles. */
export function describePage(
  page: Page,
  name: string,
  context: PageContext,
): { window: WindowDescription; controls: Map<number, ControlDescription> } {
  const { mentions, privacy } = context;
  const { window, controls = [], enabledBy } = page;
  const withBounds = mentions.usesPositions || namesByGroupBox(controls, mentions);
  const nameOf = (box: Control | undefined): string | undefined =>
    box && `${name}_${controls.findIndex(({ handle }) => handle === box.handle) + 1}`;
  const enablers = [...enabledBy.values()].map((box) => box?.handle);

  function describe(control: Control): ControlDescription {
    const { handle, type, enabled } = control;
    // The simulation has no such control, but AIT_VerifyPos counts it.
    if (type === "other") return { type: "static" };
    const items = (page.items.get(handle) ?? []).filter(
      ({ text, selected }, index) => index < MOST_ITEMS || selected || mentions.of(text).length > 0,
    );
    const textsOf = (some: typeof items): string[] => some.map(({ text }) => shortened(text, context));
    return {
      type,
      id: hasStableId(control) ? control.id : undefined,
      text: control.text === "" || holdsSecret(control, controls) ? undefined : shortened(control.text, context),
      name: enablers.includes(handle) ? nameOf(control) : undefined,
      enabled: enabled || enabledBy.has(handle) ? undefined : false,
      enabledBy: nameOf(enabledBy.get(handle)),
      checked: ((type === "checkbox" || type === "optionbutton") && Boolean(control.state)) || undefined,
      focused: control.focused || undefined,
      default: (control.isDefault && control.id !== 1) || undefined,
      password: control.password || undefined,
      items: items.length > 0 ? textsOf(items) : undefined,
      checkedItems: items.some(({ state }) => state !== undefined)
        ? textsOf(items.filter(({ state }) => state))
        : undefined,
      bounds: withBounds ? edgesOf(control.bounds, window.bounds) : undefined,
    };
  }

  const matters = ({ type, text }: Control): boolean =>
    mentions.countsControls || (type !== "other" && (type !== "static" || text !== ""));
  return {
    window: {
      caption: privacy.text(window.caption),
      class: window.className === DIALOG_CLASS ? undefined : window.className,
      hung: page.controls === undefined || undefined,
    },
    controls: new Map(controls.filter(matters).map((control) => [control.handle, describe(control)])),
  };
}
