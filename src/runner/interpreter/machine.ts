import type { Value } from "../../language/types";
import { applyBinary, applyUnary, convert, isTrue } from "../../language/values";
import { Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import type { Operation, Program, Variable } from "./program";

/** Instructions between two looks at the time. */
const BATCH = 1024;
/** What an instruction costs on a virtual clock, in milliseconds. */
const INSTRUCTION_TIME = 0.00025;
const LONGEST_STRING = 4 * 1024 * 1024;

type CallOperation = Extract<Operation, { kind: "call" }>;

export interface RunTimeError {
  readonly line: number;
  readonly cause: string;
}

export class Machine {
  /** What sent control to ERROR. */
  error: RunTimeError | undefined;
  readonly #stack: Value[] = [];
  readonly #serialNumber: Variable | undefined;
  #next = 0;
  #ended = false;
  /** A call that has begun. It is traced when it returns, or when the run ends without it. */
  #finishCall: ((result?: Value, error?: Win32Error) => void) | undefined;

  constructor(
    private readonly program: Program,
    private readonly session: Session,
  ) {
    this.#serialNumber = program.variables.get("serialnumber");
  }

  async run(): Promise<void> {
    const { host, timer } = this.session;
    while (!this.#ended) {
      await timer.checkpoint();
      let call: CallOperation | undefined;
      let count = 0;
      for (; count < BATCH && call === undefined; count++) call = this.#step();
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
    const stack = this.#stack;
    this.#next++;
    this.session.line = instruction.line;
    switch (operation.kind) {
      case "call":
        return operation;
      case "push":
        stack.push(operation.value);
        break;
      case "drop":
        stack.pop();
        break;
      case "load":
        stack.push(operation.variable.value);
        break;
      case "store":
        stack.push(this.#store(operation.variable, this.#pop()));
        break;
      case "unary":
        stack.push(applyUnary(operation.operator, this.#pop(), operation.type));
        break;
      case "binary":
        this.#binary(operation);
        break;
      case "jump":
        this.#next = operation.to.index;
        break;
      case "jump-unless":
        if (!isTrue(this.#pop())) this.#next = operation.to.index;
        break;
      case "short-circuit": {
        const truth = isTrue(this.#pop());
        stack.push(truth);
        if (truth === operation.when) this.#next = operation.to.index;
        break;
      }
      case "case": {
        const [value, selector] = [this.#pop(), this.#pop()];
        if (applyBinary("==", selector, value, operation.type) === true) this.#next = operation.to.index;
        else stack.push(selector);
        break;
      }
      case "end":
        this.#ended = true;
    }
    return undefined;
  }

  #pop(): Value {
    const value = this.#stack.pop();
    if (value === undefined) throw new Error("The compiled script took more from the stack than it put there.");
    return value;
  }

  #store(variable: Variable, value: Value): Value {
    variable.value = convert(value, variable.type);
    if (variable === this.#serialNumber) this.session.journal.secrets.add(String(variable.value));
    return variable.value;
  }

  #binary({ operator, type }: Extract<Operation, { kind: "binary" }>): void {
    const right = this.#pop();
    const result = applyBinary(operator, this.#pop(), right, type);
    if (result === undefined) this.#fail("a division by zero");
    else if (typeof result === "string" && result.length > LONGEST_STRING)
      this.#fail(`a string of over ${LONGEST_STRING} characters`);
    else this.#stack.push(result);
  }

  /** An error inside ERROR ends the script (inferred). */
  #fail(cause: string): void {
    this.#ended = this.error !== undefined;
    this.error ??= { line: this.session.line, cause };
    this.#stack.length = 0;
    this.#next = this.program.errorSection;
  }

  async #call({ form, arguments: layout }: CallOperation): Promise<void> {
    const { session } = this;
    const args = layout
      .toReversed()
      .map((argument) => ({ ...argument, value: argument.output?.value ?? this.#pop() }))
      .reverse();
    const given = args.map(({ output, value }) => (output ? (result: Value) => this.#store(output, result) : value));
    const begun = { time: session.timer.elapsed, line: session.line, name: form.name, args };
    const finish = (result?: Value, error?: Win32Error): void => {
      this.#finishCall = undefined;
      session.journal.addCall({ ...begun, result, error });
      this.#stack.push(result ?? 0);
    };
    this.#finishCall = finish;
    try {
      finish(await form.run(session, given));
    } catch (error) {
      if (!(error instanceof Win32Error)) throw error;
      session.lastError = error.code;
      finish(form.failure, error);
    }
  }
}
