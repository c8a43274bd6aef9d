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

function formsOf({ result, slots, openEnded }: NonNullable<BuiltIn["form"]>): Signature[] {
  const type = result === "success" ? "bool" : result === "tristate" ? "integer" : result;
  let lists: Parameter[][] = [[]];
  for (const { choices } of slots)
    lists = lists.flatMap((list) => choices.map((choice) => (choice ? [...list, choice] : list)));
  return lists.map((parameters) => ({
    result: type,
    parameters,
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

/** A script calls few of the functions, so the forms and traits of each are worked out on first use. */
function functionOf(name: string, builtIn: BuiltIn): ApiFunction {
  const { evidence = "unconfirmed", summary, form } = builtIn;
  let forms: readonly Signature[] | undefined;
  let traits: Traits | undefined;
  return {
    name: `AIT_${name}`,
    evidence,
    summary,
    get forms() {
      return (forms ??= form ? formsOf(form) : []);
    },
    get signatures() {
      return evidence === "unconfirmed" ? [] : this.forms;
    },
    get traits() {
      return (traits ??= traitsOf(builtIn));
    },
  };
}

export const BUILT_IN_FUNCTIONS: readonly ApiFunction[] = Object.entries<BuiltIn>(BUILT_INS).map(([name, builtIn]) =>
  functionOf(name, builtIn),
);
