import type { Parameter } from "../language/functions";
import { omissionReasons } from "../messages/manual";
import type { FunctionEntry } from "./entries";
import { listedMacros, mentionedMacros } from "./macro-tables";
import { readParameterNotes } from "./parameter-notes";
import { readPrototypes, type Prototype } from "./prototypes";
import { Unreadable } from "./unreadable";

const keyOf = ({ name }: { name: string }): string => name.toLowerCase();

interface Usage {
  readonly name: string;
  readonly output: boolean;
  readonly optional: boolean;
  readonly macros: Set<string>;
}

/** A name may be described once for each overload. */
function usagesByName(entry: FunctionEntry): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const { lines, ...note } of readParameterNotes(entry.parameters)) {
    const usage = usages.get(keyOf(note)) ?? { ...note, macros: new Set() };
    if (usage.output !== note.output) throw new Unreadable(omissionReasons.inputAndOutput({ name: note.name }));
    for (const macro of listedMacros(lines)) usage.macros.add(macro);
    usages.set(keyOf(note), usage);
  }
  return usages;
}

/** A table of one macro names a special value, as HWND_BROADCAST is for a handle, and not all that are allowed. */
function allowedMacros({ type }: Parameter, { output, macros }: Usage): string[] | undefined {
  return type === "integer" && !output && macros.size > 1 ? [...macros] : undefined;
}

function described(parameters: readonly Parameter[], usages: ReadonlyMap<string, Usage>): Parameter[] {
  const mayBeOmitted = (parameter: Parameter): boolean =>
    parameter.optional ?? usages.get(keyOf(parameter))?.optional ?? false;
  const lastRequired = parameters.findLastIndex((parameter) => !mayBeOmitted(parameter));
  return parameters.map((parameter, index) => {
    const usage = usages.get(keyOf(parameter));
    if (usage === undefined) throw new Unreadable(omissionReasons.undescribed({ name: parameter.name }));
    return {
      ...parameter,
      output: usage.output,
      optional: index > lastRequired,
      macros: allowedMacros(parameter, usage),
    };
  });
}

const NO_RESULT =
  /^(?:none|nothing|void)\b|\b(?:no (?:return(?:ed)? )?values?|returns nothing|not return)\b|なし|無し|ありません|返しません|返さない/i;

function describesResult({ results: [first] }: FunctionEntry): boolean {
  return (
    first !== undefined &&
    /[\p{L}\d]/u.test(first.text) &&
    (/true|false/i.test(first.text) || !NO_RESULT.test(first.text))
  );
}

/**
 * The overloads of an entry. Format, Parameters and Return values must agree, which shows that none was half read.
 * Throws Unreadable.
 */
export function readEntry(entry: FunctionEntry): Prototype[] {
  const prototypes = readPrototypes(entry.format);
  const usages = usagesByName(entry);
  const complete = prototypes.map((prototype) => ({
    ...prototype,
    parameters: described(prototype.parameters, usages),
  }));

  const declared = new Set(prototypes.flatMap(({ parameters }) => parameters.map(keyOf)));
  const surplus = [...usages.values()].find((usage) => !declared.has(keyOf(usage)));
  if (surplus) throw new Unreadable(omissionReasons.notInPrototype({ name: surplus.name }));
  if (prototypes.some(({ result }) => result === "void") && describesResult(entry))
    throw new Unreadable(omissionReasons.untypedResult());
  return complete;
}

/** Every macro that an entry names. The values listed for a string parameter are text, not macros. */
export function macrosOfEntry(entry: FunctionEntry, prototypes: readonly Prototype[]): string[] {
  const strings = new Set(
    prototypes.flatMap(({ parameters }) => parameters.filter(({ type }) => type === "string").map(keyOf)),
  );
  const notes = readParameterNotes(entry.parameters).filter((note) => !strings.has(keyOf(note)));
  return [...new Set(notes.map(({ lines }) => lines)), entry.results].flatMap(mentionedMacros);
}
