import type { ApiFunction, Parameter, Role } from "../language/functions";
import type { Call, Expression, Name } from "../syntax/tree";
import { joinedParts } from "../syntax/walk";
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

/** The macros in an argument that are known to belong to none of these families. */
export function foreignMacros(
  analysis: Analysis,
  argument: Expression,
  families: readonly (string | undefined)[],
): Name[] {
  return joinedParts(argument).filter((part): part is Name => {
    const referent = part.kind === "Name" ? analysis.referentOf(part) : undefined;
    return (
      referent?.kind === "macro" && referent.macro.family !== undefined && !families.includes(referent.macro.family)
    );
  });
}

export interface RoleArgument {
  readonly call: Call;
  readonly api: ApiFunction;
  readonly role: Role;
  readonly argument: Expression;
}

function argumentsByRole({ calls }: Analysis): Map<Role, RoleArgument[]> {
  const found = new Map<Role, RoleArgument[]>();
  for (const { call, api, signature, form = signature } of calls) {
    if (api === undefined || form === undefined) continue;
    call.arguments.forEach((argument, index) => {
      const role = form.parameters[index]?.role;
      if (role === undefined) return;
      const list = found.get(role);
      if (list) list.push({ call, api, role, argument });
      else found.set(role, [{ call, api, role, argument }]);
    });
  }
  return found;
}

/** The arguments that have one of these roles, such as every path that is given to any function. */
export function argumentsAs(analysis: Analysis, ...roles: readonly Role[]): RoleArgument[] {
  const byRole = analysis.derive(argumentsByRole);
  return new Array<RoleArgument>().concat(...roles.map((role) => byRole.get(role) ?? []));
}
