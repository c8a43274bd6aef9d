// Calls that can be pasted into a script. Each is tried against what is on the screen before it is given.
import { captionMatches } from "../functions/captions";
import { controlMacro } from "../functions/macros";
import type { Control, Item, Window } from "../hosts/host";
import type { Secrets } from "../report/secrets";
import { captionsOf, controlsNamed, hasOwnCaption, hasStableId, isOfType } from "./naming";

const LONGEST_CAPTION = 60;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function literal(value: string | number): string {
  if (typeof value === "number") return String(value);
  return `"${value.replace(/["'\\\n\r\t]/g, (character) => ESCAPES[character] ?? `'${character}`)}"`;
}

/** Ways to write a caption, the best first. A long one, or one with a secret or a line break, is given by a part. */
function patternsFor(caption: string, secrets: Secrets): string[] {
  const whole = caption.trim();
  const parts = secrets
    .mask(whole)
    .split(/\p{C}|\*\*\*/u)
    .map((part) => part.trim())
    .filter((part) => part !== "");
  if (parts[0] === whole && whole.length <= LONGEST_CAPTION && !whole.startsWith("~")) return [whole];
  const starts = parts.slice(0, 3).map(
    (part) =>
      `~${Array.from(part)
        .slice(0, LONGEST_CAPTION / 2)
        .join("")
        .trimEnd()}`,
  );
  return parts[0] === whole ? [...starts, whole] : starts;
}

export function windowCall(window: Window, windows: readonly Window[], secrets: Secrets): string | null {
  const alike = windows.filter(({ className, enabled }) => enabled && className === window.className);
  const patterns = window.caption.trim() === "" ? [""] : patternsFor(window.caption, secrets);
  const pattern = patterns.find((text) => alike.find(({ caption }) => captionMatches(text, caption)) === window);
  return pattern === undefined ? null : `AIT_FocusWindow(${literal(pattern)}, ${literal(window.className)});`;
}

/** The first two arguments of a control function, if any find this control and no other. */
function targetOf(control: Control, controls: readonly Control[], secrets: Secrets): string | undefined {
  const { type } = control;
  if (type === "other" || (type === "static" && control.text === "")) return undefined;
  const captions = captionsOf(control, controls).flatMap((caption) => patternsFor(caption, secrets));
  const ids = hasStableId(control) ? [control.id] : [];
  // The text before a list may be no label at all, as "Space required: 4 KB" before NSIS's components.
  const which = (hasOwnCaption(control) ? [...captions, ...ids] : [...ids, ...captions]).find(
    (name) => controlsNamed(name, controls).find((other) => isOfType(other, type)) === control,
  );
  return which === undefined ? undefined : `${literal(which)}, ${controlMacro(type)}`;
}

export interface Calls {
  /** What a script would most likely do with the control. */
  readonly call: string;
  /** `toggle` changes the item's check box. That is no control, so it is done as a user would do it. */
  forItem(items: readonly Item[], index: number): { select: string; toggle: string } | undefined;
}

function byName({ type, enabled }: Control, target: string, secrets: Secrets): Calls {
  const focus = `AIT_CtrlSetFocus(${target});`;
  const forItem: Calls["forItem"] = (items, index) => {
    const pattern = patternsFor(items[index]?.text ?? "", secrets).find(
      (candidate) => items.findIndex(({ text }) => captionMatches(candidate, text)) === index,
    );
    const select = `AIT_SelectListItem(${target}, ${literal(pattern ?? index)});`;
    return enabled ? { select, toggle: `${focus} ${select} AIT_PlayKey("{SPACE}");` } : undefined;
  };
  if (!enabled || type === "static") return { call: `AIT_VerifyExistence(${target});`, forItem };
  if (type === "button") return { call: `AIT_CtrlClick(${target}, LBUTTON);`, forItem };
  const hasBox = type === "checkbox" || type === "optionbutton";
  return { call: hasBox ? `AIT_SetCheck(${target}, BST_CHECKED);` : focus, forItem };
}

/** For one that nothing names, such as Inno Setup's components: from the control before it, or else that after it. */
function byKeys(control: Control, controls: readonly Control[], secrets: Secrets): Calls | undefined {
  const stops = controls.filter(({ type, enabled, skippedByTab }) => enabled && !skippedByTab && type !== "static");
  const index = stops.indexOf(control);
  if (index === -1 || control.type === "other") return undefined;
  for (const [neighbour, tab] of [
    [stops[index - 1], "{TAB}"],
    [stops[index + 1], "+{TAB}"],
  ] as const) {
    // An option button may be checked by getting the focus.
    const target = neighbour && neighbour.type !== "optionbutton" ? targetOf(neighbour, controls, secrets) : undefined;
    if (target === undefined) continue;
    const press = (keys: string): string => `AIT_CtrlSetFocus(${target}); AIT_PlayKey("${tab}${keys}");`;
    const forItem: Calls["forItem"] = (_, item) => {
      const keys = item === 0 ? "{HOME}" : `{HOME}{REPEAT ${item}}{DOWN}{END_REPEAT}`;
      // In a tree, Down passes over the items of a closed branch. Tabs lie side by side.
      return control.type === "tree" || control.type === "tab"
        ? undefined
        : { select: press(keys), toggle: press(`${keys}{SPACE}`) };
    };
    return { call: press(""), forItem };
  }
  return undefined;
}

export function callsFor(control: Control, controls: readonly Control[], secrets: Secrets): Calls | undefined {
  const target = targetOf(control, controls, secrets);
  return target === undefined ? byKeys(control, controls, secrets) : byName(control, target, secrets);
}
