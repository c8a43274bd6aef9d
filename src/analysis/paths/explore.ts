// Follows all paths through a script, and keeps a graph of the states in which they reach each join.
import { NO_FOCUS, NO_INSTALLER, POSTED } from "./answers";
import type { Counters } from "./counters";
import { converted } from "./evaluate";
import {
  isExpression,
  lastOf,
  leavesAtOnce,
  type Calling,
  type Link,
  type Operation,
  type Region,
  type Storing,
} from "./operations";
import { Path, SEEN, type Course } from "./path";
import { either, isSame, knownOf, numbers, UNKNOWN, unknownText, ZERO, type Possible } from "./possible";
import { grownTo, satisfying } from "./ranges";
import { CallRunner, markCall } from "./run-call";
import { runTest } from "./run-test";
import type { Situation } from "./situation";
import { Store } from "./store";
import type { Combine, SlotValue } from "./value-tree";

/** A step is one operation on one path. */
export interface Budget {
  /** Until this many steps are spent, a join keeps up to `manyStates` apart. After that, `fewStates`. */
  readonly generousSteps: number;
  readonly manyStates: number;
  readonly fewStates: number;
  /** Past this many steps for each operation, the analysis stops. */
  readonly stepsForEachOperation: number;
}

export const BUDGET: Budget = { generousSteps: 3000, manyStates: 48, fewStates: 5, stepsForEachOperation: 60 };

/** Whatever the size of the script. Each step keeps some memory. */
const MOST_STEPS = 500_000;
/** The last operations of a section post the result, and keep far more states: one for each code. */
const CLOSING_OPERATIONS = 24;
const LONGEST_LONE_STRETCH = 500;
/** Once room is short, a path that has just found something gets it only at a join with fewer states than this. */
const ROOM_AFTER_A_FIND = 2;
/** After this many runs of a merged state, a value that still changes becomes all that it can ever be. */
const RUNS_BEFORE_WIDENING = 4;
/** And after this many, every value does. */
const RUNS_BEFORE_FORGETTING = 9;

export interface Edge {
  /** Absent at the end of the script. */
  to: State | undefined;
  readonly marks: number;
  /** The latest entry of its history, which reaches back to the `trail` of the state that it leaves. */
  readonly trail: Situation | undefined;
}

export interface State {
  readonly index: number;
  readonly at: Operation;
  store: Store;
  /** The history of the first path that got here. */
  readonly trail: Situation | undefined;
  /** It stands for all the states for which its join had no room. */
  readonly isMerged: boolean;
  readonly isExact: boolean;
  edges: Edge[];
  runs: number;
}

interface Arrival {
  readonly path: Path;
  readonly edge: Edge;
}

export interface Exploration {
  readonly states: readonly State[];
  /** By operation. */
  readonly reached: Uint8Array;
  /** False if the budget ran out. Then what was not seen may still be possible. */
  readonly isComplete: boolean;
}

function storedValue({ course: { evaluator }, store }: Path, { value, type, limits, skips, at }: Storing): Possible {
  if (!isExpression(value)) return converted(value, "bool", type, at);
  const result = converted(evaluator.valueOf(value, store), evaluator.typeOf(value), type, value);
  if (limits === undefined) return result;
  if (result.kind === "numbers") {
    const grown = grownTo(limits, result.ranges, type !== "float");
    return numbers(skips.reduce((ranges, limit) => satisfying(ranges, "!=", [limit, limit], true), grown));
  }
  // `text = text + "a"` would otherwise make a new state on every pass.
  const last = result.kind === "text" ? result.pieces.at(-1)?.at : undefined;
  const repeats = result.kind === "text" && result.pieces.filter((piece) => piece.at === last).length > 4;
  return repeats ? unknownText(value) : result;
}

/** `n = 1 / zero;` is the only way in which a script can go to ERROR on purpose. */
function dividesByZero({ course: { evaluator }, store }: Path, { value }: Storing): boolean {
  if (!isExpression(value) || value.kind !== "Binary" || (value.operator !== "/" && value.operator !== "%"))
    return false;
  return knownOf(evaluator.valueOf(value.right, store)) === 0;
}

/** A find that is still moving is on its way out of a crowded loop. */
function countWithoutFinds(first: Path | undefined, end: Path | undefined): number {
  let count = 0;
  for (let path = first; path && path !== end; path = path.waiting) if (!(path.marks & SEEN)) count++;
  return count;
}

class Explorer {
  readonly states: State[] = [];
  readonly reached: Uint8Array;
  #steps = 0;
  readonly #mostSteps: number;
  /** These are by operation. */
  readonly #kept: (State[] | undefined)[];
  readonly #merged: (State | undefined)[];
  readonly #isStale: boolean[];
  readonly #callRunners: (CallRunner | undefined)[];
  #firstStale = Infinity;
  #closingFrom = 0;
  #widest: Store | undefined;

  #ready: State[] = [];
  /** Paths wait here, so that those on which less is found get the room first. */
  readonly #afterFinds: Arrival[] = [];
  readonly #doubtful: Arrival[] = [];
  readonly #entrances = new Map<Region, State>();

