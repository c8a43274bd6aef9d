// A call splits the path for each way in which it can go, and changes what is known of the PC.
import type { Expression } from "../../syntax/tree";
import { quitMessageMeantBy } from "../quit-messages";
import { answersOf, handleFrom, POSTED, verdictOn, type Answer } from "./answers";
import { isOutput } from "./behaviour";
import { anyOfType, NEGATED, rangesIn } from "./evaluate";
import type { Calling, Link } from "./operations";
import { MESSAGED, OPERATED, PAUSED, SEEN, START_FAILED, STARTED, SUCCEEDED, type Course, type Path } from "./path";
import { fact, knownOf, numbers, ONE, UNKNOWN, ZERO, type Fact, type Possible } from "./possible";
import { highest, includes } from "./ranges";
import { isInstaller, mayBeMisspelledEnd, POST, reportsResult } from "./results";
import { excuseIfUnregistered, narrowed } from "./run-test";
import { factIn, type Focus, type Installer, type Outcome } from "./situation";
import { NO_SLOT } from "./survey";

/** 0 if the name cannot be registered. */
const REGISTERED_MESSAGES = [0, 0, 0xc000, 0xffff];

function marksOf(outcome: Outcome | undefined): number {
  if (outcome === "found" || outcome === "erred") return SEEN;
  return outcome === "succeeded" ? SUCCEEDED : 0;
}

/** Marks what the call does, however it goes. */
export function markCall(path: Path, { at, behaviour }: Calling): void {
  const { traits, secondsAt, parameters, nature, isDescribed } = behaviour;
  if (traits.operates ?? traits.postsMessage) path.marks |= OPERATED;
  if (traits.postsMessage) path.marks |= MESSAGED;
  if (path.marks & PAUSED) return;
  const seconds = traits.waits && secondsAt >= 0 ? at.arguments[secondsAt] : undefined;
  const mayWait = seconds
    ? highest(rangesIn(path.course.evaluator.valueOf(seconds, path.store))) > 0
    : traits.waits !== undefined || !parameters || nature === "start" || !isDescribed;
  if (mayWait) path.marks |= PAUSED;
}

/** One call of a script, with what is the same on every path through it. */
export class CallRunner {
  readonly #answers: readonly Answer[];
  #installer: Readonly<Record<"running" | "failed", Fact<Installer>>> | undefined;

  constructor(
    private readonly course: Course,
    private readonly calling: Calling,
  ) {
    this.#answers = answersOf(calling);
  }

  /** `mayFind` is asked before a path that finds something is made. */
  run(path: Path, goOn: (path: Path) => void, mayFind: (link: Link) => boolean): void {
    const { calling } = this;
    const { behaviour, own } = calling;
    const { next, otherwise = next } = path.at;
    const remembered = behaviour.nature === "read" && own !== NO_SLOT ? knownOf(path.store.get(own)) : undefined;
    const message = behaviour.traits.registersMessage && this.#message(path);
    let isFirst = true;
    // Each answer may go two ways: that on which the test of the result holds, then that on which it fails.
    for (let index = 0; index < this.#answers.length * 2; index++) {
      const answer = this.#answers[index >> 1] as Answer;
      const truth = index % 2 === 0;
      const verdict = message ? verdictOn(calling, message) : answer.verdict;
      if (verdict === !truth || (remembered !== undefined && remembered !== knownOf(answer.result))) continue;
      const link = truth ? next : otherwise;
      if (marksOf(answer.outcome) === SEEN && !mayFind(link)) continue;
      const way = verdict !== undefined && index >> 1 === this.#answers.length - 1 ? path : path.fork();
      const outcome = verdict === undefined ? (truth ? "true" : "false") : answer.outcome;
      if (isFirst) way.record(outcome);
      else way.note(outcome);
      isFirst = false;
      if (message && calling.test) {
        const { operator, against } = calling.test;
        const left = narrowed(message, truth ? operator : NEGATED[operator], against, true);
        excuseIfUnregistered(way, left ?? message, link);
      }
      this.#apply(way, answer, link);
      way.write(calling.slot, message ?? answer.result, link);
      goOn(way.follow(link));
    }
  }

