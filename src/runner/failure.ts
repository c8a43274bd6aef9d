// Says why a run failed, and what most likely led to that.
import { win32 } from "node:path";
import { QUIT_MESSAGES } from "../language/products";
import { sentences, type Message } from "../messages/message";
import { verdicts } from "../messages/run";
import { captionMatches } from "./functions/captions";
import type { StartedProgram } from "./hosts/host";
import type { CallMade, Origin } from "./interpreter/causes";
import type { Interpreter } from "./interpreter/interpreter";
import { shownExitCode, shownSeconds, toSeconds } from "./report/numbers";
import type { FailureReason, RunFailure, Scene } from "./run";
import type { Session } from "./session";
import type { Stop } from "./stop";

const MOST_PROGRAMS_NAMED = 3;
/** For a line that is not among the unmet waits. */
const LAST_RANK = 4;

export interface Ending {
  readonly reason: FailureReason;
  readonly message: Message;
  readonly lastLine: number;
}

/** Nothing, if the run succeeded. */
export function badEnding(
  stop: Stop["reason"] | undefined,
  { error }: Interpreter,
  session: Session,
): Ending | undefined {
  const { line, posted, timer } = session;
  if (stop === "timed-out" || stop === "interrupted") {
    const seconds = toSeconds(timer.instructionsLeft > 0 ? timer.limit : timer.elapsed);
    const stopped = stop === "timed-out" ? verdicts.stillRunning({ seconds }) : verdicts.interrupted();
    return { reason: stop, lastLine: line, message: sentences(stopped, error && verdicts.inError(error)) };
  }
  if (error !== undefined) {
    const message = posted
      ? verdicts.errorThenCode({ cause: error.cause, code: posted.code })
      : verdicts.errorThenNothing(error);
    return { reason: "run-time-error", lastLine: error.line, message };
  }
  if (posted === undefined) {
    return {
      reason: "no-return-code",
      lastLine: line,
      message: verdicts.postedNothing({ names: Object.values(QUIT_MESSAGES) }),
    };
  }
  return posted.code === 0
    ? undefined
    : { reason: "return-code", lastLine: posted.line, message: verdicts.posted(posted) };
}

function causeOf(reason: FailureReason, { causes }: Interpreter, { waits }: Scene): Origin {
  const rankOf = (line: number): number => waits.find((wait) => wait.line === line)?.rank ?? LAST_RANK;
  if (reason === "return-code") return causes.ofCode(rankOf);
  if (reason === "no-return-code") return causes.ofSilentEnd(rankOf);
  return reason === "timed-out" ? causes.ofTimeOut(rankOf) : undefined;
}

function aboutCause({ operation: { api }, traced: { line, error, result } }: CallMade): Message {
  const { name } = api;
  if (error !== undefined) return verdicts.causeFailed({ name, line, reason: error.reason });
  return result === undefined ? verdicts.causeWaiting({ name, line }) : verdicts.causeResult({ name, line });
}

/** An exit with 0 is news only if it left the script waiting for a window, with no program running. */
function aboutPrograms(programs: readonly StartedProgram[], cause: Origin): Message[] {
  const deserted = cause?.negative && cause.operation.api.traits.findsWindow && programs.every(({ exit }) => exit);
  return programs
    .flatMap(({ command, startedAt, exit }) => {
      if (exit === undefined || (exit.code === 0 && !deserted)) return [];
      const program = win32.basename(command.program);
      return verdicts.programExited({
        program,
        code: shownExitCode(exit.code),
        seconds: shownSeconds(exit.at - startedAt),
      });
    })
    .slice(-MOST_PROGRAMS_NAMED);
}

/** Any desktop may show an elevated Task Manager, so it must be the active window or one that the script looked for. */
function aboutElevation({ windows }: Scene, { sought }: Session): Message | undefined {
  const target = windows.find(
    ({ elevated, active, caption }) =>
      elevated && (active || [...sought.values()].some((pattern) => captionMatches(pattern, caption))),
  );
  return target && verdicts.elevated({ caption: target.caption });
}

export function explainFailure(ending: Ending, interpreter: Interpreter, session: Session, scene: Scene): RunFailure {
  const { desktop, programs } = session.host;
  const cause = causeOf(ending.reason, interpreter, scene);
  const message = sentences(
    ending.message,
    cause && aboutCause(cause),
    ...aboutPrograms(programs.started(), cause),
    aboutElevation(scene, session),
    desktop.obstacle(),
  );
  return { ...ending, message, line: cause?.traced.line ?? ending.lastLine };
}
