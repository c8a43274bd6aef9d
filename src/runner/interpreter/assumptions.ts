import type { Catalogue } from "../../language/catalogue";
import type { ApiFunction } from "../../language/functions";
import { INTEGER_MAX, INTEGER_MIN, type Value, type ValueType } from "../../language/types";
import { convert } from "../../language/values";
import { didYouMean } from "../../messages/common";
import { sentences } from "../../messages/message";
import { setupMessages } from "../../messages/run";
import { nearest } from "../../source/nearest";
import { UserError } from "../../source/user-error";

/** A function whose calls are skipped, and the result that they give. */
export interface Assumption {
  readonly name: string;
  readonly type: ValueType | "void";
  readonly value: Value | undefined;
}

/** By the function's name in lower case. */
export type Assumptions = ReadonlyMap<string, Assumption>;

/** As in a script, but a string needs no quotes. */
function literalOf(text: string, { macros }: Catalogue): { readonly type: ValueType; readonly value: Value } {
  const word = text.trim().toLowerCase();
  if (word === "true" || word === "false") return { type: "bool", value: word === "true" };
  const integer = /^-?\d+$/.test(word) ? Number(word) : macros.get(word)?.value;
  if (integer !== undefined && integer >= INTEGER_MIN && integer <= INTEGER_MAX)
    return { type: "integer", value: integer };
  if (/^-?\d*\.\d+$/.test(word)) return { type: "float", value: Math.fround(Number(word)) };
  return { type: "string", value: unquoted(text) };
}

const unquoted = (text: string): string => text.replace(/^"(.*)"$/s, "$1");

/** The result has the type that the function's form gives it. Where no form is known, the text decides. */
function assumptionOf({ name, forms }: ApiFunction, text: string, catalogue: Catalogue): Assumption {
  const literal = literalOf(text, catalogue);
  const type = forms[0]?.result ?? literal.type;
  if (type === "void") return { name, type, value: undefined };
  if (type === "string") return { name, type, value: unquoted(text) };
  if (literal.type === "string" || (literal.type === "float" && type !== "float"))
    throw new UserError(setupMessages.assumesWrongType({ name, value: text, type }));
  return { name, type, value: convert(literal.value, type) };
}

/** Reads `FUNCTION=VALUE` settings. The name may leave out its `AIT_`. */
export function parseAssumptions(settings: readonly string[], catalogue: Catalogue): Assumptions {
  return new Map(
    settings.map((setting) => {
      const [, given, text = ""] = /^\s*(\w+)\s*=(.*)$/s.exec(setting) ?? [];
      if (given === undefined) throw new UserError(setupMessages.badAssumption());
      const name = catalogue.functions.has(given.toLowerCase()) || /^AIT_/i.test(given) ? given : `AIT_${given}`;
      const api = catalogue.functions.get(name.toLowerCase());
      if (api !== undefined) return [name.toLowerCase(), assumptionOf(api, text, catalogue)];
      const meant = nearest(
        name,
        Array.from(catalogue.functions.values(), (known) => known.name),
      );
      throw new UserError(sentences(setupMessages.assumesUnknown({ name: given }), didYouMean(meant)));
    }),
  );
}
