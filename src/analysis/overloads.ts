import type { Signature } from "../language/functions";
import { isValueType, type Type, type ValueType } from "../language/types";
import type { Expression } from "../syntax/tree";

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
  known: { typeOf(expression: Expression): Type },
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
export function firstMisfit(
  { parameters }: Signature,
  given: readonly Expression[],
  known: { typeOf(expression: Expression): Type },
): number {
  return given.findIndex((argument, index) => {
    const wanted = parameters[index]?.type;
    return wanted !== undefined && argumentFit(known.typeOf(argument), wanted) === "invalid";
  });
}
