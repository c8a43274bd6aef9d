import { editDistance } from "../../source/nearest";
import { Win32Error } from "../hosts/win32-error";

const LONGEST_COMPARED = 200;

/** Without the `&` that underlines a letter. */
function shownCaption(text: string): string {
  return text.replace(/&(.)/gs, "$1");
}

/** A pattern that starts with `~` matches in part. Blanks at the ends cannot be seen, so they do not count. */
export function captionMatches(pattern: string, caption: string): boolean {
  return pattern.startsWith("~") ? caption.includes(pattern.slice(1)) : caption.trim() === pattern.trim();
}

/** A control's caption may be written with its `&` or without. */
export function controlCaptionMatches(pattern: string, text: string): boolean {
  return captionMatches(pattern, text) || captionMatches(pattern, shownCaption(text));
}

/** What a script looked for is not there. Keeps what was there, to say later what may have been meant. */
export class NotFound extends Win32Error {
  constructor(
    code: number,
    reason: string,
    private readonly pattern: string,
    private readonly captions: readonly string[],
  ) {
    super(code, reason);
  }

  /** The caption that shares most with the pattern, if that is a fair part of either. */
  nearest(): string | undefined {
    const comparable = (text: string): string => shownCaption(text).trim().slice(0, LONGEST_COMPARED).toLowerCase();
    const wanted = comparable(this.pattern.replace(/^~/, ""));
    let best = { caption: undefined as string | undefined, likeness: 0.4 };
    for (const caption of this.captions) {
      const other = comparable(caption);
      if (other === "" || wanted === "") continue;
      const longer = Math.max(wanted.length, other.length);
      const shared = longer - editDistance(wanted, other);
      const contained = Math.min(wanted.length, other.length) > 2 && (other.includes(wanted) || wanted.includes(other));
      const likeness = contained ? (1 + shared / longer) / 2 : shared / longer;
      if (likeness > best.likeness) best = { caption, likeness };
    }
    return best.caption;
  }
}
