// The report of a run, as --report writes it. Times are in seconds from the start. Every text is masked.
import type { Value } from "../../language/types";
import { word, type Language, type Message } from "../../messages/message";
import type { StartedProgram } from "../hosts/host";
import type { Expectations } from "../hosts/simulated/scenario";
import type { ListedWindow } from "../inspect/listing";
import type { LoadedScript } from "../load-script";
import type { Run, RunFailure } from "../run";
import type { TracedCall } from "./journal";
import { toSeconds } from "./numbers";
import type { Secrets } from "./secrets";
import type { UnmetWait } from "./waits";

const MOST_WAITS = 10;

export interface FailureReport extends Omit<RunFailure, "message"> {
  readonly message: string;
  /** The text of `line`. */
  readonly source: string;
  /** The text of `lastLine`. */
  readonly lastSource: string;
}

export interface WaitReport {
  readonly line: number;
  readonly wanted: string;
  readonly found: string;
  readonly nearest: string | null;
}

export interface CallReport extends Pick<TracedCall, "time" | "line" | "call" | "count"> {
  readonly result: Value | null;
  readonly error: { readonly code: number; readonly reason: string } | null;
  readonly assumed?: true;
}

export interface ProgramReport {
  readonly command: string;
  /** When it was started. */
  readonly time: number;
  /** Null, like `seconds`, if it was still running. */
  readonly exitCode: number | null;
  /** How long it ran. */
  readonly seconds: number | null;
}

/** An expectation that does not hold. */
export interface UnmetReport {
  readonly kind: keyof Expectations;
  readonly subject: string;
  readonly expected: string;
  readonly actual: string;
}

export interface RunReport extends Pick<Run, "outcome" | "log" | "host" | "unconfirmedFunctions" | "omitted"> {
  readonly version: 1;
  readonly returnCode: number | null;
  readonly script: string;
  readonly seconds: number;
  readonly failure: FailureReport | null;
  readonly waitingFor: readonly WaitReport[];
  readonly programs: readonly ProgramReport[];
  readonly windows: readonly ListedWindow[];
  readonly screenshot: string | null;
  readonly assumed: readonly { readonly function: string; readonly result: Value | null }[];
  readonly trace: readonly CallReport[];
  /** Only if expectations were checked. */
  readonly unmet?: readonly UnmetReport[];
}

/** Words a message about a run, with the texts in it masked and cut. */
export type Worder = (message: Message) => string;

export function worderFor(language: Language, secrets: Secrets): Worder {
  return (message) => word(message, language, (text) => secrets.excerpt(text));
}

export function callReport({ time, line, call, result, error, assumed, count }: TracedCall, say: Worder): CallReport {
  return {
    time: toSeconds(time),
    line,
    call,
    result: result ?? null,
    error: error === undefined ? null : { code: error.code, reason: say(error.reason) },
    count,
    ...(assumed && { assumed }),
  };
}

export function waitReport({ line, wanted, found, nearest }: UnmetWait, say: Worder, secrets: Secrets): WaitReport {
  return {
    line,
    wanted: say(wanted),
    found: say(found),
    nearest: nearest === undefined ? null : secrets.excerpt(nearest),
  };
}

function programReport({ command, startedAt, exit }: StartedProgram, secrets: Secrets): ProgramReport {
  return {
    command: secrets.excerpt(`${command.program} ${command.parameters}`.trimEnd()),
    time: toSeconds(startedAt),
    exitCode: exit?.code ?? null,
    seconds: exit ? toSeconds(exit.at - startedAt) : null,
  };
}

/** `screenshot` is where the picture of the scene was saved. */
export function reportOf(
  script: LoadedScript,
  run: Run,
  language: Language,
  screenshot: string | null = null,
): RunReport {
  const { failure, scene, secrets } = run;
  const say = worderFor(language, secrets);
  const textOf = (line: number): string => secrets.excerpt(script.source.lineText(line).trim());
  const isCause = ({ line }: UnmetWait): number => Number(line === failure?.line);
  const waits = scene?.waits.toSorted((a, b) => isCause(b) - isCause(a)) ?? [];
  return {
    version: 1,
    outcome: run.outcome,
    returnCode: run.returnCode ?? null,
    log: run.log,
    script: script.name,
    host: run.host,
    seconds: toSeconds(run.duration),
    failure: failure
      ? {
          ...failure,
          message: say(failure.message),
          source: textOf(failure.line),
          lastSource: textOf(failure.lastLine),
        }
      : null,
    waitingFor: waits.slice(0, MOST_WAITS).map((wait) => waitReport(wait, say, secrets)),
    programs: run.programs.map((program) => programReport(program, secrets)),
    windows: scene?.windows ?? [],
    screenshot,
    unconfirmedFunctions: run.unconfirmedFunctions,
    assumed: run.assumptions.map(({ name, value }) => ({
      function: name,
      result: typeof value === "string" ? secrets.excerpt(value) : (value ?? null),
    })),
    trace: run.trace.map((call) => callReport(call, say)),
    omitted: run.omitted,
  };
}
