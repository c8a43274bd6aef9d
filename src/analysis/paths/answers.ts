// The ways in which a call can go.
import type { HandleKind } from "../../language/functions";
import { INTEGER_MAX } from "../../language/types";
import { anyOfType, decide } from "./evaluate";
import { mayFork } from "./lower";
import type { Calling } from "./operations";
import { fact, number, numbers, UNKNOWN, ZERO, type Fact, type Numbers, type Possible } from "./possible";
import { ALL_NUMBERS } from "./ranges";
import type { Focus, Installer, Outcome, Posted } from "./situation";
import { NO_SLOT } from "./survey";

export interface Answer {
  readonly outcome: Outcome | undefined;
  readonly wentWell: boolean;
  readonly result: Possible;
  /** How the test of the result goes, if that is certain. True if there is no test. */
  readonly verdict: boolean | undefined;
  /** Absent if the focus stays as it is. */
  readonly focus: Fact<Focus> | undefined;
}

const MINUS_ONE = number(-1);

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
const ANY_WINDOW = numbers([2, INTEGER_MAX]);
const ANY_HANDLE = numbers([1, INTEGER_MAX]);

const anyHandle = (kind: HandleKind): Numbers => (kind === "window" ? ANY_WINDOW : ANY_HANDLE);

export function handleFrom({ at: call }: Calling, handle: HandleKind): Numbers {
  return numbers(anyHandle(handle).ranges, { call, handle });
}

export function verdictOn({ test }: Calling, result: Possible): boolean | undefined {
  return test ? decide(test.operator, result, test.against) : true;
}

function answer(calling: Calling, outcome: Outcome | undefined, result: Possible): Answer {
  const {
    at: call,
    behaviour: { traits },
  } = calling;
  const wentWell = outcome === undefined || outcome === "found" || outcome === "succeeded";
  let kind: Focus["kind"] | undefined;
  if (traits.startsProgram) kind = "started";
  else if (traits.activatesWindow) kind = wentWell ? "focused" : "absent";
  else if (traits.findsWindow) kind = wentWell ? "seen" : "absent";
  const focus = kind && fact({ kind, call }, call.id * 2 + (wentWell ? 3 : 2));
  return { outcome, wentWell, result, verdict: verdictOn(calling, result), focus };
}

export function answersOf(calling: Calling): Answer[] {
  const { at: call, behaviour, test, isResultUsed } = calling;
  const { nature, traits, result: type } = behaviour;
  if (!mayFork(calling)) {
    if (!isResultUsed) return [answer(calling, undefined, UNKNOWN)];
    return [answer(calling, undefined, type === "integer" ? numbers(ALL_NUMBERS, { call }) : anyOfType(type, call))];
  }
  const good = nature === "look" ? "found" : "succeeded";
  const bad = nature === "look" ? "missed" : "failed";
  // Only a result that is kept needs to know where it came from.
  const isKept = calling.slot !== NO_SLOT;
  const handle = type === "integer" ? traits.givesHandle : undefined;
  if (handle) {
    const none = isKept ? number(0, { call, handle, failed: true }) : ZERO;
    return [
      answer(calling, bad, none),
      answer(calling, good, isKept ? handleFrom(calling, handle) : anyHandle(handle)),
    ];
  }
  const source = isKept ? { call } : undefined;
  const answers = [answer(calling, bad, number(0, source)), answer(calling, good, number(1, source))];
  if (type !== "integer" || !isResultUsed) return answers;
  // Under `== 1`, nothing tells -1 from 0.
  const erred = source ? number(-1, source) : MINUS_ONE;
  const isLikeZero = test && verdictOn(calling, erred) === verdictOn(calling, ZERO);
  return isLikeZero ? answers : [...answers, answer(calling, "erred", erred)];
}
