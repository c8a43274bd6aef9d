import { parseArgs } from "node:util";
import { nearestChoice } from "../lint/choices";
import { UserError } from "../source/user-error";

interface FlagType {
  readonly type: "string" | "boolean";
  readonly short?: string;
}

export interface Flags<Name extends string> {
  /** Each value of each flag that was given, in order. A switch has an empty one. */
  readonly values: Readonly<Partial<Record<Name, readonly string[]>>>;
  readonly positionals: readonly string[];
}

/** Node's parser, with messages of our own. */
export function parseFlags<Name extends string>(
  args: readonly string[],
  types: Record<Name, FlagType>,
  command = "aitlint",
): Flags<Name> {
  const options: Record<string, FlagType> = types;
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const names = Object.keys(types) as Name[];
  const values: Partial<Record<Name, string[]>> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const name = names.find((candidate) => candidate === token.name);
    if (name === undefined) {
      const given = args[token.index]?.replace(/=.*/s, "") ?? rawName;
      const meant = nearestChoice(given.replace(/^-+/, ""), names);
      throw new UserError(
        `There is no option ${given}. ${meant ? `Did you mean "--${meant}"? ` : ""}See "${command} --help".`,
      );
    }
    if (types[name].type === "boolean") {
      if (value !== undefined) throw new UserError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && /^-\D/.test(value))) throw new UserError(`${rawName} needs a value.`);
    (values[name] ??= []).push(value ?? "");
  }
  return { values, positionals };
}
