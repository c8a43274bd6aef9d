// The one analysis of what can happen when a script runs. Rules ask it questions.
//
// Method. The script is lowered to operations that each do one thing (lower.ts). Paths are followed through them with
// a set of possible values for each variable, and with a few facts: the focus, the installer, open handles, and what
// was posted. A call splits the path for each way in which it can go (run-call.ts), and so does a test that the values
// leave open (run-test.ts). Where paths meet, those in the same state become one, which is common because variables
// that nothing reads any more are forgotten (liveness.ts) and counters move in leaps (counters.ts). A join has room
// for only so many states, and merges the rest into one that covers them all (explore.ts). Paths on which nothing is
// found get the room first. The states and the stretches between them form a graph, in which a wait is a cycle
// (waits.ts). A loop with too many flags for the budget gets one merged state from the start.
//
// Traps. All states together cover every real run, so "never" may be said of them. A merged state also covers runs that
// cannot happen, so "on some path" needs an exact one: ask `witness`. If the budget runs out, nothing is known.
import type { Value } from "../../language/types";
import { contains } from "../../source/spans";
import type { Assignment, Call, Case, Expression, Statement } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { FlowNode } from "../control-flow";
import { Counters } from "./counters";
import { Evaluator } from "./evaluate";
import { BUDGET, explore, type Budget, type State } from "./explore";
import { Liveness } from "./liveness";
import { lower } from "./lower";
import { isExpression, noOperations, type ByKind, type Operation } from "./operations";
import { Course } from "./path";
import { isSame, knownOf, type Possible, type Text } from "./possible";
import type { Situation } from "./situation";
import { leadsTo, situationsOn, type Test } from "./state-graph";
import { Survey } from "./survey";

export type { Numbers, Piece, Possible, Text } from "./possible";
export type { Focus, Handle, Situation } from "./situation";

/** In a larger expression than this, the first operands count as unknown. */
const FARTHEST_OWNER = 1000;

const NO_SITUATIONS: readonly Situation[] = [];
const NO_OPERATIONS = noOperations();

export class Flow {
  readonly evaluator: Evaluator;
  /** Absent if nothing is known: a mistake leaves the flow of control in doubt, or the budget has run out. */
  readonly course: Course | undefined;
  readonly states: readonly State[] = [];
  readonly #reached: Uint8Array | undefined;
  /** By expression: calls, assignments, and tested results. */
  #owners: (Operation | undefined)[] | undefined;
  #reachesAll: boolean | undefined;
  #running: Set<FlowNode["origin"]> | undefined;

  constructor(
    readonly analysis: Analysis,
    budget: Budget = BUDGET,
  ) {
    this.evaluator = new Evaluator(new Survey(analysis));
    const lowered = analysis.flowGraphs.length > 0 ? lower(this.evaluator, analysis.flowGraphs) : undefined;
    if (lowered === undefined) return;
    const counters = new Counters(this.evaluator, lowered);
    const course = new Course(this.evaluator, lowered, new Liveness(lowered, this.evaluator.survey.variables.length));
    const { states, reached, isComplete } = explore(course, counters, budget);
    if (!isComplete) return;
    this.course = course;
    this.states = states;
    this.#reached = reached;
  }

  get complete(): boolean {
    return this.course !== undefined;
  }

  get operations(): readonly Operation[] {
    return this.course?.lowered.operations ?? [];
  }

  get byKind(): ByKind {
    return this.course?.lowered.byKind ?? NO_OPERATIONS;
  }

  reaches({ index }: Operation): boolean {
    return this.#reached?.[index] !== 0;
  }

  get reachesAll(): boolean {
    return (this.#reachesAll ??= this.#reached?.includes(0) === false);
  }

  /** False only if that has been shown. */
  canRun(part: Statement | Case | Expression): boolean {
    if (!this.complete || this.reachesAll) return true;
    if ("id" in part) {
      const owner = this.#ownerOf(part);
      const statement = this.analysis.outline.placeOf(part)?.statement;
      return owner ? this.reaches(owner) : statement === undefined || this.canRun(statement);
    }
    this.#running ??= new Set(
      this.operations.filter((operation) => this.reaches(operation)).map(({ node }) => node.origin),
    );
    return this.#running.has(part);
  }

  situationsIn({ index }: Operation): readonly Situation[] {
    return this.course?.situations[index] ?? NO_SITUATIONS;
  }

  situationsInAll(operations: readonly Operation[]): Situation[] {
    const all = [];
    for (const operation of operations) for (const situation of this.situationsIn(operation)) all.push(situation);
    return all;
  }

  /** One for each state that gets there. A pure call, such as AIT_StrLeft, has those of what it is an operand of. */
  situationsAt(at: Call | Assignment): readonly Situation[] {
    const owner = this.#ownerOf(at);
    return owner ? this.situationsIn(owner) : NO_SITUATIONS;
  }

