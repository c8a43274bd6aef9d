// The posts of the script's result.
import type { Call, Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import type { Analysis } from "../analysis";
import { flowOf, type Flow } from "./flow";
import type { Operation } from "./operations";
import { knownOf, UNKNOWN, type Possible } from "./possible";
import { POST, reportsResult } from "./results";
import type { Situation } from "./situation";
import { NO_SLOT } from "./survey";

export interface ResultPost {
  readonly operation: Operation;
  readonly call: Call;
  readonly code: Expression;
  /** The paths on which it certainly reports the result. */
  readonly situations: readonly Situation[];
  /** Whether there are also paths on which we cannot tell what it posts. */
  readonly isInDoubt: boolean;
}

/** The calls that may report the result, and those that never run. Use through `analysis.derive`. */
export function resultPosts(analysis: Analysis): ResultPost[] {
  const flow = analysis.derive(flowOf);
  const posts: ResultPost[] = [];
  for (const operation of flow.byKind.post) {
    const { action } = operation;
    const code = action.at.arguments[POST.code];
    if (!code) continue;
    const all = flow.situationsIn(operation);
    const situations: Situation[] = [];
    let isInDoubt = false;
    for (const situation of all) {
      const reports = reportsResult(situation.arguments);
      if (reports) situations.push(situation);
      isInDoubt ||= reports === undefined;
    }
    if (all.length === 0 || situations.length > 0 || isInDoubt)
      posts.push({ operation, call: action.at, code, situations, isInDoubt });
  }
  return posts;
}

export function codeAt(situation: Situation): Possible {
  const code = situation.call?.arguments[POST.code];
  return code ? situation.valueOf(code) : UNKNOWN;
}

export function postsSuccess(situation: Situation): boolean {
  if (!situation.behaviour?.traits.postsMessage || situation.section.name !== "MAIN") return false;
  return knownOf(codeAt(situation)) === 0 && reportsResult(situation.arguments) === true;
}

/** The slot of a code that is a plain variable. */
export function slotOfCode({ evaluator }: Flow, code: Expression): number {
  return evaluator.survey.slotOf(withoutParentheses(code));
}

/** Whether an entry of a history writes to a slot. */
export function writes({ operation }: Situation, slot: number): boolean {
  return operation.overwrites.includes(slot);
}

/** The latest entry of a history for which the test holds. */
export function latest(from: Situation, test: (situation: Situation) => boolean): Situation | undefined {
  for (let earlier = from.previous; earlier; earlier = earlier.previous) if (test(earlier)) return earlier;
  return undefined;
}

export function latestWrite(from: Situation, slot: number): Situation | undefined {
  return slot === NO_SLOT ? undefined : latest(from, (earlier) => writes(earlier, slot));
}
