import { nearest } from "../source/nearest";
import type { Call, Expression, Name } from "../syntax/tree";
import { joinedParts } from "../syntax/walk";
import type { Analysis } from "./analysis";
import { labelFor } from "./outline";

/** Keeps thousands of unknown names among thousands of known ones from taking quadratic time. */
const COMPARISONS = 300_000;

/** Suggests from one list of names, and stops suggesting once it has done its share of work. */
export function speller(candidates: readonly string[]): (name: string, maxEdits?: number) => string | undefined {
  const answers = new Map<string, string | undefined>();
  let budget = COMPARISONS;
  return (name, maxEdits) => {
    const question = `${name} ${maxEdits ?? ""}`;
    if (!answers.has(question) && budget > 0) {
      budget -= candidates.length;
      answers.set(question, name.length > 200 ? undefined : nearest(name, candidates, maxEdits));
    }
    return answers.get(question);
  };
}

export interface UndeclaredName {
  readonly first: Name;
  readonly count: number;
  readonly meant: string | undefined;
  /** Set if it may be a macro that the catalogue lacks: the call that it is first given to. */
  readonly macroFor: Call | undefined;
}

function placesForUnknownMacros({ calls }: Analysis): Map<Expression, Call> {
  const places = new Map<Expression, Call>();
  for (const { call, api, signature } of calls) {
    // We read these pages ourselves. An import may have missed the list of one parameter.
    if (api?.evidence === "documented" && signature?.parameters.some(({ macros }) => macros)) continue;
    call.arguments.forEach((argument, index) => {
      const parameter = signature?.parameters[index];
      if (parameter && (parameter.type !== "integer" || parameter.output || parameter.macros)) return;
      for (const part of joinedParts(argument)) places.set(part, call);
    });
  }
  return places;
}

/** One entry for each undeclared name, however often it is used. Use through `analysis.derive`. */
export function undeclaredNames(analysis: Analysis): UndeclaredName[] {
  const uses = new Map<string, [Name, ...Name[]]>();
  for (const name of analysis.otherNames) {
    if (analysis.referentOf(name).kind !== "undeclared") continue;
    const earlier = uses.get(name.key);
    if (earlier) earlier.push(name);
    else uses.set(name.key, [name]);
  }
  if (uses.size === 0) return [];

  const nearVariable = speller(["true", "false", ...Array.from(analysis.variables.values(), ({ name }) => name)]);
  const nearMacro = speller(Array.from(analysis.catalogue.macros.values(), ({ name }) => name));
  const macroPlaces = placesForUnknownMacros(analysis);
  const inMacroPlace = (name: Name): boolean => macroPlaces.has(name) && name.text === name.text.toUpperCase();
  // A name that is a macro in one place may be compared with a result in another.
  const assigned = new Set(analysis.outline.expressions.Assignment.map(({ target }) => target.key));

  return Array.from(uses.values(), (names) => {
    const [first] = names;
    const given = assigned.has(first.key) ? undefined : names.find(inMacroPlace);
    const misspelt = nearVariable(first.text, 1);
    if (given && misspelt === undefined) {
      return { first: given, count: names.length, meant: nearMacro(first.text, 2), macroFor: macroPlaces.get(given) };
    }
    const meant = (first.text.length > 1 ? misspelt : undefined) ?? nearVariable(first.text) ?? nearMacro(first.text);
    return { first, count: names.length, meant, macroFor: undefined };
  });
}

/** For the key of each label that a `goto` names in vain, the label that it may mean. Use through `analysis.derive`. */
export function labelsMeant({ outline, labels }: Analysis): ReadonlyMap<string, string | undefined> {
  const lost = outline.statements.Goto.filter((place) => !labelFor(labels, place));
  const near = speller(lost.length === 0 ? [] : outline.statements.Label.map(({ statement }) => statement.name.text));
  return new Map(lost.map(({ statement: { label } }) => [label.key, near(label.text)]));
}
