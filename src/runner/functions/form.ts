// A form is one way to call a built-in function, together with what the call does.
import type { Value, ValueType } from "../../language/types";
import type { Awaitable } from "../hosts/host";
import { ERROR_INVALID_PARAMETER, Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";

/** `T` is what the implementation receives. */
export interface FormParameter<T = unknown> {
  readonly name: string;
  readonly types: readonly ValueType[];
  readonly optional?: boolean;
  readonly output?: boolean;
  /** Stands for any number of arguments. */
  readonly repeated?: boolean;
  readonly receives?: T;
}

export type Output<T extends Value> = (value: T) => void;

export const string = (name: string): FormParameter<string> => ({ name, types: ["string"] });
export const integer = (name: string): FormParameter<number> => ({ name, types: ["integer"] });
export const float = (name: string): FormParameter<number> => ({ name, types: ["float"] });
export const stringOrInteger = (name: string): FormParameter<string | number> => ({
  name,
  types: ["string", "integer"],
});
export const optional = <T>(parameter: FormParameter<T>): FormParameter<T | undefined> => ({
  ...parameter,
  optional: true,
});
export const out = <T extends Value>({ name, types }: FormParameter<T>): FormParameter<Output<T>> => ({
  name,
  types,
  output: true,
});
export const timeOut = optional(float("timeOut"));
export const anyOthers: FormParameter = {
  name: "…",
  types: ["integer", "float", "bool", "string"],
  optional: true,
  repeated: true,
};

/** What an implementation gives for each kind of result. */
interface Results {
  void: unknown;
  /** True unless it fails. */
  success: unknown;
  /** 1 for yes, 0 for no, -1 if it fails. */
  check: boolean;
  bool: boolean;
  integer: number;
  string: string;
}

const RESULTS = {
  void: { type: "void", failure: undefined, value: () => undefined },
  success: { type: "bool", failure: false, value: () => true },
  check: { type: "integer", failure: -1, value: Number },
  bool: { type: "bool", failure: false, value: Boolean },
  integer: { type: "integer", failure: 0, value: Number },
  string: { type: "string", failure: "", value: String },
} as const;

export interface Form {
  readonly name: string;
  readonly parameters: readonly FormParameter[];
  readonly result: ValueType | "void";
  /** The result of a call that throws `Win32Error`. */
  readonly failure: Value | undefined;
  run(session: Session, args: readonly unknown[]): Promise<Value | undefined>;
}

type Received<P> = { [Index in keyof P]: P[Index] extends FormParameter<infer T> ? T : never };

export function form<Result extends keyof Results, const P extends readonly FormParameter[]>(
  result: Result,
  name: string,
  parameters: P,
  implementation: (session: Session, ...args: Received<P>) => Awaitable<Results[Result]>,
): Form {
  const { type, failure, value } = RESULTS[result];
  return {
    name: `AIT_${name}`,
    parameters,
    result: type,
    failure,
    // The compiler has matched the arguments with the parameters.
    run: async (session, args) => value(await implementation(session, ...(args as Received<P>))),
  };
}

export function invalidParameter(reason: string): Win32Error {
  return new Win32Error(ERROR_INVALID_PARAMETER, reason);
}

/** As a prototype in the vendor's notation. */
export function formatForm({ name, parameters, result }: Form): string {
  const list = parameters.map((parameter, index) => {
    const typed = `${parameter.output ? "out " : ""}${parameter.types.join("|")} ${parameter.name}`;
    const text = `${index === 0 ? "" : ", "}${parameter.repeated ? parameter.name : typed}`;
    return parameter.optional ? ` [${text}]` : text;
  });
  return `${result} ${name}(${list.join("").trimStart()})`;
}
