// One run of a test, with or without a fault.
import { execute, type Observer } from "../execute";
import type { Scenario } from "../hosts/simulated/scenario";
import { bootHost } from "../hosts/simulated/simulated-host";
import type { RunnableScript } from "../load-script";
import type { PredefinedValues } from "../predefined-values";
import type { Run } from "../run";
import type { Session } from "../session";
import { unmetExpectations, type Unmet } from "./expectations";
import type { Fault, Visit } from "./faults";
import { TrialWorld } from "./trial-world";

/** The same on every machine, so that no result depends on where the repository is. */
export const PACKAGE_DIRECTORY = "C:\\Package";

export interface Limits {
  readonly timeOutSeconds: number;
  readonly mostInstructions: number;
}

/** Past either, a script counts as endless. Six hours are the longest that JP1's watchdog can be told to wait. */
export const LIMITS: Limits = { timeOutSeconds: 21_600, mostInstructions: 5_000_000 };

const INSTRUCTIONS_PER_EVENT = 10;

export interface Test {
  readonly scenario: Scenario;
  readonly script: RunnableScript;
  readonly chosen: PredefinedValues;
  /** Called after each run. */
  readonly onRun?: () => void;
}

export interface Trial {
  readonly run: Run;
  readonly unmet: readonly Unmet[];
  readonly visits: readonly Visit[];
  /** The files and registry keys that the programs made. */
  readonly installed: ReadonlySet<string>;
  /** Whether a window of a started program was open at the end. */
  readonly showsInstaller: boolean;
  /** The first line whose input went to a stranger. */
  readonly strayLine: number | undefined;
  readonly postLine: number | undefined;
}

export interface TrialOptions extends Partial<Limits> {
  /** For a run that may be shown. */
  readonly diagnose?: boolean;
}

export async function runTrial(test: Test, fault: Fault | undefined, options: TrialOptions = {}): Promise<Trial> {
  const { scenario, script, chosen } = test;
  const packageDirectory = PACKAGE_DIRECTORY;
  const world = new TrialWorld(scenario, packageDirectory, fault);
  const host = bootHost(world);
  const seen: { session?: Session; strayLine?: number; showsInstaller?: boolean } = {};
  world.onStrayInput = () => (seen.strayLine ??= seen.session?.line);
  world.onEvent = () => {
    if (seen.session) seen.session.timer.instructionsLeft -= INSTRUCTIONS_PER_EVENT;
  };
  const observer: Observer = {
    started: (session) => (seen.session = session),
    ended: () => (seen.showsInstaller = world.showsInstaller),
  };
  const { diagnose, ...limits } = options;
  const diagnosis = diagnose ? { alwaysKeepScene: true } : { withoutDiagnosis: true };
  const run = await execute(script, host, { ...LIMITS, ...limits, ...diagnosis, packageDirectory, chosen, observer });
  const unmet = await unmetExpectations(scenario.expect, { run, host, packageDirectory, codePage: script.codePage });
  test.onRun?.();
  const { visits, installed } = world;
  const { session, strayLine, showsInstaller = false } = seen;
  return { run, unmet, visits, installed, showsInstaller, strayLine, postLine: session?.posted?.line };
}
