// SetFocus and a screen reader's questions wait for the other program's answer, with no time-out.
// They are made on a thread of their own, which we can stop waiting for.
import { Worker } from "node:worker_threads";
import { notResponding } from "../win32-error";
import { checked, CURRENT_PROCESS, type Api } from "./api";
import { ANSWER_TIME } from "./messages";

const LOAD_LIBRARY_SEARCH_SYSTEM32 = 0x800;
const START_TIME = 20_000;
/** COM's first call to a program sets up a channel, which takes longer than a message. */
const CALL_TIME = 5 * ANSWER_TIME;
const MOST_ARGUMENTS = 4;
const [IDLE, BUSY] = [0, 1];

/** `words` holds a function's address and its arguments, and then its result. A function ignores extra arguments. */
// eslint-disable-next-line no-restricted-syntax -- this is the source of a program, not a message
const WORKER = `
  const { koffiFolder, state, words } = require("node:worker_threads").workerData;
  const koffi = require(koffiFolder);
  // koffi sets up its stack when it first loads a library, and crashes in a call before that.
  koffi.load("kernel32.dll");
  const prototype = koffi.proto("int", Array(${MOST_ARGUMENTS}).fill("int64_t"));
  for (;;) {
    Atomics.store(state, 0, ${IDLE});
    Atomics.notify(state, 0);
    while (Atomics.load(state, 0) === ${IDLE}) Atomics.wait(state, 0, ${IDLE});
    words[0] = BigInt(koffi.call(words[0], prototype, ...words.subarray(1)));
  }`;

interface Channel {
  readonly state: Int32Array;
  readonly words: BigInt64Array;
}

/** Waits until the thread is idle, and says whether it is. */
function becomesIdle({ state }: Channel, time: number): boolean {
  const end = performance.now() + time;
  while (Atomics.load(state, 0) === BUSY && performance.now() < end)
    Atomics.wait(state, 0, BUSY, end - performance.now());
  return Atomics.load(state, 0) === IDLE;
}

export class GuardedThread {
  #channel: Channel | undefined;
  #abandoned = false;

  constructor(
    private readonly api: Api,
    private readonly koffiFolder: string,
  ) {}

  /** Calls a function of Windows that takes integers and gives a 32-bit one. */
  call(library: string, name: string, ...args: number[]): number {
    const { api } = this;
    const module = checked(api, api.LoadLibraryExW(library, 0, LOAD_LIBRARY_SEARCH_SYSTEM32));
    return this.callAt(checked(api, api.GetProcAddress(module, name)), ...args);
  }

  callAt(address: number, ...args: number[]): number {
    const channel = (this.#channel ??= this.#start());
    channel.words.fill(0n).set([address, ...args].map(BigInt));
    Atomics.store(channel.state, 0, BUSY);
    Atomics.notify(channel.state, 0);
    this.#wait(channel, CALL_TIME);
    return Number(channel.words[0]);
  }

  #start(): Channel {
    const channel = {
      state: new Int32Array(new SharedArrayBuffer(4)).fill(BUSY),
      words: new BigInt64Array(new SharedArrayBuffer(8 * (1 + MOST_ARGUMENTS))),
    };
    const workerData = { ...channel, koffiFolder: this.koffiFolder };
    // A thread that fails gives no answer, and is reported as that.
    new Worker(WORKER, { eval: true, workerData }).on("error", () => undefined).unref();
    this.#wait(channel, START_TIME);
    return channel;
  }

  #wait(channel: Channel, time: number): void {
    if (becomesIdle(channel, time)) return;
    this.#channel = undefined;
    // Node would wait for the stuck thread before it ends.
    if (!this.#abandoned) process.on("exit", (code) => this.api.TerminateProcess(CURRENT_PROCESS, code));
    this.#abandoned = true;
    throw notResponding();
  }
}
