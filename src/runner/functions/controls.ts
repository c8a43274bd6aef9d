import { LIST_TYPES, type Control } from "../hosts/host";
import { ERROR_INVALID_INDEX, ERROR_TIMEOUT, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { captionMatches, controlCaptionMatches, NotFound } from "./captions";
import { describeControl, findControl, type FoundControl } from "./find-control";
import { form, integer, invalidParameter, out, string, stringOrInteger, timeOut, type Form } from "./form";
import { controlTypeOf, mouseButtonOf } from "./macros";
import { answer } from "./windows";

const BST_CHECKED = 1;
const BST_INDETERMINATE = 2;
/** Seconds that a check box gets to show a click. */
const CLICK_TIME = 1;

/** The control is there, but not as the script wants it. */
class Differs extends Win32Error {
  constructor(reason: string) {
    super(ERROR_TIMEOUT, reason);
  }
}

interface Search {
  readonly which: string | number;
  readonly type: number;
  readonly seconds: number | undefined;
}

/** Waits until the control is there and `use` does not fail. `state` ends the phrase that says what is awaited. */
function withControl<T>(session: Session, search: Search, state: string, use: (found: FoundControl) => T): Promise<T> {
  const { which, seconds } = search;
  const type = controlTypeOf(search.type);
  const wanted = `${describeControl(which, type)} ${state}`.trimEnd();
  return session.waitFor(wanted, seconds, () => use(findControl(session.host.desktop, which, type)));
}

function usable({ control }: FoundControl): Control {
  if (!control.enabled) throw new Differs("it is disabled");
  return control;
}

/** `fault` says how the control differs from what is wanted, or is false. */
function expect(
  session: Session,
  search: Search,
  state: string,
  fault: (found: FoundControl) => string | false,
): Promise<void> {
  return withControl(session, search, state, (found) => {
    const reason = fault(found);
    if (reason !== false) throw new Differs(reason);
  });
}

function verify(...args: Parameters<typeof expect>): Promise<boolean> {
  return answer(expect(...args), Differs);
}

async function setCheck(session: Session, search: Search, state: number): Promise<void> {
  const type = controlTypeOf(search.type);
  if (type !== "checkbox" && type !== "optionbutton")
    throw invalidParameter("only check boxes and option buttons are checked");
  if (state < 0 || state > BST_INDETERMINATE) throw invalidParameter("the state is not a BST_ macro");
  let control = await withControl(session, search, "", (found) =>
    found.control.state === state ? found.control : usable(found),
  );
  if (control.state !== state && type === "optionbutton" && state !== BST_CHECKED) {
    throw invalidParameter("an option button is cleared by checking another");
  }
  // It is clicked, so that the installer notices. A box with three states may need two clicks.
  const first = control.state;
  while (control.state !== state) {
    const before = control.state;
    await session.host.desktop.click(control, "left");
    control = await withControl(session, { ...search, seconds: CLICK_TIME }, "to change", (found) => {
      if (found.control.state === before) throw new Differs("a click does not change it");
      return found.control;
    });
    if (control.state === first) throw invalidParameter("the check box has no such state");
    await session.timer.checkpoint();
  }
}

async function selectItem(session: Session, search: Search, item: string | number): Promise<void> {
  const { desktop } = session.host;
  if (!LIST_TYPES.includes(controlTypeOf(search.type))) throw invalidParameter("that type of control has no items");
  const state = `to have the item ${typeof item === "string" ? `"${item}"` : item}`;
  const [list, index] = await withControl(session, search, state, (found) => {
    const items = desktop.items(usable(found));
    const index = typeof item === "number" ? item : items.findIndex((text) => captionMatches(item, text));
    if (items[index] !== undefined) return [found.control, index] as const;
    const reason = `none of its ${items.length} items matches`;
    throw new NotFound(ERROR_INVALID_INDEX, reason, typeof item === "string" ? item : "", items);
  });
  await desktop.select(list, index);
}

const target = [stringOrInteger("captionOrId"), integer("type")] as const;
const edges = [integer("left"), integer("top"), integer("right"), integer("bottom")] as const;

export const CONTROL_FORMS: readonly Form[] = [
  form(
    "success",
    "CtrlClick",
    [...target, integer("button"), timeOut],
    async (session, which, type, button, seconds) => {
      const mouseButton = mouseButtonOf(button);
      await session.host.desktop.click(await withControl(session, { which, type, seconds }, "", usable), mouseButton);
    },
  ),
  form("success", "CtrlSetFocus", [...target, timeOut], async (session, which, type, seconds) => {
    await session.host.desktop.focus(await withControl(session, { which, type, seconds }, "", usable));
  }),
  form("success", "SetCheck", [...target, integer("state"), timeOut], (session, which, type, state, seconds) =>
    setCheck(session, { which, type, seconds }, state),
  ),
  form(
    "success",
    "GetCtrlText",
    [...target, out(string("text")), timeOut],
    async (session, which, type, text, seconds) => {
      text(await withControl(session, { which, type, seconds }, "", ({ control }) => control.text));
    },
  ),
  form(
    "success",
    "SelectListItem",
    [...target, stringOrInteger("textOrIndex"), timeOut],
    (session, which, type, item, seconds) => selectItem(session, { which, type, seconds }, item),
  ),
  form("check", "VerifyExistence", [...target, timeOut], (session, which, type, seconds) =>
    answer(
      expect(session, { which, type, seconds }, "", () => false),
      NotFound,
    ),
  ),
  form("check", "VerifyEnabled", [...target, timeOut], (session, which, type, seconds) =>
    verify(session, { which, type, seconds }, "to be enabled", ({ control }) => !control.enabled && "it is disabled"),
  ),
  form("check", "VerifyFocus", [...target, timeOut], (session, which, type, seconds) =>
    verify(
      session,
      { which, type, seconds },
      "to have the focus",
      ({ control }) => !control.focused && "the focus is elsewhere",
    ),
  ),
  form("check", "VerifyText", [...target, string("text"), timeOut], (session, which, type, text, seconds) =>
    verify(
      session,
      { which, type, seconds },
      `to read "${text}"`,
      ({ control }) => !controlCaptionMatches(text, control.text) && `it reads "${control.text}"`,
    ),
  ),
  form("check", "VerifyState", [...target, integer("state"), timeOut], (session, which, type, state, seconds) =>
    verify(
      session,
      { which, type, seconds },
      `to have the state ${state}`,
      ({ control }) => control.state !== state && `its state is ${control.state}`,
    ),
  ),
  form("check", "VerifyPos", [...target, integer("tabOrder"), timeOut], (session, which, type, order, seconds) =>
    verify(
      session,
      { which, type, seconds },
      `to be number ${order} in the tab order`,
      ({ tabOrder }) => tabOrder !== order && `it is number ${tabOrder}`,
    ),
  ),
  form("check", "VerifyLocation", [...target, ...edges], (session, which, type, ...wanted) =>
    verify(session, { which, type, seconds: 0 }, `to be at ${wanted.join(", ")}`, ({ control: { bounds }, window }) => {
      const { left, top } = window.bounds;
      const actual = [bounds.left - left, bounds.top - top, bounds.right - left, bounds.bottom - top].join(", ");
      return actual !== wanted.join(", ") && `it is at ${actual}`;
    }),
  ),
];
