import type { Analysis } from "../../analysis/analysis";
import { flowOf } from "../../analysis/paths/flow";
import { handleSteps } from "../../messages/handles";
import type { Call } from "../../syntax/tree";
import type { Remark } from "../rule";

/** The value of a macro, and that of the argument which takes its family. */
function macroAndArgument(analysis: Analysis, call: Call, name: string): [number, unknown] {
  const { family, value = 0 } = analysis.catalogue.macros.get(name.toLowerCase()) ?? {};
  const index = analysis.resolved(call)?.form?.parameters.findIndex((parameter) => parameter.family === family) ?? -1;
  return [value, analysis.derive(flowOf).knownValueOf(call.arguments[index])];
}

/** Whether the call that opens a file is given this macro, alone or joined with others. Undefined if that is not known. */
export function opensWith(analysis: Analysis, open: Call, name: "GENERIC_READ" | "GENERIC_WRITE"): boolean | undefined {
  const [bit, mode] = macroAndArgument(analysis, open, name);
  // With neither bit, it is a macro of another family, which has its own finding.
  return typeof mode === "number" && mode >>> 30 !== 0 ? (mode & bit) !== 0 : undefined;
}

export function opensEmpty(analysis: Analysis, open: Call): boolean {
  return ["CREATE_NEW", "CREATE_ALWAYS", "TRUNCATE_EXISTING"].some((name) => {
    const [value, given] = macroAndArgument(analysis, open, name);
    return given === value;
  });
}

export const nameOf = (analysis: Analysis, call: Call): string =>
  analysis.resolved(call)?.api?.name ?? call.callee.text;

export function handleStep(analysis: Analysis, at: Call, what: keyof typeof handleSteps): Remark {
  return { at, message: handleSteps[what]({ name: nameOf(analysis, at) }) };
}
