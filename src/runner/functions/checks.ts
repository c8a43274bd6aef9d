// The AIT_Verify functions for controls. Each waits for a yes, and gives -1 if it cannot tell.
import { awaited, callReasons } from "../../messages/calls";
import type { Message } from "../../messages/message";
import type { Item } from "../hosts/host";
import { attempt, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { controlCaptionMatches } from "./captions";
import { awaitControl, searchFor, type Awaited, type ControlSearch, type FoundControl } from "./find-control";
import { invalidParameter, type Implementations } from "./implementation";
import { findItem, listSearch, shownItem } from "./lists";
import { answer, Differs, NotFound, type Fallible } from "./misses";
import { activeWindow } from "./windows";

/** Says how a thing differs from what is wanted, or gives false. */
type Difference<T> = (thing: T) => Message | false;

const asMiss = (difference: Message | false): Fallible<true> => difference === false || new Differs(difference);

function verify(
  session: Session,
  search: ControlSearch,
  wanted: Awaited,
  differs: Difference<FoundControl>,
): Promise<Fallible<boolean>> {
  return answer(
    awaitControl(session, search, wanted, (found) => asMiss(differs(found))),
    Differs,
  );
}

/** An item that is not in the list is a "no". */
function ofItem(
  { host }: Session,
  text: string,
  differs: Difference<Item & { readonly index: number }>,
): Difference<FoundControl> {
  return ({ control }) => {
    const items = host.desktop.itemsOf(control);
    const item = attempt(() => findItem(items, text));
    return item instanceof Win32Error ? item.reason : differs(item);
  };
}

function placeIn({ window, control: { bounds } }: FoundControl): string {
  const { left, top } = window.bounds;
  return [bounds.left - left, bounds.top - top, bounds.right - left, bounds.bottom - top].join(", ");
}

export const CHECKS = {
  VerifyExistence: (session, which, type, seconds) =>
    answer(awaitControl(session, searchFor(which, type, seconds), awaited.control, Boolean), NotFound),
  VerifyEnabled: (session, which, type, seconds) =>
    verify(
      session,
      searchFor(which, type, seconds),
      awaited.enabled,
      ({ control }) => !control.enabled && callReasons.disabled(),
    ),
  VerifyFocus: (session, which, type, seconds) =>
    verify(
      session,
      searchFor(which, type, seconds),
      awaited.focused,
      ({ control }) => !control.focused && callReasons.focusElsewhere(),
    ),
  VerifyDefaultButton: (session, which, seconds) =>
    verify(
      session,
      { which, type: "button", seconds },
      awaited.isDefault,
      ({ control }) => !control.isDefault && callReasons.notDefault(),
    ),
  VerifyText: (session, which, type, text, seconds) =>
    verify(
      session,
      searchFor(which, type, seconds),
      ({ control }) => awaited.text({ control, text }),
      ({ control }) => !controlCaptionMatches(text, control.text) && callReasons.reads({ text: control.text }),
    ),
  VerifyState: (session, which, type, state, seconds) =>
    verify(
      session,
      searchFor(which, type, seconds),
      ({ control }) => awaited.state({ control, state }),
      ({ control }) => {
        if (control.state === undefined) throw invalidParameter(callReasons.stateUnknown());
        return control.state !== state && callReasons.hasState({ state: control.state });
      },
    ),
  VerifyPos: (session, which, type, number, seconds) =>
    verify(
      session,
      searchFor(which, type, seconds),
      ({ control }) => awaited.tabOrder({ control, number }),
      ({ tabOrder }) => tabOrder !== number && callReasons.isNumber({ number: tabOrder }),
    ),
  VerifyLocation(session, which, type, ...edges) {
    const place = edges.join(", ");
    return verify(
      session,
      searchFor(which, type, 0),
      ({ control }) => awaited.place({ control, place }),
      (found) => placeIn(found) !== place && callReasons.isAt({ place: placeIn(found) }),
    );
  },
  VerifyCount: (session, which, type, count, seconds) =>
    verify(
      session,
      listSearch(which, type, seconds),
      ({ control }) => awaited.itemCount({ control, count }),
      ({ control }) => {
        const { length } = session.host.desktop.itemsOf(control);
        return length !== count && callReasons.hasCount({ count: length });
      },
    ),
  VerifyIndex: (session, which, type, text, index, seconds) =>
    verify(
      session,
      listSearch(which, type, seconds),
      ({ control }) => awaited.itemAt({ control, item: shownItem(text), index }),
      ofItem(session, text, (item) => item.index !== index && callReasons.isAt({ place: item.index })),
    ),
  VerifySelected: (session, which, type, text, seconds) =>
    verify(
      session,
      listSearch(which, type, seconds),
      ({ control }) => awaited.selected({ control, item: shownItem(text) }),
      ofItem(session, text, ({ selected }) => !selected && callReasons.notSelected()),
    ),
  VerifyNoOfCtrls(session, count, seconds) {
    const { desktop } = session.host;
    const look = (): Fallible<true> => {
      const { length } = desktop.controls(activeWindow(desktop).handle);
      return asMiss(length !== count && callReasons.hasCount({ count: length }));
    };
    return answer(session.waitFor(awaited.controlCount({ count }), seconds, look), Differs);
  },
} satisfies Implementations;
