import type { Mentions } from "./mentions";
import { haveSameLayout, type History, type Page } from "./pages";

/** A page that goes sooner, untouched, was most likely half drawn. */
const SHORTEST_PAGE = 1000;

function mentionsOn({ window, latest }: Page, mentions: Mentions): string[] {
  const inControls = latest.flatMap(({ text, enabled }) =>
    mentions.of(text).map((pattern) => `${String(enabled)} ${pattern}`),
  );
  return [...mentions.of(window.caption), ...inControls];
}

/** Those that the script used or can tell from the one before, those that lasted, and one that was left open. */
export function keptPages({ pages }: History, mentions: Mentions): Page[] {
  const kept: Page[] = [];
  // Backwards, since a page lasts as long as the untouched ones with its layout that follow it.
  const ends = new Map<Page, number>();
  pages.toReversed().forEach((page, index, reversed) => {
    const next = reversed[index - 1];
    const goesOn = next !== undefined && !next.touched && haveSameLayout(page, next);
    ends.set(page, (goesOn ? ends.get(next) : page.until) ?? Infinity);
  });
  for (const page of pages) {
    const before = kept.at(-1);
    const lasted = (ends.get(page) ?? 0) - page.since >= SHORTEST_PAGE;
    if (before === undefined) {
      if (page.touched || lasted || page === pages.at(-1)) kept.push(page);
      continue;
    }
    const known = mentionsOn(before, mentions);
    const isNews = (mention: string): boolean => !known.includes(mention) && !mention.startsWith("false ");
    const differs = before.touched || !haveSameLayout(before, page);
    if (page.touched || (lasted && differs) || mentionsOn(page, mentions).some(isNews)) kept.push(page);
  }
  return kept;
}
