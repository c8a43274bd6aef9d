// A run in words. The lines hold text from scripts and windows, so front ends still escape them for where they go.
// Each function takes a report that is in the same language.
import type { Value } from "../../language/types";
import { sentences, word, type Language, type Message } from "../../messages/message";
import { diagnosisMessages as say, progressMessages, verdicts } from "../../messages/run";
import { expectationMessages } from "../../messages/testing";
import { oneLine } from "../../source/printable";
import { formatListing } from "../inspect/listing-text";
import { shownExitCode } from "./numbers";
import type { CallReport, FailureReport, ProgramReport, RunReport, UnmetReport, WaitReport } from "./report";

const CALLS_SHOWN = 15;
const PROGRAMS_SHOWN = 50;

/** A titled list, which a terminal indents and a job summary puts in a code block. */
export interface DiagnosisPart {
  readonly title: string;
  readonly lines: readonly string[];
}

export function timeColumn(seconds: number): string {
  return seconds.toFixed(1).padStart(6);
}

function withResult(call: string, result: Value | null): string {
  return result === null ? call : `${call} = ${typeof result === "string" ? `"${result}"` : String(result)}`;
}

export function aboutCall({ time, line, call: made, result, error, assumed, count }: CallReport): Message {
  let call = progressMessages.call({ time: timeColumn(time), line, call: withResult(made, result) });
  if (error !== null) call = progressMessages.failed({ call, ...error });
  if (assumed) call = progressMessages.assumed({ call });
  return count === 1 ? call : progressMessages.repeated({ call, count });
}

export function aboutWait({ line, wanted, found, nearest }: WaitReport): Message {
  return sentences(say.wait({ line, wanted, found }), nearest === null ? undefined : say.nearest({ caption: nearest }));
}

function aboutProgram({ command, time, exitCode, seconds }: ProgramReport): Message {
  const started = { command, time: timeColumn(time) };
  if (exitCode === null || seconds === null) return say.running(started);
  return say.exited({ ...started, code: shownExitCode(exitCode), seconds: seconds.toFixed(1) });
}

function aboutPlace({ line, source, lastLine, lastSource }: FailureReport): Message[] {
  return [
    say.line({ line, text: source }),
    ...(lastLine === line ? [] : [say.lastLine({ line: lastLine, text: lastSource })]),
  ];
}

const VERDICTS = {
  succeeded: { win32: verdicts.succeeded, simulated: verdicts.succeededSimulated },
  failed: { win32: verdicts.failed, simulated: verdicts.failedSimulated },
  "timed-out": { win32: verdicts.timedOut, simulated: verdicts.timedOutSimulated },
};

/** How the script ended, with no verdict. */
export function endingOf({ failure, seconds }: RunReport): Message | string {
  return failure?.message ?? verdicts.postedZero({ seconds: seconds.toFixed(1) });
}

/** Where expectations were checked, they decide. */
export function verdictOf(report: RunReport, language: Language): string {
  const { outcome, host, unmet } = report;
  const message = endingOf(report);
  if (unmet === undefined) return oneLine(word(VERDICTS[outcome][host]({ message }), language));
  const judged =
    unmet.length === 0
      ? expectationMessages.allHold({ message })
      : expectationMessages.someFail({ count: unmet.length, message });
  const verdict = VERDICTS[unmet.length === 0 ? "succeeded" : "failed"][host];
  return oneLine(word(verdict({ message: judged }), language));
}

export function aboutUnmet({ subject, expected, actual }: UnmetReport): Message {
  return expectationMessages.unmet({ subject, expected, actual });
}

/** A part with no lines is left out. */
export function diagnosisPart(
  title: Message,
  lines: readonly (Message | string)[],
  language: Language,
): DiagnosisPart[] {
  const worded = lines.map((line) => oneLine(typeof line === "string" ? line : word(line, language)));
  return lines.length === 0 ? [] : [{ title: word(title, language), lines: worded }];
}

/** What follows the verdict. `inFull` asks for the windows and the last calls, which a failure always has. */
export function diagnosisOf(report: RunReport, language: Language, inFull = false): DiagnosisPart[] {
  const { failure, windows, screenshot, unconfirmedFunctions, unmet } = report;
  if (failure?.reason === "lint-errors") return [];
  const part = (title: Message, lines: readonly (Message | string)[]): DiagnosisPart[] =>
    diagnosisPart(title, lines, language);
  const full = inFull || (unmet ? unmet.length > 0 : failure !== null);
  return [
    part(expectationMessages.heading(), unmet?.map(aboutUnmet) ?? []),
    part(say.where(), full && failure !== null ? aboutPlace(failure) : []),
    part(say.waitedFor(), full ? report.waitingFor.map(aboutWait) : []),
    part(say.programs(), report.programs.slice(-PROGRAMS_SHOWN).map(aboutProgram)),
    part(say.windows(), !full ? [] : windows.length === 0 ? [say.none()] : formatListing(windows, language)),
    part(say.lastCalls(), full ? report.trace.slice(-CALLS_SHOWN).map(aboutCall) : []),
    part(say.log(), unmet?.some(({ kind }) => kind === "log") ? report.log.slice(-CALLS_SHOWN) : []),
    part(say.screenshot(), screenshot === null ? [] : [screenshot]),
    part(
      say.assumed(),
      report.assumed.map((assumed) => withResult(assumed.function, assumed.result)),
    ),
    part(say.unconfirmed(), unconfirmedFunctions.length === 0 ? [] : [unconfirmedFunctions.join(", ")]),
  ].flat();
}

export function partLines(parts: readonly DiagnosisPart[]): string[] {
  return parts.flatMap(({ title, lines }) => ["", `${title}:`, ...lines.map((line) => `  ${line}`)]);
}

export function reportLines(report: RunReport, language: Language): string[] {
  return [`${oneLine(report.script)}: ${verdictOf(report, language)}`, ...partLines(diagnosisOf(report, language))];
}
