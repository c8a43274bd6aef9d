// A script that asks `AIT_FindSubStr(folder, " ") >= 0` sees to the spaces in that folder itself.
import { addTo } from "../source/groups";
import type { Expression } from "../syntax/tree";
import { subexpressions } from "../syntax/walk";
import type { Analysis } from "./analysis";
import { callsTo } from "./arguments";
import type { Part } from "./arriving-texts";
import { binariesWith, expressionsOf } from "./outline";
import type { VariableSymbol } from "./symbols";

/** By a fixed text in lower case, what the script compares with it or searches for it. */
function searchesOf(analysis: Analysis): Map<string, Expression[]> {
  const searches = new Map<string, Expression[]>();
  const add = (searched: Expression | undefined, sought: Expression | undefined): void => {
    const text = sought && analysis.constantOf(sought);
    if (searched && typeof text === "string") addTo(searches, text.toLowerCase(), searched);
  };
  for (const { left, right } of binariesWith(analysis.outline, "==", "!=")) {
    add(left, right);
    add(right, left);
  }
  for (const { statement } of analysis.outline.statements.Switch)
    for (const { value } of statement.cases) add(statement.selector, value);
  for (const call of callsTo(analysis, ({ traits }) => traits.givesPosition)) add(call.arguments[0], call.arguments[1]);
  return searches;
}

/** An output, as of AIT_GetSubStr, may come from anything in its statement. */
function valuesOf({ outline }: Analysis, { declaration, writes }: VariableSymbol): Expression[] {
  const written = writes.flatMap(({ target, value }) => {
    const statement = outline.placeOf(target)?.statement;
    return value ?? (statement ? expressionsOf(statement) : []);
  });
  return declaration?.initialiser ? [declaration.initialiser, ...written] : written;
}

/** The strings, and the names of the variables and functions, that these are made from on any path. */
function originsOf(analysis: Analysis, roots: readonly Expression[]): Set<unknown> {
  const origins = new Set<unknown>();
  const waiting = new Set(roots);
  for (const root of waiting) {
    for (const part of subexpressions(root)) {
      const variable = analysis.variableOf(part);
      if (variable && !origins.has(variable)) for (const value of valuesOf(analysis, variable)) waiting.add(value);
      origins
        .add(variable)
        .add(part.kind === "Literal" ? part.value : (variable ?? analysis.resolved(part)?.api)?.name);
    }
  }
  return origins.has("InstallDirectory") ? origins.add("InstallPoint") : origins;
}

const originsBySought = (): Map<string, Set<unknown>> => new Map();

/** Whether the script looks for a text, given in lower case, in something that is made from this part. */
export function looksFor(analysis: Analysis, sought: string, { name, text }: Part): boolean {
  const known = analysis.derive(originsBySought);
  const origins = known.get(sought) ?? originsOf(analysis, analysis.derive(searchesOf).get(sought) ?? []);
  known.set(sought, origins);
  return origins.has(name ?? text);
}
