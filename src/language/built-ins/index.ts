import type { ApiFunction, Parameter, Signature, Traits } from "../functions";
import { CHECKS } from "./checks";
import { CONTROLS } from "./controls";
import { FILES } from "./files";
import { INPUT } from "./input";
import { MENUS } from "./menus";
import type { BuiltIn } from "./notation";
import { REGISTRY } from "./registry";
import { SCRIPT } from "./script";
import { STRINGS } from "./strings";
import { SYSTEM } from "./system";
import { WINDOWS } from "./windows";

/** By name, without `AIT_`. */
export const BUILT_INS = {
  ...SCRIPT,
  ...SYSTEM,
  ...WINDOWS,
  ...CONTROLS,
  ...CHECKS,
  ...MENUS,
  ...INPUT,
  ...STRINGS,
  ...FILES,
  ...REGISTRY,
};

/** Parameters are read for every argument, which is far quicker when all have the same keys. */
function inOneShape({ name, type, output, optional, macros, family, role, handle }: Parameter): Parameter {
  return { name, type, output, optional, macros, family, role, handle };
}

function formsOf({ result, slots, openEnded }: NonNullable<BuiltIn["form"]>): Signature[] {
  const type = result === "success" ? "bool" : result === "tristate" ? "integer" : result;
  let lists: Parameter[][] = [[]];
  for (const { choices } of slots)
    lists = lists.flatMap((list) => choices.map((choice) => (choice ? [...list, choice] : list)));
  return lists.map((parameters) => ({
    result: type,
    parameters: parameters.map(inOneShape),
    openEnded,
    omitsWindow: parameters.length < slots.length,
  }));
}

/** Those that are given, and those that the form shows. */
function traitsOf({ form, traits }: BuiltIn): Traits {
  const role = form?.slots.at(-1)?.choices[0]?.role;
  return {
    ...(form?.result === "tristate" && { tristate: true }),
    ...((role === "timeOut" || role === "duration") && { waits: role }),
    ...traits,
  };
}

const NO_SIGNATURES: readonly Signature[] = [];

/** A script calls few of the functions, so the forms and traits of each are worked out on first use. */
class BuiltInFunction implements ApiFunction {
  readonly name: string;
  readonly evidence: ApiFunction["evidence"];
  readonly summary: ApiFunction["summary"];
  readonly #builtIn: BuiltIn;
  #forms: readonly Signature[] | undefined;
  #traits: Traits | undefined;

  constructor(name: string, builtIn: BuiltIn) {
    this.name = `AIT_${name}`;
    this.evidence = builtIn.evidence ?? "unconfirmed";
    this.summary = builtIn.summary;
    this.#builtIn = builtIn;
  }

  get forms(): readonly Signature[] {
    return (this.#forms ??= this.#builtIn.form ? formsOf(this.#builtIn.form) : []);
  }

  get signatures(): readonly Signature[] {
    return this.evidence === "unconfirmed" ? NO_SIGNATURES : this.forms;
  }

  get traits(): Traits {
    return (this.#traits ??= traitsOf(this.#builtIn));
  }
}

export const BUILT_IN_FUNCTIONS: readonly ApiFunction[] = (Object.keys(BUILT_INS) as (keyof typeof BUILT_INS)[]).map(
  (name) => new BuiltInFunction(name, BUILT_INS[name]),
);
