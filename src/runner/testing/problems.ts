// What a script must do under any fault: end by itself, post a code, post 0 only after a success, and leave strangers alone.
import { coverageOf } from "../interpreter/coverage";
import type { Run } from "../run";
import { endedByItself, type Unmet } from "./expectations";
import type { Test, Trial } from "./trial";

/** A line that was run this often is in a loop. */
const MANY_PASSES = 20;

/** "keeps-waiting" is only a notice: the script waits for a window that is still there, and JP1's watchdog ends that. */
export type ProblemKind = "false-success" | "stray-input" | "no-return-code" | "endless" | "keeps-waiting";

export interface Problem {
  readonly kind: ProblemKind;
  /** Of a loop, all that it runs. Problems of one kind that share a line have one cause. */
  readonly lines: readonly [number, ...number[]];
  /** For a false success. */
  readonly unmet: readonly Unmet[];
}

export function expectsSuccess({ scenario }: Test): boolean {
  return (scenario.expect?.returnCode ?? 0) === 0;
}

export function expectsResult({ scenario: { expect } }: Test): boolean {
  return Object.keys({ ...expect?.files, ...expect?.registry }).length > 0;
}

/** Where the scenario does not say what a success is, 0 is still wrong if the installer got nowhere. */
function gotNowhere(trial: Trial, usual: Trial, test: Test): boolean {
  if (usual.installed.size > 0 || !expectsSuccess(test)) return trial.installed.size === 0;
  const hasPage = ({ visits }: Trial): boolean => visits.some(({ kind }) => kind === "page");
  return hasPage(usual) && !hasPage(trial);
}

/** The expectations that a posted 0 belies, which may be none; or nothing, if the 0 is true. */
function belied(trial: Trial, usual: Trial, test: Test): Unmet[] | undefined {
  if (!expectsSuccess(test)) return gotNowhere(trial, usual, test) ? [] : undefined;
  // A script may log other things on another way to the same installation.
  const isInstalled = usual.installed.size > 0 && [...usual.installed].every((thing) => trial.installed.has(thing));
  const unmet = trial.unmet.filter(({ kind }) => kind !== "returnCode" && !(kind === "log" && isInstalled));
  return unmet.length > 0 || (!expectsResult(test) && gotNowhere(trial, usual, test)) ? unmet : undefined;
}

function lastLineOf({ failure }: Run): number {
  return failure?.lastLine ?? 1;
}

function loopLines({ script }: Test, run: Run): Problem["lines"] {
  const { lines } = coverageOf(script.program, run.visits);
  const most = lines.reduce((highest, { count }) => Math.max(highest, count), 0);
  const [first, ...others] = lines
    .filter(({ count }) => count >= Math.max(MANY_PASSES, most / 4))
    .map(({ line }) => line);
  return first === undefined ? [lastLineOf(run)] : [first, ...others];
}

/** `usual` is the run with no fault, which passed. */
export function problemsOf(trial: Trial, usual: Trial, test: Test): Problem[] {
  const { run, strayLine, postLine = 1 } = trial;
  const problems: Problem[] = [];
  const unmet = run.returnCode === 0 ? belied(trial, usual, test) : undefined;
  if (unmet !== undefined) problems.push({ kind: "false-success", lines: [postLine], unmet });
  if (strayLine !== undefined) problems.push({ kind: "stray-input", lines: [strayLine], unmet: [] });
  if (!endedByItself(run)) {
    problems.push({ kind: trial.showsInstaller ? "keeps-waiting" : "endless", lines: loopLines(test, run), unmet: [] });
  } else if (run.returnCode === undefined) {
    problems.push({ kind: "no-return-code", lines: [lastLineOf(run)], unmet: [] });
  }
  return problems;
}

export function shareLine(a: Problem, b: Problem): boolean {
  return a.lines.some((line) => b.lines.includes(line));
}