  /** At the closing brace of MAIN and of ERROR, and at AIT_Exit. */
  get ends(): Situation[] {
    return this.situationsInAll([...this.byKind.exit, ...this.byKind.end]);
  }

  /** A path on which the test holds, if one has been shown to exist. */
  witness(at: Call | Assignment | readonly Situation[], test: Test): Situation | undefined {
    const situations = "id" in at ? this.situationsAt(at) : at;
    return (
      situations.find((situation) => situation.isExact && test(situation)) ??
      (situations.every(test) ? situations[0] : undefined)
    );
  }

  /** False for what never runs. */
  always(at: Call | Assignment, test: Test): boolean {
    const situations = this.situationsAt(at);
    return situations.length > 0 && situations.every(test);
  }

  isResultUsed(call: Call): boolean {
    const action = this.#ownerOf(call)?.action;
    return action?.kind !== "call" || action.at !== call || action.isResultUsed;
  }

  /** The different values of a part of a call or an assignment, or of a tested result. There are none if it never runs. */
  valuesOf(expression: Expression): Possible[] {
    const isFixed = this.evaluator.survey.isFixed(expression);
    const owner = isFixed && this.reachesAll ? undefined : this.#ownerOf(expression);
    if (!owner || isFixed)
      return (owner ? this.reaches(owner) : this.canRun(expression)) ? [this.evaluator.valueOf(expression)] : [];
    const values: Possible[] = [];
    for (const situation of this.situationsIn(owner)) {
      const value = situation.valueOf(expression);
      if (!values.some((other) => isSame(other, value))) values.push(value);
    }
    return values;
  }

  textsOf(expression: Expression): Text[] {
    return this.valuesOf(expression).filter((value) => value.kind === "text");
  }

  /** The value, if it is the same on every path. */
  knownValueOf(expression: Expression | undefined): Value | undefined {
    const values = expression ? this.valuesOf(expression) : [];
    const first = values[0] && knownOf(values[0]);
    if (first === undefined || values.some((other) => knownOf(other) !== first)) return undefined;
    return expression && this.evaluator.typeOf(expression) === "bool" ? first !== 0 : first;
  }

  /** The calls after which some exact path reaches a goal, with nothing to be avoided in between. Each has its goal. */
  followedBy(isGoal: Test, isAvoided: Test = () => false): Map<Call, Situation> {
    const leads = leadsTo(this.states, isGoal, isAvoided);
    const followed = new Map<Call, Situation>();
    for (const state of this.states) {
      for (const edge of state.isExact ? state.edges : []) {
        let goal = edge.to && leads.get(edge.to)?.goal;
        for (const situation of situationsOn(state, edge).reverse()) {
          const { call, outcome } = situation;
          if (call && goal?.isExact && outcome !== "failed" && !followed.has(call)) followed.set(call, goal);
          if (isGoal(situation)) goal = situation;
          else if (isAvoided(situation)) goal = undefined;
        }
      }
    }
    return followed;
  }

  /** The parts of an expression are numbered just before it, so the first operation that follows and holds it owns it. */
  #ownerOf(expression: Expression): Operation | undefined {
    const owners = (this.#owners ??= this.#findOwners());
    const own = owners[expression.id];
    if (own) return own;
    const { outline } = this.analysis;
    const last = Math.min(owners.length, expression.id + FARTHEST_OWNER);
    for (let id = expression.id + 1; id < last; id++) {
      const owner = owners[id];
      if (owner === undefined || owner.action.kind === "test") continue;
      const { action } = owner;
      const at = action.kind === "call" && action.at.id !== id ? action.assignment : action.at;
      if (!at) continue;
      // In `found = window != 0`, the operands are gone when the outcome is stored.
      if (contains(at, expression)) return action.kind === "store" && !isExpression(action.value) ? undefined : owner;
      if (outline.placeOf(at) !== outline.placeOf(expression)) break;
    }
    return undefined;
  }

  #findOwners(): (Operation | undefined)[] {
    const owners = new Array<Operation | undefined>(this.complete ? this.analysis.script.expressionCount : 0);
    this.byKind.test.forEach((operation) => {
      const { left, right, isWatched } = operation.action;
      if (isWatched && left.kind === "Name") owners[left.id] = operation;
      if (isWatched && right?.kind === "Name") owners[right.id] = operation;
    });
    this.byKind.call.forEach((operation) => {
      const { at, assignment } = operation.action;
      owners[at.id] = operation;
      if (assignment) owners[assignment.id] = operation;
    });
    this.byKind.store.forEach((operation) => {
      const { at } = operation.action;
      // `found = window != 0` has an operation for each outcome.
      if (at && (!owners[at.id] || this.reaches(operation))) owners[at.id] = operation;
    });
    return owners;
  }
}

/** Use through `analysis.derive`. */
export function flowOf(analysis: Analysis): Flow {
  return new Flow(analysis);
}
