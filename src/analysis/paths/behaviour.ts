// How a call takes part in the analysis, which follows from the catalogue's traits and form alone.
import type { HandleKind, Parameter, Role, Signature, Traits } from "../../language/functions";
import type { Type } from "../../language/types";
import type { Call, Expression } from "../../syntax/tree";
import type { ResolvedCall } from "../analysis";

/**
 * - "pure": computes its result, and does nothing else.
 * - "look": asks the PC for a window, a control, a file or a value, which may never come.
 * - "read": gets the next piece of what is open, which ends some time.
 * - "start": starts a program.
 * - "action": does something that succeeds or fails.
 * - "other": gives any value of its type, or none.
 */
export type Nature = "pure" | "look" | "read" | "start" | "action" | "other";

export interface Behaviour {
  readonly nature: Nature;
  readonly traits: Traits;
  readonly result: Type;
  /** Undefined if no form fits. The call may then wait, and write to any argument. */
  readonly parameters: readonly Parameter[] | undefined;
  readonly needsActiveWindow: boolean;
  readonly hasOutput: boolean;
  readonly takesHandle: boolean;
  /** The place of the argument that gives the seconds of a pause or a time-out, or -1. */
  readonly secondsAt: number;
  /** The kind of handle that it opens, which must be closed again. */
  readonly opens: HandleKind | undefined;
}

const isStream = ({ handle, output }: Parameter): boolean => !output && (handle === "file" || handle === "fileSearch");

function natureOf(traits: Traits, form: Signature | undefined, result: Type, hasOutput: boolean): Nature {
  if (traits.pure) return form && !hasOutput ? "pure" : "other";
  if (traits.startsProgram && result === "bool") return "start";
  if (traits.findsWindow && result === "integer") return "look";
  if (form === undefined) return "other";
  const asks = result === "bool" ? hasOutput || traits.waits === "timeOut" : (traits.tristate ?? traits.givesHandle);
  if (asks && (result === "bool" || result === "integer")) return form.parameters.some(isStream) ? "read" : "look";
  return result === "bool" ? "action" : "other";
}

function describe({ api, form }: ResolvedCall): Behaviour {
  const traits = api?.traits ?? {};
  const result = form?.result ?? (traits.findsWindow || traits.startsProgram ? api?.forms[0]?.result : undefined);
  const outputs = form?.parameters.filter(({ output }) => output) ?? [];
  const given = outputs.find(({ handle }) => handle)?.handle ?? traits.givesHandle;
  return {
    nature: natureOf(traits, form, result ?? "unknown", outputs.length > 0),
    traits,
    result: result ?? "unknown",
    parameters: form?.parameters,
    needsActiveWindow: traits.needsActiveWindow ?? form?.omitsWindow ?? false,
    hasOutput: form === undefined ? !traits.findsWindow && !traits.startsProgram : outputs.length > 0,
    takesHandle: form?.parameters.some(({ handle }) => handle) ?? traits.closesHandle ?? false,
    secondsAt:
      form?.parameters.findIndex(
        ({ role }) => role === "duration" || role === "timeOut" || role === "defaultTimeOut",
      ) ?? -1,
    opens: given === "window" || given === "menu" ? undefined : given,
  };
}

const byForm = new WeakMap<Signature, Behaviour>();

export function behaviourOf(resolved: ResolvedCall): Behaviour {
  if (resolved.form === undefined) return describe(resolved);
  let behaviour = byForm.get(resolved.form);
  if (behaviour === undefined) byForm.set(resolved.form, (behaviour = describe(resolved)));
  return behaviour;
}

export function isOutput({ hasOutput, parameters }: Behaviour, index: number): boolean {
  return hasOutput && (parameters === undefined || parameters[index]?.output === true);
}

/** The argument that has one of these roles. */
export function argumentFor(call: Call, { parameters }: Behaviour, ...roles: Role[]): Expression | undefined {
  return call.arguments[parameters?.findIndex(({ role }) => role !== undefined && roles.includes(role)) ?? -1];
}
