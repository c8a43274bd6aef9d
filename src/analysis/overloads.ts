import type { ApiFunction, Signature } from "../language/functions";
import { isValueType, type Type, type ValueType } from "../language/types";
import type { Expression } from "../syntax/tree";

interface Typing {
  typeOf(expression: Expression): Type;
}

export type ArgumentFit = "exact" | "undocumented" | "invalid";

/**
 * Arguments do not convert: an integer for a float is a documented error. The manual is silent on a bool for a
 * number, a number for a bool, and a float for an integer.
 */
export function argumentFit(given: Type, wanted: ValueType): ArgumentFit {
  if (given === wanted || !isValueType(given)) return "exact";
  return given === "string" || wanted === "string" || (given === "integer" && wanted === "float")
    ? "invalid"
    : "undocumented";
}

export function requiredCount({ parameters }: Signature): number {
  return parameters.filter(({ optional }) => !optional).length;
}

function takes({ parameters, openEnded }: Signature, count: number): boolean {
  if (count > parameters.length) return openEnded === true;
  return count === parameters.length || parameters[count]?.optional === true;
}

const COST = { exact: 0, undocumented: 1, invalid: 1000 };

/** Of the signatures that take this many arguments, those that suit their types best. */
export function bestSignatures(
  signatures: readonly Signature[],
  given: readonly Expression[],
  known: Typing,
): readonly Signature[] {
  const only = signatures.length === 1 ? signatures[0] : undefined;
  if (only) return takes(only, given.length) ? signatures : [];
  const types = given.map((argument) => known.typeOf(argument));
  let best: Signature[] = [];
  let lowest = Infinity;
  for (const signature of signatures) {
    const { parameters } = signature;
    if (!takes(signature, types.length)) continue;
    const cost = parameters.reduce((sum, { type }, index) => sum + COST[argumentFit(types[index] ?? type, type)], 0);
    if (cost < lowest) [best, lowest] = [[signature], cost];
    else if (cost === lowest) best.push(signature);
  }
  return best;
}

/** The index of the first argument whose type the form refuses, or -1. */
export function firstMisfit({ parameters }: Signature, given: readonly Expression[], known: Typing): number {
  return given.findIndex((argument, index) => {
    const wanted = parameters[index]?.type;
    return wanted !== undefined && argumentFit(known.typeOf(argument), wanted) === "invalid";
  });
}

/** What a call comes to, which depends only on the function and on the types of the arguments. */
export interface Overload {
  /** The overload that suits best. Absent if the function is unconfirmed, or none takes this many arguments. */
  readonly signature: Signature | undefined;
  /** The form, enforced or only recalled, that takes these arguments. Absent if none takes their number and types. */
  readonly form: Signature | undefined;
  readonly result: Type;
  /** Whether the best form writes to one of its arguments. */
  readonly hasOutput: boolean;
}

/** The types of a call's arguments are the digits of its key. Those that are no value all fit alike. */
function digitOf(type: Type): number {
  return type === "integer" ? 1 : type === "string" ? 2 : type === "float" ? 3 : type === "bool" ? 4 : 5;
}

const BASE = 6;
/** With more arguments, the key would be no exact number. */
const MOST_KEYED_ARGUMENTS = 20;
const MOST_KEPT = 256;
const overloads = new WeakMap<ApiFunction, Map<number, Overload>>();

function chooseOverload(api: ApiFunction, given: readonly Expression[], known: Typing): Overload {
  const candidates = bestSignatures(api.forms, given, known);
  const best = candidates[0];
  const signature = api.signatures.length > 0 ? best : undefined;
  const form = best && firstMisfit(best, given, known) < 0 ? best : undefined;
  const agree = signature && candidates.every(({ result }) => result === signature.result);
  const hasOutput = best?.parameters.some(({ output }) => output) ?? false;
  return { signature, form, result: agree ? signature.result : "unknown", hasOutput };
}

export function overloadOf(api: ApiFunction, given: readonly Expression[], known: Typing): Overload {
  if (given.length > MOST_KEYED_ARGUMENTS) return chooseOverload(api, given, known);
  let key = 0;
  for (let index = 0; index < given.length; index++)
    key = key * BASE + digitOf(known.typeOf(given[index] as Expression));
  let byTypes = overloads.get(api);
  if (byTypes === undefined || byTypes.size > MOST_KEPT) overloads.set(api, (byTypes = new Map<number, Overload>()));
  let overload = byTypes.get(key);
  if (overload === undefined) byTypes.set(key, (overload = chooseOverload(api, given, known)));
  return overload;
}
