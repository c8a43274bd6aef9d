import type { Expression, Switch } from "../syntax/tree";
import type { Analysis } from "./analysis";

/** "macro": the manual does not say whether one may be a case value. "broken": reported by another rule. */
export type CaseForm = "literal" | "macro" | "identifier" | "expression" | "parenthesised" | "broken";

export interface CaseValue {
  readonly owner: Switch;
  readonly value: Expression;
  readonly form: CaseForm;
}

function isSignedLiteral(value: Expression): boolean {
  return (
    value.kind === "Literal" || (value.kind === "Unary" && value.operator !== "!" && value.operand.kind === "Literal")
  );
}

function formOf(analysis: Analysis, value: Expression): CaseForm {
  if (value.kind === "Invalid") return "broken";
  if (isSignedLiteral(value)) return "literal";
  if (value.kind === "Group" && isSignedLiteral(value.inner)) return "parenthesised";
  if (value.kind !== "Name") return "expression";
  const { kind } = analysis.referentOf(value);
  return kind === "macro" ? "macro" : "identifier";
}

/** The value of every `case` in the script. Use through `analysis.derive`. */
export function caseValues(analysis: Analysis): CaseValue[] {
  return analysis.outline.statements.Switch.flatMap(({ statement: owner }) =>
    owner.cases.flatMap(({ value }) => (value ? { owner, value, form: formOf(analysis, value) } : [])),
  );
}
