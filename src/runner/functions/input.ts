import { keySteps, parseKeys, type KeyStep } from "../../language/key-notation";
import { callReasons } from "../../messages/calls";
import type { InputMethod } from "../hosts/host";
import type { Session } from "../session";
import { invalidParameter, type AllImplementations, type Implementations } from "./implementation";
import { lockKeyOf, mouseButtonOf } from "./macros";
import { activeWindow, windowOrActive } from "./windows";

/** A program's queue of input is finite, so long text is sent in parts. */
const KEYS_AT_ONCE = 100;

/** Whether the step may close a window or move the focus, so that the next must wait for it. */
function mayMoveFocus(step: KeyStep): boolean {
  if (step.kind === "press") return step.keys.some((key) => ["ENTER", "ESC", "TAB", "SPACE"].includes(key));
  return step.kind === "modifiers" && step.held.length === 0;
}

async function playKeys({ host, input, timer }: Session, notation: string): Promise<void> {
  const text = notation.replaceAll("\r\n", "\n");
  const { actions, problems } = parseKeys(text);
  const [problem] = problems;
  if (problem !== undefined) {
    const [keys, meant] = [text.slice(problem.start, problem.end), problem.replacement];
    throw invalidParameter(
      meant === undefined ? callReasons.badKeys({ keys }) : callReasons.badKeysWithRemedy({ keys, meant }),
    );
  }
  let unsettled = 0;
  try {
    for (const step of keySteps(actions)) {
      input.play(step);
      if (++unsettled < KEYS_AT_ONCE && !mayMoveFocus(step)) continue;
      await host.input.settle();
      await timer.checkpoint();
      unsettled = 0;
    }
  } finally {
    input.play({ kind: "modifiers", held: [] });
  }
  if (unsettled > 0) await host.input.settle();
}

/** `presses` are the button's moves: true for down. The position counts from the corner of the active window. */
function mouse(...presses: boolean[]): AllImplementations["MouseClick"] {
  return async ({ host, input }, macro, x, y) => {
    const button = mouseButtonOf(macro);
    const { left, top } = activeWindow(host.desktop).bounds;
    host.input.moveMouse((left + x) | 0, (top + y) | 0);
    for (const down of presses) input.setButton(button, down);
    await host.input.settle();
  };
}

function isOn(state: number): boolean {
  if (state !== 0 && state !== 1) throw invalidParameter(callReasons.notLockState());
  return state === 1;
}

function inputMethodOf({ host: { desktop } }: Session, window: number | undefined): InputMethod {
  return desktop.inputMethod(windowOrActive(desktop, window).handle);
}

function setInputMethod(
  { host: { desktop } }: Session,
  window: number | undefined,
  change: Partial<InputMethod>,
): void {
  desktop.setInputMethod(windowOrActive(desktop, window).handle, change);
}

export const INPUT = {
  PlayKey: playKeys,
  MouseMoveTo: mouse(),
  MouseDown: mouse(true),
  MouseUp: mouse(false),
  MouseClick: mouse(true, false),
  MouseDblClk: mouse(true, false, true, false),
  GetKeyState: ({ host }, key) => Number(host.input.isToggled(lockKeyOf(key))),
  VerifyKeyState: ({ host }, key, state) => host.input.isToggled(lockKeyOf(key)) === isOn(state),
  async SetKeyState({ host }, key, state) {
    host.input.setToggle(lockKeyOf(key), isOn(state));
    await host.input.settle();
  },
  IMEGetOpenStatus: (session, window) => inputMethodOf(session, window).open,
  IMESetOpenStatus(session, window, open) {
    setInputMethod(session, window, { open });
  },
  IMEGetConversionStatus(session, window, conversion, sentence) {
    const modes = inputMethodOf(session, window);
    conversion(modes.conversion);
    sentence(modes.sentence);
  },
  IMESetConversionStatus(session, window, conversion, sentence) {
    setInputMethod(session, window, { conversion, sentence });
  },
} satisfies Implementations;
