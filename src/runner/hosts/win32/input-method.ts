// The IME of another program is reached through the hidden window that Windows gives each of its threads.
import type { InputMethod } from "../host";
import type { Messages } from "./messages";

const WM_IME_CONTROL = 0x283;
/** The `IMC_GET` command of each. That which sets it is the next number. */
const COMMANDS: Readonly<Record<keyof InputMethod, number>> = { conversion: 1, sentence: 3, open: 5 };

function command(messages: Messages, window: number, code: number, value = 0): number {
  const inputMethod = messages.api.ImmGetDefaultIMEWnd(window);
  return inputMethod === 0 ? 0 : messages.send(inputMethod, WM_IME_CONTROL, code, value) | 0;
}

/** Where there is no IME, it is closed and has no modes. */
export function readInputMethod(messages: Messages, window: number): InputMethod {
  const read = (name: keyof InputMethod): number => command(messages, window, COMMANDS[name]);
  return { open: read("open") !== 0, conversion: read("conversion"), sentence: read("sentence") };
}

export function setInputMethod(messages: Messages, window: number, change: Partial<InputMethod>): void {
  for (const name of Object.keys(change) as (keyof InputMethod)[]) {
    command(messages, window, COMMANDS[name] + 1, Number(change[name]));
  }
}
