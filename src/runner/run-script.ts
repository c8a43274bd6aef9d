// A whole run as the command and the action make it: files, settings and signals around `execute`.
import path from "node:path";
import type { CheckedFile } from "../lint/finding";
import type { Language, Message } from "../messages/message";
import { setupMessages } from "../messages/run";
import type { Encoding } from "../source/encoding";
import { UserError } from "../source/user-error";
import { SettingsResolver } from "../workspace/settings";
import { writeOutput } from "../workspace/write-file";
import { chooseHost, type HostRequest } from "./choose-host";
import { execute } from "./execute";
import { loadScript, notStarted } from "./load-script";
import { chosenIn, parseChosenValues } from "./predefined-values";
import { Commentary } from "./report/commentary";
import { reportOf, worderFor, type RunReport } from "./report/report";
import type { Secrets } from "./report/secrets";
import type { Run } from "./run";
import { prepareOutputs, readInput, readScenario, saveScreenshot, type OutputFiles } from "./run-files";
import { unmetExpectations, unmetReport, type Unmet } from "./testing/expectations";

export interface RunRequest extends HostRequest, OutputFiles {
  /** Each is `FIELD=VALUE`. */
  readonly set: readonly string[];
  /** Each is `FUNCTION=VALUE`. */
  readonly assume?: readonly string[];
  /** In seconds. */
  readonly timeout?: string;
  /** The scenario that stands in for the desktop. */
  readonly scenario?: string;
  /** The scenario whose expectations decide whether the run passes. */
  readonly expect?: string;
  /** Where to write a scenario of what the run meets. */
  readonly capture?: string;
  readonly config?: string;
  readonly encoding?: Encoding;
  /** That of the progress and of the report that is given back, and that of the report's file. */
  readonly languages: { readonly people: Language; readonly machines: Language };
  readonly onProgress: (line: string) => void;
}

export interface RunResult {
  readonly report: RunReport;
  /** Whether the expectations hold, or without any, whether the run succeeded. */
  readonly passed: boolean;
  /** Its findings are the errors that kept it from starting. They and its text are not masked. */
  readonly file: CheckedFile;
  readonly secrets: Secrets;
  /** Says what was captured. */
  readonly captured?: Message;
}

export function parseTimeOut(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new UserError(setupMessages.badTimeOut({ text }));
}

/** While `run` lasts, Ctrl-C and its kin abort the signal instead of ending the process, so that it can clean up. */
async function interruptible<T>(run: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  const signals = ["SIGINT", "SIGTERM", "SIGBREAK", "SIGHUP"];
  for (const signal of signals) process.on(signal, abort);
  try {
    return await run(controller.signal);
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}

/** Throws `UserError` if the run cannot be set up. Nothing has been started then. */
export async function runScript(request: RunRequest): Promise<RunResult> {
  const { capture, config, encoding, languages } = request;
  const timeOutSeconds = parseTimeOut(request.timeout);
  const given = parseChosenValues(request.set);
  const bytes = readInput(request.script, "script");
  const [simulated, test] = [readScenario(request.scenario), readScenario(request.expect)];
  const chosen = new Map([...chosenIn(simulated?.set), ...chosenIn(test?.set), ...given]);
  const choice = chooseHost(request, simulated);
  prepareOutputs(
    [request.report, request.screenshot, request.capture],
    [request.script, request.scenario, request.expect, config],
  );
  const absolute = path.resolve(request.script);
  const options = new SettingsResolver({ cwd: process.cwd(), config, encoding }).optionsFor(absolute);
  const script = loadScript(request.script, bytes, options, request.assume);

  function finish(run: Run, unmet?: readonly Unmet[]): RunResult {
    const passed = unmet ? unmet.length === 0 : run.outcome === "succeeded";
    const screenshot = passed ? null : saveScreenshot(run.scene, request);
    const reportIn = (language: Language): RunReport => ({
      ...reportOf(script, run, language, screenshot),
      ...(unmet && { unmet: unmet.map((one) => unmetReport(one, worderFor(language, run.secrets))) }),
    });
    if (request.report !== undefined)
      writeOutput(request.report, [`${JSON.stringify(reportIn(languages.machines), undefined, 2)}\n`]);
    const file = { path: absolute, bytes, source: script.source, findings: script.errors };
    return { report: reportIn(languages.people), passed, file, secrets: run.secrets };
  }

  if (script.program === undefined) return finish(notStarted(script, choice.name, chosen));
  const host = choice.create();
  const observer = new Commentary(request.onProgress, languages.people);
  const { packageDirectory } = choice;
  const conditions = { packageDirectory, chosen, timeOutSeconds, observer, alwaysKeepScene: test !== undefined };
  const judge = async (run: Run): Promise<RunResult> =>
    finish(
      run,
      test && (await unmetExpectations(test.expect, { run, host, packageDirectory, codePage: script.codePage })),
    );
  return interruptible(async (signal) => {
    if (capture === undefined) return judge(await execute(script, host, { ...conditions, signal }));
    const { executeAndCapture } = await import("./capture/capture");
    const { run, summary } = await executeAndCapture(
      script,
      host,
      { ...conditions, signal },
      { file: capture, language: languages.people },
    );
    return { ...(await judge(run)), captured: summary };
  });
}
