import { awaited, callReasons } from "../../messages/calls";
import type { Control, ControlType } from "../hosts/host";
import type { Session } from "../session";
import { searchFor, usable, withControl, type ControlSearch } from "./find-control";
import { invalidParameter, type Implementations } from "./implementation";
import { mouseButtonOf } from "./macros";
import { Differs } from "./misses";

const BST_CHECKED = 1;
const BST_INDETERMINATE = 2;
/** Seconds that a check box gets to show a click. */
const CLICK_TIME = 1;

const usableControl = (session: Session, search: ControlSearch): Promise<Control> =>
  withControl(session, search, awaited.control, usable);

const textOf = (session: Session, search: ControlSearch): Promise<string> =>
  withControl(session, search, awaited.control, ({ control }) => control.text);

/** A click checks an option button whatever its state was. A check box is taken to start clear. */
async function setUnreadable(session: Session, control: Control, type: ControlType, state: number): Promise<void> {
  const { host, unreadableStates } = session;
  const known = type === "checkbox" ? unreadableStates.get(control.handle) : undefined;
  if (state === known) return;
  if (state === BST_INDETERMINATE || (known === undefined && state !== BST_CHECKED))
    throw invalidParameter(callReasons.stateUnknown());
  await host.desktop.click(control, "left");
  unreadableStates.set(control.handle, state);
}

/** It is clicked, so that the installer notices. A box with three states may need two clicks. */
async function setCheck(session: Session, search: ControlSearch, state: number): Promise<void> {
  const { type } = search;
  if (type !== "checkbox" && type !== "optionbutton") throw invalidParameter(callReasons.notCheckable());
  if (state < 0 || state > BST_INDETERMINATE) throw invalidParameter(callReasons.notCheckState());
  let control = await withControl(session, search, awaited.control, (found) =>
    found.control.state === state ? found.control : usable(found),
  );
  const first = control.state;
  if (first !== state && type === "optionbutton" && state !== BST_CHECKED)
    throw invalidParameter(callReasons.clearsOption());
  if (first === undefined) return setUnreadable(session, control, type, state);
  while (control.state !== state) {
    const before = control.state;
    await session.host.desktop.click(control, "left");
    control = await withControl(session, { ...search, seconds: CLICK_TIME }, awaited.change, (found) => {
      if (found.control.state === before) throw new Differs(callReasons.clickIgnored());
      return found.control;
    });
    if (control.state === first) throw invalidParameter(callReasons.noSuchState());
    await session.timer.checkpoint();
  }
}

export const CONTROLS = {
  async CtrlClick(session, which, type, button, seconds) {
    const mouseButton = mouseButtonOf(button);
    await session.host.desktop.click(await usableControl(session, searchFor(which, type, seconds)), mouseButton);
  },
  async CtrlSetFocus(session, which, type, seconds) {
    await session.host.desktop.focus(await usableControl(session, searchFor(which, type, seconds)));
  },
  SetCheck: (session, which, type, state, seconds) => setCheck(session, searchFor(which, type, seconds), state),
  async GetCtrlText(session, which, type, text, seconds) {
    text(await textOf(session, searchFor(which, type, seconds)));
  },
  async GetCtrlTextLen(session, which, type, length, seconds) {
    length((await textOf(session, searchFor(which, type, seconds))).length);
  },
  async SelectText(session, which, type, start = 0, end = -1, seconds) {
    const search = searchFor(which, type, seconds);
    if (search.type !== "edit" && search.type !== "combo") throw invalidParameter(callReasons.hasNoEditText());
    if (start < 0 || end < -1) throw invalidParameter(callReasons.negative());
    const control = await usableControl(session, search);
    // Taking the focus selects all the text, so it must come first.
    await session.host.desktop.focus(control);
    session.host.desktop.selectText(control, start, end);
  },
  async SetComboEditSelText(session, which, text, seconds) {
    session.host.desktop.replaceSelection(await usableControl(session, { which, type: "combo", seconds }), text);
  },
} satisfies Implementations;
