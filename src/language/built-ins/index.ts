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

type Description = Omit<ApiFunction, "name">;

function descriptionOf(builtIn: BuiltIn): Description {
  const { evidence = "unconfirmed", summary, form } = builtIn;
  const forms = form ? formsOf(form) : [];
  const signatures = evidence === "unconfirmed" ? NO_SIGNATURES : forms;
  return { evidence, summary, forms, signatures, traits: traitsOf(builtIn) };
}

/** A script calls few of the functions, so each is described on first use. */
class BuiltInFunction implements ApiFunction {
  readonly name: string;
  readonly #builtIn: () => BuiltIn;
  #description: Description | undefined;

  constructor(name: string, builtIn: () => BuiltIn) {
    this.name = `AIT_${name}`;
    this.#builtIn = builtIn;
  }

  get evidence(): ApiFunction["evidence"] {
    return (this.#description ?? this.#describe()).evidence;
  }

  get summary(): ApiFunction["summary"] {
    return (this.#description ?? this.#describe()).summary;
  }

  get forms(): readonly Signature[] {
    return (this.#description ?? this.#describe()).forms;
  }

  get signatures(): readonly Signature[] {
    return (this.#description ?? this.#describe()).signatures;
  }

  get traits(): Traits {
    return (this.#description ?? this.#describe()).traits;
  }

  #describe(): Description {
    return (this.#description = descriptionOf(this.#builtIn()));
  }
}

export const BUILT_IN_FUNCTIONS: readonly ApiFunction[] = (Object.keys(BUILT_INS) as (keyof typeof BUILT_INS)[]).map(
  (name) => new BuiltInFunction(name, BUILT_INS[name]),
);