  #valueOf(expression: Expression | undefined, { store }: Path): Possible {
    return expression ? this.course.evaluator.valueOf(expression, store) : UNKNOWN;
  }

  #message(path: Path): Possible {
    const call = this.calling.at;
    const name = knownOf(this.#valueOf(call.arguments[0], path));
    if (typeof name !== "string") return numbers(REGISTERED_MESSAGES, { call, message: "unknown" });
    return numbers(REGISTERED_MESSAGES, { call, message: quitMessageMeantBy(name) ? "quit" : "other" });
  }

  #apply(path: Path, { outcome, wentWell, result, focus }: Answer, link: Link): void {
    const { behaviour, own, at } = this.calling;
    const { nature, traits } = behaviour;
    const { facts } = this.course.lowered;
    if (nature !== "read") path.marks |= marksOf(outcome);

    const keepsFocus = traits.findsWindow && !traits.activatesWindow && this.#mayBeFocused(path);
    if (focus && !keepsFocus) path.set(facts.focus, focus, link);
    if (nature === "start") this.#start(path, wentWell, link);
    else if (outcome === "found") this.#reviveInstaller(path, link);
    if (traits.postsMessage) this.#post(path, link);
    if (!behaviour.isDescribed) {
      path.set(facts.focus, UNKNOWN, link);
      if (!behaviour.parameters) path.doubt();
      if (!behaviour.parameters && mayBeMisspelledEnd(at)) path.set(facts.posted, POSTED.unknown, link);
    }

    if (nature === "read" && own !== NO_SLOT) path.set(own, result, link);
    else if (behaviour.hasOutput || behaviour.takesHandle) this.#useArguments(path, wentWell, link);
    if (behaviour.opens && wentWell) path.set(own, ONE, link);
  }

  #mayBeFocused({ store }: Path): boolean {
    const focus = factIn(store, this.course.lowered.facts.focus) as Focus | undefined;
    return focus === undefined || focus.kind === "focused";
  }

  #start(path: Path, wentWell: boolean, link: Link): void {
    const call = this.calling.at;
    path.marks |= wentWell ? STARTED : START_FAILED;
    if (!isInstaller(this.course.evaluator.survey.analysis, this.#valueOf(call.arguments[0], path))) {
      // Another way to install, which is tried when the first fails.
      if (wentWell && this.calling.isResultUsed) this.#reviveInstaller(path, link);
      return;
    }
    if (this.#installer === undefined) {
      const running = fact<Installer>({ kind: "running", call }, call.id * 2 + 2);
      this.#installer = { running, failed: fact({ kind: "failed", call, running }, call.id * 2 + 3) };
    }
    path.set(this.course.lowered.facts.installer, wentWell ? this.#installer.running : this.#installer.failed, link);
  }

  /** Once something has been found, a failed start no longer tells how the installation went. */
  #reviveInstaller(path: Path, link: Link): void {
    const { installer } = this.course.lowered.facts;
    const running = (factIn(path.store, installer) as Installer | undefined)?.running;
    if (running) path.set(installer, running, link);
  }

  #post(path: Path, link: Link): void {
    const values = this.course.evaluator.argumentsOf(this.calling.at, path.store);
    const reports = reportsResult(values);
    if (reports === false) return;
    const code = (reports ? values[POST.code] : undefined) ?? UNKNOWN;
    const posted = knownOf(code) === 0 ? "success" : includes(rangesIn(code), 0) ? "unknown" : "failure";
    path.set(this.course.lowered.facts.posted, POSTED[posted], link);
  }

  #useArguments(path: Path, wentWell: boolean, link: Link): void {
    const { at: call, behaviour } = this.calling;
    const { evaluator, lowered } = this.course;
    call.arguments.forEach((argument, index) => {
      const slot = evaluator.survey.slotOf(argument);
      if (slot === NO_SLOT) return;
      const handle = behaviour.parameters?.[index]?.handle;
      const old = path.store.get(slot);
      if (isOutput(behaviour, index)) {
        // A call that fails leaves its outputs as they are (inferred).
        if (wentWell)
          path.write(
            slot,
            handle ? handleFrom(this.calling, handle) : anyOfType(evaluator.typeOf(argument), call),
            link,
          );
        else if (handle) path.write(slot, numbers(rangesIn(old), { call, handle, failed: true }), link);
      } else if (handle) {
        path.forgetAnswersAbout(slot);
      }
      const given = old.kind === "numbers" ? old.source?.handle : undefined;
      if (!behaviour.traits.closesHandle || (handle && given && handle !== given)) return;
      const opener = old.kind === "numbers" && old.source && lowered.handles.get(old.source.call);
      if (typeof opener === "number") path.set(opener, ZERO, link);
      else if (knownOf(old) === undefined) for (const any of lowered.handles.values()) path.set(any, UNKNOWN, link);
    });
  }
}
