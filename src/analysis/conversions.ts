import { conversion, isValueType, type Conversion, type ValueType } from "../language/types";
import type { Span } from "../source/source-text";
import type { Expression, Identifier } from "../syntax/tree";
import type { Analysis } from "./analysis";

export interface InexactAssignment {
  readonly at: Span;
  readonly name: string;
  readonly from: ValueType;
  readonly to: ValueType;
  readonly conversion: Exclude<Conversion, "exact">;
}

/** The assignments and initialisers whose value does not simply fit. Use through `analysis.derive`. */
export function inexactAssignments(analysis: Analysis): InexactAssignment[] {
  const found: InexactAssignment[] = [];
  const add = (target: Identifier, to: ReturnType<Analysis["typeOf"]>, value: Expression): void => {
    const from = analysis.typeOf(value);
    if (from === to || !isValueType(from) || !isValueType(to)) return;
    const kind = conversion(from, to);
    if (kind !== "exact") found.push({ at: value, name: target.text, from, to, conversion: kind });
  };
  for (const { name, type, initialiser } of analysis.script.variables) if (initialiser) add(name, type, initialiser);
  for (const { target, value } of analysis.outline.expressions.Assignment) add(target, analysis.typeOf(target), value);
  return found;
}
