import { BUILT_IN_FUNCTIONS, type ApiFunction } from "./functions";
import { BUILT_IN_MACROS, type Macro } from "./macros";

/** The functions and macros that a script may use, each by its name in lower case. */
export interface Catalogue {
  readonly functions: ReadonlyMap<string, ApiFunction>;
  readonly macros: ReadonlyMap<string, Macro>;
}

/** What one declarations file holds. */
export interface Declarations {
  readonly functions: readonly ApiFunction[];
  readonly macros: readonly Macro[];
}

/** A declared function replaces the one of its name. A declared macro keeps what was known of it. */
export function extendCatalogue(base: Catalogue, declarations: Declarations): Catalogue {
  const functions = new Map(base.functions);
  const macros = new Map(base.macros);
  for (const api of declarations.functions) functions.set(api.name.toLowerCase(), api);
  for (const macro of declarations.macros) {
    const known = macros.get(macro.name.toLowerCase());
    macros.set(macro.name.toLowerCase(), {
      name: macro.name,
      value: macro.value ?? known?.value,
      family: macro.family ?? known?.family,
      evidence: known?.evidence === "documented" ? "documented" : macro.evidence,
    });
  }
  return { functions, macros };
}

export const BUILT_IN_CATALOGUE: Catalogue = extendCatalogue(
  { functions: new Map(), macros: new Map() },
  { functions: BUILT_IN_FUNCTIONS, macros: BUILT_IN_MACROS },
);
