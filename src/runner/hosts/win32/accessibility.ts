// Asks a control that paints itself what it would tell a screen reader (IAccessible).
import { checked, CURRENT_PROCESS, readMemory, readPointer, type Api } from "./api";
import type { GuardedThread } from "./guarded-thread";
import { MEM_COMMIT_AND_RESERVE, PAGE_READWRITE } from "./remote-memory";

export interface AccessiblePart {
  /** Nothing for any other role. */
  readonly type: "button" | "checkbox" | "optionbutton" | undefined;
  readonly name: string;
  /** A `BST_` value, for a check box or an option button. */
  readonly state: number | undefined;
  readonly isDefault: boolean;
}

const OBJID_CLIENT = -4;
const IID_IACCESSIBLE = Buffer.from("e03687613d3ccf11810c00aa00389b71", "hex");
const METHODS = { release: 2, name: 10, role: 13, state: 14 };
const ROLES: Readonly<Record<number, AccessiblePart["type"]>> = {
  0x2b: "button",
  0x2c: "checkbox",
  0x2d: "optionbutton",
};
const STATE = { checked: 0x10, mixed: 0x20, default: 0x100 };
const VT_I4 = 3;
const VARIANT_SIZE = 24;

export class Accessibility {
  /** The address of a call's input, which its output follows. */
  #memory = 0;

  constructor(
    private readonly api: Api,
    private readonly thread: GuardedThread,
  ) {}

  /** Part 0 is the control itself, and its items count from 1. Empty if the control says nothing. */
  describe(control: number, parts: readonly number[]): AccessiblePart[] {
    const { thread } = this;
    // The thread may be a new one. Asking twice does no harm.
    thread.call("ole32.dll", "CoInitializeEx", 0, 0);
    const answer = this.#ask(IID_IACCESSIBLE, (input, output) =>
      thread.call("oleacc.dll", "AccessibleObjectFromWindow", control, OBJID_CLIENT, input, output),
    );
    const object = answer === undefined ? 0 : readPointer(answer);
    if (object === 0) return [];
    const described = parts.map((part) => this.#describe(object, part));
    this.#invoke(object, "release");
    return described;
  }

  #describe(object: number, part: number): AccessiblePart {
    const variant = Buffer.alloc(VARIANT_SIZE);
    variant.writeUInt16LE(VT_I4);
    variant.writeInt32LE(part, 8);
    const get = (method: keyof typeof METHODS): Buffer | undefined =>
      this.#ask(variant, (input, output) => this.#invoke(object, method, input, output));
    const integer = (answer: Buffer | undefined): number | undefined =>
      answer?.readUInt16LE() === VT_I4 ? answer.readInt32LE(8) : undefined;
    const [type, bits] = [ROLES[integer(get("role")) ?? 0], integer(get("state"))];
    const checkable = bits !== undefined && (type === "checkbox" || type === "optionbutton");
    return {
      type,
      name: this.#takeString(get("name")),
      state: checkable ? (bits & STATE.mixed ? 2 : Number((bits & STATE.checked) !== 0)) : undefined,
      isDefault: ((bits ?? 0) & STATE.default) !== 0,
    };
  }

  #takeString(answer: Buffer | undefined): string {
    const { api } = this;
    const address = answer === undefined ? 0 : readPointer(answer);
    if (address === 0) return "";
    const text = readMemory(api, address, api.SysStringByteLen(address)).toString("utf16le");
    api.SysFreeString(address);
    return text;
  }

  #invoke(object: number, method: keyof typeof METHODS, ...args: number[]): number {
    const table = readPointer(readMemory(this.api, object, 8));
    return this.thread.callAt(readPointer(readMemory(this.api, table + 8 * METHODS[method], 8)), object, ...args);
  }

  /** Gives the output of a call that succeeds. */
  #ask(input: Buffer, call: (input: number, output: number) => number): Buffer | undefined {
    const { api } = this;
    const size = 2 * VARIANT_SIZE;
    const memory =
      this.#memory ||
      checked(api, api.VirtualAllocEx(CURRENT_PROCESS, 0, size, MEM_COMMIT_AND_RESERVE, PAGE_READWRITE));
    checked(api, api.WriteProcessMemory(CURRENT_PROCESS, memory, Buffer.concat([input], size), size, 0));
    // A call that does not come back keeps this memory, since it may still write to it.
    this.#memory = 0;
    const status = call(memory, memory + VARIANT_SIZE);
    this.#memory = memory;
    return status === 0 ? readMemory(api, memory + VARIANT_SIZE, VARIANT_SIZE) : undefined;
  }
}
