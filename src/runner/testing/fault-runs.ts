// Runs a passing test under every fault, and gathers the problems by their causes.
import { endedByItself } from "./expectations";
import { faultsAlong, type NamedFault } from "./faults";
import { problemsOf, shareLine, type Problem } from "./problems";
import { LIMITS, runTrial, type Test, type Trial } from "./trial";

/** Enough to recognise a loop that an earlier run has shown to be endless. */
const SHORT_RUN = { mostInstructions: LIMITS.mostInstructions / 50 };

/** The problem is as the first of the faults showed it. */
export interface Cause extends Problem {
  readonly faults: [NamedFault, ...NamedFault[]];
}

export interface FaultRuns {
  readonly count: number;
  /** How many had a problem that is not a notice. */
  readonly failed: number;
  readonly causes: readonly Cause[];
}

export const isNotice = ({ kind }: Problem): boolean => kind === "keeps-waiting";
const isLoop = (problem: Problem): boolean => problem.kind === "endless" || isNotice(problem);

/** A loop that has no limit at all also goes on while a window is there. */
function explains(cause: Problem, problem: Problem): boolean {
  return (cause.kind === problem.kind || (cause.kind === "endless" && isNotice(problem))) && shareLine(cause, problem);
}

/** `onTrial` gets each run that counts. */
export async function runFaults(
  test: Test,
  usual: Trial,
  onTrial: (trial: Trial) => void,
  faults: readonly NamedFault[] = faultsAlong(usual.visits),
): Promise<FaultRuns> {
  const causes: Cause[] = [];
  const causeOf = (problem: Problem): Cause | undefined => causes.find((cause) => explains(cause, problem));

  async function tryFault(fault: NamedFault): Promise<Trial> {
    if (causes.some(isLoop)) {
      const short = await runTrial(test, fault, SHORT_RUN);
      if (endedByItself(short.run) || problemsOf(short, usual, test).filter(isLoop).every(causeOf)) return short;
    }
    return runTrial(test, fault);
  }

  for (const fault of faults) {
    const trial = await tryFault(fault);
    onTrial(trial);
    for (const problem of problemsOf(trial, usual, test)) {
      const known = causeOf(problem);
      if (known) known.faults.push(fault);
      else causes.push({ ...problem, faults: [fault] });
    }
  }
  const errors = causes.filter((cause) => !isNotice(cause));
  const failed = new Set(errors.flatMap((cause) => cause.faults)).size;
  return { count: faults.length, failed, causes: [...errors, ...causes.filter(isNotice)] };
}
