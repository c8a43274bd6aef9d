// Traces the end of a run to a call. Each value remembers the call that it comes from, as its origin.
import type { Value } from "../../language/types";
import type { TracedCall } from "../report/journal";
import type { CallOperation, Cell } from "./program";

export interface CallMade {
  readonly operation: CallOperation;
  readonly traced: TracedCall;
  /** It failed, said no, or never came back. */
  readonly negative: boolean;
  /** Counts the calls of the run. */
  readonly order: number;
  /** The `order` of the call before it from the same place, if that came out alike, as in a polling loop. */
  readonly repeats: number | undefined;
}

export type Origin = CallMade | undefined;

/** The origin of a value made from two: the one that went wrong, or else the later. */
export function combined(a: Origin, b: Origin): Origin {
  if (a === undefined || b === undefined) return a ?? b;
  if (a.negative !== b.negative) return a.negative ? a : b;
  return a.order > b.order ? a : b;
}

/** A call that succeeded is a cause only by what it found, such as a dialog that says "The disk is full". */
function isFinding({ operation: { api, arguments: args, assumed } }: CallMade): boolean {
  const { findsWindow, tristate } = api.traits;
  return findsWindow ?? tristate ?? (assumed || args.some(({ output }) => output));
}

export class Causes {
  /** The origin of each variable's value. */
  readonly #values: Origin[] = [];
  /** For each variable, the origin of the condition under which it was last assigned. */
  readonly #guards: Origin[] = [];
  /** The origin of each decision's condition, when it was last tested. */
  readonly #conditions: Origin[] = [];
  /** The last call from each place. */
  readonly #latest = new Map<CallOperation, CallMade>();
  #last: Origin;
  #lastFailure: Origin;
  #lastDecisive: Origin;
  #lastOperated = 0;
  #ofCode: Origin;

  originOf({ index }: Cell): Origin {
    return this.#values[index];
  }

  /** In `if (!AIT_Exec(…)) failed = true; endif;` the flag takes the failed call as its origin. */
  stored({ index }: Cell, origin: Origin, guard?: number): void {
    const condition = guard === undefined ? undefined : this.#conditions[guard];
    this.#values[index] = origin ?? (condition?.negative ? condition : undefined);
    this.#guards[index] = condition;
  }

  decided(decision: number, origin: Origin): void {
    this.#conditions[decision] = origin;
    this.#lastDecisive = origin ?? this.#lastDecisive;
  }

  /** Gives the origin of the call's result and outputs. `given` is that of its arguments. */
  called(operation: CallOperation, traced: TracedCall, result: Value | undefined, given: Origin): Origin {
    const { name, traits } = operation.api;
    const unmet = (traits.tristate ?? traits.findsWindow) && !(Number(result) > 0);
    const negative = traced.error !== undefined || result === false || unmet === true;
    if (traits.pure && traced.error === undefined) return given;
    if (name === "AIT_GetLastError") return this.#lastFailure;
    if (traits.registersMessage && !negative) return undefined;

    const previous = this.#latest.get(operation);
    const repeats = previous?.negative === negative ? previous.order : undefined;
    const call = { operation, traced, negative, order: (this.#last?.order ?? 0) + 1, repeats };
    this.#latest.set(operation, call);
    this.#last = call;
    if (traced.error !== undefined) this.#lastFailure = call;
    if (traits.operates && !negative) this.#lastOperated = call.order;
    return call;
  }

  /** To be called as the script posts its return code, which is the third argument. */
  posted({ arguments: args, guard }: CallOperation, code: Origin): void {
    const variable = args[2]?.variable;
    const condition = variable
      ? this.#guards[variable.index]
      : guard === undefined
        ? undefined
        : this.#conditions[guard];
    this.#ofCode =
      code ?? (condition && (condition.negative || isFinding(condition)) ? condition : undefined) ?? this.#decisive();
  }

  /** The call that led to the code that was posted. `rankOf` orders the lines that wait: the lowest is likeliest. */
  ofCode(rankOf: (line: number) => number): Origin {
    return this.#traceBack(this.#ofCode, rankOf);
  }

  ofSilentEnd(rankOf: (line: number) => number): Origin {
    const decisive = this.#decisive();
    return decisive?.negative ? this.#traceBack(decisive, rankOf) : undefined;
  }

  /** The call that was waiting, or that kept a loop going. */
  ofTimeOut(rankOf: (line: number) => number): Origin {
    const last = this.#last;
    if (last?.repeats === undefined) {
      const waiting = last?.operation.api.traits.waits === "timeOut" && last.traced.result === undefined;
      return waiting ? this.#traceBack(last, rankOf) : undefined;
    }
    const inLoop = (this.#lastDecisive?.order ?? 0) > last.repeats ? this.#lastDecisive : undefined;
    return this.#failedStartBehind(this.#likeliestSince(last.repeats, rankOf) ?? inLoop);
  }

  /** The last call that a decision was made on, unless the script then went on to work the installer. */
  #decisive(): Origin {
    const call = this.#lastDecisive;
    if (call === undefined || call.negative) return call;
    return isFinding(call) && (call.repeats !== undefined || call.order > this.#lastOperated) ? call : undefined;
  }

  /** Of a loop that polls for several windows, any may be the last that it tried. */
  #traceBack(call: Origin, rankOf: (line: number) => number): Origin {
    const rival = call?.negative && call.repeats !== undefined ? this.#likeliestSince(call.repeats, rankOf) : undefined;
    return this.#failedStartBehind(rival ?? call);
  }

  /** Among equals the first in the loop is taken, since scripts list an installer's pages in order. */
  #likeliestSince(order: number, rankOf: (line: number) => number): Origin {
    const polls = [...this.#latest.values()].filter(
      (call) => call.negative && call.repeats !== undefined && call.order > order,
    );
    const rank = ({ traced }: CallMade): number => rankOf(traced.line);
    return polls.sort((a, b) => rank(a) - rank(b) || a.traced.line - b.traced.line)[0];
  }

  /** A window is missing because no program could be started. */
  #failedStartBehind(call: Origin): Origin {
    if (!call?.negative || !call.operation.api.traits.findsWindow) return call;
    const starts = [...this.#latest.values()].filter(({ operation }) => operation.api.traits.startsProgram);
    return starts.every(({ negative }) => negative) ? (starts.at(-1) ?? call) : call;
  }
}