  /** The state that is being run, and its paths. */
  #running!: State;
  #moving: Path | undefined;
  #crowd: Region | undefined;
  #hasForked = false;
  #hasHandedOver = false;

  constructor(
    private readonly course: Course,
    private readonly counters: Counters,
    private readonly budget: Budget,
  ) {
    const count = course.lowered.operations.length;
    this.reached = new Uint8Array(count);
    this.#isStale = new Array<boolean>(count).fill(false);
    this.#kept = new Array<State[] | undefined>(count);
    this.#merged = new Array<State | undefined>(count);
    this.#callRunners = new Array<CallRunner | undefined>(count);
    this.#mostSteps = Math.min(budget.generousSteps * 8 + budget.stepsForEachOperation * count, MOST_STEPS);
  }

  get isWithinBudget(): boolean {
    return this.#steps <= this.#mostSteps;
  }

  exploreSection(entry: Operation, store: Store): void {
    const { operations } = this.course.lowered;
    this.#closingFrom = lastOf(this.course.lowered, entry) - CLOSING_OPERATIONS;
    const first = new Path(this.course, entry, store, undefined, true);
    if (this.#isCrowded(entry.region)) this.#enterCrowd(first, entry.region);
    this.#place(first);
    while (this.#ready.length + this.#afterFinds.length + this.#doubtful.length > 0 && this.isWithinBudget) {
      for (const state of this.#ready) this.#run(state);
      this.#ready = [];
      const waiting = this.#afterFinds.length > 0 ? this.#afterFinds : this.#doubtful;
      for (const { path, edge } of waiting.splice(0)) edge.to = this.#place(path, ROOM_AFTER_A_FIND);
    }
    while (this.#firstStale < operations.length && this.isWithinBudget) {
      const index = this.#firstStale++;
      const state = this.#isStale[index] ? this.#merged[index] : undefined;
      this.#isStale[index] = false;
      if (state) this.#run(state);
    }
  }

  /** Each setting of a flag makes a state that goes around the loop twice: with its counter at the start, and further on. */
  #isCrowded(region: Region | undefined): region is Region {
    return region !== undefined && region.settings * 2 * (region.last - region.first) > this.budget.generousSteps;
  }

  /**
   * A loop with too many states for the budget is covered by one merged state, which starts with every value that the
   * loop may set. Exact paths go through it too, but only for as long as they find nothing.
   */
  #enterCrowd(path: Path, region: Region): State {
    const wide = path.fork();
    const widened: SlotValue[] = [];
    for (const slot of this.#entrances.has(region) ? [] : region.overwrites)
      if (this.course.liveness.isLiveBefore(path.at, slot))
        widened.push({ slot, value: either(this.counters.widestOf(slot), path.store.get(slot)) });
    if (widened.length > 0) wide.store = path.store.withAll(widened);
    const state = this.#merge(wide);
    this.#entrances.set(region, state);
    return state;
  }

  /** In a crowded loop, what follows a find is left to the merged state. */
  readonly #mayFind = ({ to }: Link): boolean => {
    if (!this.#crowd || to.region !== this.#crowd || leavesAtOnce(to)) return true;
    const { edges, trail } = this.#running;
    if (!this.#hasHandedOver) edges.push({ to: this.#entrances.get(this.#crowd), marks: SEEN, trail });
    this.#hasHandedOver = true;
    return false;
  };

  readonly #goOn = (path: Path): void => {
    const state = this.#running;
    const { at, marks, trail } = path;
    const isInCrowd = this.#crowd !== undefined && at.region === this.#crowd;
    // A lone path has no other to meet, and needs a state only now and then.
    const isAlone =
      isInCrowd && !this.#hasForked && !path.hasRepeated && at.index - state.at.index < LONGEST_LONE_STRETCH;
    if (!at.isJoin || isAlone) {
      path.waiting = this.#moving;
      this.#moving = path;
      return;
    }
    const edge: Edge = { to: undefined, marks, trail };
    state.edges.push(edge);
    const entrance = at.region !== state.at.region && this.#isCrowded(at.region) && this.#enterCrowd(path, at.region);
    if (state.isMerged) edge.to = entrance || this.#merge(path);
    else if (!path.isExact) this.#doubtful.push({ path, edge });
    else if (marks & SEEN) this.#afterFinds.push({ path, edge });
    else edge.to = this.#place(path);
  };

  #run(state: State): void {
    state.runs++;
    state.edges = [];
    this.#running = state;
    this.#crowd = !state.isMerged && this.#isCrowded(state.at.region) ? state.at.region : undefined;
    this.#hasForked = this.#hasHandedOver = false;
    let path: Path | undefined = new Path(this.course, state.at, state.store, state.trail, state.isExact);
    for (; path && this.isWithinBudget; path = this.#moving) {
      const { at } = path;
      const { action } = at;
      const waiting: Path | undefined = (this.#moving = path.waiting);
      this.#steps++;
      this.reached[at.index] = 1;
      if (at.mayDivideByZero) state.edges.push({ to: undefined, marks: path.marks, trail: path.trail });
      if (at.mayDivideByZero && action.kind === "store" && dividesByZero(path, action)) continue;
      switch (action.kind) {
        case "call":
          this.#call(path, action);
          break;
        case "test":
          runTest(path, action, this.#goOn);
          break;
        case "end":
          this.#end(path);
          break;
        default:
          if (action.kind !== "pass") path.record();
          if (action.kind === "store") path.write(action.slot, storedValue(path, action), at.next);
          path.hasRepeated ||= action.kind === "repeat";
          this.#goOn(path.follow(at.next));
      }
      if (this.#crowd) this.#hasForked ||= countWithoutFinds(this.#moving, waiting) > 1;
    }
    state.edges = state.edges.slice();
  }

  #call(path: Path, calling: Calling): void {
    const { at } = path;
    markCall(path, calling);
    if (calling.behaviour.traits.endsScript) {
      this.#end(path);
    } else if (calling.behaviour.changesNothing && !calling.isResultUsed) {
      path.record();
      this.#goOn(path.follow(at.next));
    } else {
      (this.#callRunners[at.index] ??= new CallRunner(this.course, calling)).run(path, this.#goOn, this.#mayFind);
    }
  }

  #end(path: Path): void {
    path.record();
    this.#running.edges.push({ to: undefined, marks: path.marks, trail: path.trail });
  }

  #addState({ at, store, trail, isExact }: Path, isMerged: boolean): State {
    const index = this.states.length;
    const state = { index, at, store, trail, isMerged, isExact: isExact && !isMerged, edges: [], runs: 0 };
    this.states.push(state);
    return state;
  }

  #place(path: Path, room = this.budget.fewStates): State {
    const { at, store } = path;
    const kept = (this.#kept[at.index] ??= []);
    for (const state of kept) if (state.store.equals(store)) return state;
    const { generousSteps, manyStates } = this.budget;
    const isClosing = at.index >= this.#closingFrom && !at.region;
    const most = isClosing ? manyStates * 10 : this.#steps < generousSteps ? manyStates : room;
    if (kept.length >= most) return this.#merge(path);
    const state = this.#addState(path, false);
    kept.push(state);
    this.#ready.push(state);
    return state;
  }

  readonly #widen: Combine = (a, b, slot) => {
    const both = either(a, b);
    return isSame(both, a) ? a : either(both, this.counters.widestOf(slot));
  };

