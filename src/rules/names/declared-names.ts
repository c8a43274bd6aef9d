import type { Analysis } from "../../analysis/analysis";
import { relatedPlaces } from "../../messages/related-places";
import type { Identifier } from "../../syntax/tree";
import type { FindingDetails } from "../rule";

/** Use through `analysis.derive`. */
export function variableAndLabelNames({ script, outline }: Analysis): Identifier[] {
  return [
    ...script.variables.map(({ name }) => name),
    ...outline.statements.Label.map(({ statement }) => statement.name),
  ];
}

export function declaredAt(name: Identifier): FindingDetails {
  return { related: [{ at: name, message: relatedPlaces.declaration({ name: name.text }) }] };
}

export function labelAt(name: Identifier): FindingDetails {
  return { related: [{ at: name, message: relatedPlaces.label({ name: name.text }) }] };
}
