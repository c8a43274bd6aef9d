import { productListeningFor } from "../../language/products";
import { callReasons } from "../../messages/calls";
import { Stop } from "../stop";
import { invalidParameter, type Implementations } from "./implementation";

/** The `ID` results of the buttons of each `MB_` style, from MB_OK to MB_CANCELTRYCONTINUE. */
const MESSAGE_BOX_BUTTONS = [[1], [1, 2], [3, 4, 5], [6, 7, 2], [6, 7], [4, 2], [2, 10, 11]];
const LONGEST_MESSAGE_NAME = 255;

function defaultButton(style: number): number {
  const buttons = MESSAGE_BOX_BUTTONS[style & 0xf];
  const button = buttons?.[(style >> 8) & 0xf] ?? buttons?.[0];
  if (button === undefined) throw invalidParameter(callReasons.notMessageBoxStyle());
  return button;
}

/** For a call whose whole effect here is its line in the trace. */
const traceOnly = (): undefined => undefined;

export const SCRIPT = {
  LogMessage({ journal }, text) {
    journal.addToLog(text);
  },
  InitLog: traceOnly,
  StatusBox: traceOnly,
  StatusBoxClose: traceOnly,
  // The values chosen at packaging are those of --set, and are in place from the start.
  DMPSTRC: traceOnly,
  MessageBox: (_session, _message, _title, icon = 0, buttons = 0) => defaultButton(icon | buttons),
  Sleep: ({ timer }, seconds) => timer.sleep(seconds > 0 ? seconds * 1000 : 0),
  SetDefaultWaitTimeout: (session, seconds) => (session.defaultTimeOut = seconds),
  Exit() {
    throw new Stop("exit");
  },
  GetLastError: ({ lastError }) => lastError,
  RegisterWindowMessage({ host, quitMessages }, name) {
    if (name === "" || name.length > LONGEST_MESSAGE_NAME) throw invalidParameter(callReasons.badName());
    const message = host.desktop.registerMessage(name);
    if (productListeningFor(name) !== undefined) quitMessages.add(message);
    return message;
  },
  PostMessage(session, window, message, wParam, lParam) {
    session.host.desktop.postMessage(window, message, wParam, lParam);
    // Which of several codes the agent takes is not known, so a failure is never overwritten.
    if (session.quitMessages.has(message) && !session.posted?.code)
      session.posted = { code: wParam, line: session.line };
  },
} satisfies Implementations;
