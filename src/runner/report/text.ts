// A run in words. The lines hold text from scripts and windows, so front ends still escape them for where they go.
import { printable } from "../../source/printable";
import type { ControlReport, RunReport, TraceEntry, Wait, WindowReport } from "./report";

const CALLS_SHOWN = 15;

/** A titled list, which a terminal indents and a job summary puts in a code block. */
export interface Part {
  readonly title: string;
  readonly lines: readonly string[];
}

function oneLine(text: string): string {
  return printable(text.replaceAll("\r", "\\r").replaceAll("\n", "\\n"));
}

export function formatTime(seconds: number): string {
  return `${seconds.toFixed(1).padStart(6)} s`;
}

export function formatCall({ time, line, call, result, error, count }: TraceEntry): string {
  const value = typeof result === "string" ? `"${result}"` : String(result);
  const parts = [
    `${formatTime(time)}  line ${line}: ${call}`,
    result === null ? "" : ` = ${value}`,
    error === null ? "" : ` (error ${error.code}: ${error.reason})`,
    count === 1 ? "" : `, ${count} times`,
  ];
  return oneLine(parts.join(""));
}

export function formatWait({ line, wanted, found, nearest }: Wait): string {
  return oneLine(`line ${line}: ${wanted}: ${found}.${nearest === null ? "" : ` The nearest is "${nearest}".`}`);
}

function flags(states: Readonly<Record<string, boolean>>): string {
  return Object.entries(states)
    .flatMap(([name, set]) => (set ? `, ${name}` : []))
    .join("");
}

function formatControl({ id, type, className, text, enabled, focused, checked }: ControlReport): string {
  return `  ${type ?? className} "${text}", ID ${id}${flags({ disabled: !enabled, checked, focused })}`;
}

function formatWindow({ caption, className, active, enabled, controls }: WindowReport): string[] {
  const heading = `"${caption}", class "${className}"${flags({ active, disabled: !enabled, "not responding": controls === null })}`;
  const addressable = (controls ?? []).filter(
    ({ type, text }) => type !== null && (type !== "STATIC_CTRL" || text !== ""),
  );
  return [heading, ...addressable.map(formatControl)];
}

export function headline({ outcome, failure, seconds, host }: RunReport): string {
  const verdict = { succeeded: "Succeeded", failed: "Failed", "timed-out": "Timed out" }[outcome];
  const message = failure?.message ?? `The script posted the return code 0 after ${seconds.toFixed(1)} s.`;
  return `${verdict}${host === "simulated" ? " (simulated)" : ""}. ${message}`;
}

/** What follows the headline. A part with no lines is left out. */
export function details(report: RunReport): Part[] {
  const { failure, windows, screenshot, unconfirmedFunctions } = report;
  const ran = failure !== null && failure.reason !== "lint-errors";
  const parts: Part[] = [
    { title: "Where", lines: ran ? [`line ${failure.line}: ${failure.source}`] : [] },
    { title: "Waited for", lines: report.waitingFor.map(formatWait) },
    { title: "Windows at the end", lines: ran && windows.length === 0 ? ["none"] : windows.flatMap(formatWindow) },
    { title: "Last calls", lines: ran ? report.trace.slice(-CALLS_SHOWN).map(formatCall) : [] },
    { title: "Screenshot", lines: screenshot === null ? [] : [screenshot] },
    {
      title: "Unconfirmed functions used, which may behave otherwise in the vendor's tool",
      lines: unconfirmedFunctions.length === 0 ? [] : [unconfirmedFunctions.join(", ")],
    },
  ];
  return parts.flatMap(({ title, lines }) => (lines.length === 0 ? [] : { title, lines: lines.map(oneLine) }));
}

export function reportLines(report: RunReport): string[] {
  const parts = details(report).flatMap(({ title, lines }) => ["", `${title}:`, ...lines.map((line) => `  ${line}`)]);
  return [`${oneLine(report.script)}: ${headline(report)}`, ...parts];
}
