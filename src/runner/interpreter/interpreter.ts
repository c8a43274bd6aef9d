import type { Value } from "../../language/types";
import { applyBinary, applyUnary, convert, DEFAULT_VALUES, isTrue } from "../../language/values";
import type { Message } from "../../messages/message";
import { verdicts } from "../../messages/run";
import { Win32Error } from "../hosts/win32-error";
import type { PredefinedValues } from "../predefined-values";
import type { Session } from "../session";
import { Causes, combined, type Origin } from "./causes";
import type { CallOperation, Cell, Operation, Program } from "./program";

/** Instructions between two looks at the time. */
const BATCH = 1024;
/** What an instruction costs on a virtual clock, in milliseconds. */
const INSTRUCTION_TIME = 0.00025;
const LONGEST_STRING = 4 * 1024 * 1024;

export interface RunTimeError {
  readonly line: number;
  readonly cause: Message;
}

/** One run of a program. */
export class Interpreter {
  /** What sent control to ERROR. */
  error: RunTimeError | undefined;
  readonly causes = new Causes();
  /** How often each instruction has been run. */
  readonly visits: Uint32Array;
  readonly #values: Value[];
  readonly #stack: Value[] = [];
  /** One for each value on the stack. */
  readonly #origins: Origin[] = [];
  readonly #serialNumber: Cell | undefined;
  #next = 0;
  #ended = false;
  /** A call that has begun. It is traced when it returns, or when the run ends without it. */
  #finishCall: ((result?: Value, error?: Win32Error) => void) | undefined;

  constructor(
    private readonly program: Program,
    private readonly session: Session,
    predefined: PredefinedValues,
  ) {
    this.visits = new Uint32Array(program.instructions.length);
    this.#values = Array.from(program.cells, ([key, { type }]) => predefined.get(key) ?? DEFAULT_VALUES[type]);
    this.#serialNumber = program.cells.get("serialnumber");
  }

  async run(): Promise<void> {
    const { host, timer } = this.session;
    while (!this.#ended) {
      await timer.checkpoint();
      let call: CallOperation | undefined;
      let count = 0;
      for (; count < BATCH && call === undefined; count++) call = this.#step();
      timer.instructionsLeft -= count;
      host.clock.spend(count * INSTRUCTION_TIME);
      if (call !== undefined) await this.#call(call);
    }
  }

  traceUnfinishedCall(): void {
    this.#finishCall?.();
  }

  /** Runs an instruction, but hands back a call, which may have to wait. */
  #step(): CallOperation | undefined {
    const instruction = this.program.instructions[this.#next];
    if (this.#ended || instruction === undefined) return undefined;
    const { operation } = instruction;
    const origin = this.#origins.at(-1);
    this.visits[this.#next] = (this.visits[this.#next] ?? 0) + 1;
    this.#next++;
    this.session.line = instruction.line;
    switch (operation.kind) {
      case "call":
        return operation;
      case "push":
        this.#push(operation.value, undefined);
        break;
      case "drop":
        this.#pop();
        break;
      case "load":
        this.#push(this.#load(operation.cell), this.causes.originOf(operation.cell));
        break;
      case "store":
        this.causes.stored(operation.cell, origin, operation.guard);
        this.#push(this.#store(operation.cell, this.#pop()), origin);
        break;
      case "unary":
        this.#push(applyUnary(operation.operator, this.#pop(), operation.type), origin);
        break;
      case "binary":
        this.#binary(operation);
        break;
      case "decide":
        this.causes.decided(operation.decision, origin);
        break;
      case "jump":
        this.#next = operation.to.index;
        break;
      case "jump-unless":
        if (!isTrue(this.#pop())) this.#next = operation.to.index;
        break;
      case "short-circuit": {
        const truth = isTrue(this.#pop());
        this.#push(truth, origin);
        if (truth === operation.when) this.#next = operation.to.index;
        break;
      }
      case "case": {
        const [value, selector] = [this.#pop(), this.#pop()];
        if (applyBinary("==", selector, value, operation.type) === true) this.#next = operation.to.index;
        else this.#push(selector, undefined);
        break;
      }
      case "end":
        this.#ended = true;
    }
    return undefined;
  }

  #push(value: Value, origin: Origin): void {
    this.#stack.push(value);
    this.#origins.push(origin);
  }

  #pop(): Value {
    this.#origins.pop();
    const value = this.#stack.pop();
    if (value === undefined) throw new Error("The compiled script took more from the stack than it put there.");
    return value;
  }

  #load({ index, type }: Cell): Value {
    return this.#values[index] ?? DEFAULT_VALUES[type];
  }

  #store(cell: Cell, given: Value): Value {
    const value = (this.#values[cell.index] = convert(given, cell.type));
    if (cell === this.#serialNumber) this.session.journal.secrets.add(String(value));
    return value;
  }

  #binary({ operator, type }: Extract<Operation, { kind: "binary" }>): void {
    const [first, second] = [this.#origins.at(-2), this.#origins.at(-1)];
    const right = this.#pop();
    const result = applyBinary(operator, this.#pop(), right, type);
    if (result === undefined) this.#fail(verdicts.divisionByZero());
    else if (typeof result === "string" && result.length > LONGEST_STRING)
      this.#fail(verdicts.longString({ count: LONGEST_STRING }));
    // If the right side of && or || was reached, it is what decided.
    else this.#push(result, operator === "&&" || operator === "||" ? (second ?? first) : combined(first, second));
  }

  /** An error inside ERROR ends the script (inferred). */
  #fail(cause: Message): void {
    this.#ended = this.error !== undefined;
    this.error ??= { line: this.session.line, cause };
    this.#stack.length = this.#origins.length = 0;
    this.#next = this.program.errorSection;
  }

  /** Takes the arguments off the stack. An output has its variable's value. */
  #takeArguments({ arguments: layout }: CallOperation): { values: Value[]; origins: Origin[] } {
    const values: Value[] = [];
    const origins: Origin[] = [];
    for (const { absent, output } of layout.toReversed()) {
      origins.push(absent ? undefined : this.#origins.at(-1));
      values.push(output ? this.#load(output) : absent ? 0 : this.#pop());
    }
    return { values: values.reverse(), origins: origins.reverse() };
  }

  async #call(operation: CallOperation): Promise<void> {
    const { session, causes } = this;
    const { implementation, arguments: layout } = operation;
    const { values, origins } = this.#takeArguments(operation);
    const given: unknown[] = layout.map(({ output }, index) =>
      output ? (result: Value) => this.#store(output, result) : values[index],
    );
    if (operation.omitsWindow) given.unshift(undefined);
    const { line, posted } = session;
    const time = session.timer.elapsed;
    const finish = (result?: Value, error?: Win32Error): void => {
      this.#finishCall = undefined;
      if (!session.journal.diagnoses) {
        this.#push(result ?? 0, undefined);
        return;
      }
      const traced = session.journal.addCall({ time, line, operation, values, result, error });
      if (session.posted !== posted) causes.posted(operation, origins[2]);
      const origin = causes.called(operation, traced, result, origins.reduce(combined, undefined));
      for (const { output } of layout) if (output) causes.stored(output, origin);
      this.#push(result ?? 0, origin);
    };
    this.#finishCall = finish;
    let outcome: unknown;
    try {
      outcome = await implementation.run(session, ...given);
    } catch (error) {
      if (!(error instanceof Win32Error)) throw error;
      outcome = error;
    }
    if (outcome instanceof Win32Error) {
      session.lastError = outcome.code;
      finish(implementation.failure, outcome);
    } else {
      finish(implementation.resultOf(outcome));
    }
  }
}
