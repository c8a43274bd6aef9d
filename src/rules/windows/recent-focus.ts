import type { Situation } from "../../analysis/paths/flow";
import { knownOf } from "../../analysis/paths/possible";
import { LONGEST_HISTORY } from "../../analysis/recent-history";

/** Lock keys, held keys, and shortcuts of Windows itself, which need no window. */
export const NEEDS_NO_WINDOW = /^(\{\w+_(ON|OFF|LOCK|UNLOCK)\}|\{(CAPS|NUM|SCROLL)LOCK\}|\{PRNSCR\})+$/i;
export const MOVES_FOCUS = /\{[LR]WIN|\^\+?\(?\{ESC\}|%\+?\(?\{(TAB|ESC)\}/i;

/** What a path has done with windows, since it last focused one or started a program. */
export interface Recent {
  readonly focused?: Situation;
  readonly started?: Situation;
  /** The last look for a window, unless it is the one that focused. */
  readonly look?: Situation;
  readonly hasOperated: boolean;
}

export const keysOf = (situation: Situation): string => String(situation.knownArgument("keys") ?? "");

function startsHidden(start: Situation): boolean {
  const showState = start.call?.arguments[1];
  return showState !== undefined && knownOf(start.valueOf(showState)) === 0;
}

/** Undefined where the focus may have been moved in a way that we do not follow. */
export function recentOf(situation: Situation): Recent | undefined {
  let [hasOperated, steps] = [false, 0];
  let look: Situation | undefined;
  let started: Situation | undefined;
  let confirmed: Situation | undefined;
  for (const earlier of situation.history()) {
    if (++steps > LONGEST_HISTORY) return undefined;
    const { behaviour, outcome } = earlier;
    if (behaviour === undefined) continue;
    const { activatesWindow, findsWindow, startsProgram, operates } = behaviour.traits;
    if (activatesWindow && outcome !== "missed" && outcome !== "erred") return { focused: earlier, look, hasOperated };
    if (findsWindow && outcome !== "erred") look ??= earlier;
    // A control that is there shows which window is active.
    if (behaviour.needsActiveWindow && !operates && outcome === "found") {
      if (look === undefined) return undefined;
      confirmed ??= earlier;
    }
    if (startsProgram && outcome !== "failed") started ??= earlier;
    if (started === earlier && !startsHidden(earlier)) break;
    if (operates && MOVES_FOCUS.test(keysOf(earlier))) return undefined;
    hasOperated ||= operates === true && !NEEDS_NO_WINDOW.test(keysOf(earlier));
  }
  return { focused: confirmed, started, look, hasOperated };
}

/** Undefined if a caption is not known. */
export function isSameWindow(first: Situation, second: Situation): boolean | undefined {
  const [a, b] = [first, second].map((look) => look.knownArgument("windowCaption"));
  if (typeof a !== "string" || typeof b !== "string") return first.call === second.call || undefined;
  return a === b || (a.startsWith("~") && b.includes(a.slice(1))) || (b.startsWith("~") && a.includes(b.slice(1)));
}
