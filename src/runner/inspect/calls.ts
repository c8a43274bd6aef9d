// Calls that can be pasted into a script. Each is tried against what is on the screen before it is given.
import { captionMatches } from "../functions/captions";
import { controlMacro } from "../functions/macros";
import type { Control, ControlType, Item, Window } from "../hosts/host";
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
export function targetOf(
  control: Control,
  type: ControlType,
  controls: readonly Control[],
  secrets: Secrets,
): string | undefined {
  const captions = captionsOf(control, controls).flatMap((caption) => patternsFor(caption, secrets));
  const ids = hasStableId(control) ? [control.id] : [];
  // The text before a list may be no label at all, as "Space required: 4 KB" before NSIS's components.
  const which = (hasOwnCaption(control) ? [...captions, ...ids] : [...ids, ...captions]).find(
    (name) => controlsNamed(name, controls).find((other) => isOfType(other, type)) === control,
  );
  return which === undefined ? undefined : `${literal(which)}, ${controlMacro(type)}`;
}

/** What a script would most likely do with the control. */
export function controlCall({ type, enabled }: Control, target: string): string {
  if (!enabled || type === "static") return `AIT_VerifyExistence(${target});`;
  if (type === "button") return `AIT_CtrlClick(${target}, LBUTTON);`;
  if (type === "checkbox" || type === "optionbutton") return `AIT_SetCheck(${target}, BST_CHECKED);`;
  return `AIT_CtrlSetFocus(${target});`;
}

export function selectCall(target: string, items: readonly Item[], index: number, secrets: Secrets): string {
  const pattern = patternsFor(items[index]?.text ?? "", secrets).find(
    (candidate) => items.findIndex(({ text }) => captionMatches(candidate, text)) === index,
  );
  return `AIT_SelectListItem(${target}, ${literal(pattern ?? index)});`;
}

/** An item's check box is no control, so it is changed as a user would change it. */
export function toggleCalls(target: string, select: string): string {
  return `AIT_CtrlSetFocus(${target}); ${select} AIT_PlayKey("{SPACE}");`;
}
