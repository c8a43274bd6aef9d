import type { Value } from "../../language/types";
import { convert } from "../../language/values";
import type { Win32Error } from "../hosts/win32-error";
import type { Argument, CallOperation } from "../interpreter/program";
import { Recent } from "./recent";
import type { Secrets } from "./secrets";
import { Trace } from "./trace";
import { Waits } from "./waits";

const MOST_LOGGED = 10_000;
const LONGEST_LOGGED = 8192;

interface FinishedCall {
  readonly time: number;
  readonly line: number;
  readonly operation: CallOperation;
  readonly values: readonly Value[];
  readonly result: Value | undefined;
  readonly error: Win32Error | undefined;
}

export interface TracedCall {
  /** Of the first of the calls, in milliseconds. */
  readonly time: number;
  readonly line: number;
  /** With the values of its arguments. */
  readonly call: string;
  /** Nothing for a function with none, and for a call that never returned. */
  readonly result: Value | undefined;
  /** Its reason is not masked yet. */
  readonly error: Pick<Win32Error, "code" | "reason"> | undefined;
  readonly assumed: boolean;
  /** How many such calls it stands for. */
  count: number;
}

/** What happened during a run. The script's text is masked as it comes in. */
export class Journal {
  readonly log = new Recent<string>(MOST_LOGGED);
  readonly trace: Trace;
  readonly waits = new Waits();
  /** The names of the unconfirmed functions that were run. */
  readonly unconfirmed = new Set<string>();

  constructor(
    readonly secrets: Secrets,
    onCall: (call: TracedCall) => void,
    /** If not, nothing is added to `trace` and `waits`. */
    readonly diagnoses = true,
  ) {
    this.trace = new Trace(onCall);
  }

  addToLog(text: string): void {
    this.log.add(this.secrets.excerpt(text, LONGEST_LOGGED));
  }

  addCall({ time, line, operation, values, result, error }: FinishedCall): TracedCall {
    const { api, assumed } = operation;
    if (api.evidence === "unconfirmed" && !assumed) this.unconfirmed.add(api.name);
    const args = operation.arguments.map((argument, index) => this.#show(argument, values[index] ?? 0));
    const traced = {
      time,
      line,
      call: `${api.name}(${args.join(", ")})`,
      result: typeof result === "string" ? this.secrets.excerpt(result) : result,
      error: error && { code: error.code, reason: error.reason },
      assumed,
      count: 1,
    };
    this.trace.add(traced);
    return traced;
  }

  #show({ name, isFloat }: Argument, value: Value): string {
    if (name !== undefined) return name;
    if (typeof value === "string") return `"${this.secrets.excerpt(value)}"`;
    const text = String(convert(value, "string"));
    return isFloat && /^-?\d+$/.test(text) ? `${text}.0` : text;
  }
}
