import { BUILT_IN_CATALOGUE } from "../language/catalogue";
import { QUIT_MESSAGES } from "../language/products";
import type { Encoding } from "../source/encoding";
import type { SourceText } from "../source/source-text";
import type { Host } from "./hosts/host";
import { Machine } from "./interpreter/machine";
import type { Program } from "./interpreter/program";
import type { PackageValues } from "./package-values";
import { Journal } from "./report/journal";
import type { Progress } from "./report/progress";
import { toSeconds, type Failure, type RunReport } from "./report/report";
import type { Secrets } from "./report/secrets";
import { takeSnapshot } from "./report/snapshot";
import { Session } from "./session";
import { Stop } from "./stop";
import { Timer } from "./timer";

const WATCH_INTERVAL = 200;

export interface Execution {
  readonly program: Program;
  readonly source: SourceText;
  readonly host: Host;
  readonly values: PackageValues;
  /** A Windows path. */
  readonly packageDirectory: string;
  readonly codePage: Encoding | undefined;
  readonly timeoutSeconds: number;
  readonly secrets: Secrets;
  readonly progress: Progress;
  readonly signal: AbortSignal | undefined;
}

export interface Executed {
  readonly report: Omit<RunReport, "script" | "screenshot">;
  readonly png: Uint8Array | undefined;
}

/** Gives the reason if the script was stopped. It is watched from outside too, for a call that never comes back. */
async function runToEnd(machine: Machine, session: Session, progress: Progress): Promise<Stop["reason"] | undefined> {
  let watch: NodeJS.Timeout | undefined;
  const watched = new Promise<never>((_, reject) => {
    watch = setInterval(() => {
      const { stop } = session.timer;
      if (stop === undefined) progress.stillRunning(session);
      else reject(stop);
    }, WATCH_INTERVAL);
  });
  try {
    await Promise.race([machine.run(), watched]);
    return undefined;
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    machine.traceUnfinishedCall();
    return error.reason;
  } finally {
    clearInterval(watch);
  }
}

function failureOf(
  stop: Stop["reason"] | undefined,
  { error }: Machine,
  session: Session,
): Omit<Failure, "source"> | undefined {
  const { line, posted, timer } = session;
  const code = posted === undefined ? "no return code" : `the return code ${posted.code}`;
  const inError = error === undefined ? "" : ` It was in ERROR, after ${error.cause} on line ${error.line}.`;
  if (stop === "timed-out") {
    return { reason: stop, line, message: `The script was still running after ${toSeconds(timer.limit)} s.${inError}` };
  }
  if (stop === "interrupted") return { reason: stop, line, message: `The run was interrupted.${inError}` };
  if (error !== undefined) {
    return {
      reason: "run-time-error",
      line: error.line,
      message: `The script went to ERROR after ${error.cause}, and posted ${code}.`,
    };
  }
  if (posted === undefined) {
    const names = Object.values(QUIT_MESSAGES).join(" or ");
    return {
      reason: "no-return-code",
      line,
      message: `The script ended without a return code: it never posted ${names}.`,
    };
  }
  return posted.code === 0
    ? undefined
    : { reason: "return-code", line: posted.line, message: `The script posted ${code}.` };
}

export async function execute(execution: Execution): Promise<Executed> {
  const { program, source, host, secrets, progress } = execution;
  for (const [key, variable] of program.variables) variable.value = execution.values.get(key) ?? variable.value;
  const timer = new Timer(host.clock, execution.timeoutSeconds * 1000, execution.signal);
  const journal = new Journal(secrets, (entry) => {
    progress.call(entry);
  });
  const session = new Session(host, timer, journal, execution.packageDirectory, execution.codePage);
  const machine = new Machine(program, session);

  let endedByItself = false;
  try {
    const stop = await runToEnd(machine, session, progress);
    endedByItself = stop === undefined || stop === "exit";
    const seconds = toSeconds(timer.elapsed);
    const trace = journal.trace.finish();
    const failure = failureOf(stop, machine, session);
    const snapshot = failure && takeSnapshot(host.desktop, secrets);
    const unconfirmed = (name: string): boolean =>
      BUILT_IN_CATALOGUE.functions.get(name.toLowerCase())?.evidence === "unconfirmed";
    return {
      png: snapshot?.png,
      report: {
        version: 1,
        outcome: stop === "timed-out" ? stop : failure ? "failed" : "succeeded",
        returnCode: session.posted?.code ?? null,
        log: journal.log.entries,
        host: host.name,
        seconds,
        failure: failure ? { ...failure, source: secrets.excerpt(source.lineText(failure.line).trim()) } : null,
        waitingFor: failure ? journal.waits.unmet() : [],
        windows: snapshot?.windows ?? [],
        unconfirmedFunctions: [...journal.called].filter(unconfirmed).sort(),
        trace: trace.entries,
        omitted: { log: journal.log.omitted, trace: trace.omitted },
      },
    };
  } finally {
    session.input.releaseAll();
    if (endedByItself) host.programs.detachAll();
    else host.programs.stopAll();
  }
}
