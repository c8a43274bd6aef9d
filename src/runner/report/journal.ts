import { convert } from "../../language/values";
import type { Value } from "../../language/types";
import type { Win32Error } from "../hosts/win32-error";
import { Recent } from "./recent";
import { toSeconds, type TraceEntry } from "./report";
import type { Secrets } from "./secrets";
import { Trace } from "./trace";
import { Waits } from "./waits";

const MOST_LOGGED = 10_000;
const LONGEST_LOGGED = 8192;

export interface CallRecord {
  readonly time: number;
  readonly line: number;
  readonly name: string;
  /** One with a name is shown by it. */
  readonly args: readonly { readonly value: Value; readonly name?: string; readonly isFloat: boolean }[];
  readonly result: Value | undefined;
  readonly error: Win32Error | undefined;
}

/** What happened during a run. Text is masked as it comes in. */
export class Journal {
  readonly log = new Recent<string>(MOST_LOGGED);
  readonly trace: Trace;
  readonly waits: Waits;
  readonly called = new Set<string>();

  constructor(
    readonly secrets: Secrets,
    onEntry: (entry: TraceEntry) => void,
  ) {
    this.trace = new Trace(onEntry);
    this.waits = new Waits(secrets);
  }

  addToLog(text: string): void {
    this.log.add(this.secrets.excerpt(text, LONGEST_LOGGED));
  }

  addCall({ time, line, name, args, result, error }: CallRecord): void {
    const { secrets } = this;
    this.called.add(name);
    this.trace.add({
      time: toSeconds(time),
      line,
      call: `${name}(${args.map((argument) => this.#show(argument)).join(", ")})`,
      result: typeof result === "string" ? secrets.excerpt(result) : (result ?? null),
      error: error === undefined ? null : { code: error.code, reason: secrets.excerpt(error.message) },
      count: 1,
    });
  }

  #show({ value, name, isFloat }: CallRecord["args"][number]): string {
    if (name !== undefined) return name;
    if (typeof value === "string") return `"${this.secrets.excerpt(value)}"`;
    const text = String(convert(value, "string"));
    return isFloat && /^-?\d+$/.test(text) ? `${text}.0` : text;
  }
}
