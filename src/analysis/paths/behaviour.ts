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
  readonly traits: UsedTraits;
  readonly result: Type;
  /** Undefined if no form fits. The call may then wait, and write to any argument. */
  readonly parameters: readonly Parameter[] | undefined;
  /** False for a function that is unknown, or that only the user declares. It may do anything to the focus. */
  readonly isDescribed: boolean;
  /** Apart from its result, it changes nothing that the analysis tracks. */
  readonly changesNothing: boolean;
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

type UsedTraits = {
  readonly [
    Name in
      | "endsScript"
      | "waits"
      | "tristate"
      | "givesHandle"
      | "closesHandle"
      | "writesHandle"
      | "findsWindow"
      | "activatesWindow"
      | "operates"
      | "startsProgram"
      | "registersMessage"
      | "postsMessage"
      | "pure"
  ]: Traits[Name];
};

/** They are read at every step, which is far quicker when all such objects have the same keys. */
function usedTraits(traits: Traits): UsedTraits {
  const { endsScript, waits, tristate, givesHandle, closesHandle, findsWindow, activatesWindow } = traits;
  const { operates, startsProgram, registersMessage, postsMessage, pure, writesHandle } = traits;
  // prettier-ignore
  return {
    endsScript, waits, tristate, givesHandle, closesHandle, findsWindow, activatesWindow,
    operates, startsProgram, registersMessage, postsMessage, pure, writesHandle,
  };
}

function describe({ api, form }: ResolvedCall): Behaviour {
  const traits = api?.traits ?? {};
  const isVital = traits.findsWindow ?? traits.startsProgram ?? false;
  const result = form?.result ?? (isVital ? api?.forms[0]?.result : undefined) ?? "unknown";
  const parameters = form?.parameters;
  const outputs = parameters?.filter(({ output }) => output) ?? [];
  const given = outputs.find(({ handle }) => handle)?.handle ?? traits.givesHandle;
  const hasOutput = form ? outputs.length > 0 : !isVital;
  const takesHandle = parameters?.some(({ handle }) => handle) ?? traits.closesHandle ?? false;
  const isDescribed = api?.summary !== undefined;
  const changesFacts = isVital || (traits.activatesWindow ?? traits.postsMessage ?? false);
  return {
    nature: natureOf(traits, form, result, outputs.length > 0),
    traits: usedTraits(traits),
    result,
    parameters,
    isDescribed,
    needsActiveWindow: traits.needsActiveWindow ?? form?.omitsWindow ?? false,
    hasOutput,
    takesHandle,
    changesNothing: isDescribed && !hasOutput && !takesHandle && !changesFacts,
    secondsAt:
      parameters?.findIndex(({ role }) => role === "duration" || role === "timeOut" || role === "defaultTimeOut") ?? -1,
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
