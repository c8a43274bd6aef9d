import { awaited, callReasons } from "../../messages/calls";
import { LIST_TYPES, type Item } from "../hosts/host";
import { ERROR_INVALID_INDEX } from "../hosts/win32-error";
import type { Session } from "../session";
import { captionMatches, controlCaptionMatches } from "./captions";
import { searchFor, usable, withControl, type Awaited, type ControlSearch, type FoundControl } from "./find-control";
import { invalidParameter, type Implementations } from "./implementation";
import { NotFound } from "./misses";

export function listSearch(...args: Parameters<typeof searchFor>): ControlSearch {
  const search = searchFor(...args);
  if (!LIST_TYPES.includes(search.type)) throw invalidParameter(callReasons.hasNoItems());
  return search;
}

export const shownItem = (which: string | number): string | number =>
  typeof which === "string" ? `"${which}"` : which;

/** By text or by index. In a list a `&` is mostly a plain character, so a text is first taken as it is. */
export function findItem<T extends Pick<Item, "text">>(
  items: readonly T[],
  which: string | number,
): T & { readonly index: number } {
  const by = (matches: typeof captionMatches): number => items.findIndex(({ text }) => matches(String(which), text));
  let index = typeof which === "number" ? which : by(captionMatches);
  if (index === -1 && typeof which === "string") index = by(controlCaptionMatches);
  const item = items[index];
  if (item !== undefined) return { ...item, index };
  const mismatch = { pattern: typeof which === "string" ? which : "", captions: items.map(({ text }) => text) };
  throw new NotFound(ERROR_INVALID_INDEX, callReasons.noItemMatches({ count: items.length }), mismatch);
}

function awaitedItem(which: string | number): Awaited {
  return ({ control }) => awaited.item({ control, item: shownItem(which) });
}

function readItem(
  session: Session,
  search: ControlSearch,
  which: string | number,
): Promise<Item & { readonly index: number }> {
  return withControl(session, search, awaitedItem(which), ({ control }) =>
    findItem(session.host.desktop.itemsOf(control), which),
  );
}

async function selectItem(
  session: Session,
  search: ControlSearch,
  which: string | number,
  adding: boolean,
): Promise<void> {
  const { desktop } = session.host;
  const { list, index } = await withControl(session, search, awaitedItem(which), (found) => ({
    list: found.control,
    index: findItem(desktop.itemsOf(usable(found)), which).index,
  }));
  await desktop.select(list, index, adding);
}

export const LISTS = {
  SelectListItem: (session, which, type, item, seconds) =>
    selectItem(session, listSearch(which, type, seconds), item, false),
  SelectMultipleListItem: (session, which, type, item, seconds) =>
    selectItem(session, listSearch(which, type, seconds), item, true),
  async CtrlItemCount(session, which, type, count, seconds) {
    const countItems = ({ control }: FoundControl): number => session.host.desktop.itemsOf(control).length;
    count(await withControl(session, listSearch(which, type, seconds), awaited.control, countItems));
  },
  async CtrlItemIndex(session, which, type, text, index, seconds) {
    index((await readItem(session, listSearch(which, type, seconds), text)).index);
  },
  async GetIndexText(session, which, type, index, text, seconds) {
    text((await readItem(session, listSearch(which, type, seconds), index)).text);
  },
  async GetIndexTextLen(session, which, type, index, length, seconds) {
    length((await readItem(session, listSearch(which, type, seconds), index)).text.length);
  },
} satisfies Implementations;
