import { BUILT_IN_FUNCTIONS } from "./built-ins";
import type { ApiFunction, DeclaredFunction, Parameter, Signature } from "./functions";
import { BUILT_IN_MACROS, type Macro } from "./macros";

/** The functions and macros that a script may use, each by its name in lower case. */
export interface Catalogue {
  readonly functions: ReadonlyMap<string, ApiFunction>;
  readonly macros: ReadonlyMap<string, Macro>;
}

/** What one declarations file holds. */
export interface Declarations {
  readonly functions: readonly DeclaredFunction[];
  readonly macros: readonly Macro[];
}

/** Each parameter keeps its meaning, as far as the declared form agrees with a known one from the left. */
function withKnownMeanings(declared: Signature, known: readonly Signature[]): Signature {
  const agreement = ({ parameters }: Signature): number => {
    const differs = declared.parameters.findIndex(
      ({ type, output }, index) => parameters[index]?.type !== type || !parameters[index].output !== !output,
    );
    return differs !== -1 ? differs : declared.parameters.length;
  };
  const surplus = ({ parameters }: Signature): number => Math.abs(parameters.length - declared.parameters.length);
  const [nearest] = known.toSorted((a, b) => agreement(b) - agreement(a) || surplus(a) - surplus(b));
  if (nearest === undefined) return declared;
  const agreed = nearest.parameters.slice(0, agreement(nearest));
  const parameters = declared.parameters.map((parameter, index) => {
    const { role, handle, family } = agreed[index] ?? parameter;
    return { ...parameter, role, handle, family };
  });
  return { ...declared, parameters, omitsWindow: nearest.omitsWindow };
}

function redeclared(declared: DeclaredFunction, known: ApiFunction | undefined): ApiFunction {
  const forms = declared.signatures.map((signature) => withKnownMeanings(signature, known?.forms ?? []));
  const traits = { ...known?.traits };
  if (forms.some(({ result }) => result !== "integer")) {
    delete traits.tristate;
    delete traits.givesHandle;
  }
  return { ...declared, signatures: forms, forms, traits, summary: known?.summary };
}

/** A declared function replaces the forms of its namesake, and keeps its traits. A declared macro keeps what was known of it. */
export function extendCatalogue(base: Catalogue, declarations: Declarations): Catalogue {
  const functions = new Map(base.functions);
  const macros = new Map(base.macros);
  for (const declared of declarations.functions) {
    const key = declared.name.toLowerCase();
    functions.set(key, redeclared(declared, base.functions.get(key)));
  }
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

function byKey<T extends { readonly name: string }>(items: readonly T[]): Map<string, T> {
  const byName = new Map<string, T>();
  items.forEach((item) => byName.set(item.name.toLowerCase(), item));
  return byName;
}

export const BUILT_IN_CATALOGUE: Catalogue = { functions: byKey(BUILT_IN_FUNCTIONS), macros: byKey(BUILT_IN_MACROS) };

/** The names of the macros that fit a parameter: those that its manual lists, or else all that we know of its family. */
export function macrosFor({ macros, family }: Parameter, catalogue: Catalogue): readonly string[] {
  if (macros !== undefined || family === undefined) return macros ?? [];
  return [...catalogue.macros.values()].filter((macro) => macro.family === family).map(({ name }) => name);
}
