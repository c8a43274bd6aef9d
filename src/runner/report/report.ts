// The report of a run, as --report writes it. Times are in seconds from the start. Every text is masked.
import type { Value } from "../../language/types";
import type { Control, Host } from "../hosts/host";

export type Reason = "return-code" | "no-return-code" | "run-time-error" | "timed-out" | "interrupted" | "lint-errors";

export interface Failure {
  readonly reason: Reason;
  readonly message: string;
  readonly line: number;
  /** The text of that line. */
  readonly source: string;
}

export interface Wait {
  readonly line: number;
  readonly wanted: string;
  /** Why the last look did not find it. */
  readonly found: string;
  readonly nearest: string | null;
}

export interface ControlReport extends Pick<Control, "id" | "className" | "text" | "enabled" | "focused"> {
  /** A macro such as BUTTON_CTRL. */
  readonly type: string | null;
  readonly checked: boolean;
}

export interface WindowReport {
  readonly caption: string;
  readonly className: string;
  readonly active: boolean;
  readonly enabled: boolean;
  /** Null if the window did not answer. */
  readonly controls: readonly ControlReport[] | null;
}

export interface TraceEntry {
  /** Of the first of the calls. */
  readonly time: number;
  readonly line: number;
  readonly call: string;
  /** Null for a function with none, and for a call that never returned. */
  readonly result: Value | null;
  readonly error: { readonly code: number; readonly reason: string } | null;
  /** How many such calls the entry stands for. */
  count: number;
}

export interface RunReport {
  readonly version: 1;
  readonly outcome: "succeeded" | "failed" | "timed-out";
  readonly returnCode: number | null;
  readonly log: readonly string[];
  readonly script: string;
  readonly host: Host["name"];
  readonly seconds: number;
  readonly failure: Failure | null;
  readonly waitingFor: readonly Wait[];
  readonly windows: readonly WindowReport[];
  readonly screenshot: string | null;
  readonly unconfirmedFunctions: readonly string[];
  readonly trace: readonly TraceEntry[];
  /** How many of the oldest entries were dropped. */
  readonly omitted: { readonly log: number; readonly trace: number };
}

export const toSeconds = (milliseconds: number): number => Math.round(milliseconds) / 1000;
