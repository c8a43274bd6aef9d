import type { Liveness } from "./liveness";
import type { Link, Lowered, Operation } from "./operations";
import { either, UNKNOWN, type Possible } from "./possible";
import { Situation, type Outcome, type Setting } from "./situation";
import type { Store } from "./store";
import { NO_SLOT } from "./survey";

// What has happened on a stretch of a path.
/** A look has found something, or has given -1. */
export const SEEN = 1;
export const SUCCEEDED = 2;
export const START_FAILED = 4;
/** Time may have passed. */
export const PAUSED = 8;
export const STARTED = 16;
/** Keys, a click or a message have gone to a window. */
export const OPERATED = 32;
/** A message has been posted. */
export const MESSAGED = 64;

/** What all paths through a script share. */
export class Course implements Setting {
  /** By operation. */
  readonly situations: (Situation[] | undefined)[];
  /** For each variable that ERROR inherits, all that it holds at any time. */
  readonly everHeld = new Map<number, Possible>();
  /** The tests that letter case or length has decided, as in `AIT_StrUpper(name) == "osk"`. */
  readonly mismatches = new Set<Operation>();

  constructor(
    readonly evaluator: Setting["evaluator"],
    readonly lowered: Lowered,
    readonly liveness: Liveness,
  ) {
    this.situations = new Array<Situation[] | undefined>(lowered.operations.length);
  }
}

/** One path on its way from a join to the next. */
export class Path {
  /** The path that moves when this one has arrived. */
  waiting: Path | undefined;

  constructor(
    readonly course: Course,
    public at: Operation,
    public store: Store,
    public trail: Situation | undefined,
    public isExact: boolean,
    public marks = 0,
    public hasRepeated = false,
  ) {}

  fork(): Path {
    return new Path(this.course, this.at, this.store, this.trail, this.isExact, this.marks, this.hasRepeated);
  }

  doubt(): void {
    this.isExact = false;
  }

  /** Adds the present operation to the history. */
  note(outcome?: Outcome): Situation {
    return (this.trail = new Situation(this.course, this.at, this.store, outcome, this.trail, this.isExact));
  }

  /** Keeps the situation for those who ask what can happen here. */
  keep(situation = new Situation(this.course, this.at, this.store, undefined, this.trail, this.isExact)): void {
    const { situations } = this.course;
    const others = situations[this.at.index];
    if (others) others.push(situation);
    else situations[this.at.index] = [situation];
  }

  record(outcome?: Outcome): void {
    this.keep(this.note(outcome));
  }

  /** Refines or replaces a value, unless nothing reads it after `link`. */
  set(slot: number, value: Possible, link: Link): void {
    if (this.course.liveness.isLiveBefore(link.to, slot)) this.store = this.store.with(slot, value);
  }

  forgetAnswersAbout(slot: number): void {
    const memories = this.course.lowered.memories.get(slot);
    if (memories) this.#forget(memories);
  }

  #forget(slots: readonly number[]): void {
    for (let index = 0; index < slots.length; index++) this.store = this.store.with(slots[index] ?? NO_SLOT, UNKNOWN);
  }

  write(slot: number, value: Possible, link: Link): void {
    if (slot === NO_SLOT) return;
    const { everHeld } = this.course;
    const held = everHeld.get(slot);
    if (held) everHeld.set(slot, either(held, value));
    this.forgetAnswersAbout(slot);
    this.set(slot, value, link);
  }

  follow(link: Link): this {
    link.taken = true;
    const dying = (link.dying ??= this.course.liveness.dyingOn(link, this.at));
    if (dying.length > 0) this.#forget(dying);
    this.at = link.to;
    return this;
  }
}
