// The one way in to the runner, for the CLI and the action.
import path from "node:path";
import { packageValue } from "../analysis/package-values";
import type { CheckedFile } from "../lint/finding";
import { SettingsResolver } from "../workspace/settings";
import { counted } from "../report/counted";
import type { Encoding } from "../source/encoding";
import { UserError } from "../source/user-error";
import { chooseHost, type HostRequest } from "./choose-host";
import { execute, type Executed } from "./execute";
import { compile } from "./interpreter/compile";
import type { Refusal } from "./interpreter/program";
import { checkBeforeRun, type Checked } from "./lint-gate";
import { packageValues, parseChosenValues, type PackageValues } from "./package-values";
import { Progress } from "./report/progress";
import type { RunReport } from "./report/report";
import { Secrets } from "./report/secrets";
import { readInput, RunOutputs } from "./run-files";

const DEFAULT_TIMEOUT = "300";
const MOST_REFUSALS_SHOWN = 100;

export interface RunRequest extends HostRequest {
  /** Each is `FIELD=VALUE`. */
  readonly set: readonly string[];
  /** In seconds. */
  readonly timeout?: string;
  readonly report?: string;
  readonly screenshot?: string;
  readonly config?: string;
  readonly encoding?: Encoding;
  readonly onProgress: (line: string) => void;
}

export interface RunResult {
  readonly report: RunReport;
  /** Its findings are the errors that kept it from starting. They and its text are not masked. */
  readonly file: CheckedFile;
  readonly secrets: Secrets;
}

function parseTimeout(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new UserError(`The time-out must be a number of seconds above 0, not "${text}".`);
}

/** The text is searched too, since a field with a syntax error is not in the tree. */
function secretsOf({ source, analysis }: Checked, chosen: PackageValues): Secrets {
  const secrets = new Secrets();
  secrets.add(chosen.get("serialnumber") ?? "");
  if (analysis !== undefined) secrets.add(packageValue(analysis.script, "SerialNumber") ?? "");
  for (const [, written = ""] of source.text.matchAll(/\bSerialNumber[ \t=]+"([^"\r\n]*)/gi)) secrets.add(written);
  return secrets;
}

function refusal(script: string, refusals: readonly Refusal[]): UserError {
  const lines = [...new Set(refusals.map(({ line, reason }) => `  line ${line}: ${reason}`))];
  const more = lines.length > MOST_REFUSALS_SHOWN ? [`  and ${lines.length - MOST_REFUSALS_SHOWN} more`] : [];
  const heading = `${script} was not started, because the runner cannot do all that it asks:`;
  return new UserError([heading, ...lines.slice(0, MOST_REFUSALS_SHOWN), ...more].join("\n"));
}

function notStarted({ source, errors }: Checked, host: RunReport["host"], secrets: Secrets): Executed {
  const line = errors[0]?.line ?? 1;
  const message = `The script was not started, because it has ${counted(errors.length, "lint error")}.`;
  return {
    png: undefined,
    report: {
      version: 1,
      outcome: "failed",
      returnCode: null,
      log: [],
      host,
      seconds: 0,
      failure: { reason: "lint-errors", line, message, source: secrets.excerpt(source.lineText(line).trim()) },
      waitingFor: [],
      windows: [],
      unconfirmedFunctions: [],
      trace: [],
      omitted: { log: 0, trace: 0 },
    },
  };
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
  const { script, config, encoding } = request;
  const timeoutSeconds = parseTimeout(request.timeout ?? DEFAULT_TIMEOUT);
  const chosen = parseChosenValues(request.set);
  const bytes = readInput(script, "script");
  const choice = chooseHost(request);
  const outputs = new RunOutputs(request, [script, request.scenario, config]);

  const absolute = path.resolve(script);
  const checked = checkBeforeRun(
    bytes,
    new SettingsResolver({ cwd: process.cwd(), config, encoding }).optionsFor(absolute),
  );
  const { source, analysis, errors, codePage } = checked;
  const secrets = secretsOf(checked, chosen);
  const finish = (executed: Executed): RunResult => ({
    report: outputs.write(script, executed),
    file: { path: absolute, bytes, source, findings: errors },
    secrets,
  });
  if (analysis === undefined || errors.length > 0) {
    return finish(notStarted(checked, request.scenario === undefined ? "win32" : "simulated", secrets));
  }

  const { program, refusals } = compile(analysis, source);
  if (refusals.length > 0) throw refusal(script, refusals);
  const { packageDirectory } = choice;
  const values = packageValues(analysis.script, chosen, packageDirectory);
  const host = choice.create();
  const progress = new Progress(request.onProgress);
  const execution = { program, source, host, values, packageDirectory, codePage, timeoutSeconds, secrets, progress };
  return interruptible(async (signal) => finish(await execute({ ...execution, signal })));
}
