import type { Analysis } from "../../analysis/analysis";
import { flowOf } from "../../analysis/paths/flow";
import type { ApiFunction, HandleKind } from "../../language/functions";
import { handleSteps } from "../../messages/handles";
import type { Call, Expression } from "../../syntax/tree";
import type { Remark } from "../rule";

export interface HandleUse {
  readonly call: Call;
  readonly api: ApiFunction;
  readonly argument: Expression;
  readonly wanted: HandleKind;
}

/** Every argument that must be a handle. Use through `analysis.derive`. */
export function handleUses({ calls }: Analysis): HandleUse[] {
  const uses: HandleUse[] = [];
  for (const { call, api, form } of calls) {
    form?.parameters.forEach(({ handle, output }, index) => {
      const argument = call.arguments[index];
      if (api && argument && handle && !output) uses.push({ call, api, argument, wanted: handle });
    });
  }
  return uses;
}

/** Whether the call that opens a file is given this macro, alone or joined with others. Undefined if that is not known. */
export function opensWith(analysis: Analysis, open: Call, name: "GENERIC_READ" | "GENERIC_WRITE"): boolean | undefined {
  const { family, value: bit = 0 } = analysis.catalogue.macros.get(name.toLowerCase()) ?? {};
  const index = analysis.resolved(open)?.form?.parameters.findIndex((parameter) => parameter.family === family) ?? -1;
  const mode = analysis.derive(flowOf).knownValueOf(open.arguments[index]);
  // With neither bit, it is a macro of another family, which has its own finding.
  return typeof mode === "number" && mode >>> 30 !== 0 ? (mode & bit) !== 0 : undefined;
}

export const nameOf = (analysis: Analysis, call: Call): string =>
  analysis.resolved(call)?.api?.name ?? call.callee.text;

export function handleStep(analysis: Analysis, at: Call, what: keyof typeof handleSteps): Remark {
  return { at, message: handleSteps[what]({ name: nameOf(analysis, at) }) };
}
