import type { ApiFunction, HandleKind, Parameter, Role } from "../language/functions";
import type { Macro } from "../language/macros";
import { addTo } from "../source/groups";
import type { Call, Expression, Name } from "../syntax/tree";
import { joinedParts } from "../syntax/walk";
import type { Analysis, ResolvedCall } from "./analysis";
import { argumentFit, type ArgumentFit } from "./overloads";

interface Argument {
  readonly call: Call;
  readonly api: ApiFunction;
  readonly argument: Expression;
}

export interface CheckedArgument extends Argument {
  readonly parameter: Parameter;
  /** From 1. */
  readonly position: number;
  readonly fit: ArgumentFit;
}

export interface RoleArgument extends Argument {
  readonly role: Role;
}

export interface HandleUse extends Argument {
  readonly wanted: HandleKind;
}

export interface CallIndex {
  readonly byFunction: Map<ApiFunction, Call[]>;
  /** The calls that fit no form, or that have an argument which does not plainly suit its parameter. */
  readonly doubtful: ResolvedCall[];
  /** Such arguments, where the function's forms are enforced. */
  readonly notable: CheckedArgument[];
  /** Only the strings. */
  readonly byRole: Map<Role, RoleArgument[]>;
  /** Every argument that must be a handle. */
  readonly handleUses: HandleUse[];
  /** The macros that are given, on their own, to a parameter of their family. */
  readonly fittingMacros: Set<Macro>;
}

function fittingMacro(analysis: Analysis, argument: Expression, { family, macros }: Parameter): Macro | undefined {
  const referent = argument.kind === "Name" ? analysis.referentOf(argument) : undefined;
  if (referent?.kind !== "macro") return undefined;
  const { macro } = referent;
  return macro.family === family && (macros?.includes(macro.name) ?? true) ? macro : undefined;
}

/** Adds the arguments of a call, and says whether each plainly suits its parameter. */
function addArguments(analysis: Analysis, index: CallIndex, { call, api, signature, form }: ResolvedCall): boolean {
  const parameters = (form ?? signature)?.parameters;
  if (api === undefined || parameters === undefined) return false;
  let isPlain = form !== undefined;
  for (let position = 1; position <= Math.min(call.arguments.length, parameters.length); position++) {
    const argument = call.arguments[position - 1] as Expression;
    const parameter = parameters[position - 1] as Parameter;
    const { type, role, handle, output, family, macros } = parameter;
    if (role !== undefined && type === "string") addTo(index.byRole, role, { call, api, role, argument });
    if (handle && form && !output) index.handleUses.push({ call, api, argument, wanted: handle });

    const takesMacro = family !== undefined || macros !== undefined;
    const macro = takesMacro ? fittingMacro(analysis, argument, parameter) : undefined;
    if (macro) index.fittingMacros.add(macro);
    const given = analysis.typeOf(argument);
    const isWritable = output && analysis.variableOf(argument)?.declaration?.constant === false;
    if (given === type && (!output || isWritable) && (!takesMacro || macro)) continue;
    isPlain = false;
    if (signature) index.notable.push({ call, api, argument, parameter, position, fit: argumentFit(given, type) });
  }
  return isPlain;
}

/** Sorts the calls and their arguments in one pass, so that no rule has to read them all. Use through `analysis.derive`. */
export function callIndex(analysis: Analysis): CallIndex {
  const index: CallIndex = {
    byFunction: new Map(),
    doubtful: [],
    notable: [],
    byRole: new Map(),
    handleUses: [],
    fittingMacros: new Set(),
  };
  for (const resolved of analysis.calls) {
    if (resolved.api) addTo(index.byFunction, resolved.api, resolved.call);
    if (!addArguments(analysis, index, resolved)) index.doubtful.push(resolved);
  }
  return index;
}

export function callsAny(analysis: Analysis, test: (api: ApiFunction) => boolean | undefined): boolean {
  for (const api of analysis.derive(callIndex).byFunction.keys()) if (test(api)) return true;
  return false;
}

/** In the order in which the analysis lists them. */
export function callsTo(analysis: Analysis, test: (api: ApiFunction) => boolean | undefined): Call[] {
  let found: Call[] = [];
  analysis.derive(callIndex).byFunction.forEach((calls, api) => {
    if (test(api)) found = found.concat(calls);
  });
  return found.sort((a, b) => a.id - b.id);
}

/** The string arguments that have one of these roles, such as every path that is given to any function. */
export function argumentsAs(analysis: Analysis, ...roles: readonly Role[]): readonly RoleArgument[] {
  const { byRole } = analysis.derive(callIndex);
  let found: readonly RoleArgument[] = [];
  for (const role of roles) found = found.concat(byRole.get(role) ?? []);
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
