// The ways in which a call can go.
import { INTEGER_MAX } from "../../language/types";
import { anyOfType } from "./evaluate";
import { mayFork } from "./lower";
import type { Calling } from "./operations";
import { fact, number, numbers, type Fact, type Numbers, type Possible } from "./possible";
import { ALL_NUMBERS } from "./ranges";
import type { Focus, Installer, Outcome, Posted } from "./situation";

export interface Answer {
  readonly outcome: Outcome | undefined;
  readonly result: Possible;
  /** Absent if the focus stays as it is. */
  readonly focus: Fact<Focus> | undefined;
}

export const NO_FOCUS = fact<Focus>({ kind: "none" }, 1);
export const NO_INSTALLER = fact<Installer>({ kind: "none" }, 1);
export const POSTED: Readonly<Record<Posted, Fact<Posted>>> = {
  nothing: fact("nothing", 1),
  excused: fact("excused", 2),
  success: fact("success", 3),
  failure: fact("failure", 4),
  unknown: fact("unknown", 5),
};

/** No window has the handle 1, which Win32 keeps for HWND_BOTTOM. */
export function handleFrom({ at: call }: Calling, handle: NonNullable<Numbers["source"]>["handle"]): Numbers {
  return numbers([handle === "window" ? 2 : 1, INTEGER_MAX], { call, handle });
}

function focusAfter({ at: call, behaviour: { traits } }: Calling, wentWell: boolean): Fact<Focus> | undefined {
  const about = (kind: Focus["kind"]): Fact<Focus> => fact({ kind, call }, call.id * 2 + Number(wentWell) + 2);
  if (traits.startsProgram) return about("started");
  if (traits.activatesWindow) return about(wentWell ? "focused" : "absent");
  return traits.findsWindow && about(wentWell ? "seen" : "absent");
}

export function answersOf(calling: Calling): Answer[] {
  const { at: call, behaviour } = calling;
  const { nature, traits, result: type } = behaviour;
  const answer = (outcome: Outcome | undefined, result: Possible, wentWell: boolean): Answer => {
    return { outcome, result, focus: focusAfter(calling, wentWell) };
  };
  if (!mayFork(calling))
    return [answer(undefined, type === "integer" ? numbers(ALL_NUMBERS, { call }) : anyOfType(type, call), true)];

  const [good, bad] = nature === "look" ? (["found", "missed"] as const) : (["succeeded", "failed"] as const);
  const handle = type === "integer" ? traits.givesHandle : undefined;
  if (handle)
    return [
      answer(bad, number(0, { call, handle, failed: true }), false),
      answer(good, handleFrom(calling, handle), true),
    ];
  const answers = [answer(bad, number(0, { call }), false), answer(good, number(1, { call }), true)];
  if (type === "integer" && calling.isResultUsed) answers.push(answer("erred", number(-1, { call }), false));
  return answers;
}
