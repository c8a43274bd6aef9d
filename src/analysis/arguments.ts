import type { ApiFunction, Parameter } from "../language/functions";
import type { Expression } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { argumentFit, type ArgumentFit } from "./overloads";

export interface CheckedArgument {
  readonly api: ApiFunction;
  readonly parameter: Parameter;
  readonly argument: Expression;
  /** From 1. */
  readonly position: number;
  readonly fit: ArgumentFit;
}

/** The arguments that need a second look: of another type, an output, or one of a list of macros. Use through `analysis.derive`. */
export function notableArguments(analysis: Analysis): CheckedArgument[] {
  const found: CheckedArgument[] = [];
  for (const { call, api, signature } of analysis.calls) {
    if (api === undefined || signature === undefined) continue;
    call.arguments.forEach((argument, index) => {
      const parameter = signature.parameters[index];
      if (parameter === undefined) return;
      const fit = argumentFit(analysis.typeOf(argument), parameter.type);
      if (fit !== "exact" || parameter.output || parameter.macros)
        found.push({ api, parameter, argument, position: index + 1, fit });
    });
  }
  return found;
}
