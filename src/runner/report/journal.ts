import { convert } from "../../language/values";
import type { Value } from "../../language/types";
import type { Win32Error } from "../hosts/win32-error";
import { Recent } from "./recent";
import { toSeconds, type TraceEntry } from "./report";
import type { Secrets } from "./secrets";
import { Waits } from "./waits";

const MOST_LOGGED = 10_000;
const LONGEST_LOGGED = 8192;
const MOST_TRACED = 1000;

export interface CallRecord {
  readonly time: number;
  readonly line: number;
  readonly name: string;
  /** Each is a value, or the name of a macro. */
  readonly args: readonly (Value | { readonly name: string })[];
  readonly result: Value | undefined;
  readonly error: Win32Error | undefined;
}

/** What happened during a run. Text is masked as it comes in. */
export class Journal {
  readonly log = new Recent<string>(MOST_LOGGED);
  readonly trace = new Recent<TraceEntry>(MOST_TRACED);
  readonly waits: Waits;
  readonly called = new Set<string>();
  /** The calls of what may be one polling loop. */
  readonly #cycle = new Map<string, TraceEntry>();
  #repeating = false;

  constructor(
    readonly secrets: Secrets,
    private readonly onEntry: (entry: TraceEntry) => void,
  ) {
    this.waits = new Waits(secrets);
  }

  addToLog(text: string): void {
    this.log.add(this.secrets.excerpt(text, LONGEST_LOGGED));
  }

  /** A call that repeats one of the current cycle only adds to its count. Something new ends the cycle. */
  addCall({ time, line, name, args, result, error }: CallRecord): void {
    const { secrets } = this;
    this.called.add(name);
    const entry: TraceEntry = {
      time: toSeconds(time),
      line,
      call: `${name}(${args.map((argument) => this.#show(argument)).join(", ")})`,
      result: typeof result === "string" ? secrets.excerpt(result) : (result ?? null),
      error: error === undefined ? null : { code: error.code, reason: secrets.excerpt(error.message) },
      count: 1,
    };
    const key = `${line} ${entry.call} ${String(entry.result)} ${entry.error?.reason ?? ""}`;
    const earlier = this.#cycle.get(key);
    if (earlier === undefined && (this.#repeating || this.#cycle.size >= MOST_TRACED)) this.#cycle.clear();
    this.#repeating = earlier !== undefined;
    if (earlier !== undefined) {
      earlier.count++;
      return;
    }
    this.#cycle.set(key, entry);
    this.trace.add(entry);
    this.onEntry(entry);
  }

  #show(argument: CallRecord["args"][number]): string {
    if (typeof argument === "object") return argument.name;
    return typeof argument === "string" ? `"${this.secrets.excerpt(argument)}"` : String(convert(argument, "string"));
  }
}
