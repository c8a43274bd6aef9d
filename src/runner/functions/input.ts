import { keySteps, parseKeys, type KeyStep } from "../../language/key-notation";
import type { Session } from "../session";
import { form, integer, invalidParameter, string, type Form } from "./form";
import { mouseButtonOf } from "./macros";
import { activeWindow } from "./windows";

/** A program's queue of input is finite, so long text is sent in parts. */
const KEYS_AT_ONCE = 100;

/** Whether the step may close a window or move the focus, so that the next must wait for it. */
function mayMoveFocus(step: KeyStep): boolean {
  if (step.kind === "press") return step.keys.some((key) => ["ENTER", "ESC", "TAB", "SPACE"].includes(key));
  return step.kind === "modifiers" && step.held.length === 0;
}

async function playKeys({ host, input, timer }: Session, keys: string): Promise<void> {
  const text = keys.replaceAll("\r\n", "\n");
  const { actions, problems } = parseKeys(text);
  const [problem] = problems;
  if (problem !== undefined) {
    const remedy = problem.replacement === undefined ? "" : `; write ${problem.replacement}`;
    throw invalidParameter(`${text.slice(problem.start, problem.end)} is not valid key notation${remedy}`);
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
function mouseForm(name: string, presses: readonly boolean[]): Form {
  return form(
    "success",
    name,
    [integer("button"), integer("x"), integer("y")],
    async ({ host, input }, macro, x, y) => {
      const button = mouseButtonOf(macro);
      const { left, top } = activeWindow(host.desktop).bounds;
      host.input.moveMouse((left + x) | 0, (top + y) | 0);
      for (const down of presses) input.setButton(button, down);
      await host.input.settle();
    },
  );
}

export const INPUT_FORMS: readonly Form[] = [
  form("success", "PlayKey", [string("keys")], playKeys),
  mouseForm("MouseMoveTo", []),
  mouseForm("MouseDown", [true]),
  mouseForm("MouseUp", [false]),
  mouseForm("MouseClick", [true, false]),
  mouseForm("MouseDblClk", [true, false, true, false]),
];
