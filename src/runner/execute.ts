import type { Message } from "../messages/message";
import { badEnding, explainFailure } from "./failure";
import type { Host } from "./hosts/host";
import { ifPossible } from "./hosts/win32-error";
import { listWindows } from "./inspect/listing";
import { Interpreter } from "./interpreter/interpreter";
import { secretsOf, type RunnableScript } from "./load-script";
import { predefinedValues, type PredefinedValues } from "./predefined-values";
import { Journal, type TracedCall } from "./report/journal";
import type { Run, Scene } from "./run";
import { Session } from "./session";
import { Stop } from "./stop";
import { Timer } from "./timer";

export const DEFAULT_TIME_OUT = 300;
const WATCH_INTERVAL = 200;

/** Follows a run as it goes. */
export interface Observer {
  started?(session: Session): void;
  /** Before the programs are stopped or left. */
  ended?(): void;
  /** Before the first statement, if no key can reach a window. */
  obstructed?(obstacle: Message): void;
  /** For each call but the repeats of a polling loop. */
  called?(call: TracedCall, session: Session): void;
  /** Several times in each second of real time. */
  stillRunning?(session: Session): void;
}

export interface Conditions {
  /** A Windows path. */
  readonly packageDirectory: string;
  /** The values chosen at packaging. */
  readonly chosen?: PredefinedValues;
  readonly timeOutSeconds?: number;
  /** Ends a loop that never pauses, and so hardly moves a virtual clock, at the same point on any machine. */
  readonly mostInstructions?: number;
  readonly signal?: AbortSignal;
  readonly observer?: Observer;
  /** Keeps the scene of a run that succeeds too, for a caller that may yet find fault with it. */
  readonly alwaysKeepScene?: boolean;
  /** Keeps no trace, waits or scene, which take a third of the time, for a caller that needs only how the run ends. */
  readonly withoutDiagnosis?: boolean;
}

/** Gives the reason if the script was stopped. It is watched from outside too, for a call that never comes back. */
async function runToEnd(
  interpreter: Interpreter,
  session: Session,
  observer: Observer | undefined,
): Promise<Stop["reason"] | undefined> {
  let watch: NodeJS.Timeout | undefined;
  const watched = new Promise<never>((_, reject) => {
    watch = setInterval(() => {
      const { stop } = session.timer;
      if (stop === undefined) observer?.stillRunning?.(session);
      else reject(stop);
    }, WATCH_INTERVAL);
  });
  try {
    await Promise.race([interpreter.run(), watched]);
    return undefined;
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    interpreter.traceUnfinishedCall();
    return error.reason;
  } finally {
    clearInterval(watch);
  }
}

function sceneOf({ host: { desktop }, journal: { secrets, waits } }: Session): Scene {
  return {
    ...listWindows(desktop, { secrets }),
    waits: waits.unmet(),
    picture: ifPossible(() => desktop.screenshot()),
  };
}

/** Runs a script once. It touches nothing but the host, so it can be called again and again, each time with a new one. */
export async function execute(script: RunnableScript, host: Host, conditions: Conditions): Promise<Run> {
  const {
    packageDirectory,
    chosen = new Map<string, string>(),
    timeOutSeconds = DEFAULT_TIME_OUT,
    observer,
  } = conditions;
  const predefined = predefinedValues(new Map([...script.fields, ...chosen]), packageDirectory, host.files);
  const secrets = secretsOf(script, chosen);
  const start = host.clock.now();
  const timer = new Timer(host.clock, timeOutSeconds * 1000, conditions.signal, conditions.mostInstructions);
  const journal: Journal = new Journal(
    secrets,
    (call) => observer?.called?.(call, session),
    !conditions.withoutDiagnosis,
  );
  const session = new Session(host, timer, journal, packageDirectory, script.codePage);
  const interpreter = new Interpreter(script.program, session, predefined);
  observer?.started?.(session);
  const obstacle = host.desktop.obstacle();
  if (obstacle !== undefined) observer?.obstructed?.(obstacle);

  let endedByItself = false;
  try {
    const stop = await runToEnd(interpreter, session, observer);
    observer?.ended?.();
    endedByItself = stop === undefined || stop === "exit";
    const duration = timer.elapsed;
    const trace = journal.trace.finish();
    const ending = badEnding(stop, interpreter, session);
    const scene = journal.diagnoses && (ending || conditions.alwaysKeepScene) ? sceneOf(session) : undefined;
    return {
      outcome: stop === "timed-out" ? stop : ending ? "failed" : "succeeded",
      returnCode: session.posted?.code,
      failure:
        ending && (scene ? explainFailure(ending, interpreter, session, scene) : { ...ending, line: ending.lastLine }),
      host: host.name,
      duration,
      log: journal.log.entries,
      trace: trace.entries,
      omitted: { log: journal.log.omitted, trace: trace.omitted },
      programs: host.programs.started().map(({ command, startedAt, exit }) => ({
        command,
        startedAt: startedAt - start,
        exit: exit && { code: exit.code, at: exit.at - start },
      })),
      unconfirmedFunctions: [...journal.unconfirmed].sort(),
      assumptions: script.assumptions,
      visits: interpreter.visits,
      secrets,
      scene,
    };
  } finally {
    session.input.releaseAll();
    if (endedByItself) host.programs.detachAll();
    else host.programs.stopAll();
  }
}
