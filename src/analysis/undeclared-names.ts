import { isShapedLikeMacro } from "../language/macro-families";
import { nearest } from "../source/nearest";
import type { Expression, Name } from "../syntax/tree";
import { joinedParts } from "../syntax/walk";
import type { Analysis } from "./analysis";
import { speller } from "./spelling";

export interface UndeclaredName {
  /** Its first use. */
  readonly first: Name;
  readonly count: number;
  readonly meant: string | undefined;
  /** Whether it may be a macro that the catalogue lacks. */
  readonly mayBeMacro: boolean;
}

/**
 * The names that are given to a function whose macros are not all known. A recalled form rules out none of its
 * arguments, since it may itself be wrong: `HKLM` in `AIT_RegCloseKey(HKLM)` counts.
 */
function namesInMacroPlaces({ calls }: Analysis): Set<Expression> {
  const names = new Set<Expression>();
  for (const { call, api, signature } of calls) {
    // We read these pages ourselves. An import may have missed the list of one parameter.
    if (api?.evidence === "documented" && signature?.parameters.some(({ macros }) => macros)) continue;
    call.arguments.forEach((argument, index) => {
      const parameter = signature?.parameters[index];
      if (parameter && (parameter.type !== "integer" || parameter.output || parameter.macros)) return;
      for (const part of joinedParts(argument)) names.add(part);
    });
  }
  return names;
}

/** Where the manual lists every macro, `SW_SHOWNORMLA` is a slip and not a macro that we lack. */
function keysOfMisspelledMacros({ calls }: Analysis): Set<string> {
  const keys = new Set<string>();
  for (const { call, signature } of calls) {
    signature?.parameters.forEach(({ macros }, index) => {
      const argument = call.arguments[index];
      for (const part of macros && argument ? joinedParts(argument) : []) {
        if (part.kind === "Name" && nearest(part.text, macros ?? [], 1) !== undefined) keys.add(part.key);
      }
    });
  }
  return keys;
}

function keysWrittenTo({ outline, calls }: Analysis): Set<string> {
  const outputs = calls.flatMap(({ call, signature }) =>
    call.arguments.filter((_, index) => signature?.parameters[index]?.output),
  );
  const targets = [...outline.expressions.Assignment.map(({ target }) => target), ...outputs];
  return new Set(targets.flatMap((target) => (target.kind === "Name" ? target.key : [])));
}

/** One entry for each undeclared name. Use through `analysis.derive`. */
export function undeclaredNames(analysis: Analysis): UndeclaredName[] {
  const uses = new Map<string, [Name, ...Name[]]>();
  for (const name of analysis.strayNames) {
    if (analysis.referentOf(name).kind !== "undeclared") continue;
    const earlier = uses.get(name.key);
    if (earlier) earlier.push(name);
    else uses.set(name.key, [name]);
  }
  if (uses.size === 0) return [];

  const nearVariable = speller(["true", "false", ...Array.from(analysis.variables.values(), ({ name }) => name)]);
  const nearMacro = speller(Array.from(analysis.catalogue.macros.values(), ({ name }) => name));
  const inMacroPlaces = namesInMacroPlaces(analysis);
  const noMacros = new Set([...keysWrittenTo(analysis), ...keysOfMisspelledMacros(analysis)]);

  return Array.from(uses.values(), (names) => {
    const [{ key, text }] = names;
    const oneEditAway = nearVariable(text, 1);
    // A name that is a macro in one place may be compared with a result in another.
    const asMacro = isShapedLikeMacro(key) ? names[0] : names.find((name) => inMacroPlaces.has(name));
    if (asMacro && oneEditAway === undefined && !noMacros.has(key))
      return { first: asMacro, count: names.length, meant: nearMacro(text, 2), mayBeMacro: true };
    const meant = (text.length > 1 ? oneEditAway : undefined) ?? nearVariable(text) ?? nearMacro(text);
    return { first: names[0], count: names.length, meant, mayBeMacro: false };
  });
}
