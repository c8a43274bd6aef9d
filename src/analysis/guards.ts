import type { Expression } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { flowOf } from "./paths/flow";

/** Where paths could not be followed, as after a syntax error, any `if` around an expression may be `if (DEBUG)`. */
export function mayBeSwitchedOff(analysis: Analysis, expression: Expression): boolean {
  return !analysis.derive(flowOf).complete && analysis.outline.placeOf(expression)?.depth !== 0;
}