  #merge(path: Path): State {
    const { index } = path.at;
    let state = this.#merged[index];
    if (state === undefined) {
      state = this.#merged[index] = this.#addState(path, true);
    } else {
      let store = state.store.merge(path.store, state.runs < RUNS_BEFORE_WIDENING ? either : this.#widen);
      if (store === state.store) return state;
      if (state.runs >= RUNS_BEFORE_FORGETTING) {
        const { slotCount } = this.course.lowered;
        this.#widest ??= Store.of(Array.from({ length: slotCount }, (_, slot) => this.counters.widestOf(slot)));
        store = this.#widest.merge(store, either);
      }
      state.store = store;
    }
    this.#isStale[index] = true;
    this.#firstStale = Math.min(this.#firstStale, index);
    return state;
  }
}

function startingStore({ evaluator, lowered, liveness, everHeld }: Course, entry: Operation): Store {
  const { slotCount, facts, handles } = lowered;
  const isMain = entry.section.name === "MAIN";
  const values = new Array<Possible>(slotCount).fill(UNKNOWN);
  evaluator.survey.variables.forEach((variable, slot) => {
    if (liveness.isLiveBefore(entry, slot))
      values[slot] = isMain ? evaluator.startingValueOf(variable) : (everHeld.get(slot) ?? UNKNOWN);
  });
  values[facts.posted] = POSTED.nothing;
  if (isMain) {
    if (liveness.isLiveBefore(entry, facts.focus)) values[facts.focus] = NO_FOCUS;
    values[facts.installer] = NO_INSTALLER;
    for (const slot of handles.values()) values[slot] = ZERO;
  }
  return Store.of(values);
}

/** The manual does not list what sends control to ERROR, so it may start at any point of MAIN. */
export function explore(course: Course, counters: Counters, budget: Budget): Exploration {
  const { evaluator, lowered, liveness, everHeld } = course;
  const explorer = new Explorer(course, counters, budget);
  for (const slot of liveness.carried) {
    const variable = evaluator.survey.variables[slot];
    if (variable) everHeld.set(slot, evaluator.startingValueOf(variable));
  }
  for (const name of ["MAIN", "ERROR"]) {
    const entry = lowered.entries.find(({ section }) => section.name === name);
    if (entry && explorer.isWithinBudget) explorer.exploreSection(entry, startingStore(course, entry));
  }
  return { states: explorer.states, reached: explorer.reached, isComplete: explorer.isWithinBudget };
}
