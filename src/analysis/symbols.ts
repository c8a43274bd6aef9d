import type { Catalogue } from "../language/catalogue";
import type { ApiFunction } from "../language/functions";
import type { Macro } from "../language/macros";
import { PREDEFINED_VARIABLES } from "../language/package-fields";
import type { Type } from "../language/types";
import type { Expression, Name, Script, Variable } from "../syntax/tree";
import type { Labels } from "./outline";

export interface Write {
  readonly target: Name;
  /** Absent where a function may write to its argument. */
  readonly value: Expression | undefined;
}

export interface VariableSymbol {
  readonly kind: "variable";
  readonly name: string;
  /** Absent for a predefined variable. */
  readonly declaration: Variable | undefined;
  readonly type: Type;
  /** Every mention outside its declaration, writes included. */
  readonly uses: Name[];
  readonly writes: Write[];
}

/** What a name in an expression stands for. "obscured": its declaration may be in text that has a syntax error. */
export type Referent =
  | VariableSymbol
  | { readonly kind: "macro"; readonly macro: Macro }
  | { readonly kind: "function"; readonly api: ApiFunction }
  | { readonly kind: "label" | "obscured" | "undeclared" };

const PREDEFINED = PREDEFINED_VARIABLES.map((name) => ({ name, key: name.toLowerCase() }));

function variable(name: string, type: Type, declaration?: Variable): VariableSymbol {
  return { kind: "variable", name, declaration, type, uses: [], writes: [] };
}

/** The predefined and declared variables by key. A name declared twice has no type that we could trust. */
export function declareVariables(script: Script): Map<string, VariableSymbol> {
  const variables = new Map<string, VariableSymbol>();
  for (const { name, key } of PREDEFINED) variables.set(key, variable(name, "string"));
  for (const declaration of script.variables) {
    const { text, key } = declaration.name;
    const earlier = variables.get(key);
    const type = earlier === undefined || earlier.type === declaration.type ? declaration.type : "unknown";
    variables.set(key, variable(text, type, earlier?.declaration ?? declaration));
  }
  return variables;
}

/** What a name stands for when it is no variable. */
export function resolveOther(key: string, script: Script, catalogue: Catalogue, labels: Labels): Referent {
  if (script.obscuredDeclarations.has(key)) return { kind: "obscured" };
  const macro = catalogue.macros.get(key);
  if (macro !== undefined) return { kind: "macro", macro };
  const api = catalogue.functions.get(key);
  if (api !== undefined) return { kind: "function", api };
  return { kind: labels.has(key) ? "label" : "undeclared" };
}
