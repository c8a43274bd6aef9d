import { productListeningFor } from "../../language/products";
import { ERROR_ENVVAR_NOT_FOUND, Win32Error } from "../hosts/win32-error";
import { Stop } from "../stop";
import { anyOthers, float, form, integer, invalidParameter, optional, string, type Form } from "./form";

/** The `ID` results of the buttons of each `MB_` style, from MB_OK to MB_CANCELTRYCONTINUE. */
const MESSAGE_BOX_BUTTONS = [[1], [1, 2], [3, 4, 5], [6, 7, 2], [6, 7], [4, 2], [2, 10, 11]];
const LONGEST_MESSAGE_NAME = 255;

function defaultButton(style: number): number {
  const buttons = MESSAGE_BOX_BUTTONS[style & 0xf];
  const button = buttons?.[(style >> 8) & 0xf] ?? buttons?.[0];
  if (button === undefined) throw invalidParameter("the style is not made of MB_ macros");
  return button;
}

const twoDigits = (...parts: number[]): string[] => parts.map((part) => String(part).padStart(2, "0"));
/** For a call whose whole effect here is its line in the trace. */
const traceOnly = (): undefined => undefined;

export const SCRIPT_FORMS: readonly Form[] = [
  form("void", "LogMessage", [string("text")], ({ journal }, text) => {
    journal.addToLog(text);
  }),
  form("void", "InitLog", [string("text")], traceOnly),
  form("void", "StatusBox", [string("text"), anyOthers], traceOnly),
  form("void", "StatusBoxClose", [], traceOnly),
  // The values chosen at packaging are those of --set, and are in place from the start.
  form("void", "DMPSTRC", [], traceOnly),
  form(
    "integer",
    "MessageBox",
    [string("message"), string("title"), optional(integer("icon")), optional(integer("buttons"))],
    (_session, _message, _title, icon = 0, buttons = 0) => defaultButton(icon | buttons),
  ),
  form("void", "Sleep", [float("seconds")], ({ timer }, seconds) => timer.sleep(seconds > 0 ? seconds * 1000 : 0)),
  form("void", "SetDefaultWaitTimeout", [float("seconds")], (session, seconds) => (session.defaultTimeOut = seconds)),
  form("void", "Exit", [], () => {
    throw new Stop("exit");
  }),
  form("integer", "GetLastError", [], ({ lastError }) => lastError),
  form("integer", "RegisterWindowMessage", [string("name")], ({ host, quitMessages }, name) => {
    if (name === "" || name.length > LONGEST_MESSAGE_NAME) throw invalidParameter("the name is empty or too long");
    const message = host.desktop.registerMessage(name);
    if (productListeningFor(name) !== undefined) quitMessages.add(message);
    return message;
  }),
  form(
    "success",
    "PostMessage",
    [integer("window"), integer("message"), integer("wParam"), integer("lParam")],
    (session, window, message, wParam, lParam) => {
      session.host.desktop.postMessage(window, message, wParam, lParam);
      // Which of several codes the agent takes is not known, so a failure is never overwritten.
      if (session.quitMessages.has(message) && !session.posted?.code)
        session.posted = { code: wParam, line: session.line };
    },
  ),
  form("string", "GetEnv", [string("name")], ({ host }, name) => {
    const value = host.programs.environment(name);
    if (value === undefined) throw new Win32Error(ERROR_ENVVAR_NOT_FOUND);
    return value;
  }),
  form("string", "GetDate", [], ({ host }) => {
    const date = host.clock.date();
    return twoDigits(date.getFullYear(), date.getMonth() + 1, date.getDate()).join("/");
  }),
  form("string", "GetTime", [], ({ host }) => {
    const date = host.clock.date();
    return twoDigits(date.getHours(), date.getMinutes(), date.getSeconds()).join(":");
  }),
];
