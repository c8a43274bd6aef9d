// Takes one test from its usual run through its faults to its report.
import { messageOf } from "../../lint/finding";
import { sentences, word, type Language, type Message } from "../../messages/message";
import { problemMessages, testMessages as say, testSetup } from "../../messages/testing";
import { unknownChoice } from "../../source/choose";
import { notStarted, type LoadedScript } from "../load-script";
import type { PredefinedValues } from "../predefined-values";
import { reportOf, worderFor } from "../report/report";
import { verdictOf } from "../report/text";
import { unmetReport } from "./expectations";
import { isNotice, runFaults, type Cause, type FaultRuns } from "./fault-runs";
import { aboutFaults, faultsAlong } from "./faults";
import { expectsResult, expectsSuccess } from "./problems";
import { SLOWEST_TRIED, slowestPassing } from "./slowness";
import type { FaultsReport, ProblemReport, TestReport } from "./suite-report";
import { runTrial, type Test, type Trial } from "./trial";

const MOST_INSTALLED_SHOWN = 20;

export type Verdict = Pick<TestReport, "outcome" | "message"> & Partial<TestReport>;

export interface TestContext {
  readonly language: Language;
  readonly faults?: boolean;
  /** The id of the one fault to replay. */
  readonly fault?: string;
  replayCommand(faultId: string): string;
  /** Gets each run that counts for coverage. */
  readonly onTrial: (trial: Trial) => void;
}

export function notStartedVerdict(script: LoadedScript, chosen: PredefinedValues, language: Language): Verdict {
  const run = notStarted(script, "simulated", chosen);
  const lintErrors = script.errors.map((finding) => ({
    line: finding.line,
    rule: finding.rule,
    message: run.secrets.mask(messageOf(finding, language)),
  }));
  const message = verdictOf(reportOf(script, run, language), language);
  return { outcome: "failed", message, line: run.failure?.line ?? null, lintErrors };
}

function installedIn({ installed, run }: Trial): string[] {
  return [...installed].slice(0, MOST_INSTALLED_SHOWN).map((name) => run.secrets.excerpt(name));
}

function failedVerdict({ script }: Test, trial: Trial, language: Language): Verdict {
  const unmet = trial.unmet.map((one) => unmetReport(one, worderFor(language, trial.run.secrets)));
  const run = { ...reportOf(script, trial.run, language), unmet };
  const line = run.failure?.line ?? trial.postLine ?? null;
  return { outcome: "failed", message: verdictOf(run, language), line, run, installed: installedIn(trial) };
}

function faultsReport({ count, failed, causes }: FaultRuns, usual: Trial, context: TestContext): FaultsReport {
  const worded = worderFor(context.language, usual.run.secrets);
  const problemReport = (cause: Cause): ProblemReport => ({
    kind: cause.kind,
    severity: isNotice(cause) ? "notice" : "error",
    line: cause.lines[0],
    message: worded(problemMessages[cause.kind]()),
    faults: cause.faults.map(({ id }) => id),
    when: aboutFaults(cause.faults).map(worded),
    unmet: cause.unmet.map((one) => unmetReport(one, worded)),
    replay: context.replayCommand(cause.faults[0].id),
  });
  return { count, failed, slowest: null, problems: causes.map(problemReport) };
}

function aboutSlowness(times: number): Message {
  if (times === 1) return say.noSlower();
  return times === SLOWEST_TRIED ? say.anySlower({ times }) : say.slowest({ times });
}

async function underAllFaults(test: Test, usual: Trial, context: TestContext): Promise<Verdict> {
  const runs = await runFaults(test, usual, context.onTrial);
  const { count, failed } = runs;
  if (count === 0)
    return { outcome: "passed", message: word(sentences(say.passed(), say.noFaults()), context.language) };
  const slowest = expectsSuccess(test) ? await slowestPassing(test, usual) : undefined;
  const message = sentences(
    failed === 0 ? say.passedFaults({ count }) : say.failedFaults({ count, failed }),
    slowest === undefined ? undefined : aboutSlowness(slowest),
    expectsSuccess(test) && !expectsResult(test) ? say.expectsNoResult() : undefined,
  );
  return {
    outcome: failed === 0 ? "passed" : "failed",
    message: word(message, context.language),
    faults: { ...faultsReport(runs, usual, context), slowest: slowest ?? null },
  };
}

async function underOneFault(test: Test, usual: Trial, id: string, context: TestContext): Promise<Verdict> {
  const { language } = context;
  const all = faultsAlong(usual.visits);
  const fault = all.find((candidate) => candidate.id === id);
  if (fault === undefined)
    throw unknownChoice(
      id,
      all.map((known) => known.id),
      testSetup.noFault,
    );
  const runs = await runFaults(test, usual, context.onTrial, [fault]);
  const trial = await runTrial(test, fault, { diagnose: true });
  return {
    outcome: runs.failed === 0 ? "passed" : "failed",
    message: word((runs.failed === 0 ? say.replayPassed : say.replayFailed)({ id }), language),
    run: reportOf(test.script, trial.run, language),
    installed: installedIn(trial),
    faults: faultsReport(runs, usual, context),
  };
}

export async function testScenario(test: Test, context: TestContext): Promise<Verdict> {
  const usual = await runTrial(test, undefined, { diagnose: true });
  context.onTrial(usual);
  if (usual.unmet.length > 0) return failedVerdict(test, usual, context.language);
  if (context.fault !== undefined) return underOneFault(test, usual, context.fault, context);
  if (context.faults) return underAllFaults(test, usual, context);
  return { outcome: "passed", message: word(say.passed(), context.language) };
}
