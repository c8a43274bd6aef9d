import type { HandleKind, Role } from "../../language/functions";
import type { Call, Expression, Section } from "../../syntax/tree";
import { argumentFor, type Behaviour } from "./behaviour";
import type { Evaluator } from "./evaluate";
import type { Lowered, Operation } from "./operations";
import { knownOf, type Fact, type Possible } from "./possible";
import type { Store } from "./store";

export interface Focus {
  /**
   * - "started": a program has been started, and no window focused since.
   * - "absent": the last look for a window found none.
   * - "seen": a window was found by a call that does not focus it.
   */
  readonly kind: "none" | "started" | "focused" | "absent" | "seen" | "unknown";
  readonly call?: Call;
}

export interface Installer {
  readonly kind: "none" | "running" | "failed" | "unknown";
  readonly call?: Call;
  /** After a failed start: the fact that would hold had it worked. */
  readonly running?: Fact<Installer>;
}

/** "excused": the message could not be registered, so that nothing can be posted. */
export type Posted = "nothing" | "excused" | "success" | "failure" | "unknown";

export interface Handle {
  readonly kind: HandleKind;
  /** The call that gave it. */
  readonly call: Call;
  readonly state: "open" | "closed" | "failed" | "unknown";
}

/** How a look, another call or a test went. */
export type Outcome = "found" | "missed" | "erred" | "succeeded" | "failed" | "true" | "false";

export interface Setting {
  readonly evaluator: Evaluator;
  readonly lowered: Lowered;
}

const NOT_KNOWN = { kind: "unknown" } as const;

/** The fact in a slot, unless paths with different facts have been merged. */
export function factIn(store: Store, slot: number): unknown {
  const value = store.get(slot);
  return value.kind === "fact" ? value.about : undefined;
}

/** One path, just before a call, an assignment, a test that may go either way, or the end. */
export class Situation {
  constructor(
    private readonly setting: Setting,
    readonly operation: Operation,
    readonly store: Store,
    /** How it went on the path whose history holds this. */
    readonly outcome: Outcome | undefined,
    readonly previous: Situation | undefined,
    /** False if this stands for merged paths, or if the path may be impossible for a reason that is not tracked. */
    readonly isExact: boolean,
  ) {}

  get at(): Expression | undefined {
    return this.operation.action.at;
  }

  get call(): Call | undefined {
    const { action } = this.operation;
    return action.kind === "call" ? action.at : undefined;
  }

  get behaviour(): Behaviour | undefined {
    const { action } = this.operation;
    return action.kind === "call" ? action.behaviour : undefined;
  }

  get section(): Section {
    return this.operation.section;
  }

  get isEnd(): boolean {
    return this.operation.action.kind === "end" || this.behaviour?.traits.endsScript === true;
  }

  /** Known only at calls that need the active window. */
  get focus(): Focus {
    return (factIn(this.store, this.setting.lowered.facts.focus) as Focus | undefined) ?? NOT_KNOWN;
  }

  get installer(): Installer {
    return (factIn(this.store, this.setting.lowered.facts.installer) as Installer | undefined) ?? NOT_KNOWN;
  }

  get posted(): Posted {
    return (factIn(this.store, this.setting.lowered.facts.posted) as Posted | undefined) ?? "unknown";
  }

  /** For an operand of this call, assignment or test. A variable that nothing reads any more is unknown. */
  valueOf(expression: Expression): Possible {
    return this.setting.evaluator.valueOf(expression, this.store);
  }

  /** None if this is at no call. */
  get arguments(): Possible[] {
    const { call } = this;
    return call ? this.setting.evaluator.argumentsOf(call, this.store) : [];
  }

  /** The value of the argument that has one of these roles, if it is known. */
  knownArgument(...roles: Role[]): string | number | undefined {
    const { call, behaviour } = this;
    const argument = call && behaviour && argumentFor(call, behaviour, ...roles);
    return argument && knownOf(this.valueOf(argument));
  }

  handleOf(expression: Expression): Handle | undefined {
    const value = this.valueOf(expression);
    const source = value.kind === "numbers" ? value.source : undefined;
    if (source?.handle === undefined) return undefined;
    const { call, handle: kind, failed } = source;
    const slot = this.setting.lowered.handles.get(call);
    const isOpen = slot === undefined ? 1 : knownOf(this.store.get(slot));
    if (failed) return { kind, call, state: "failed" };
    return { kind, call, state: isOpen === undefined ? "unknown" : isOpen ? "open" : "closed" };
  }

  /** What came before on this path, the latest first. */
  *history(): Generator<Situation> {
    for (let earlier = this.previous; earlier; earlier = earlier.previous) yield earlier;
  }
}
