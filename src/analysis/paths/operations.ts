// A script as the analysis runs it: a graph of operations that each do one thing.
import type { ComparisonOperator, Type } from "../../language/types";
import type { Assignment, Call, Expression, Goto, Loop, Section, Switch } from "../../syntax/tree";
import type { FlowNode } from "../control-flow";
import type { Behaviour } from "./behaviour";
import type { Possible } from "./possible";

export interface Link {
  to: Operation;
  /** Whether some path has gone this way. */
  taken: boolean;
  /** The slots that nothing reads any more from here on. Worked out on first use. */
  dying: readonly number[] | undefined;
  /** Set if going this way decides the condition of an `if` or a loop: the truth of the whole condition. */
  verdict: boolean | undefined;
}

export interface Storing {
  readonly kind: "store";
  readonly slot: number;
  readonly type: Type;
  /** A Possible where the value is the outcome of a test, as in `found = window != 0;`. */
  readonly value: Expression | Possible;
  /** Absent for a temporary. */
  readonly at: Assignment | undefined;
  /** Set for a counter, as in `idle = idle + 1;` in a loop: the values at which a test of it changes its outcome. */
  limits: readonly number[] | undefined;
  /** The limits that the counter steps over, as 60 is for `waited = waited + 7;`. */
  skips: readonly number[];
}

/** Goes to `next` if it holds, and else to `otherwise`. */
export interface Comparing {
  readonly kind: "test";
  readonly at: Expression;
  readonly left: Expression;
  readonly operator: ComparisonOperator;
  /** Absent means 0, as in `if (found)`. */
  readonly right: Expression | undefined;
  /** The slot that remembers an outcome which the values cannot show, as for `AIT_StrLength(name) > 3`. */
  readonly memory: number;
  /** Whether the memory holds the opposite, since `a < b` and `a >= b` share one. */
  readonly negated: boolean;
  /** Whether a way that the values leave open may still be impossible, for a reason that the analysis does not track. */
  doubtful: boolean;
  /** Whether it tests a counter of the loop around it. */
  counts: boolean;
  /** Whether it tests a variable that gets the result of a call. Rules may then ask what values arrive. */
  readonly isWatched: boolean;
}

export interface Calling {
  readonly kind: "call";
  readonly at: Call;
  readonly behaviour: Behaviour;
  /** Where the result goes. */
  readonly slot: number;
  /** Set if the result goes straight to a variable. */
  readonly assignment: Assignment | undefined;
  /** Set if the result is tested at once against a fixed value. The operation then has an `otherwise`. */
  readonly test:
    { readonly at: Expression; readonly operator: ComparisonOperator; readonly against: Possible } | undefined;
  readonly isResultUsed: boolean;
  /** The slot that says whether what this call has opened is open, or that remembers what it has read. */
  readonly own: number;
}

/** All have the same keys: with more than four shapes of action, V8 reads each of them slowly. */
interface Marker<Kind, At = undefined, Owner = undefined> {
  readonly kind: Kind;
  readonly at: At;
  readonly owner: Owner;
}

export type Action =
  | Storing
  | Comparing
  | Calling
  | Marker<"pass">
  /** The jump back to the top of a loop. */
  | Marker<"repeat", undefined, Loop | Goto>
  /** No case of the switch has matched. */
  | Marker<"unmatched", Expression, Switch>
  | Marker<"end">;

/** The operations of an outermost loop, whether a statement or a `goto` makes it. */
export interface Region {
  readonly first: number;
  readonly last: number;
  /** In how many different ways it sets a variable to a constant. */
  settings: number;
  /** All that its operations overwrite. */
  readonly overwrites: Set<number>;
}

export interface Operation<Does extends Action = Action> {
  /** In the order written, except that a loop's step and test follow its body. */
  readonly index: number;
  readonly action: Does;
  readonly node: FlowNode;
  readonly section: Section;
  readonly reads: readonly number[];
  /** The slots whose earlier value cannot matter afterwards. */
  readonly overwrites: readonly number[];
  readonly mayDivideByZero: boolean;
  readonly next: Link;
  readonly otherwise: Link | undefined;
  /** Paths meet here, so their states are compared. */
  isJoin: boolean;
  region: Region | undefined;
}

/** The slots of facts, which follow those of the variables. */
export interface FactSlots {
  readonly focus: number;
  readonly installer: number;
  readonly posted: number;
}

/** The operations of each kind, in order, and those that many rules ask for. */
export type ByKind = { readonly [Kind in Action["kind"]]: Operation<Extract<Action, { kind: Kind }>>[] } & Readonly<
  Record<"start" | "post" | "exit", Operation<Calling>[]> & { assignment: Operation<Storing | Calling>[] }
>;

export const noOperations = (): ByKind => ({
  store: [],
  test: [],
  call: [],
  pass: [],
  repeat: [],
  unmatched: [],
  end: [],
  start: [],
  post: [],
  exit: [],
  assignment: [],
});

export interface Lowered {
  readonly byKind: ByKind;
  readonly operations: readonly Operation[];
  /** The first operation of MAIN and of ERROR. */
  readonly entries: readonly Operation[];
  readonly slotCount: number;
  readonly facts: FactSlots;
  /** For each call that opens a handle, the slot that says whether it is open. */
  readonly handles: ReadonlyMap<Call, number>;
  /** For a variable's slot, the memories that a write to it clears. */
  readonly memories: ReadonlyMap<number, readonly number[]>;
}

/** The index of the last operation of this one's section. */
export function lastOf({ byKind }: Lowered, { index, section }: Operation): number {
  return byKind.end.find((end) => end.section === section)?.index ?? index;
}

/** Whether the way from here leaves the loop with no test on it, as `result = 0; break;` does. */
export function leavesAtOnce(from: Operation): boolean {
  let at = from;
  while (at.region === from.region && !at.otherwise && !at.isJoin) at = at.next.to;
  return at.region !== from.region;
}

export const linksOf = ({ next, otherwise }: Operation): Link[] => (otherwise ? [next, otherwise] : [next]);

export function isExpression(value: Expression | Possible): value is Expression {
  return "id" in value;
}
